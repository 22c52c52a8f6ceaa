import { parseAddress, type Address } from './address';

/** A service that shows another site's page at an address of its own, which carries the original one. */
type CopyService = { host: RegExp } & (
  | { /** The original follows this start of the path. */ after: RegExp }
  | { /** The original is the value of this query field. */ field: string }
  | { /** The original host is spelled into the first label. */ inLabel: true }
);

const GOOGLE = String.raw`google\.(?:com?\.)?[a-z]+$`;

const COPY_SERVICES: CopyService[] = [
  { host: /^[^.]+\.translate\.goog$/, inLabel: true },
  { host: new RegExp(String.raw`^translate\.${GOOGLE}`), field: 'u' },
  { host: /^translate\.yandex\.[a-z]+$/, field: 'url' },
  { host: /^translated\.turbopages\.org$/, after: /^\/proxy_u\/[^/]+\/https?\// },
  { host: /^(?:www\.)?translatetheweb\.com$/, field: 'a' },
  { host: /^(?:web|wayback)\.archive\.org$/, after: /^\/web\/(?:[\d*][\d*a-z_]*\/)?/ },
  { host: /^archive\.(?:today|ph|is|li|md|vn|fo)$/, after: /^\/(?:(?:newest|oldest|[\d.-]+|o\/\w+)\/)?/ },
  { host: new RegExp(String.raw`^(?:www\.)?${GOOGLE}`), after: /^\/amp\/(?:s\/)?/ },
  { host: /\.cdn\.ampproject\.org$/, after: /^\/[cv]\/(?:s\/)?/ },
  { host: /^(?:r\.jina\.ai|12ft\.io)$/, after: /^\// },
];

/** Nearly every address fails this one test. */
const ANY_SERVICE = new RegExp(COPY_SERVICES.map(({ host }) => host.source).join('|'));
const MAX_DEPTH = 3;

function valueOf({ query }: Address, name: string): string {
  return query.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1) ?? '';
}

/** Google Translate writes a dot as `-` and a hyphen as `--`, and keeps the start of a long name in the query. */
function translatedHost(address: Address): string {
  const marks = valueOf(address, '_x_tr_enc').split(',');
  let label = valueOf(address, '_x_tr_hp') + address.host.slice(0, address.host.indexOf('.'));
  if (marks.includes('1')) label = label.replace(/^1-/, '');
  const isPunycode = marks.includes('0') && label.startsWith('0-');
  const host = label.slice(isPunycode ? 2 : 0).replace(/--?/g, (dashes) => (dashes === '-' ? '.' : '-'));
  return isPunycode ? `xn--${host}` : host;
}

function fromText(text: string): Address | null {
  const [, scheme = 'https', rest = ''] = /^(?:(https?):\/+)?(.*)/s.exec(text.replaceAll('%2f', '/')) ?? [];
  const address = parseAddress(`${scheme}://${rest}`);
  // A service's own pages, such as `archive.ph/faq`, name no site.
  return address && /[.:]/.test(address.host) && !/^\d+(?:\/|$)/.test(rest) ? address : null;
}

function originalOf(address: Address): Address | null {
  const service = ANY_SERVICE.test(address.host) && COPY_SERVICES.find(({ host }) => host.test(address.host));
  if (!service) return null;
  if ('field' in service) return fromText(valueOf(address, service.field).replaceAll('%25', '%'));
  if ('inLabel' in service) {
    const port = valueOf(address, '_x_tr_sch') === 'http' ? '80' : '443';
    const host = translatedHost(address);
    return { ...address, href: address.href.replace(address.host, host), host, port };
  }
  const original = service.after.test(address.path) ? fromText(address.path.replace(service.after, '')) : null;
  return original && { ...original, href: original.href + new URL(address.href).search, query: address.query };
}

/** The address, then the one that it is a copy of, and so on. */
export function withOriginals(address: Address): Address[] {
  const chain = [address];
  for (let next = originalOf(address); next && chain.length <= MAX_DEPTH; next = originalOf(next)) chain.push(next);
  return chain;
}
