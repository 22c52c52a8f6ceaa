import { expect } from 'chai';
import { hidePlanOf, matchPatterns } from '../../../src/core/hiding/plan.ts';
import { PRESETS } from '../../../src/core/hiding/presets/index.ts';
import { checkSelector } from '../../../src/core/hiding/check-selector.ts';
import { checkRule } from '../../../src/core/rules/single-rule.ts';
import { isLastingHook, isLastingName } from '../../../src/content/hiding/picker/selector.ts';
import { PAGES } from '../../fixtures/sites/pages.js';
import { MESSAGES } from '../../support/background.js';
import { settingsOf } from '../../support/core.js';

describe('hiding', () => {
  for (const { id, label, parts } of PRESETS) {
    it(`has a sound preset ${id}`, () => {
      expect(PRESETS.filter((preset) => preset.id === id)).to.have.length(1);
      expect(MESSAGES).to.have.property(label);
      expect(parts).not.to.deep.equal([]);
      for (const { rule, selector } of parts) {
        expect(() => checkRule(rule, false), rule).not.to.throw();
        expect(() => checkSelector(selector), selector).not.to.throw();
      }
      expect(matchPatterns(hidePlanOf(settingsOf({ hide: { presets: [id] } })))).not.to.include('*://*/*');
    });
  }

  it('has a page to test, and something to recommend, for each site', () => {
    const sites = new Set(PRESETS.map(({ site }) => site).filter((site) => !['YouTube', 'X'].includes(site)));
    expect(Object.keys(PAGES)).to.have.members([...sites]);
    expect(PRESETS.filter((it) => it.recommended).map(({ site }) => site)).to.include.members([...sites]);
  });

  it('never depends on the interface language, a product’s name aside', () => {
    const selectors = PRESETS.flatMap(({ parts }) => parts.map(({ selector }) => selector));
    expect(selectors.filter((it) => /\[(?:aria-label|title|alt|placeholder)\W?=(?!"Shorts")/.test(it))).to.deep.equal(
      [],
    );
  });

  it('refuses a selector that is invalid, or more than a selector', () => {
    const more = ['a { color: red }', 'a} b{', 'a; b', 'a /* x', '@import "x"', '[a="\n}"]', 'a:not(url(x))'];
    for (const selector of more) expect(() => checkSelector(selector), selector).to.throw('selectorNotAlone');
    const invalid = ['', ' ', '> a', 'a >', 'a,', '#1', 'a[', '[a="b]', 'a\\', 'a:nonsense', 'a:is(b', '& a', '..a'];
    for (const selector of invalid) expect(() => checkSelector(selector), selector).to.throw('selectorInvalid');
    for (const selector of ['[title="a{b};"]', 'a:has(> b), c', '.md\\:flex', 'li:nth-of-type(2n + 1)'])
      checkSelector(selector);
  });

  it('tells names that a person wrote from generated ones', () => {
    expect(['feed', 'right-sidebar', 'relatedVideos', 'page__comments'].filter(isLastingName)).to.have.length(4);
    expect(
      ['css-1dbjc4n', 'sc-bdVaJa', 'feed_abode', 'Feed_list__x7Yz2', 'ember123', ':r1:', 'abecot'].filter(
        isLastingName,
      ),
    ).to.deep.equal([]);
    expect([isLastingHook('data-testid', 'sidebarColumn'), isLastingHook('aria-label', '3 new posts')]).to.deep.equal([
      true,
      false,
    ]);
  });
});
