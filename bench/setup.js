import os from 'node:os';
import { Rig } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';

export const domains = (count) => Array.from({ length: count }, (_, n) => `site-${n}.test`);

/** Offramp blocking this many domains, with none of its own pages open. */
export async function startOfframp(name, count) {
  const rig = await new Rig(name).start();
  await rig.block(domains(count));
  await Promise.all([rig.welcome.close(), rig.control.close()]);
  return rig;
}

/** Waits, for at most two seconds, until the processors have all but stopped. */
export async function quiet() {
  const busyMs = () => os.cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0, before = -Infinity; tries < 20 && busyMs() - before > 20; tries++) {
    before = busyMs();
    await letPass(0.1);
  }
}
