import { isDeepStrictEqual } from 'node:util';
import { releasedBuildOf } from '../test/support/released.js';
import { BROWSERS } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';
import { changeRule, heldBy, IMPORTS, restoreBackup, SAVES } from './changes.js';
import { print, randomFrom } from './figures.js';
import { killerOf } from './processes.js';
import { numberFrom, SilentRig, UNWATCHED } from './setup.js';

const SIZES = [20, 20_000, 20, 2000];
const KILLS_A_SIZE = 15;
const KINDS = ['saves', 'imports', 'migrations'];
/** A browser takes ten times as long to come back as its worker. */
const BROWSER_EVERY = 7;
const PARTS = ['settings', 'stats', 'saved'];

/** By size, what the released build stores for a backup and an edit. It is never looked into. */
async function storedByRelease(name) {
  const rig = await new SilentRig(name, UNWATCHED, await releasedBuildOf(name)).start();
  const dumps = new Map();
  for (const size of [...new Set(SIZES)].sort((a, b) => a - b)) {
    const backup = restoreBackup({}, `released-${size}`, size);
    const edit = changeRule(backup.after, 'released');
    for (const { message } of [backup, edit]) await rig.ask(message.type, message);
    dumps.set(size, { text: await rig.stored(), held: edit.after });
  }
  await rig.stop();
  return dumps;
}

/** An event can start the worker again before the driver has seen it gone, so that is not waited for long. */
const stopWorker = ({ driver }) => Promise.race([driver.stopWorker().catch(() => undefined), letPass(1)]);

/** As after an update: the release's storage, an empty session, and a worker that has yet to start. */
async function putBack(rig, text) {
  const items = JSON.parse(text);
  await until(async () => {
    await rig.ask('status.get');
    await rig.control.evaluate(async (it) => {
      await Promise.all([chrome.storage.local.clear(), chrome.storage.local.set(JSON.parse(it))]);
      await chrome.storage.session.clear();
    }, text);
    await stopWorker(rig);
    return isDeepStrictEqual(JSON.parse(await rig.stored()), items) && !(await rig.driver.isAwake());
  });
}

/** The message goes to the page beforehand, so that the driver's time is not taken for Offramp's. */
async function prepare(rig, message) {
  await rig.control.evaluate((it) => void (globalThis.message = it), message);
  return async () => {
    const reply = await rig.control
      .evaluate(() => chrome.runtime.sendMessage(globalThis.message).then((it) => it && { ok: it.ok, error: it.error }))
      .catch(() => undefined);
    if (reply && !reply.ok) throw new Error(`${message.type} was refused: ${reply.error}`);
    return Boolean(reply);
  };
}

async function checkRules(rig, { groups }) {
  const wanted = groups.flatMap(({ rules }) => rules).sort();
  const installed = () =>
    rig.control.evaluate(async () => {
      const rules = await chrome.declarativeNetRequest.getDynamicRules();
      const domains = rules.flatMap(({ condition }) => condition.requestDomains ?? []);
      return [...new Set(domains.filter((it) => it.endsWith('.test')))].sort().join();
    });
  await until(async () => (await installed()) === wanted.join(), true, 10_000).catch(() => {
    throw new Error('the request rules do not agree with the settings');
  });
}

/** Sends only messages that read, so that nothing here puts the rules right. `after` is null if all was answered. */
async function check(rig, before, after) {
  const found = await heldBy(rig);
  const isNew = (part) => after && isDeepStrictEqual(found[part], after[part]);
  const isOld = (part) => isDeepStrictEqual(found[part], before[part]);
  const lost = PARTS.filter((part) => !isOld(part) && !isNew(part));
  if (lost.length) throw new Error(`neither the old nor the new: ${lost.join(', ')}`);
  if ((await rig.ask('status.get')).aside.length) throw new Error('a value could not be read');
  await checkRules(rig, found.settings);
  if (!PARTS.every(isOld) && !PARTS.every(isNew)) throw new Error('only a part of the change landed');
  const held = { ...found, previous: (isOld('settings') ? before : after).previous };
  return { held, outcome: PARTS.every(isOld) ? 'old' : 'new' };
}

class Victim {
  #tags = 0;
  #spans = new Map();

  constructor(rig, dumps) {
    Object.assign(this, { rig, dumps });
  }

  async #next(change, size) {
    const [point] = await this.rig.ask('restore.list');
    const { message, after } = change(this.held, `v${this.#tags++}`, size, point?.id);
    return { send: await prepare(this.rig, message), after };
  }

  async #first({ kind, change, size }) {
    if (kind !== 'migrations') return this.#next(change, size);
    const { text, held } = this.dumps.get(size);
    await putBack(this.rig, text);
    this.held = held;
    const { message, after } = change(held, `v${this.#tags++}`);
    return { send: await prepare(this.rig, message), after };
  }

  async #finish({ send, after }) {
    const start = performance.now();
    if (!(await send())) throw new Error('a message got no answer, with no kill');
    this.held = after;
    return performance.now() - start;
  }

  /** Twice, so that the restore point has this size too. */
  async startOver(size) {
    this.held = {};
    for (let n = 0; n < 2; n++) await this.#finish(await this.#next(restoreBackup, size));
  }

  /** How long this change takes when it is left alone. */
  async #spanOf(plan) {
    const key = [plan.kind, plan.change.name, plan.size].join();
    if (!this.#spans.has(key)) this.#spans.set(key, await this.#finish(await this.#first(plan)));
    return this.#spans.get(key);
  }

  async kill(plan) {
    const { rig } = this;
    const span = await this.#spanOf(plan);
    const { send, after } = await this.#first(plan);
    const killWorker = async () => {
      if (plan.kind === 'migrations') await until(rig.driver.isAwake);
      await stopWorker(rig);
    };
    const strike = plan.target === 'browser' ? killerOf(rig) : killWorker;
    const [isAnswered] = await Promise.all([send(), letPass((plan.moment * span) / 1000).then(strike)]);
    if (plan.target === 'browser') await rig.start();
    const { held, outcome } = await (isAnswered ? check(rig, after, null) : check(rig, this.held, after));
    this.held = held;
    return isAnswered ? 'answered' : outcome;
  }
}

function planOf(n, random) {
  const kind = KINDS[n % KINDS.length];
  const changes = { saves: SAVES, imports: IMPORTS, migrations: [changeRule] }[kind];
  return {
    kind,
    target: n % BROWSER_EVERY === BROWSER_EVERY - 1 ? 'browser' : 'worker',
    size: SIZES[Math.floor(n / KILLS_A_SIZE) % SIZES.length],
    change: changes[Math.floor(random() * changes.length)],
    moment: random(),
  };
}

async function killIn(name, count, seed) {
  const random = randomFrom(`${seed} ${name}`);
  const dumps = await storedByRelease(name);
  const rig = await new SilentRig(name, { ...UNWATCHED, lasting: true }).start();
  const victim = new Victim(rig, dumps);
  const results = [];
  try {
    // A kill that comes after the answer is checked too, but does not count.
    for (let n = 0; results.filter(({ outcome }) => outcome !== 'answered').length < count; n++) {
      const plan = planOf(n, random);
      if (n % KILLS_A_SIZE === 0 || results.at(-1).outcome === 'failed') await victim.startOver(plan.size);
      const outcome = await victim.kill(plan).catch((error) => {
        const { target, kind, change, size } = plan;
        console.log(`Kill ${n} of the ${target} in ${name} (${kind}, ${change.name}, ${size} rules): ${error.message}`);
        return 'failed';
      });
      results.push({ ...plan, name, outcome });
    }
  } finally {
    await rig.stop();
  }
  return results;
}

function report(what, results) {
  const count = (...outcomes) => results.filter(({ outcome }) => outcomes.includes(outcome)).length;
  print(
    what,
    `${results.length} kills, ${count('old', 'new')} in flight (${count('old')} old, ${count('new')} new), ` +
      `${count('failed')} failed`,
  );
}

export async function kills() {
  const [count, seed] = [numberFrom('OFFRAMP_BENCH_KILLS', 1000), numberFrom('OFFRAMP_TEST_SEED', 20261221)];
  await releasedBuildOf(BROWSERS[0]);
  const each = Math.ceil(count / BROWSERS.length);
  const results = (await Promise.all(BROWSERS.map((name) => killIn(name, each, seed)))).flat();
  for (const name of BROWSERS) {
    for (const target of ['worker', 'browser']) {
      for (const kind of KINDS) {
        const those = results.filter((it) => it.name === name && it.target === target && it.kind === kind);
        report(`The ${target} killed during ${kind}, in ${name}`, those);
      }
    }
  }
  report(`In all, with seed ${seed}`, results);
  if (results.some(({ outcome }) => outcome === 'failed')) process.exitCode = 1;
}
