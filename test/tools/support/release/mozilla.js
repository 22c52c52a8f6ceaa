import { createHash, createHmac } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { SECRETS } from './accounts.js';

export const SIGNED = Buffer.from('signed by the stand-in');

export const manifestOf = (zip) => JSON.parse(strFromU8(unzipSync(zip)['manifest.json']));

const bytes = async (file) => Buffer.from(await file.arrayBuffer());

function signedIn(store, handler) {
  return (request) => {
    const [, text, claims, signature] = /^JWT ([^.]+\.([^.]+))\.(.+)$/.exec(request.headers.authorization) ?? [];
    const valid =
      text &&
      signature === createHmac('sha256', SECRETS.AMO_API_SECRET).update(text).digest('base64url') &&
      JSON.parse(Buffer.from(claims, 'base64url')).iss === store.key;
    return valid ? handler(request) : [401, { detail: 'Error decoding signature.' }];
  };
}

/** The add-ons API, v5. */
export function mozilla() {
  const store = { valid: true, status: 'public', key: SECRETS.AMO_API_KEY, versions: [] };
  const has = (id, version) => store.versions.some((it) => it.id === id && it.version === version);
  const route = (method, path, handler) => [
    new RegExp(`^${method} /api/v5/addons/${path}/$`),
    signedIn(store, handler),
  ];
  const download = () => [200, SIGNED];

  store.routes = {
    'mozilla upload': route('POST', 'upload', async ({ form }) => {
      const fields = await form();
      Object.assign(store, { channel: fields.get('channel'), zip: await bytes(fields.get('upload')) });
      return [201, { uuid: 'u1', processed: false }];
    }),
    'mozilla validation': route('GET', 'upload/u1', () => {
      const validation = { messages: store.valid ? [] : [{ message: 'The manifest is invalid' }] };
      return [200, { uuid: 'u1', processed: true, valid: store.valid, validation }];
    }),
    'mozilla create': route('PUT', 'addon/([^/]+)', ({ body, params, origin }) => {
      const { version, browser_specific_settings: settings } = manifestOf(store.zip);
      const { id } = settings.gecko;
      if (has(id, version)) return [409, { version: [`Version ${version} already exists.`] }];
      if (params[0] !== id || JSON.parse(body).version.upload !== 'u1') return [400, {}];
      if (!/^(0|[1-9]\d{0,8})(\.(0|[1-9]\d{0,8})){0,3}$/.test(version)) return [400, { version: ['Invalid.'] }];
      store.versions.push({ id, version });
      store.listing = JSON.parse(body);
      return [201, { guid: id, version: { id: 7, edit_url: `${origin}/edit` } }];
    }),
    'mozilla source': route('PATCH', 'addon/[^/]+/versions/7', async ({ form }) => {
      store.source = await bytes((await form()).get('source'));
      return [200, { id: 7 }];
    }),
    'mozilla version': route('GET', 'addon/([^/]+)/versions/([^/]+)', ({ origin, params }) => {
      if (!has(...params)) return [404, { detail: 'Not found.' }];
      const hash = `sha256:${createHash('sha256').update(SIGNED).digest('hex')}`;
      const file = { status: store.status, url: `${origin}/downloads/offramp.xpi`, hash };
      return [200, { id: 7, channel: store.channel, source: store.source ? `${origin}/source` : null, file }];
    }),
    'mozilla download': [
      /^GET \/downloads\/offramp\.xpi$/,
      (request) => (store.channel === 'unlisted' ? signedIn(store, download) : download)(request),
    ],
  };
  return store;
}
