import { expect } from 'chai';
import { isSure, settledAddress } from '../../../src/core/blocking/block-page-address.ts';
import { startBackground, startBlocking } from '../../support/background.js';

describe('the block page, where a redirect cannot carry the address', () => {
  const groups = [{ rules: ['a.test'], action: 'pause' }];
  const navigate = ({ api }, url) => api.webNavigation.onBeforeNavigate.fire({ tabId: 1, frameId: 0, url });
  const load = ({ fromBlockPage }, address) =>
    fromBlockPage('stop.get', { url: address.split(/#(.*)/)[1] ?? '', arriving: true, count: false });
  const settle = async (background) =>
    settledAddress({ pathname: '/stop.html', hash: '' }, (await load(background, '/stop.html')).url);

  it('stays when Back returns to it from an allowed page', async () => {
    const background = await startBlocking({ groups });
    navigate(background, 'https://a.test/x#y');
    const address = await settle(background);
    expect(address).to.equal('/stop.html#https://a.test/x#y');
    navigate(background, 'https://ok.test/');
    expect(await load(background, address)).to.include({ host: 'a.test', goTo: null });
  });

  it('stays too if it never learned the address', async () => {
    const background = await startBlocking({ groups });
    const address = await settle(background);
    navigate(background, 'https://ok.test/');
    expect(await load(background, address)).to.include({ host: '', goTo: null });
  });

  it('has the name and the pass on a reload after the background unloads', async () => {
    const background = await startBlocking({ groups });
    navigate(background, 'https://a.test/x');
    const address = await settle(background);
    background.stop();
    const { url, offer } = await load(await startBackground({ beside: background }), address);
    expect([url, offer.groupIds.length]).to.deep.equal(['https://a.test/x', 1]);
  });
});

describe('an arrival on the block page', () => {
  const groups = [{ rules: ['a.test'] }];
  const arrive = async ({ fromBlockPage }, url, key = '') => {
    const { stops, goTo } = await fromBlockPage('stop.get', { url, arriving: true, count: true, key });
    return [stops.total, goTo];
  };

  it('is acted on only with the key that the request rules carry, also by the next worker', async () => {
    let rules;
    const replaceLasting = async (given) => void (rules = given);
    const extend = (it) => ({
      ...it,
      requests: { ...it.requests, redirectCarriesAddress: true, standalone: false, replaceLasting },
    });
    const first = await startBackground({ extend });
    await first.use({ groups });
    const { search, searchParams } = new URL(rules[0].action.redirect.regexSubstitution);
    expect(isSure(search, first.clock.now)).to.equal(true);
    first.stop();
    const next = await startBackground({ extend, beside: first });
    for (const key of ['', 'guess'])
      for (const url of ['https://a.test/', 'https://ok.test/'])
        expect(await arrive(next, url, key)).to.deep.equal([0, null]);
    expect(await arrive(next, 'https://a.test/', searchParams.get('key'))).to.deep.equal([1, null]);
    expect(await arrive(next, 'https://ok.test/', searchParams.get('key'))).to.deep.equal([0, 'https://ok.test/']);
  });

  it('counts once for each address that was really asked for, where no key can be carried', async () => {
    const background = await startBlocking({ groups });
    background.api.webNavigation.onBeforeNavigate.fire({ tabId: 1, frameId: 0, url: 'https://a.test/' });
    for (const url of ['', '', 'https://a.test/']) expect(await arrive(background, url)).to.deep.equal([1, null]);
    expect(await arrive(background, 'https://ok.test/')).to.deep.equal([0, null]);
  });

  it('counts once for a page that said it was coming', async () => {
    const background = await startBlocking({ groups });
    await background.fromPage('https://a.test/x.svg', 'stop.expect');
    expect(await arrive(background, 'https://a.test/other')).to.deep.equal([0, null]);
    for (let i = 0; i < 2; i++) expect(await arrive(background, 'https://a.test/x.svg')).to.deep.equal([1, null]);
  });
});
