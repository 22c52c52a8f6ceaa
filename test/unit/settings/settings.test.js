import { expect } from 'chai';
import fc from 'fast-check';
import { parseAddress } from '../../../src/core/rules/address.ts';
import { applyEdits } from '../../../src/core/changes/edit.ts';
import { blockEdits } from '../../../src/core/changes/one-click-edits.ts';
import { unlistEverywhere } from '../../../src/core/changes/unblock.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { anyAction, anyRules, anyUrl, settingsOf, usageOf } from '../../support/core.js';
import { check } from '../../support/property.js';

const actionFor = (settings, url) => verdict(settings, usageOf(), url, 0).action;

describe('settings', () => {
  it('fills in defaults, treats null as missing and keeps unknown fields', () => {
    const settings = settingsOf({
      scroll: null,
      later: 1,
      groups: [{ name: 'My News', rules: [], pause: { seconds: null }, x: 2 }],
    });
    expect(settings).to.deep.include({ enabled: true, later: 1, lock: { delayMinutes: 0 } });
    expect(settings.scroll.alertSeconds).to.equal(60);
    expect(settings.groups[0]).to.deep.include({
      id: 'my-news',
      x: 2,
      pause: { seconds: 10, passMinutes: 5, passesPerDay: null },
    });
  });

  it('gives the same groups the same distinct ids', () => {
    const ids = () =>
      settingsOf({ groups: [{ rules: ['a.com'] }, { rules: ['a.com'] }, { rules: [] }] }).groups.map(({ id }) => id);
    expect(ids()).to.deep.equal(ids());
    expect(new Set(ids()).size).to.equal(3);
  });

  it('refuses what is past a limit or ambiguous', () => {
    expect(() => settingsOf({ groups: Array(201).fill({ rules: [] }) })).to.throw('tooManyGroups');
    expect(() => settingsOf({ groups: [{ rules: Array(1_000_001).fill('a.com') }] })).to.throw('tooManyRules');
    expect(() => settingsOf({ groups: Array(2).fill({ id: 'a', rules: [] }) })).to.throw('groupIdTwice');
    expect(() => settingsOf({ lock: { delayMinutes: 10_081 } })).to.throw('fieldInvalid');
  });

  it('lets the strictest group win, in any order', () => {
    const order = ['close', 'block', 'redirect', 'pause', 'fade'];
    check(fc.array(anyAction, { minLength: 1 }), (actions) => {
      const settings = settingsOf({ groups: actions.map((action) => ({ action, rules: ['a.com'] })) });
      expect(actionFor(settings, 'https://a.com/')).to.equal(order.find((action) => actions.includes(action)));
    });
  });

  it('blocks and unblocks a site whatever the groups hold', () => {
    const anyGroup = fc.record({ rules: anyRules, enabled: fc.boolean(), action: fc.constantFrom('block', 'fade') });
    check(fc.array(anyGroup, { maxLength: 3 }), anyUrl, (groups, url) => {
      const before = settingsOf({ groups: groups.map((group, i) => ({ ...group, id: `blocked-${i}` })) });
      const address = parseAddress(url);
      expect(actionFor(applyEdits(before, blockEdits(before, address.host, 'Mine')), url)).to.equal('block');
      expect(actionFor(applyEdits(before, unlistEverywhere(before, address).edits), url)).to.equal('allow');
    });
  });
});
