import { expect } from 'chai';
import { inEachBrowser } from '../../support/rig.js';
import { letPass } from '../../support/time.js';
import { until } from '../../support/until.js';

const SILENCER = `<script>
  for (const type of ['wheel', 'keydown', 'pointermove', 'mousemove'])
    addEventListener(type, (event) => event.stopImmediatePropagation(), true);
</script><div style="height: 50000px"></div>`;

inEachBrowser('the controller', (rig) => {
  const hasController = async (page) =>
    rig.control.evaluate(
      async (tabId) => {
        const func = () => Boolean(globalThis.offrampProbe.controller);
        return (await chrome.scripting.executeScript({ target: { tabId }, func }))[0].result;
      },
      await rig.tabIdOf(page),
    );
  const countsOf = async (site) =>
    (await rig.ask('stats.records')).flatMap(([, tally]) => tally).find(([name]) => name === site) ?? [];

  it('stays out of a page that is left alone, whose time is counted all the same', async () => {
    const page = await rig.open('http://quiet.test/');
    await page.evaluate(() => dispatchEvent(new WheelEvent('wheel')));
    await letPass(1.2);
    expect(await hasController(page)).to.equal(false);
    await rig.control.bringToFront();
    await until(async () => (await countsOf('quiet.test'))[1] >= 1000);
  });

  it('goes on with the time that the page spent alone, and counts it once', async () => {
    const start = Date.now();
    const page = await rig.open('http://read.test/');
    await letPass(2);
    await page.mouse.move(50, 50);
    await until(() => hasController(page));
    await letPass(0.5);
    await rig.control.bringToFront();
    await until(async () => (await countsOf('read.test'))[1] >= 2400);
    expect((await countsOf('read.test'))[1]).to.be.at.most(Date.now() - start);
  });

  it('comes to an untouched page that a budget times', async () => {
    await rig.block(['timed.test'], { budget: { minutes: 5 } });
    const page = await rig.open('http://timed.test/');
    await until(() => hasController(page));
  });

  it('comes at the first use, and hears of scrolling that the page hides from later listeners', async () => {
    rig.web.serve('feed.test', SILENCER);
    const page = await rig.open('http://feed.test/');
    for (let n = 0; n < 5; n++) await page.mouse.wheel({ deltaY: 100 }).then(() => letPass(0.1));
    await until(() => hasController(page));
    await until(async () => (await countsOf('feed.test'))[2] > 0);
  });
});
