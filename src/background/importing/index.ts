import { withExpressions } from '../../common/load-expressions';
import { applyEdits, type Edit } from '../../core/changes/edit';
import { fingerprint } from '../../core/fingerprint';
import { readImport } from '../../core/importing';
import { exportText } from '../../core/importing/export';
import type { Imported } from '../../core/importing/imported';
import { phrase, say, type Phrase } from '../../core/phrases';
import type { Settings } from '../../core/schema/settings';
import type { ImportReport } from '../../protocol/messages/importing';
import type { App, Feature } from '../app/app';
import { readBox } from '../recipes/box';
import { throughLock } from '../state/changes';
import { SAVED, SETTINGS } from '../state/keys';
import { readRecords } from '../statistics/history';

const RULES_PREVIEWED = 200;

function editOf({ format, settings }: Imported, mode: 'replace' | 'merge'): Edit {
  if (mode === 'merge') return { kind: 'groups.merge', groups: settings.groups };
  return format === 'offramp'
    ? { kind: 'replace', settings: { ...settings } }
    : { kind: 'groups.replace', groups: settings.groups };
}

/** Breaks belong to no group, so they need an edit of their own. Merging leaves a person's own alone. */
function editsOf(imported: Imported, mode: 'replace' | 'merge', current: Settings): Edit[] {
  const { breaks } = imported.settings;
  const takesBreaks = breaks && (mode === 'merge' ? !current.breaks : imported.format !== 'offramp');
  return [editOf(imported, mode), ...(takesBreaks ? [{ kind: 'field', name: 'breaks', value: breaks } as const] : [])];
}

function reportOf({ platform }: App, { format, settings, history, skipped, notes }: Imported): ImportReport {
  // A long file repeats a few reasons many times.
  const said = new Map<string, string>();
  const words = (phrase: Phrase): string => {
    const key = JSON.stringify(phrase);
    if (!said.has(key)) said.set(key, say(phrase, platform.text));
    return said.get(key) ?? '';
  };
  return {
    format,
    skipped: skipped.map((line) => ({ ...line, reason: words(line.reason) })),
    notes: [
      ...notes.map(words),
      ...(history?.recipes?.length ? [words(phrase('boxInBackup', history.recipes.length))] : []),
    ],
    groups: settings.groups.map((group) => ({
      ...group,
      rules: group.rules.slice(0, RULES_PREVIEWED),
      ruleCount: group.rules.length,
    })),
    lockMinutes: settings.lock.delayMinutes,
    hasHistory: history !== undefined,
  };
}

export const importing = {
  name: 'importing',
  handlers: {
    'settings.import': async (app, { text, mode, format, preview, bringsBack, ...keys }) => {
      const imported = await withExpressions(app.platform, () => readImport(text, format));
      const report = reportOf(app, imported);
      if (preview) {
        const settings = await app.store.read(SETTINGS);
        await withExpressions(app.platform, () => applyEdits(settings, editsOf(imported, mode, settings)));
        return report;
      }
      const { history } = imported;
      const backup = history && { hash: fingerprint(JSON.stringify(history)), isMerge: mode === 'merge' };
      const changed = await throughLock(app, keys, ({ state, propose }) =>
        propose({ edits: editsOf(imported, mode, state.settings), backup, bringsBack }, history),
      );
      return { ...changed, ...report };
    },

    'settings.export': async (app, { withHistory }) => {
      const history = withHistory
        ? { records: await readRecords(app), saved: await app.store.read(SAVED), recipes: await readBox(app) }
        : undefined;
      return exportText(await app.store.read(SETTINGS), history);
    },
  },
} satisfies Feature;
