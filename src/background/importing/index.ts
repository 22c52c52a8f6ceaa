import { withExpressions } from '../../common/load-expressions';
import { applyEdits, type Edit } from '../../core/changes/edit';
import { readImport, type Imported } from '../../core/importing';
import { exportText } from '../../core/importing/export';
import { phrase, say, type Phrase } from '../../core/phrases';
import type { Settings } from '../../core/schema/settings';
import { sumTallies, type Records } from '../../core/statistics/counts';
import type { ImportReport } from '../../protocol/messages/importing';
import type { App, Feature } from '../app';
import { announceToPages } from '../pages/signal-tabs';
import { readBox, restoreBox } from '../recipes/box';
import { changeSettings } from '../settings/change-settings';
import { SETTINGS } from '../settings/slots';
import { readRecords, rewriteHistory } from '../statistics/history';
import { SAVED } from '../tasks/slots';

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

/** Merging adds only what is missing, so that a backup can be merged twice. */
async function restoreHistory(
  app: App,
  { records, saved, recipes }: NonNullable<Imported['history']>,
  isMerge: boolean,
): Promise<void> {
  const withMissing = (kept: Records): Records => {
    const sites = new Map(kept.map(([period, tally]) => [period, new Set(tally.map(([site]) => site))]));
    return [
      ...kept,
      ...records.map(([period, tally]): Records[number] => [
        period,
        sumTallies([tally]).filter(([site]) => !sites.get(period)?.has(site)),
      ]),
    ];
  };
  await rewriteHistory(app, (kept) => withMissing(isMerge ? kept : []));
  await app.store.update(SAVED, (kept) => [
    ...new Map([...saved, ...(isMerge ? kept : [])].map((link) => [link.url, link])).values(),
  ]);
  if (recipes) await restoreBox(app, recipes, isMerge);
  announceToPages(app);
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
  handlers: {
    'settings.import': async (app, { text, mode, format, preview, ...keys }) => {
      const imported = await withExpressions(app.platform, () => readImport(text, format));
      const edits = editsOf(imported, mode, await app.store.read(SETTINGS));
      if (preview) await withExpressions(app.platform, async () => applyEdits(await app.store.read(SETTINGS), edits));
      const changed = preview ? {} : await changeSettings(app, () => edits, keys);
      if (!preview && imported.history) await restoreHistory(app, imported.history, mode === 'merge');
      return { ...changed, ...reportOf(app, imported) };
    },

    'settings.export': async (app, { withHistory }) => {
      const history = withHistory
        ? { records: await readRecords(app), saved: await app.store.read(SAVED), recipes: await readBox(app) }
        : undefined;
      return exportText(await app.store.read(SETTINGS), history);
    },
  },
} satisfies Feature;
