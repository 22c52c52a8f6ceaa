import { onceFor } from '../once-for';
import { homePageOf, withoutWww } from '../rules/address';
import { decidingRule, freeingRule } from '../rules/deciding-rule';
import { ruleIn } from '../rules/read-list';

interface Names {
  /** Serves the site's pages or players, at the site's own paths. */
  mirror?: string;
  /** These only lead to the site, from paths of their own. */
  links?: string[];
}

/** A shortener that also leads to other sites, as `t.co` does, is no name of its owner. */
export const OTHER_NAMES = new Map<string, Names>([
  ['youtube.com', { mirror: 'youtube-nocookie.com', links: ['youtu.be'] }],
  ['x.com', { mirror: 'twitter.com' }],
  ['reddit.com', { mirror: 'redditmedia.com', links: ['redd.it'] }],
  ['threads.com', { mirror: 'threads.net' }],
  ['facebook.com', { links: ['fb.com', 'fb.watch'] }],
  ['instagram.com', { links: ['instagr.am'] }],
  ['pinterest.com', { links: ['pin.it'] }],
  ['tumblr.com', { links: ['tmblr.co'] }],
  ['dailymotion.com', { links: ['dai.ly'] }],
  ['discord.com', { links: ['discord.gg'] }],
  ['nytimes.com', { links: ['nyti.ms'] }],
  ['washingtonpost.com', { links: ['wapo.st'] }],
]);

const FAMILIES = [...OTHER_NAMES].map(([site, { mirror, links = [] }]) => [
  site,
  ...links,
  ...(mirror ? [mirror] : []),
]);

/** The other names of the whole sites among `added`, where the rules neither stop nor free them yet. */
export function missingNames(rules: string[], added = rules): string[] {
  const sites = new Set(added.map((entry) => withoutWww(ruleIn(entry))));
  const isOpen = (name: string): boolean =>
    !sites.has(name) && !decidingRule(rules, homePageOf(name)) && !freeingRule(rules, homePageOf(name));
  return FAMILIES.filter((names) => names.some((name) => sites.has(name))).flatMap((names) => names.filter(isOpen));
}

const MIRRORED = [...OTHER_NAMES].flatMap(([site, { mirror }]) => (mirror ? [site.replace('.', '\\.')] : []));
const ON_MIRRORED_SITE = new RegExp(`^(!?(?:[\\w*-]+\\.)*)(${MIRRORED.join('|')})(?=$|[/:?\\s])`);

/** A rule or an exception as it reads on its site's mirror, or null if the site has none. */
export function onMirror(entry: string): string | null {
  const [whole, before = '', site = ''] = ON_MIRRORED_SITE.exec(entry) ?? [];
  const mirror = OTHER_NAMES.get(site)?.mirror;
  return whole && mirror ? before + mirror + entry.slice(whole.length) : null;
}

/** The list by which a group with `embeds` goes, in the verdict and in request rules alike. */
export const withMirrors = onceFor((rules: string[]): string[] => {
  const mirrored = rules.flatMap((entry) => onMirror(entry) ?? []);
  return mirrored.length ? [...new Set([...rules, ...mirrored])] : rules;
});
