import { expect } from 'chai';
import { enforce } from '../../../src/background/state/enforce.ts';
import { readState } from '../../../src/background/state/read-state.ts';
import { ruleSetOf } from '../../../src/core/rules/rule-index.ts';
import { bestKnownOf } from '../../../src/core/subscriptions/best-known.ts';
import { CATALOGUE } from '../../../src/core/subscriptions/catalogue.ts';
import { startBackground } from '../../support/background.js';

const [NEWS, SOCIAL] = ['listNews', 'listSocial'].map((name) => CATALOGUE.find(({ label }) => label === name).url);
const PAPERS = ['www.bbc.com', 'www.bbc.co.uk', 'www.nytimes.com', 'www.reuters.com', 'apnews.com'];
const networkDown = () => Promise.reject(new TypeError('Failed to fetch'));

describe('the categories', () => {
  const realFetch = globalThis.fetch;
  let background;
  after(() => (globalThis.fetch = realFetch));

  async function subscribe(fetch, group) {
    globalThis.fetch = fetch;
    background = await startBackground();
    await background.use({ groups: [{ id: 'g', rules: [], ...group }] });
    await background.ask('lists.refresh');
    await enforce(background.app);
  }
  async function blocked(hosts) {
    const verdicts = await Promise.all(hosts.map((it) => background.ask('verdict.get', { url: `https://${it}/` })));
    return hosts.filter((_, index) => verdicts[index].action === 'block');
  }

  it('each have plain domains of their own, and no other list has', () => {
    for (const { url } of CATALOGUE) {
      expect(bestKnownOf(url)).to.have.length.above(10);
      expect([...ruleSetOf(bestKnownOf(url)).stops.domains.list]).to.have.members(bestKnownOf(url));
    }
    expect(bestKnownOf('https://lists.test/a')).to.equal(undefined);
  });

  it('stop the BBC and the New York Times with the network down, and say how far they reach', async () => {
    await subscribe(networkDown, { lists: [NEWS] });
    expect(await blocked([...PAPERS, 'bsky.app', 'google.com'])).to.eql(PAPERS);
    expect(JSON.stringify(await background.ask('status.get'))).to.include('only its best-known sites');
  });

  it('give way to the exceptions of their group, and do nothing in a group that is off', async () => {
    await subscribe(networkDown, { lists: [SOCIAL], rules: ['!tumblr.com'] });
    expect(await blocked(['threads.com', 'bsky.app', 'tumblr.com'])).to.eql(['threads.com', 'bsky.app']);
    await subscribe(networkDown, { lists: [SOCIAL], enabled: false });
    expect(await blocked(['bsky.app'])).to.eql([]);
  });

  it('keep their own sites after a download, ahead of every copy', async () => {
    await subscribe(async () => new Response('gazette.test'), { lists: [SOCIAL, NEWS] });
    expect(await blocked(['gazette.test', ...PAPERS])).to.eql(['gazette.test', ...PAPERS]);
    const [{ subscribed }] = (await readState(background.app)).policy.groups;
    expect(subscribed.map(({ rules }) => rules[0])).to.eql(['facebook.com', 'bbc.com', 'gazette.test', 'gazette.test']);
  });

  it('get request rules for their own sites in Safari when the copies are past its quota', async function () {
    this.timeout(60_000);
    const long = Array.from({ length: 31_000 }, (_, n) => `a${n}.test`).join('\n');
    await subscribe(async (url) => new Response(url === SOCIAL ? long : `${long}\nz.test`), { lists: [SOCIAL, NEWS] });
    const rules = JSON.stringify(background.api.seen.rules.dynamic);
    expect(['nytimes', 'bsky', 'a30999'].filter((name) => rules.includes(name))).to.eql(['nytimes', 'bsky']);
  });
});
