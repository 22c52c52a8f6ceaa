/* Only the block page can write its entry's state, and an address that a site changes comes with none. */

/** Marks this entry as seen. A proven one is a stop of Offramp's own, or one that the person has chosen to go on from. */
export function markEntry(isProven: boolean, address?: string): void {
  history.replaceState(isProven || 'unproven', '', address);
}

export function isProvenEntry(): boolean {
  return history.state === true;
}
