import { expect } from 'chai';
import { settledAddress } from '../../../src/core/blocking/block-page-address.ts';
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
