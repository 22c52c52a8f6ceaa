import { expect } from 'chai';
import fc from 'fast-check';
import { enforce } from '../../../src/background/state/enforce.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { runFrom, settleFocus, withRun } from '../../../src/core/time/focus-edits.ts';
import { withFocusGroups } from '../../../src/core/blocking/focus-only.ts';
import { isFocusing } from '../../../src/core/time/focus-plan.ts';
import { nextChange } from '../../../src/core/blocking/next-change.ts';
import { emptyUsage } from '../../../src/core/time/usage.ts';
import { startBackground } from '../../support/background.js';
import { check } from '../../support/property.js';

const MINUTE = 60_000;
const START = Date.UTC(2026, 0, 5, 12);
const CYCLE = { minutes: 25, restMinutes: 5, rounds: 3 };

async function focused(choice, options) {
  const background = await startBackground({ now: START, ...options });
  if (choice) {
    await background.use({ groups: [{ rules: ['a.test'], action: 'fade' }], tasks: [{ text: 'First' }] });
    await background.ask('focus.start', choice);
  }
  const at = async (minutes, host = 'a.test') => {
    background.clock.now = START + minutes * MINUTE;
    await enforce(background.app);
    return (await background.ask('verdict.get', { url: `https://${host}/` })).action;
  };
  return { ...background, at };
}

describe('focus cycles', () => {
  it('works and rests across a restart, with no rest after the last round', async () => {
    const first = await focused(CYCLE);
    expect([await first.at(24), await first.at(25)]).to.eql(['block', 'fade']);
    const local = structuredClone(first.api.storage.local.items);
    const { at, ask } = await focused(null, { local, now: START + 26 * MINUTE });
    expect([await at(29), await at(30), await at(55), await at(84)]).to.eql(['fade', 'block', 'fade', 'block']);
    expect((await ask('popup.get')).focus).to.containSubset({
      until: START + 85 * MINUTE,
      now: { round: 3, task: 'First' },
    });
    expect(await at(85)).to.equal('fade');
  });

  it('leaves only the listed sites and sign-in hosts open, and frees no group', async () => {
    const { at } = await focused({ ...CYCLE, only: ['work.test', 'a.test'] });
    for (const host of ['work.test', 'docs.work.test', 'accounts.google.com'])
      expect(await at(1, host)).to.equal('allow');
    expect([await at(1, 'b.test'), await at(1), await at(26, 'b.test')]).to.eql(['block', 'block', 'allow']);
  });

  it('gives no rest twice when the clock is set back, by minutes or by days', async () => {
    const { at } = await focused(CYCLE);
    expect([await at(26), await at(31), await at(26), await at(-60)]).to.eql(['fade', 'block', 'block', 'block']);
    expect([await at(-10_000), await at(-10_000 + 54), await at(-10_000 + 55)]).to.eql(['block', 'block', 'fade']);
  });

  it('ends whole, and a later start brings none of it back', async () => {
    const { at, ask } = await focused({ ...CYCLE, only: ['work.test'] });
    await ask('focus.end');
    expect([await at(0), await at(0, 'b.test')]).to.eql(['fade', 'allow']);
    await ask('focus.start', { minutes: 85 });
    expect([await at(26), await at(31, 'b.test')]).to.eql(['block', 'allow']);
  });

  it('refuses a bad choice by its cause, and starts nothing', async () => {
    const { ask } = await focused(null);
    const errorOf = (fields) => ask('focus.start', { ...CYCLE, ...fields }).catch(({ message }) => message);
    expect(await errorOf({ minutes: 600 })).to.match(/more than 24 hours/);
    expect(await errorOf({ only: [] })).to.match(/at least one site/);
    expect(await errorOf({ only: ['not a site'] })).to.contain('not a site');
    expect(await errorOf({ rounds: 1.5 })).to.contain('rounds');
    expect((await ask('focus.get')).now).to.equal(null);
  });

  describe('for any starts', () => {
    const HOSTS = ['a.test', 'b.test', 'c.test'];
    const upTo = (max, min = 0) => fc.integer({ min, max });
    const choices = fc.record({
      minutes: upTo(20, 1),
      restMinutes: upTo(20),
      rounds: upTo(4, 1),
      only: fc.option(fc.subarray(HOSTS, { minLength: 1 }), { nil: undefined }),
    });
    const starts = fc.array(fc.tuple(upTo(20), choices), { minLength: 1, maxLength: 5 });
    const policyAt = (ledger, now) => withFocusGroups({ enabled: true, groups: [] }, ledger, now);
    const held = (ledger, now, at = now) => [
      isFocusing(ledger, at),
      ...HOSTS.map(
        (host) => verdict(policyAt(ledger, now), { ...ledger, passes: [] }, `https://${host}/`, at).action === 'block',
      ),
    ];
    const expectKept = (before, after) => expect(before.filter((was, index) => was && !after[index])).to.eql([]);
    const play = (steps, ledger = emptyUsage(), now = START) => {
      for (const [wait, choice] of steps) {
        now += wait * MINUTE;
        ledger = withRun(settleFocus(ledger, now), runFrom(choice, now), now);
      }
      return [ledger, now];
    };

    it('a further start frees nothing at any later time, over a plan or a bare end', () =>
      check(starts, fc.boolean(), choices, upTo(100), (steps, isBare, choice, later) => {
        const [planned, now] = play(steps);
        const before = isBare ? { ...planned, focusPlan: undefined } : planned;
        const [after] = play([[0, choice]], before, now);
        expect(after.focusUntil).to.be.at.least(before.focusUntil);
        expectKept(held(before, now + later * MINUTE), held(after, now + later * MINUTE));
      }));

    it('a clock set back frees nothing', () =>
      check(starts, upTo(60), fc.oneof(upTo(60), upTo(50_000)), (steps, later, back) => {
        const [ledger, started] = play(steps);
        const now = started + later * MINUTE;
        const [seen, then] = [settleFocus(ledger, now), now - back * MINUTE];
        expectKept(held(seen, now), held(settleFocus(seen, then), then));
      }));

    it('nothing changes before the alarm', () =>
      check(starts, upTo(60), (steps, later) => {
        const [ledger, started] = play(steps);
        const now = started + later * MINUTE;
        const next = nextChange(policyAt(ledger, now), { ...ledger, passes: [] }, now);
        expect(held(ledger, now, Math.min(next - 1, now + 1000 * MINUTE))).to.eql(held(ledger, now));
      }));
  });
});
