import { expect } from 'chai';
import fc from 'fast-check';
import { startBackground } from '../../support/background.js';
import { checkAsync } from '../../support/property.js';
import { until } from '../../support/until.js';

/** Hands out these numbers of turns, over and over. */
function lagOf(turns) {
  let at = 0;
  return () => turns[at++ % turns.length];
}

describe('a normal and a private worker', function () {
  this.timeout(120_000);
  const anyLag = fc.array(fc.constantFrom(0, 0, 1, 2, 9), { minLength: 7, maxLength: 23 });
  const TIMED = ['a', 'b'].map((id) => ({ id, rules: [`${id}.test`], budget: { minutes: 5 } }));
  const spend = ({ fromPage }, id) => {
    const url = `https://${id}.test/`;
    return fromPage(url, 'page.state', { use: { url, timed: true, activeMs: 5000, scrollMs: 0 } });
  };

  it('keep every write that either acknowledged, and leave all of it in force', async () => {
    const writeAtOnce = async (lags) => {
      const normal = await startBackground({ lag: lagOf(lags[0]) });
      await normal.use({ groups: TIMED });
      // The private window opens while the normal one is already writing.
      const early = normal.ask('site.block', { host: 'early.test' });
      const other = await startBackground({ beside: normal, isPrivate: true, lag: lagOf(lags[1]) });
      const writes = [normal, other].flatMap((worker, n) => [
        worker.ask('site.block', { host: `s${n}.test` }),
        worker.ask('task.add', { text: `Task ${n}` }),
        spend(worker, TIMED[n].id),
      ]);
      await Promise.all([early, ...writes, other.ask('focus.start', { minutes: 25 })]);
      for (const host of ['early', 's0', 's1', 'a'])
        expect(normal.api.redirects(`https://${host}.test/`), host).to.equal(true);
      for (const worker of [normal, other]) worker.stop();
      const { ask } = await startBackground({ beside: normal });
      const [{ groups, tasks }, { spent, focusUntil }] = [await ask('settings.get'), await ask('usage.get')];
      expect(groups.at(-1).rules).to.have.members(['early.test', 's0.test', 's1.test']);
      expect(tasks.map(({ text }) => text)).to.have.members(['Task 0', 'Task 1']);
      expect(spent.map(([, { window }]) => window.ms)).to.deep.equal([5000, 5000]);
      expect(focusUntil).to.equal(normal.clock.now + 25 * 60_000);
    };
    await checkAsync(fc.tuple(anyLag, anyLag), writeAtOnce, { share: 0.1 });
  });

  it('go on when one is stopped in the middle of its turn', async () => {
    const normal = await startBackground();
    const { session } = normal.api.storage;
    const other = await startBackground({ beside: normal, isPrivate: true });
    await other.ask('task.add', { text: 'First' });
    session.onChange((changes) => changes['worker:private']?.newValue.holdsUntil && other.stop());
    void other.ask('task.add', { text: 'Never acknowledged' });
    await until(async () => session.items['worker:private'].holdsUntil);
    // Its lease is nearly over, which spares the test the wait.
    session.items['worker:private'].holdsUntil = Date.now() + 50;
    await normal.ask('task.add', { text: 'Second' });
    expect((await normal.ask('settings.get')).tasks.map(({ text }) => text)).to.deep.equal(['First', 'Second']);
  });

  it('cost no write while there is no private window', async () => {
    const { api, ask } = await startBackground();
    await ask('site.block', { host: 'a.test' });
    expect(Object.keys(api.storage.session.items).filter((key) => key.startsWith('worker:'))).to.deep.equal([]);
  });
});
