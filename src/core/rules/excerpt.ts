import { parentsOf, parseAddress } from './address';
import { withOriginals } from './copies';
import { isPlainDomain } from './parse';

/*
 * A list's outline is all of it but its plain domains, which are filed in drawers. With those of an address's names that
 * the drawers hold, the outline decides that address as the whole list does.
 */

/** Every name that a verdict on this address looks for among a list's plain domains. */
export function namesIn(url: string): string[] {
  const address = parseAddress(url);
  return address ? withOriginals(address).flatMap(({ host }) => parentsOf(host)) : [];
}

/** The first plain domain stays, since a group may go by its name. */
export function outlineOf(list: readonly string[]): string[] {
  const first = list.findIndex(isPlainDomain);
  return list.filter((entry, index) => index <= first || !isPlainDomain(entry));
}

/** FNV-1a. Stored drawers depend on it. */
export function drawerOf(name: string, count: number): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return (hash >>> 8) % count;
}

/** Each drawer is one text, with a space on either side of each name. */
export function drawersOf(list: readonly string[], count: number): string[] {
  const drawers = Array.from({ length: count }, (): string[] => []);
  for (const entry of list) if (isPlainDomain(entry)) drawers[drawerOf(entry, count)]?.push(entry);
  return drawers.map((names) => ` ${names.join(' ')} `);
}

export function drawerHolds(drawer: string, name: string): boolean {
  return isPlainDomain(name) && drawer.includes(` ${name} `);
}
