import { expect } from 'chai';
import { applyEdits } from '../../../src/core/changes/edit.ts';
import { unblockPage } from '../../../src/core/changes/unblock.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { settingsOf, usageOf } from '../../support/core.js';

const actionIn = (settings, url) => verdict(settings, usageOf(), url, 0).action;
const actionOf = (rules, url) => actionIn(settingsOf({ groups: [{ rules }] }), url);

describe('copies of a site', () => {
  for (const [rule, url, action = 'block'] of [
    ['a.test', 'https://a-test.translate.goog/?_x_tr_sl=en'],
    ['my-a.test/x', 'https://www-my--a-test.translate.goog/x/y'],
    ['a.test', 'https://my--a-test.translate.goog/', 'allow'],
    ['bücher.test', 'https://0-bcher--kva-test.translate.goog/?_x_tr_enc=0'],
    ['long.test', 'https://ng-test.translate.goog/?_x_tr_hp=lo'],
    ['a.test/x?v=1', 'https://translate.google.co.uk/translate?sl=en&u=https%3A%2F%2Fa.test%2Fx%3Fv%3D1'],
    ['a.test', 'https://translate.google.com/?text=a.test', 'allow'],
    ['a.test', 'https://web.archive.org/web/2024/https://a.test/'],
    ['a.test/x?v=1', 'https://web.archive.org/web/20240101000000id_/http://m.a.test:80/x?v=1'],
    ['a.test', 'https://web.archive.org/web/a.test'],
    ['a.test', 'https://web.archive.org/web/2024/https%3A%2F%2Fa.test%2F'],
    ['a.test', 'https://web.archive.org/web/2024/https://b.test/a.test', 'allow'],
    ['a.test', 'https://archive.ph/2024.01.01-120000/https://a.test/x'],
    ['a.test', 'https://archive.is/newest/https://a.test/x'],
    ['a.test', 'https://www.google.com/amp/s/a.test/x'],
    ['a.test', 'https://www.google.com/search?q=a.test', 'allow'],
    ['a.test', 'https://a-test.cdn.ampproject.org/c/s/a.test/x'],
    ['a.test', 'https://translated.turbopages.org/proxy_u/en-de.en/https/a.test/x'],
    ['a.test', 'https://web.archive.org/web/2024/https://a-test.translate.goog/'],
    ['a.test', 'https://b.test/web/2024/https://a.test/', 'allow'],
  ])
    it(`${rule}: ${action} ${url}`, () => expect(actionOf([rule], url)).to.equal(action));

  it('keeps the original’s exceptions, and the service’s own rules', () => {
    expect(actionOf(['a.test', '!a.test/docs'], 'https://a-test.translate.goog/docs')).to.equal('allow');
    expect(actionOf(['translate.goog', '!a.test'], 'https://a-test.translate.goog/')).to.equal('block');
    for (const own of ['https://archive.ph/faq', 'https://web.archive.org/web/2024'])
      expect(actionOf(['*', '!archive.ph', '!archive.org'], own)).to.equal('allow');
  });

  it('can be unblocked from the copy', () => {
    const url = 'https://web.archive.org/web/2024/https://a.test/';
    for (const rules of [['a.test'], ['*.test'], ['*']]) {
      const settings = settingsOf({ groups: [{ rules }] });
      const { edits } = unblockPage({ policy: settings, usage: usageOf(), now: 0, managed: [] }, { url });
      expect(actionIn(applyEdits(settings, edits), url)).to.equal('allow');
    }
  });
});

describe('sign-in hosts', () => {
  const url = 'https://accounts.youtube.com/accounts/SetSID';

  it('stay open under a parent or a wildcard', () => {
    for (const rule of ['youtube.com', '*.youtube.com', '*tube*', '*']) expect(actionOf([rule], url)).to.equal('allow');
  });

  it('are stopped by a rule that names them', () => {
    for (const rule of ['accounts.youtube.com', 'accounts.youtube.com/accounts'])
      expect(actionOf([rule], url)).to.equal('block');
  });
});
