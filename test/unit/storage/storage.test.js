import { expect } from 'chai';
import fc from 'fast-check';
import { Store } from '../../../src/background/storage/store.ts';
import { fakeArea } from '../../support/fake-storage.js';
import { checkAsync } from '../../support/property.js';

const storeOn = (local) => new Store({ local, session: fakeArea(), isPrivate: () => false });
const listsKey = (name) => ({ area: 'local', name, parse: (it) => it, empty: () => null, hasLists: true });
const lines = (name, length) => Array.from({ length }, (_, n) => `${name}-${n}.test`);
const shardsIn = ({ items }) => Object.keys(items).filter((key) => key.startsWith('shard:'));

describe('storage', () => {
  const COUNT = { area: 'local', name: 'count', parse: Number, empty: () => 0 };

  it('queues writes, so that none is lost', async () => {
    const local = fakeArea();
    const store = storeOn(local);
    await Promise.all(Array.from({ length: 20 }, () => store.update(COUNT, (n) => n + 1)));
    expect(await storeOn(local).read(COUNT)).to.equal(20);
  });

  it('keeps the old value when a write fails, and goes on', async () => {
    const local = fakeArea();
    const store = storeOn(local);
    local.refusal = 'disk full';
    expect(await store.update(COUNT, () => 5).catch(({ phrase }) => phrase.args)).to.deep.equal(['disk full']);
    local.refusal = null;
    expect(await store.update(COUNT, (n) => n + 1)).to.equal(1);
  });

  it('keeps aside the rest of a value of version 1 that lacks a piece', async () => {
    const items = { count: { version: 1, pieces: 3, stamp: 's' }, 'count/0': '"first', 'count/2': 'last"' };
    const store = storeOn(fakeArea(items));
    expect(await store.read(COUNT)).to.equal(0);
    expect(await store.aside.read((await store.aside.list())[0].key)).to.match(/^"first[^]*last"$/);
  });

  describe('of long lists', () => {
    const [A, B] = ['a', 'b'].map(listsKey);

    it('gives them back as they were, whatever they hold and wherever they stand', async () => {
      const long = lines('s', 3000);
      for (const value of [
        long,
        { one: { two: [1, long] }, again: long },
        ['', ...long, '', 'a\nb', '\x7f', '🍴'.slice(1), '"'],
        Array(100).fill(''),
        [...long, 1],
        JSON.parse(`{"__proto__": ${JSON.stringify(long)}}`),
      ]) {
        const local = fakeArea();
        await storeOn(local).set(A, value);
        expect(JSON.stringify(await storeOn(local).read(A))).to.equal(JSON.stringify(value));
        expect(
          Object.values(local.items)
            .flat()
            .every((it) => it.isWellFormed?.() ?? true),
        ).to.equal(true);
      }
    });

    it('holds just the shards that some value uses, after any writes and removals', async function () {
      this.timeout(60_000);
      const whole = lines('a-rather-long-name-so-that-few-lines-make-several-shards-of-a-list', 900);
      const anyList = fc
        .tuple(fc.constantFrom(0, 1, 400), fc.constantFrom(410, 899, 900))
        .map((at) => whole.slice(...at));
      const anyStep = fc.tuple(fc.constantFrom(A, B), fc.option(anyList), fc.boolean());
      await checkAsync(fc.array(anyStep, { maxLength: 4 }), async (steps) => {
        const [local, fresh, held] = [fakeArea(), fakeArea(), new Map()];
        let store = storeOn(local);
        for (const [key, list, restarts] of steps) {
          if (restarts) store = storeOn(local);
          await store.transact(async (batch) => (list ? batch.put(key, list) : batch.remove(key)));
          held.set(key, list);
        }
        for (const [key, list] of held) {
          expect((await storeOn(local).read(key))?.join()).to.equal(list?.join());
          await storeOn(fresh).set(key, list);
        }
        expect(shardsIn(local)).to.have.members(shardsIn(fresh));
      });
    });

    it('never mixes two values when a write lands during a read', async () => {
      const local = fakeArea();
      await storeOn(local).set(A, lines('old', 30_000));
      let writing;
      const get = async (keys) => {
        if (keys.includes(shardsIn(local).at(-1))) await (writing ??= storeOn(local).set(A, lines('new', 30_000)));
        return local.get(keys);
      };
      const store = storeOn({ ...local, get });
      expect(await store.read(A)).to.deep.equal(lines('new', 30_000));
      expect(await store.aside.list()).to.deep.equal([]);
    });

    it('opens the rest of a list that lacks a shard, says so, and mends it at the next write of that list', async () => {
      const [local, list] = [fakeArea(), lines('s', 9000)];
      for (const key of [A, B]) await storeOn(local).set(key, list);
      delete local.items[shardsIn(local)[1]];
      const store = storeOn(local);
      const rest = await store.read(A);
      expect(rest)
        .to.have.length.within(4000, 8900)
        .and.include.members([list[0], list.at(-1)]);
      expect(JSON.parse(await store.aside.read((await store.aside.list())[0].key))).to.deep.equal(rest);
      await store.set(A, list);
      expect(await storeOn(local).read(B)).to.deep.equal(list);
    });
  });
});
