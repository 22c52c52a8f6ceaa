import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { decodeBytes } from '../../../src/core/importing/decode.ts';
import { readImport } from '../../../src/core/importing/index.ts';
import { findJsonFault } from '../../../src/core/importing/json-fault.ts';
import { checkSettings } from '../../../src/core/changes/check.ts';
import { usageOf } from '../../support/core.js';
import { sample } from '../../support/import.js';

const bin = fileURLToPath(new URL('../../../bin/offramp.js', import.meta.url));
const setOf = (fields) =>
  readImport(
    JSON.stringify(
      Object.fromEntries(
        Object.entries({ sites: 'a.com', times: '0000-2400', days: 127, ...fields }).map(([key, value]) => [
          `${key}1`,
          value,
        ]),
      ),
    ),
  );
function blocks({ settings }, visit) {
  const { url = 'a.com/', ...rest } = typeof visit === 'string' ? { url: visit } : visit;
  return (
    verdict(settings, usageOf(), { url: url.includes('://') ? url : `https://${url}`, ...rest }, 0).action === 'block'
  );
}
function expectVerdicts(imported, blocked, allowed) {
  checkSettings(imported.settings);
  expect(imported.settings.groups[0].enabled).to.equal(true);
  expect([...blocked, ...allowed].filter((visit) => blocks(imported, visit))).to.eql(blocked);
}
const titles = (...all) => all.map((title) => ({ title }));
const from = (site, url) => ({ url, referrer: `https://${site}/` });

describe('a narrowed LeechBlock set', () => {
  for (const [fields, blocked, allowed] of [
    [
      { sites: '* ~speed_run ~meme*' },
      [...titles('A Speed  Run', 'memes'), { title: '', text: 'meme' }],
      titles('speed running', 'phoneme'),
    ],
    [
      { sites: 'a.com ~cat', titleOnly: true },
      titles('cat'),
      [
        { title: '', text: 'cat' },
        { url: 'b.com/', title: 'cat' },
      ],
    ],
    [{ sites: 'a.com ~lecture', allowKeywords: true }, titles('cats'), titles('A lecture')],
    [{ sites: '~cat' }, [], titles('cat')],
    [{ sites: 'a.com ~cow', regexpKeyword: 'cat|hot\\s+dog' }, titles('Locate', 'hot dogs'), titles('cow', 'dog')],
    [{ regexpKeyword: '\\b(?:cats?|gr[ae]y)\\b' }, titles('cat', 'Cats', 'grey'), titles('locate', 'greyhound')],
    [
      { sites: 'a.com >b.com +c.com' },
      ['a.com/', from('b.com', 'd.com/')],
      ['d.com/', 'b.com/', from('b.com', 'c.com/')],
    ],
    [{ sites: '>b.com +c.com/*+' }, [from('b.com', 'c.com/')], [from('b.com', 'c.com/x')]],
    [
      { sites: 'a.com >b.com', allowRefers: true },
      ['a.com/', from('c.com')],
      [from('www.b.com'), from('b.com', 'd.com/')],
    ],
    [{ sites: 'a.com +b.com/ok', regexpBlock: 'b\\.com' }, ['B.com/x'], ['a.com/', 'b.com/ok']],
    [{ sites: 'a.com +a.com/ok', regexpAllow: '/docs' }, ['a.com/ok'], ['a.com/docs']],
    [{ regexpAllow: 'a\\.com/r/(?!all)' }, ['a.com/'], ['a.com/r/x']],
    [{ incogMode: '1' }, ['a.com/'], [{ isPrivate: true }]],
    [{ incogMode: '2' }, [{ isPrivate: true }], ['a.com/']],
  ]) {
    it(JSON.stringify(fields), () => expectVerdicts(setOf(fields), blocked, allowed));
  }

  const URLS = ['a.com', 'm.a.com', 'b.org'].flatMap((host) =>
    ['', 'r/all', 'r/work', 'docs', 'x/docs/1', 'w?v=1'].map((path) => `https://${host}/${path}`),
  );
  for (const source of [
    String.raw`a\.com/(?!r/work|docs)`,
    String.raw`^(?!.*docs).*a\.com`,
    String.raw`^https?://(?!m\.)(?!b\.org).*`,
    String.raw`^((?!docs|work).)*$`,
    String.raw`a\.com/(r/(?!work)|w\?)`,
    String.raw`(?<!m\.)a\.com`,
    String.raw`a\.com/(?=r/)`,
    String.raw`a\.com/(?!$)|b\.org/docs`,
  ]) {
    it(`blocks what JavaScript matches with ${source}`, () => {
      const matched = URLS.filter((url) => new RegExp(source, 'i').test(url));
      expectVerdicts(
        setOf({ regexpBlock: source }),
        matched,
        URLS.filter((url) => !matched.includes(url)),
      );
    });
  }

  it('never blocks an address that its expression did not match', () => {
    const piece = fc.constantFrom(
      ...String.raw`a\.com / r/ .* docs | ^ $ (?!docs) (?!.*work) (?<!m\.) (?=r) (?=.*1) (?<=/) (r|(?!w)) ((?!x).)* ?`.split(
        ' ',
      ),
    );
    const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
      const imported = setOf({ regexpBlock: pieces.join('') });
      return URLS.every((url) => !blocks(imported, url) || new RegExp(pieces.join(''), 'i').test(url));
    });
    fc.assert(property, { seed: 14, numRuns: 1500 });
  });

  it('subscribes to sitesURL, and says version 2 only where it is needed', () => {
    const { settings } = setOf({ sitesURL: 'https://b.com/$S.txt?t=$T' });
    expect([settings.version, settings.groups[0].lists]).to.eql([1, ['https://b.com/1.txt?t=0']]);
    expect(readImport(sample('leechblock-narrowed.txt')).settings.version).to.equal(2);
    expect(readImport('a.com\n!/docs/').settings.version).to.equal(2);
  });
});

describe('match patterns, headers and expressions in a list', () => {
  it('reads uBlacklist', () => {
    const imported = readImport(sample('ublacklist.txt'));
    const allowed = ['home.test/', 'm.video.test/', 'learn.news.test/', 'good.test/', 'b.test/?u=https://video.test/'];
    expectVerdicts(imported, ['news.test/', 'm.news.test/x', 'video.test/x', 'ads12.test/'], allowed);
    expect(imported.settings.groups[0].name).to.equal('Café list');
    expect(imported.skipped.map(({ line, reason }) => [line, reason.key])).to.eql([
      [10, 'skipHighlight'],
      [11, 'skipTitleExpression'],
    ]);
  });

  for (const [pattern, blocked, allowed] of [
    ['https://a.test/x/*', ['a.test/x/1'], ['http://a.test/x/1', 'a.test/xy']],
    ['*://*.a.test/x', ['m.a.test/x'], ['a.test/x/1']],
    ['*://www.a.test/*', ['www.a.test/'], ['a.test/']],
    ['*://*.xyz/*', ['a.xyz/'], ['xyz.test/']],
    ['*://bücher.test/*', ['bücher.test/'], ['m.bücher.test/']],
  ]) {
    it(pattern, () => expectVerdicts(readImport(pattern, 'ublacklist'), blocked, allowed));
  }

  for (const format of [null, 'domains', 'hosts', 'adblock', 'dnsmasq', 'csv', 'blocksite', 'ublacklist']) {
    it(`reads a pattern and passes over a header as ${format}`, () => {
      for (const header of ['---\nwhere: https://b.test/\n---', 'homepage: https://b.test/']) {
        expect(readImport(`${header}\n*://*.a.test/*\n`, format).settings.groups[0].rules).to.eql(['a.test']);
      }
    });
  }

  it('keeps expression lines whole', () => {
    const rules = ['a.test', '/^https://B\\.test/\\D{1,3}, (x|y)/', '/c|d,e.test/', '!/a\\.test/x#y/'];
    const { format, settings } = readImport(rules.join('\n'));
    expect([format, settings.groups[0].rules]).to.eql(['domains', rules]);
  });

  it('does not block without what narrowed the list', () => {
    for (const lost of ['@title/docs/', '@/a(?!b)/', '!/a(?!b)/']) {
      const imported = readImport(`*://*.a.com/*\n${lost}`);
      expect([blocks(imported, 'a.com/'), imported.notes[0].key]).to.eql([false, 'noteOffException']);
    }
    expectVerdicts(readImport('a.com +a.com/docs'), ['a.com/'], ['a.com/docs']);
    expect(() => readImport('* ~word')).to.throw('importKeywordInList');
  });
});

describe('importing JSON', () => {
  for (const [text, said] of [
    ['{\n "a": 1,\n}', 'line 2, column 8. There must be no comma'],
    ['{\n "a": 1\n "b": 2\n}', 'line 3, column 2. A comma'],
    ['{\n "a": "x,\n "b": 2\n}', 'line 2, column 10. The closing quote'],
    ['{\n "a": [1', 'cut off at line 2, column 9'],
  ]) {
    it(`says "${said}"`, () => {
      const { stderr } = spawnSync(process.execPath, [bin, 'convert', '-'], {
        input: text,
        encoding: 'utf8',
      });
      expect(stderr).to.include(said);
    }).timeout(30_000);
  }

  it('finds a fault exactly when JSON.parse does', () => {
    const parses = (text) => {
      try {
        return JSON.parse(text) !== undefined;
      } catch {
        return false;
      }
    };
    const property = fc.property(fc.json(), fc.nat(), fc.constantFrom('', ...'",:]}\\0e\n'), (json, place, char) => {
      const text = json.slice(0, place % json.length) + char + json.slice((place % json.length) + 1);
      return parses(text) === (findJsonFault(text) === null);
    });
    fc.assert(property, { seed: 14, numRuns: 2000 });
  });

  it('accepts a version in quotes, and warns of a byte that is not text', () => {
    const bytes = Buffer.from('\xef\xbb\xbf{"format":"offramp","version":"1",\n"tasks":[{"text":"a\xff"}]}', 'latin1');
    const { settings, notes } = readImport(decodeBytes(bytes).text);
    expect(settings.version).to.equal(1);
    expect(notes).to.eql([{ key: 'noteDamagedText', args: ['2', '20'] }]);
  });
});
