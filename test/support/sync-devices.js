import { expect } from 'chai';
import { parse } from 'valibot';
import { commit } from '../../src/core/changes/commit.ts';
import { dueTime } from '../../src/core/changes/pending.ts';
import { planWrite } from '../../src/core/sync/publish.ts';
import { receive } from '../../src/core/sync/receive.ts';
import { newState, SyncStateSchema } from '../../src/core/sync/state.ts';
import { settingsOf } from './core.js';

/** A device that runs sync's pure functions as the background does, on its own copy of the browser's sync storage. */
class Device {
  items = {};
  /** Keys that were written here and have not reached the server, and keys that the server has news of. */
  unsent = new Set();
  unread = new Set();
  skew = 0;

  constructor(account, name, fields) {
    this.account = account;
    this.here = { settings: settingsOf(fields), pending: [], hasPassword: false };
    this.state = newState(name);
  }

  get now() {
    return this.account.now + this.skew;
  }

  get settings() {
    return this.here.settings;
  }

  group(id) {
    return this.settings.groups.find((group) => group.id === id);
  }

  /** A person's edit. Returns whether it lands, waits or is refused. */
  edit(...edits) {
    this.account.now += 1000;
    const outcome = commit(this.here, { from: 'person', change: { edits }, isProven: true }, this.now);
    this.here = outcome.state;
    return outcome.kind;
  }

  cancel() {
    this.here = { ...this.here, pending: [] };
  }

  /** Lets through the changes whose wait is over. */
  release() {
    for (let change; (change = this.here.pending.find((it) => dueTime(it) <= this.now));) {
      const { kind, state } = commit(this.here, { from: 'wait', change }, this.now);
      const others = state.pending.filter((it) => it !== change);
      this.here = kind === 'refused' ? { ...state, pending: others } : state;
    }
  }

  takeIn() {
    Object.assign(this, receive(this.here, this.state, this.items, this.now));
  }

  /** `isCutShort` stops the worker after the write, before it has noted that. */
  exchange(isCutShort = false) {
    this.takeIn();
    const { state, set, remove } = planWrite(this.items, this.state, this.now);
    for (const key of remove) delete this.items[key];
    Object.assign(this.items, set);
    for (const key of [...remove, ...Object.keys(set)]) this.unsent.add(key);
    if (!isCutShort) this.state = state;
  }

  restart() {
    const { here, state } = JSON.parse(JSON.stringify({ here: this.here, state: this.state }));
    this.here = { ...here, settings: settingsOf(here.settings) };
    this.state = parse(SyncStateSchema, state);
  }

  /** Sends the items that `pick` chooses. */
  send(pick = () => true) {
    for (const key of [...this.unsent].filter(pick)) {
      this.unsent.delete(key);
      this.account.write(key, this.items[key]);
    }
  }

  fetch(pick = () => true) {
    for (const key of [...this.unread].filter(pick)) {
      this.unread.delete(key);
      if (this.unsent.has(key)) continue;
      if (key in this.account.items) this.items[key] = this.account.items[key];
      else delete this.items[key];
    }
  }
}

/** The browser's sync server: for each item the last write stands, and items travel one by one. */
export class Account {
  now = Date.UTC(2026, 0, 5, 12);
  items = {};
  devices = [];

  /** Adds a device with these settings. */
  join(fields = {}) {
    const device = new Device(this, `device${this.devices.length}`, fields);
    device.unread = new Set(Object.keys(this.items));
    this.devices.push(device);
    return device;
  }

  write(key, value) {
    if (value === undefined) delete this.items[key];
    else this.items[key] = value;
    for (const { unread } of this.devices) unread.add(key);
  }

  /** Each device publishes what it has, and then they exchange until none writes any more. */
  settle(devices = this.devices) {
    for (const device of devices) device.exchange();
    for (let round = 0; devices.some(({ unsent, unread }) => unsent.size + unread.size); round++) {
      expect(round, 'rounds until the devices come to rest').to.be.below(10);
      this.now += 5000;
      for (const device of devices) device.send();
      for (const device of devices) {
        device.fetch();
        device.exchange();
      }
    }
  }

  wait(minutes) {
    this.now += minutes * 60_000;
    for (const device of this.devices) device.release();
    this.settle();
  }
}

/** An account and its devices, which all have these settings. */
export function inStep(fields, count = 2) {
  const account = new Account();
  for (let n = 0; n < count; n++) account.join(n ? {} : fields);
  account.settle();
  return [account, ...account.devices];
}
