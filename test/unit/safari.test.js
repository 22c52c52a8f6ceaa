import { expect } from 'chai';
import { startBackground } from '../support/background.js';
import { until } from '../support/until.js';

describe('Safari’s facade, on a fake of its API', () => {
  const arrival = { url: '', arriving: true, count: true };

  it('redirects to a fixed page, which still learns the address', async () => {
    const { api, use, fromBlockPage } = await startBackground();
    await use({ groups: [{ name: 'News', rules: ['a.test', 'b.test/feed', 'c.test/*ad*'] }] });
    const redirects = api.seen.rules.dynamic.map(({ action, condition }) => [
      action.redirect,
      condition.requestDomains,
    ]);
    expect(redirects).to.deep.equal(
      [['a.test'], ['b.test']].map((domains) => [{ extensionPath: '/blocked.html' }, domains]),
    );
    api.webNavigation.onBeforeNavigate.fire({ tabId: 1, frameId: 0, url: 'https://a.test/x' });
    expect(await fromBlockPage('stop.get', arrival)).to.include({ url: 'https://a.test/x', group: 'News', goTo: null });
  });

  it('shows the block page without a name when the address is not known', async () => {
    const { fromBlockPage } = await startBackground();
    expect(await fromBlockPage('stop.get', arrival)).to.include({ host: '', action: 'block', goTo: null });
  });

  it('lets an allowed address through with no tab condition, until it has loaded', async () => {
    const { api, fromBlockPage } = await startBackground();
    api.webNavigation.onBeforeNavigate.fire({ tabId: 1, frameId: 0, url: 'https://ok.test/' });
    expect((await fromBlockPage('stop.get', arrival)).goTo).to.equal('https://ok.test/');
    expect(api.seen.rules.session[0].condition.urlFilter).to.equal('|https://ok.test/');
    api.webNavigation.onCommitted.fire({ tabId: 1, frameId: 0, url: 'https://ok.test/' });
    await until(async () => api.seen.rules.session, []);
  });

  it('covers a page whose rule Safari cannot express', async () => {
    const { use, fromPage } = await startBackground();
    await use({ groups: [{ rules: ['c.test/*ad*'] }] });
    expect(await fromPage('https://c.test/bad', 'page.state')).to.include({ covered: true });
  });
});
