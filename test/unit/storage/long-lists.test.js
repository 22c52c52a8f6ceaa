import { expect } from 'chai';
import { startBackground } from '../../support/background.js';

const domains = (name, length) => Array.from({ length }, (_, n) => `${name}-${n}.example.test`);
/** The fake's model of WebKit takes seconds over so many rules, and is not what is tested here. */
const extend = (it) => ({ ...it, requests: { ...it.requests, maxRules: 10, maxRegexRules: 10 } });

describe('beside 100,000 rules', function () {
  this.timeout(60_000);
  const LONG = domains('long', 100_000);
  const edit = (...edits) => ['settings.edit', { edits }];
  const EDITS = {
    'Block this site': ['site.block', { host: 'new.test' }],
    'a new task': ['task.add', { text: 'Walk' }],
    'a tick': ['task.tick', { text: 'Walk', done: true }],
    'a new name': edit({ kind: 'group.change', id: 'blocked', fields: { name: 'Other' } }),
    'one more rule': edit({ kind: 'group.change', id: 'blocked', add: ['more.test'] }),
  };

  async function expectSmall(worker, edits) {
    for (const [what, message] of Object.entries(edits)) {
      // A new worker knows of the shards only what storage says.
      worker.stop();
      worker = await startBackground({ beside: worker, extend });
      const { local } = worker.api.storage;
      local.written = 0;
      await worker.ask(...message);
      expect(local.written, what).to.be.within(100, 100_000);
    }
    return worker;
  }

  it('in one group, an edit writes under 100 kB, and every restore point is whole', async () => {
    const first = await startBackground({ extend });
    await first.use({ groups: [{ id: 'blocked', rules: LONG }] });
    const { ask, api } = await expectSmall(first, {
      ...EDITS,
      'the first rule removed': edit({ kind: 'group.change', id: 'blocked', remove: [LONG[0]] }),
      'Unblock in the middle': ['site.unblock', { url: `https://${LONG[50_000]}/` }],
    });
    expect(JSON.stringify(api.storage.local.items).length).to.be.below(JSON.stringify(LONG).length * 1.1);
    await ask('restore.apply', { id: (await ask('restore.list')).at(-1).id });
    expect((await ask('settings.get')).groups[0].rules.join()).to.equal(LONG.join());
  });

  it('in fifty groups, an edit writes under 100 kB', async () => {
    const first = await startBackground({ extend });
    const groups = Array.from({ length: 50 }, (_, n) => ({
      id: n ? `g${n}` : 'blocked',
      rules: domains(`g${n}`, 2000),
    }));
    await first.use({ groups });
    await expectSmall(first, EDITS);
  });

  it('in a change that waits, an edit writes under 100 kB', async () => {
    const first = await startBackground({ extend });
    await first.use({ groups: [{ id: 'blocked', rules: ['a.test'] }], lock: { delayMinutes: 10 } });
    expect(await first.use({ groups: [{ id: 'long', rules: LONG }] })).to.have.property('pendingUntil');
    await expectSmall(first, EDITS);
  });
});
