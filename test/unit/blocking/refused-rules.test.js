import { expect } from 'chai';
import { enforce } from '../../../src/background/state/enforce.ts';
import { MESSAGES, startBackground } from '../../support/background.js';
import { until } from '../../support/until.js';

/** Makes the browser refuse to add rules, until the function returned is called. */
function refuse({ declarativeNetRequest }, method) {
  const update = declarativeNetRequest[method];
  declarativeNetRequest[method] = (it) => (it.addRules.length ? Promise.reject(new Error('Disk full')) : update(it));
  return () => (declarativeNetRequest[method] = update);
}

describe('a rule update that the browser refuses', () => {
  const groupsOf = (...rules) => ({ groups: [{ id: 'g', rules }] });
  const problemsOf = async (ask) => (await ask('status.get')).problems.join();

  it('leaves a notice and a badge, and the rest is still enforced', async () => {
    const { api, app, ask, use, fromPage } = await startBackground();
    await use(groupsOf('old.test'));
    refuse(api, 'updateDynamicRules');
    await use({ groups: [{ rules: ['a.test'], schedule: [{ days: ['mon', 'tue'], from: '00:00', to: '24:00' }] }] });
    await enforce(app);
    expect(await problemsOf(ask)).to.include('Disk full');
    expect(api.seen.badge).to.include({ text: '!', title: MESSAGES.rulesRefusedTitle.message });
    expect(api.redirects('https://old.test/')).to.equal(false);
    expect(api.seen.alarms.has('next')).to.equal(true);
    expect(await fromPage('https://a.test/', 'page.state')).to.include({ covered: true });
  });

  it('is tried again, ever less often, until the notice can go', async () => {
    const { api, ask, use, timers } = await startBackground();
    const mend = refuse(api, 'updateDynamicRules');
    await use(groupsOf('a.test'));
    const [first] = timers;
    first.run();
    await until(async () => [...timers].map(({ ms }) => ms), [first.ms * 2]);
    expect(await problemsOf(ask)).to.include('Disk full');
    mend();
    [...timers][0].run();
    await until(async () => [api.seen.badge.text, timers.size], ['', 0]);
    expect(await problemsOf(ask)).to.equal('');
    expect(api.redirects('https://a.test/')).to.equal(true);
  });

  it('brings the earlier rules back when the change is undone', async () => {
    const { api, ask, use } = await startBackground();
    await use(groupsOf('a.test'));
    const mend = refuse(api, 'updateDynamicRules');
    await use(groupsOf('a.test', 'b.test'));
    mend();
    await use(groupsOf('a.test'));
    expect(api.redirects('https://a.test/')).to.equal(true);
    expect(await problemsOf(ask)).to.equal('');
  });

  it('does not send a tab on to an address that it could not let through', async () => {
    const { api, app, ask, fromBlockPage } = await startBackground();
    const mend = refuse(api, 'updateSessionRules');
    const arriving = fromBlockPage('stop.get', { url: 'https://ok.test/', arriving: true, count: true });
    expect(await arriving.catch((error) => error.message)).to.include('Disk full');
    expect(await problemsOf(ask)).to.include('Disk full');
    mend();
    await enforce(app);
    expect(await problemsOf(ask)).to.equal('');
  });
});
