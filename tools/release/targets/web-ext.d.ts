// The parts that the release uses of a module that publishes no types.

declare module 'web-ext/util/submit-addon' {
  export class JwtApiAuth {
    constructor(keys: { apiKey: string; apiSecret: string });
    getAuthHeader(): Promise<string>;
  }
  export default class Client {
    constructor(options: { apiAuth: JwtApiAuth; baseUrl: URL });
    nodeFetch(url: URL, init: RequestInit): Promise<Response>;
    fetch(url: URL): Promise<Response>;
    fetchJson(url: URL): Promise<unknown>;
    fileFromSync(file: string): Blob;
    doFormDataPatch(fields: Record<string, Blob>, addonId: string, versionId: number): Promise<void>;
  }
  export function signAddon(options: object): Promise<unknown>;
}
