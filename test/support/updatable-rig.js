import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { Rig } from './rig.js';
import { until } from './until.js';

/** A rig whose extension can be replaced with another build, as an update does. */
export class UpdatableRig extends Rig {
  #folder;

  async install(build) {
    this.#folder = await fs.mkdtemp(path.join(os.tmpdir(), 'offramp-update-'));
    await fs.cp(build, this.#folder, { recursive: true });
    return this.start({ extension: this.#folder });
  }

  /** `rewrite` is given the text of the background's script, and returns what is to run. */
  async #load(build, rewrite) {
    // An update closes the extension's tabs, and Firefox quits with its last one.
    await this.browser.newPage();
    await this.driver.stopWorker();
    await fs.rm(this.#folder, { recursive: true });
    await fs.cp(build, this.#folder, { recursive: true });
    const script = path.join(this.#folder, 'js/background.js');
    await fs.writeFile(script, rewrite(await fs.readFile(script, 'utf8')));
    await this.driver.reload();
  }

  /** A browser may keep the old background running. So the new one leaves a mark, which is waited for. */
  async updateTo(build) {
    const mark = randomUUID();
    await this.#load(build, (script) => `${script}\nchrome.storage.session.set({ testMark: '${mark}' });`);
    await this.openControl();
    await until(() => this.stored('session'), new RegExp(mark));
  }

  /** Fills storage while no background runs that could react, and then updates to `build`. */
  async updateFromDump({ local, sync }, build) {
    await this.#load(build, () => '');
    const page = await this.visit(`${this.driver.origin}/popup.html`);
    await until(() => page.evaluate(() => Boolean(globalThis.chrome?.storage)));
    await page.evaluate(
      async (text) => {
        for (const [area, items] of Object.entries(JSON.parse(text))) {
          await chrome.storage[area].clear();
          await chrome.storage[area].set(items);
        }
        const rules = await chrome.declarativeNetRequest.getDynamicRules();
        await chrome.declarativeNetRequest.updateDynamicRules({ removeRuleIds: rules.map(({ id }) => id) });
      },
      JSON.stringify({ local, sync, session: {} }),
    );
    await this.updateTo(build);
  }

  async stop() {
    await super.stop();
    if (this.#folder) await fs.rm(this.#folder, { recursive: true, force: true });
  }
}
