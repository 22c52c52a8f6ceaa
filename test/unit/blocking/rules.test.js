import { expect } from 'chai';
import fc from 'fast-check';
import { parseAddress } from '../../../src/core/rules/address.ts';
import { matchesGlob } from '../../../src/core/rules/glob.ts';
import { readRules } from '../../../src/core/rules/read-list.ts';
import { listMatches } from '../../../src/core/rules/deciding-rule.ts';
import { check } from '../../support/property.js';

const matches = (rules, url) =>
  listMatches(readRules([rules]).rules, parseAddress(url.includes('://') ? url : `https://${url}`));

describe('rules', () => {
  const TABLE = [
    ['a.com', 'a.com/x m.a.com a.com:8080 a.com. http://me:pw@A.COM/#x', 'ba.com a.com.au b.org/?u=a.com a.com@b.org'],
    ['https://me@WWW.a.com./#top', 'a.com/x m.a.com', 'ba.com'],
    ['localhost:3000', 'localhost:3000', 'localhost:4000 localhost'],
    ['a.com:443', 'https://a.com http://a.com:443', 'http://a.com'],
    ['a.com/r/all', 'a.com/r/all a.com/R/ALL/top a.com/r/all?x=1 a.com/r/%61ll', 'a.com/r/allergies a.com/r%2Fall'],
    ['a.com/r/all/', 'a.com/r/all a.com/r/all/top', 'a.com/r/allergies'],
    ['a.com/watch?v=1', 'a.com/watch?v=1 a.com/watch?t=2&v=1', 'a.com/watch?v=12 a.com/watch?vv=1 a.com/watch'],
    ['a.com/w?a=1&b', 'a.com/w?b=7&a=1 a.com/w?a=1&b', 'a.com/w?a=1'],
    ['a.com/$', 'a.com a.com/?x=1', 'a.com/x'],
    ['*.a.com', 'm.a.com www.a.com x.y.a.com', 'a.com'],
    ['*.cloud', 'x.cloud', 'blog.cloudflare.com'],
    ['*tube*', 'youtube.com', 'b.org/tube'],
    ['*tube.com', 'youtube.com m.youtube.com', 'youtube.com.au'],
    ['google.*', 'google.de www.google.co.uk', 'notgoogle.de'],
    ['a.com/*/live', 'a.com/x/live a.com/x/y/live/1 a.com/x/lively/live', 'a.com/x/lively a.com/live'],
    ['*/*casino*', 'b.org/my-casinos', 'casino.org/'],
    ['* !a.com', 'b.org [::1] 10.0.0.1', 'm.a.com'],
    ['a.com !www.a.com', 'm.a.com m.www.a.com', 'a.com www.a.com'],
    ['a.com/docs/x !a.com/docs', '', 'a.com/docs/x'],
    ['bücher.de/Ä', 'xn--bcher-kva.de/%C3%A4 BÜCHER.de/ä', 'bucher.de/ä'],
    ['*büch*', 'xn--bcher-kva.de', 'buch.de'],
    ['a.com/x%2Ay', 'a.com/x*y', 'a.com/xzy'],
    ['[::1]:3000 www.com', '[::1]:3000 www.com', '[::1] a.com'],
  ];
  for (const [rules, yes, no] of TABLE) {
    it(`reads ${rules}`, () => {
      expect(yes.split(' ').filter((url) => url && !matches(rules, url))).to.deep.equal([]);
      expect(no.split(' ').filter((url) => matches(rules, url))).to.deep.equal([]);
    });
  }

  it('sees only http and https addresses', () => {
    expect(['file:///a', 'about:blank', 'ftp://a.com/', 'nonsense'].map(parseAddress)).to.deep.equal([
      null,
      null,
      null,
      null,
    ]);
  });

  it('splits at spaces and at commas outside a path, and keeps comments', () => {
    const { rules } = readRules([
      'a.test, https://b.test/',
      'c.test,d.test/x,y, e.test # why',
      '# all',
      'f.test/#part',
    ]);
    expect(rules).to.deep.equal([
      'a.test',
      'https://b.test/',
      'c.test',
      'd.test/x,y',
      'e.test # why',
      '# all',
      'f.test/#part',
    ]);
  });

  it('names the line and cause of each error, and keeps the rest', () => {
    const { rules, skipped } = readRules([
      'Sites',
      'a.test:http ok.test',
      '1.5',
      '/path',
      '<b>.test',
      'and/or',
      'a..b',
    ]);
    expect(rules).to.deep.equal(['ok.test']);
    expect(skipped.map(({ line, reason }) => `${line} ${reason.key}`)).to.deep.equal([
      '1 ruleBareWord',
      '2 ruleBadPort',
      '3 ruleBadHost',
      '4 ruleNoHost',
      '5 ruleBadHost',
      '6 ruleBareWord',
      '7 ruleBadHost',
    ]);
  });

  it('reads any text without throwing, and reads its own result unchanged', () => {
    const line = fc.string({ unit: fc.constantFrom(...'ab.*/,# !:?$%2@é\n[]') });
    check(fc.array(fc.oneof(line, fc.string({ unit: 'binary' }))), (lines) => {
      const { rules } = readRules(lines);
      expect(readRules(rules)).to.deep.equal({ rules, skipped: [] });
    });
  });

  it('matches a glob as a regular expression would', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 6 });
    check(fc.array(text, { minLength: 1, maxLength: 4 }), text, (glob, subject) => {
      expect(matchesGlob(glob, subject)).to.equal(new RegExp(`^${glob.join('.*')}$`).test(subject));
    });
  });

  it('passes over the address once, whatever the wildcards', () => {
    const text = `${'a'.repeat(100_000)}!`;
    let scanned = 0;
    const counting = {
      length: text.length,
      startsWith: (piece) => text.startsWith(piece),
      endsWith: (piece) => text.endsWith(piece),
      indexOf(piece, from) {
        const found = text.indexOf(piece, from);
        scanned += (found === -1 ? text.length : found + piece.length) - from;
        return found;
      },
    };
    expect(matchesGlob(['', ...Array(50).fill('a'), 'b', ''], counting)).to.equal(false);
    expect(scanned).to.equal(text.length);
  });
});
