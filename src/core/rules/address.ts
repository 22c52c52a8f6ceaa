/** A web address in the one spelling that rules are compared with. */
export interface Address {
  /** The whole address as the browser writes it, which is what an expression is searched for in. */
  href: string;
  host: string;
  port: string;
  path: string;
  /** `name=value` pairs. */
  query: string[];
}

export const MAX_HOST_LENGTH = 253;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Lower-cases and percent-decodes. `%2F` is not a `/`, so it stays, and so does `%25` to keep that unambiguous. */
export function canonicalText(text: string): string {
  if (!text.includes('%')) return text.toLowerCase();
  const decoded = text.replace(/(?:%[0-9a-f]{2})+|%/gi, (run) => {
    if (run === '%') return '%25';
    if (run.length === 3 && !/^%(?:2[5f]|[89a-f])/i.test(run)) return decodeURIComponent(run);
    const bytes = Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16));
    return utf8.decode(bytes).replace(/[%/]/g, encodeURIComponent);
  });
  return decoded.toLowerCase();
}

/** In a query a space is written `+` as often as `%20`. */
export function canonicalQuery(text: string): string {
  return canonicalText(text).replaceAll(' ', '+');
}

let last: [url: string, address: Address | null] = ['', null];

/** Null for anything but http and https, which are all that Offramp ever stops. The result must not be changed. */
export function parseAddress(url: string): Address | null {
  // One answer needs the same address many times over, and it may be megabytes long.
  if (url !== last[0]) last = [url, readAddress(url)];
  return last[1];
}

function readAddress(url: string): Address | null {
  let parsed: URL;
  try {
    parsed = new URL(url);
  } catch {
    return null;
  }
  const { href, protocol, hostname, port, pathname, search } = parsed;
  if (protocol !== 'http:' && protocol !== 'https:') return null;
  const pairs = search ? search.slice(1).split('&') : [];
  return {
    href,
    host: hostname.endsWith('.') ? hostname.slice(0, -1) : hostname,
    port: port || (protocol === 'https:' ? '443' : '80'),
    path: canonicalText(pathname),
    query: pairs.map((pair) => canonicalQuery(pair.includes('=') ? pair : `${pair}=`)),
  };
}

export function homePageOf(host: string): Address {
  return { href: `https://${host}/`, host, port: '443', path: '/', query: [] };
}

/** `m.a.com`, `a.com`, `com`. Names longer than any rule can be are left out, which keeps this linear. */
export function parentsOf(host: string): string[] {
  const names = host.length <= MAX_HOST_LENGTH ? [host] : [];
  let dot = host.indexOf('.', host.length - MAX_HOST_LENGTH - 1);
  for (; dot !== -1; dot = host.indexOf('.', dot + 1)) names.push(host.slice(dot + 1));
  return names;
}

/** `www.com` is a site of its own, so a `www.` goes only when a dotted name remains. */
export function withoutWww(host: string): string {
  return host.startsWith('www.') && host.includes('.', 4) ? host.slice(4) : host;
}
