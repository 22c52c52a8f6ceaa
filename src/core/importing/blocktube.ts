import * as v from 'valibot';
import { shaped } from '../check-shape';
import { fingerprint } from '../fingerprint';
import { CHANNEL_SITE, channelKey } from '../pages/channels';
import { phrase, Refusal, type TextKey } from '../phrases';
import type { Skipped } from '../rules/read-list';
import type { Group } from '../schema/settings';
import { newGroup } from '../settings/document';
import { noSitesIn, settingsWith, type Imported, type Note } from './imported';
import { lineFinder } from './json';
import { isWord, wordsIn } from './leechblock/keywords';

const NAME = 'BlockTube';

const Entries = v.nullish(v.array(v.nullable(v.string())), []);
const Switch = v.nullish(v.boolean(), false);

const BackupSchema = v.object({
  filterData: v.object({
    videoId: Entries,
    channelId: Entries,
    channelName: Entries,
    title: Entries,
    comment: Entries,
    vidLength: v.nullish(v.array(v.unknown()), []),
  }),
  options: v.nullish(
    v.object({
      shorts: Switch,
      trending: Switch,
      mixes: Switch,
      movies: Switch,
      suggestions_only: Switch,
      enable_javascript: Switch,
      percent_watched_hide: v.optional(v.unknown()),
      block_message: v.nullish(v.string(), ''),
    }),
    {},
  ),
  uiPass: v.nullish(v.string(), ''),
});

/** What each switch hides, and the pages that it turns away from. BlockTube's `autoplay` blocks nothing. */
const SWITCHES = [
  { option: 'shorts', preset: 'youtube.shorts', paths: ['shorts'] },
  { option: 'trending', preset: 'youtube.explore', paths: ['feed/trending', 'feed/explore'] },
  { option: 'mixes', preset: 'youtube.mixes', paths: [] },
] as const;

/** What an entry becomes, or why it cannot be carried over. */
type Reader = (entry: string) => string[] | TextKey;

const readVideo: Reader = (entry) => {
  if (!/^[\w-]{11}$/.test(entry)) return 'skipNotId';
  const id = entry.toLowerCase();
  return ['watch?v=', 'shorts/', 'live/', 'embed/'].map((path) => `${CHANNEL_SITE}/${path}${id}`);
};

const readHandle = (entry: string): string[] | null => (entry.startsWith('@') && channelKey(entry) ? [entry] : null);
const readChannelId: Reader = (entry) => (channelKey(entry) === entry ? [entry] : (readHandle(entry) ?? 'skipNotId'));
const readChannelName: Reader = (entry) => readHandle(entry) ?? 'skipChannelName';

/** A star is an ordinary character there, and a wildcard here. */
const readTitle: Reader = (entry) => {
  const [, expression] = /^\/(.*)\/[a-z]*$/.exec(entry) ?? [];
  if (expression !== undefined) return wordsIn(expression) ?? 'skipTitleExpression';
  return isWord(entry) && !entry.includes('*') ? [entry] : 'skipTitleWord';
};

/** Videos and pages are blocked by their address, and need a group apart from the one that channels and words narrow. */
export function readBlockTube(json: Record<string, unknown>, text: string): Imported {
  if (!('filterData' in json)) throw new Refusal('importNotFormat', phrase('formatBlocktube'));
  const { filterData, options, uiPass } = shaped(BackupSchema, json);
  const lineOf = lineFinder(text);
  const skipped: Skipped[] = [];
  const read = (entries: (string | null)[], reader: Reader): string[] => {
    const results = entries.flatMap((written) => {
      const entry = written?.trim().normalize('NFC');
      const result = !entry || entry.startsWith('//') ? [] : reader(entry);
      if (typeof result !== 'string') return result;
      skipped.push({ line: lineOf(written ?? ''), text: entry?.slice(0, 200) ?? '', reason: phrase(result) });
      return [];
    });
    return [...new Set(results)];
  };
  const channels = [...read(filterData.channelId, readChannelId), ...read(filterData.channelName, readChannelName)];
  const words = read(filterData.title, readTitle);
  const skippedNames = skipped.length;
  const switches = SWITCHES.filter(({ option }) => options[option]);
  const pages = switches.flatMap(({ paths }) => paths.map((path) => `${CHANNEL_SITE}/${path}`));
  const rules = [...pages, ...read(filterData.videoId, readVideo)];
  const skippedVideos = skipped.length - skippedNames;
  read(filterData.comment, () => 'skipComment');

  const groups: Group[] = [];
  const notes: Note[] = [];
  const skippedIn: Record<string, number> = {};
  const add = (fields: Partial<Group>, skips: number): void => {
    const id = `blocktube-${fingerprint(JSON.stringify(fields))}`;
    const name = groups.length ? `${NAME} ${groups.length + 1}` : NAME;
    const enabled = !options.suggestions_only;
    groups.push(newGroup({ id, name, enabled, message: options.block_message, embeds: true, ...fields }));
    skippedIn[id] = skips;
    if (!enabled) notes.push({ ...phrase('noteOffHidesOnly', name), groupIds: [id] });
  };
  const narrowed = {
    ...(words.length > 0 && { words: { block: words, allow: [], titleOnly: true } }),
    ...(channels.length > 0 && { channels: { block: [...new Set(channels)], allow: [] } }),
  };
  if (words.length || channels.length) add({ rules: [CHANNEL_SITE], ...narrowed }, skippedNames);
  if (rules.length) add({ rules }, skippedVideos);
  if (!groups.length && !switches.length) throw noSitesIn(skipped);

  if (groups.length) notes.push({ ...phrase('noteStillListed'), groupIds: groups.map(({ id }) => id) });
  if (switches.length) notes.push(phrase('noteHidesParts'));
  if (options.enable_javascript) notes.push(phrase('noteProgram'));
  if ([options.movies, options.percent_watched_hide, ...filterData.vidLength].some(Boolean))
    notes.push(phrase('noteVideoKinds'));
  if (uiPass) notes.push(phrase('notePasswords'));
  const settings = settingsWith(groups);
  const hide = { ...settings.hide, presets: switches.map(({ preset }) => preset) };
  return { format: 'blocktube', settings: { ...settings, hide }, skipped, skippedIn, notes };
}
