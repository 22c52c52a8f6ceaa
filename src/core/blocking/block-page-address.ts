const SURE = '?until=';

/** The block page's address for a stopped one. Before `sureUntil` the page shows itself without waiting for the verdict. */
export function blockPageFor(blockPage: string, url: string, sureUntil = 0): string {
  return `${blockPage}${sureUntil ? `${SURE}${sureUntil}` : ''}#${url}`;
}

export function isSure(query: string, now: number): boolean {
  return query.startsWith(SURE) && now < Number(query.slice(SURE.length));
}
