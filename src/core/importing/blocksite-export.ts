import * as v from 'valibot';
import { shaped } from '../check-shape';
import { fingerprint } from '../fingerprint';
import { phrase, Refusal } from '../phrases';
import { parseAddress } from '../rules/address';
import { compileExpression } from '../rules/expressions';
import type { Skipped } from '../rules/read-list';
import { DAYS } from '../schema/days';
import type { Group, TimeRange } from '../schema/settings';
import { checkLimits, newGroup } from '../settings/document';
import { minuteOfDay } from '../time/schedule';
import { Collector } from './collector';
import { noSitesIn, settingsWith, type Imported, type Note } from './imported';
import { lineFinder } from './json';
import { rulesFor } from './leechblock/pattern';
import { isMatchPattern } from './match-pattern';
import { withoutLoops } from './redirects';

/* The JSON that ray-lothian's Block Site exports. `lists/blocksite.ts` reads another extension of the same name. */

const NAME = 'Block Site';
const MAX_ENTRY_LENGTH = 4000;

const Text = v.nullish(v.string(), '');
const Span = v.object({ start: Text, end: Text });
/** Older releases have one `time` for all `days`. */
const Schedule = v.object({
  times: v.nullish(v.record(v.string(), v.array(Span))),
  time: v.nullish(Span),
  days: v.nullish(v.array(v.string()), []),
});

const ExportSchema = v.object({
  blocked: v.array(v.string()),
  reverse: v.nullish(v.boolean(), false),
  redirect: Text,
  message: Text,
  map: v.nullish(v.record(v.string(), Text), {}),
  schedule: v.nullish(Schedule, {}),
  schedules: v.nullish(v.record(v.string(), Schedule), {}),
  'schedule-offset': v.nullish(v.number(), 0),
  contexts: v.nullish(v.array(v.string()), ['sub_frame']),
  sha256: Text,
  password: Text,
});
type Export = v.InferOutput<typeof ExportSchema>;

/** Block Site's schedule says when sites are open. It ignores a range that does not end after it starts. */
function freeTimeOf({ times, time, days }: Export['schedule']): TimeRange[] {
  const byDay = times ?? Object.fromEntries(days.map((day) => [day, time ? [time] : []]));
  const ranges = new Map<string, TimeRange>();
  for (const day of DAYS) {
    const [, spans = []] = Object.entries(byDay).find(([name]) => name.toLowerCase() === day) ?? [];
    for (const { start, end } of spans) {
      const isValid = [start, end].every((text) => /^(?:[01]?\d|2[0-3]):[0-5]\d$/.test(text));
      if (!isValid || minuteOfDay(start) >= minuteOfDay(end)) continue;
      const days = new Set([...(ranges.get(start + end)?.days ?? []), day]);
      ranges.set(start + end, { days: [...days], from: start, to: end === '23:59' ? '24:00' : end });
    }
  }
  return [...ranges.values()];
}

/** An entry is an expression after `R:`, and otherwise the start of an address, in which `*` stands for anything. */
function readEntry(entry: string, mark: string, into: Collector): void {
  const pattern = entry.replace(/^(?:https?|\*):\/\//i, '').toLowerCase();
  if (entry.length > MAX_ENTRY_LENGTH) into.skip(entry, phrase('ruleTooLong', MAX_ENTRY_LENGTH));
  else if (entry.startsWith('R:')) into.addAsWritten(`${mark}/${entry.slice(2) || '^'}/`, entry);
  else if (/^[\w-]+:\/\//.test(pattern)) into.skip(entry, phrase('skipNotWeb'));
  else if (entry.includes('#')) into.skip(entry, phrase('skipFragment'));
  else if (/^!|\s/.test(pattern)) into.skip(entry, phrase('ruleBadHost'));
  else if (isMatchPattern(entry) && pattern.startsWith('*.')) into.add(mark + entry, entry);
  else into.addAll(mark, rulesFor(pattern.replace(/\*+/g, '**')), entry);
}

/** Entries that lead to the same place and are free at the same hours become one group. */
interface Part {
  target: string;
  freeTime: TimeRange[];
  entries: string[];
}

/** A schedule for an expression goes to each entry whose own address it matches. */
function partsOf(file: Export, notes: Note[]): Part[] {
  const entries = [...new Set(file.blocked)].filter((entry) => entry.trim());
  const always = freeTimeOf(file.schedule);
  const schedules = Object.entries(file.schedules).map(([source, schedule]) => {
    const matches = compileExpression(source);
    const fits = (entry: string): boolean => {
      const place = entry.replace(/^.*?:\/\/|\*\.?/g, '').replace(/^[^/]*$/, '$&/');
      return typeof matches === 'function' && ['', 'www.'].some((www) => matches(`https://${www}${place}`));
    };
    const freed = new Set(file.reverse ? [] : entries.filter((entry) => !entry.startsWith('R:') && fits(entry)));
    if (!freed.size) notes.push(phrase('noteFreeHours', source.slice(0, 200)));
    return { freed, freeTime: freeTimeOf(schedule) };
  });
  if (file.reverse) return [{ target: file.redirect, freeTime: always, entries }];
  const targets = new Map(Object.entries(file.map));
  const parts = new Map<string, Part>();
  for (const entry of entries) {
    const target = [targets.get(entry), file.redirect].find(Boolean) ?? '';
    const freeTime = [...always, ...schedules.flatMap((it) => (it.freed.has(entry) ? it.freeTime : []))];
    const key = JSON.stringify([target, freeTime]);
    if (!parts.has(key)) parts.set(key, { target, freeTime, entries: [] });
    parts.get(key)?.entries.push(entry);
  }
  return [...parts.values()];
}

/** `\1` in a target stands for a part of the blocked address, which a redirect of ours cannot fill in. */
function actionOf(target: string, name: string, notes: Note[]): Partial<Group> {
  if (target === 'close') return { action: 'close' };
  const redirectTo = target.replace(/\\\d/g, '');
  if (!parseAddress(redirectTo)) {
    if (target) notes.push(phrase('noteBadBlockPage', name, target.slice(0, 200)));
    return { action: 'block' };
  }
  if (redirectTo !== target) notes.push(phrase('noteRedirectFields', name));
  return { action: 'redirect', redirectTo };
}

export function readBlockSiteExport(json: Record<string, unknown>, text: string): Imported {
  if (!('blocked' in json)) throw new Refusal('importNotFormat', phrase('formatBlocksite'));
  const file = shaped(ExportSchema, json);
  const lineOf = lineFinder(text);
  const notes: Note[] = [];
  const skipped: Skipped[] = [];
  const skippedIn: Record<string, number> = {};
  const parts = partsOf(file, notes);
  checkLimits(parts.map(({ entries }) => ({ rules: entries })));
  const groups = parts.flatMap(({ target, freeTime, entries }, index) => {
    const into = new Collector();
    if (file.reverse) into.keep('*');
    for (const entry of entries) {
      into.line = lineOf(entry);
      readEntry(entry.trim(), file.reverse ? '!' : '', into);
    }
    for (const line of into.skipped) skipped.push(line);
    if (!into.rules.size) return [];
    const [rules, name] = [[...into.rules], index ? `${NAME} ${index + 1}` : NAME];
    const id = `blocksite-${index + 1}-${fingerprint(rules.join('\n'))}`;
    const lost = file.reverse ? into.skipped[0] : undefined;
    const own: Note[] = lost ? [phrase('noteOffException', name, lost.text)] : [];
    const action = actionOf(target.trim(), name, own);
    notes.push(...own.map((note) => ({ ...note, groupIds: [id] })));
    skippedIn[id] = into.skipped.length;
    const embeds = file.contexts.includes('sub_frame');
    return newGroup({ id, name, enabled: !lost, rules, freeTime, message: file.message, embeds, ...action });
  });
  if (!groups.length) throw noSitesIn(skipped);
  const settings = settingsWith(withoutLoops(groups, notes));
  if (file.sha256 || file.password) notes.push(phrase('notePasswords'));
  if (file['schedule-offset']) notes.push(phrase('lossClock'));
  notes.push(phrase('noteBoundaries'));
  return { format: 'blocksite', settings, skipped, skippedIn, notes };
}
