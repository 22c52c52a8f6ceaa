import { phrase, Refusal, type Phrase } from '../../phrases';
import { checkLimits } from '../../settings/document';
import { settingsWith, type Imported } from '../imported';
import { withoutLoops } from '../redirects';
import { generalLosses } from './losses';
import type { Export } from './options';
import { breaksOf } from './overrides';
import { groupsOf } from './set';
import type { ImportFindings } from './sites';

/** LeechBlock writes dozens of options for each set. A file that someone typed has a handful. */
const OPTIONS_IN_A_REAL_SET = 12;

/** The text has no end mark, but every set is written with the same keys, and the general options come last. */
export function checkWhole({ general, sets }: Export, text: string): Phrase[] {
  if (general.entries.size || !sets.size) return [];
  const [last = [], previous = []] = [...sets.values()].reverse().map(({ entries }) => [...entries.keys()]);
  const isShort = last.length < previous.length && last.every((key, index) => key === previous[index]);
  const endsInKey = /^\w+$/.test(text.slice(text.lastIndexOf('\n') + 1));
  if (endsInKey || (isShort && previous.length >= OPTIONS_IN_A_REAL_SET)) throw new Refusal('importCutOff');
  return [phrase('noteMaybeCutOff')];
}

export function readLeechBlock({ general, sets }: Export, warnings: Phrase[] = []): Imported {
  if (!sets.size) throw new Refusal('importNotLeechBlock');
  const report: ImportFindings = { skipped: [], notes: [...warnings] };
  const inUse = [...sets].filter(([number]) => number <= (general.number('numSets') ?? Infinity));
  const skippedIn: Record<string, number> = {};
  const read = inUse
    .sort(([a], [b]) => a - b)
    .flatMap(([number, set]) => {
      const [before, notes] = [report.skipped.length, [] as Phrase[]];
      const groups = groupsOf(set, number, general, { skipped: report.skipped, notes });
      const groupIds = groups.map(({ id }) => id);
      for (const note of notes) report.notes.push({ ...note, groupIds });
      for (const id of groupIds) skippedIn[id] = report.skipped.length - before;
      return groups;
    });
  if (!read.length) throw new Refusal('importNoSets');
  checkLimits(read);
  const groups = withoutLoops(read, report.notes);
  const secrets = [
    ...['password', 'orp', 'orcode'].map((key) => general.text(key)),
    ...[...sets.values()].map((set) => set.text('passwordSetSpec')),
  ];
  if (secrets.some(Boolean)) report.notes.push(phrase('notePasswords'));
  const used = inUse.map(([, set]) => set);
  const breaks = breaksOf(general, used, report.notes);
  report.notes.push(...generalLosses(general, used));
  const seesFragment = ([, set]: (typeof inUse)[number]): boolean =>
    set.flag('ignoreHash', true) && (set.isSet('regexpBlock') || set.isSet('regexpAllow'));
  if (inUse.some(seesFragment)) report.notes.push(phrase('noteExpressionFragment'));
  report.notes.push(phrase('noteBoundaries'));
  return {
    format: 'leechblock',
    settings: { ...settingsWith(groups), ...(breaks && { breaks }) },
    ...report,
    skippedIn,
  };
}
