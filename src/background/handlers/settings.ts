import { readImport } from '../../core/import';
import { applyEdits, type Edit } from '../../core/settings/edit';
import { Refusal, say } from '../../core/text';
import { verdict } from '../../core/verdict';
import { factsOf } from '../app';
import { changeSettings } from '../changes';
import { enforce } from '../enforce';
import { SETTINGS } from '../storage/slots';
import { statusOf } from '../toolbar';
import type { Handlers } from './handler';

export const settingsHandlers = {
  'settings.get': ({ store }) => store.read(SETTINGS),

  'settings.edit': (app, { edits }) => changeSettings(app, () => edits),

  'settings.import': async (app, { text, mode, preview }) => {
    const { format, settings, skipped, notes } = readImport(text);
    const edit: Edit =
      mode === 'replace'
        ? { kind: 'replace', settings: { ...settings } }
        : { kind: 'groups.merge', groups: settings.groups };
    if (preview) applyEdits(await app.store.read(SETTINGS), [edit]);
    const changed = preview ? {} : await changeSettings(app, () => [edit]);
    return {
      ...changed,
      format,
      skipped: skipped.map((line) => ({ ...line, reason: say(line.reason, app.platform.text) })),
      notes: notes.map((note) => say(note, app.platform.text)),
    };
  },

  'verdict.get': async (app, { url, at }) => {
    if (!URL.canParse(url)) throw new Refusal('notAnAddress', url.slice(0, 200));
    const { policy, usage, now } = await factsOf(app);
    const instant = at ? Date.parse(at) : now;
    if (Number.isNaN(instant)) throw new Refusal('notATime', String(at).slice(0, 200));
    return verdict(policy, usage, url, instant);
  },

  'status.get': statusOf,

  'aside.get': ({ store }, { key }) => store.readAside(key),

  'aside.dismiss': async (app, { key }) => {
    await app.store.dismissAside(key);
    await enforce(app);
  },
} satisfies Partial<Handlers>;
