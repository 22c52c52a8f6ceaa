import { expect } from 'chai';
import fc from 'fast-check';
import { allowChannelEdits, blockChannelEdits } from '../../../src/core/changes/channel-edits.ts';
import { ownExpression } from '../../../src/core/blocking/request-rules/own-expressions.ts';
import { readRules } from '../../../src/core/rules/read-list.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { mayLoosen } from '../../../src/core/lock/may-loosen.ts';
import { applyEdits } from '../../../src/core/changes/edit.ts';
import { startBackground } from '../../support/background.js';
import { settingsOf, usageOf } from '../../support/core.js';
import { check } from '../../support/property.js';

const WATCH = 'https://www.youtube.com/watch?v=1';
const ID = 'UCabcdefghijklmnopqrstuv';
const groupOf = (fields) => settingsOf({ groups: [{ id: 'g', rules: ['a.test', 'youtube.com'], ...fields }] });
const judge = (settings, page) => verdict(settings, usageOf(), { url: 'https://a.test/', ...page }, 0);
const table = (rows) => {
  for (const [fields, page, action] of rows)
    it(`${JSON.stringify(fields)}: ${action} ${JSON.stringify(page)}`, () =>
      expect(judge(groupOf(fields), page).action).to.equal(action));
};

describe('words', () => {
  const titles = [
    ['speed run', 'A SPEED \n run!', 'block'],
    ['speed run', 'speed running', 'allow'],
    ['cat', 'concatenate', 'allow'],
    ['meme*', 'Best memes', 'block'],
    ['*ball', 'Football', 'block'],
    ['f*t*l', 'football', 'block'],
    ['f*l', 'foot ball', 'allow'],
    ['c++', 'Learn C++17', 'block'],
    ['a.b', 'axb', 'allow'],
    ['über', 'U\u0308BER alles', 'block'],
    ['ber', 'über', 'allow'],
    ['実況', 'ゲーム実況プレイ', 'block'],
    ['minecraft', 'Minecraft実況', 'block'],
    ['เกม', 'เล่นเกมสนุก', 'block'],
    ['a*a*a*a*a*a*a*b', `b ${'a'.repeat(5000)}`, 'allow'],
  ];
  for (const [word, title, action] of titles)
    it(`${word}: ${action} ${title.slice(0, 20)}`, () =>
      expect(judge(groupOf({ words: { block: [word] } }), { title }).action).to.equal(action));
  table([
    [{ words: { block: ['cat'] } }, {}, 'allow'],
    [{ words: { block: ['cat'] } }, { url: 'https://b.test/', title: 'cat' }, 'allow'],
    [{ words: { block: ['cat'] } }, { text: 'cat' }, 'allow'],
    [{ words: { block: ['cat'], titleOnly: false } }, { text: 'cat' }, 'block'],
    [{ words: { block: ['cat'], allow: ['lecture'] } }, { title: 'cat lecture' }, 'allow'],
    [{ words: { allow: ['lecture'] } }, { title: 'cat' }, 'block'],
    [{ words: { allow: ['lecture'] } }, { title: '' }, 'block'],
    [{ words: { allow: ['lecture'] } }, {}, 'allow'],
    [{ words: {} }, {}, 'block'],
  ]);

  it('counts a budget only on pages that the group covers', async () => {
    const { use, fromPage, clock } = await startBackground();
    await use({ groups: [{ rules: ['a.test'], words: { block: ['cat'] }, budget: { minutes: 1 } }] });
    const url = 'https://a.test/';
    for (const title of ['dog', 'cat', 'dog']) {
      clock.now += 5000;
      await fromPage(url, 'page.state', {
        page: { title },
        use: { url, page: { title }, activeMs: 5000, timed: true },
      });
    }
    expect(await fromPage(url, 'page.state', { page: { title: 'cat' } })).to.include({ leftMs: 55_000, timed: true });
  });
});

describe('channels', () => {
  table([
    [{ channels: { block: ['@Name'] } }, { url: WATCH, channels: ['@name', ID] }, 'block'],
    [{ channels: { block: [`https://www.youtube.com/channel/${ID}`] } }, { url: WATCH, channels: [ID] }, 'block'],
    [{ channels: { block: ['@name'] } }, { url: WATCH, channels: ['@names'] }, 'allow'],
    [{ channels: { block: ['@name'] } }, { url: 'https://youtube.com/' }, 'allow'],
    [{ channels: { allow: ['@name'] } }, { url: WATCH, channels: ['@other'] }, 'block'],
    [{ channels: { allow: ['@name'] } }, { url: WATCH, channels: ['@name'] }, 'allow'],
    [{ channels: { allow: ['@name'] } }, { url: 'https://youtube.com/results' }, 'allow'],
    [{ channels: { allow: ['@name'] } }, {}, 'block'],
    [{ channels: { allow: ['@name'] }, words: { block: ['cat'] } }, { title: 'cat', channels: ['@name'] }, 'allow'],
  ]);

  it('are blocked and allowed in one click, with no effect on others', () => {
    const actions = (it) => ['@a', '@b', '@c'].map((name) => judge(it, { url: WATCH, channels: [name] }).action);
    let settings = settingsOf({});
    for (const name of ['@a', '@b']) settings = applyEdits(settings, blockChannelEdits(settings, [name], 'Channels'));
    expect([settings.groups.length, ...actions(settings)]).to.deep.equal([1, 'block', 'block', 'allow']);
    for (const name of ['@a', '@b']) settings = applyEdits(settings, allowChannelEdits(settings, [name], WATCH));
    expect(actions(settings)).to.deep.equal(['allow', 'allow', 'allow']);
  });
});

describe('referrers and windows', () => {
  const referrers = { block: ['links.test'], allow: ['search.test'] };
  table([
    [{ referrers }, {}, 'block'],
    [{ referrers }, { referrer: 'https://www.search.test/' }, 'allow'],
    [{ referrers }, { referrer: 'https://a.test/' }, 'block'],
    [{ referrers }, { url: 'https://b.test/', referrer: 'https://links.test/' }, 'block'],
    [{ referrers, rules: ['!b.test'] }, { url: 'https://b.test/', referrer: 'https://links.test/' }, 'allow'],
    [{ windows: 'private' }, {}, 'allow'],
    [{ windows: 'private' }, { isPrivate: true }, 'block'],
    [{ windows: 'normal' }, { isPrivate: true }, 'allow'],
  ]);
});

describe('expressions', () => {
  table([
    [{ rules: ['/^https://a\\.test/\\d+$/'] }, { url: 'https://A.test/12' }, 'block'],
    [{ rules: ['/^https://a\\.test/\\d+$/'] }, { url: 'http://a.test/12' }, 'allow'],
    [{ rules: ['/x{2,3}|a b/'] }, { url: 'https://b.test/?q=XX' }, 'block'],
    [{ rules: ['a.test', '!/docs?$/'] }, { url: 'https://a.test/doc' }, 'allow'],
    [{ rules: ['/(a+)+$/'] }, { url: `https://b.test/${'a'.repeat(200)}!` }, 'allow'],
  ]);

  it('are refused with the line and the reason', () => {
    const { rules, skipped } = readRules([' /a, b #c/ ', '/a(?!b)/', '/(a)\\1/', '/a(/']);
    expect(rules).to.deep.equal(['/a, b #c/']);
    expect(skipped.map(({ line, reason }) => `${line} ${reason.key}`)).to.deep.equal([
      '2 expressionLookAround',
      '3 expressionBackReference',
      '4 expressionInvalid',
    ]);
  });

  it('go to a backtracking browser only if they cannot hang it', () => {
    const fits = (source) => ownExpression(source, { backtracks: true }).length === 1;
    for (const source of ['^https://a\\.test/\\d+$', 'a\\.test/r/.*/top', '(cat|dog)s?', '/feed/.*'])
      expect(fits(source), source).to.equal(true);
    for (const source of ['(a+)+$', '(a|a)*b', '.*a.*a.*b', '\\pL', '[[:alpha:]]', '(?i)a', `${'a?'.repeat(30)}b`])
      expect(fits(source), source).to.equal(false);
  });

  it('match, as a request rule, the whole of just the addresses that they match', () => {
    const pieces = fc.array(fc.constantFrom('^', '$', 'a', 'b', '|', 'h', '(a|b)', '\\.', '.*', 'https://', '[ab]+'), {
      minLength: 1,
      maxLength: 4,
    });
    const paths = fc.stringMatching(/^[ab.]{0,4}$/);
    check(pieces, paths, (parts, path) => {
      const [source, url] = [parts.join(''), new URL(`https://a.b/${path}`).href];
      const isStopped = judge(groupOf({ rules: [`/${source}/`] }), { url }).action === 'block';
      expect(new RegExp(ownExpression(source, {})[0]).exec(url)?.[0]).to.equal(isStopped ? url : undefined);
    });
  });
});

describe('narrowing and the lock', () => {
  const both = (...entries) => fc.record({ block: fc.subarray(entries), allow: fc.subarray(entries) });
  const FIELDS = {
    words: fc.option(
      fc.tuple(both('cat', 'dog'), fc.boolean()).map(([words, titleOnly]) => ({ ...words, titleOnly })),
      { freq: 2 },
    ),
    channels: fc.option(both('@a', '@b'), { freq: 2 }),
    referrers: fc.option(both('s.test', '!m.s.test', 'l.test'), { freq: 2 }),
    windows: fc.constantFrom(undefined, 'all', 'normal', 'private'),
  };
  const anyText = fc.constantFrom(undefined, '', 'cat', 'dog', 'cat dog');
  const anyPage = fc.record({
    url: fc.constantFrom(WATCH, 'https://a.test/', 'https://b.test/'),
    title: anyText,
    text: anyText,
    channels: fc.subarray(['@a', '@c']),
    referrer: fc.constantFrom('', 'https://s.test/', 'https://m.s.test/', 'https://l.test/'),
    isPrivate: fc.boolean(),
  });

  it('classes no change as tightening that frees a page', () => {
    const anyChange = fc.oneof(...Object.entries(FIELDS).map(([field, value]) => fc.record({ [field]: value })));
    let compared = 0;
    check(
      fc.record(FIELDS),
      anyChange,
      fc.array(anyPage, { minLength: 60, maxLength: 60 }),
      (fields, change, pages) => {
        const [before, after] = [groupOf(fields), groupOf({ ...fields, ...change })];
        for (const page of mayLoosen(before, after) ? [] : pages.filter((it) => judge(before, it).action === 'block')) {
          expect(judge(after, page).action).to.equal('block');
          compared++;
        }
      },
    );
    expect(compared).to.be.above(500);
  });

  it('lets one more blocked word through at once, and holds the first back', () => {
    const withWords = (...block) => groupOf({ words: { block } });
    expect([mayLoosen(withWords('a'), withWords('a', 'b')), mayLoosen(withWords(), withWords('a'))]).to.deep.equal([
      false,
      true,
    ]);
  });

  it('refuses an entry that can match nothing', () => {
    for (const [fields, key] of [
      [{ words: { block: ['*'] } }, 'wordInvalid'],
      [{ channels: { allow: ['two words'] } }, 'channelInvalid'],
      [{ referrers: { allow: ['word'] } }, 'ruleRefused'],
    ])
      expect(() => applyEdits(settingsOf({}), [{ kind: 'replace', settings: groupOf(fields) }])).to.throw(key);
  });
});
