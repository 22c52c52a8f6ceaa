import { expect } from 'chai';
import { salvage, seal, unseal } from '../../src/background/storage/envelope.ts';
import { Store } from '../../src/background/storage/store.ts';
import { fakeArea } from '../support/fake-safari.js';

describe('storage', () => {
  const COUNT = { area: 'local', key: 'count', parse: Number, empty: () => 0 };

  it('runs migrations in order, from the stored version on', () => {
    const migrations = [(_, value) => `${value}b`, (key, value) => `${value}:${key}`];
    const opened = [1, 2, 3].map((version) => unseal('k', { version, json: '"a"' }, migrations));
    expect(opened).to.deep.equal(['ab:k', 'a:k', 'a']);
    expect(() => unseal('k', { version: 4, json: '"a"' }, migrations)).to.throw();
  });

  it('gives back long lists as they were, whatever they hold', () => {
    const long = Array.from({ length: 2000 }, (_, n) => `s${n}.test`);
    for (const value of [
      { long },
      { long: ['', ...long, ''] },
      [
        [...long, 'a\x7fb'],
        [...long, 1],
      ],
    ]) {
      expect(unseal('k', seal(value, 'me'))).to.deep.equal(value);
      expect(JSON.parse(salvage(seal(value, 'me')))).to.deep.equal(value);
    }
  });

  it('queues writes, so that none is lost', async () => {
    const local = fakeArea();
    const store = new Store({ local });
    await Promise.all(Array.from({ length: 20 }, () => store.update(COUNT, (n) => n + 1)));
    expect(await new Store({ local }).read(COUNT)).to.equal(20);
  });

  it('keeps the old value when a write fails, and goes on', async () => {
    const local = fakeArea();
    const [store, { set }] = [new Store({ local }), local];
    local.set = () => Promise.reject(new Error('disk full'));
    expect(await store.update(COUNT, () => 5).catch((error) => error.message)).to.equal('disk full');
    local.set = set;
    expect(await store.update(COUNT, (n) => n + 1)).to.equal(1);
  });
});
