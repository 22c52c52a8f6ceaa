import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { buildOf, Rig } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';

/** The driver is not told of requests, which would add to a browser's work and so hide some of an extension's. */
export const UNWATCHED = { networkEnabled: false };

/** A whole number from the environment, for a shorter run or another seed. */
export function numberFrom(variable, otherwise) {
  const text = process.env[variable] ?? String(otherwise);
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${variable} must be a whole number above 0, and is “${text}”.`);
  return Number(text);
}

export const domains = (count) => Array.from({ length: count }, (_, n) => `site-${n}.test`);

/** Offramp blocking this many domains, with none of its own pages open. */
export async function startOfframp(name, count, options) {
  const rig = await new Rig(name, options).start();
  await rig.block(domains(count));
  await Promise.all([rig.welcome.close(), rig.control.close()]);
  return rig;
}

/**
 * Offramp with an empty page to send messages from. The settings page would ask questions of its own at each change.
 * `options.prepare` may change the copy of the build.
 */
export class SilentRig extends Rig {
  #copy;

  constructor(name, options, build = buildOf(name)) {
    super(name, options);
    this.build = build;
  }

  async start() {
    if (!this.#copy) {
      this.#copy = await fs.mkdtemp(path.join(os.tmpdir(), 'offramp-copy-'));
      await fs.cp(this.build, this.#copy, { recursive: true });
      await fs.writeFile(path.join(this.#copy, 'empty.html'), '<!doctype html><main></main>');
      await this.options.prepare?.(this.#copy);
    }
    await super.start({ extension: this.#copy });
    await this.welcome?.close();
    this.welcome = undefined;
    return this;
  }

  async openControl() {
    this.control = await this.openOwn('empty.html');
    await until(() => this.ask('status.get'));
  }

  async stop() {
    await super.stop();
    await fs.rm(this.#copy, { recursive: true });
  }
}

/** Waits, for at most two seconds, until the processors have all but stopped. */
export async function quiet() {
  const busyMs = () => os.cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0, before = -Infinity; tries < 20 && busyMs() - before > 20; tries++) {
    before = busyMs();
    await letPass(0.1);
  }
}
