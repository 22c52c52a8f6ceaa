import fs from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { enforce } from '../../../src/background/state/enforce.ts';
import { shaped } from '../../../src/core/check-shape.ts';
import { isGuardTime } from '../../../src/core/lock/guard.ts';
import { GroupSchema } from '../../../src/core/schema/settings.ts';
import { nextChange } from '../../../src/core/blocking/next-change.ts';
import { emptyUsage } from '../../../src/core/time/usage.ts';
import { startBackground } from '../../support/background.js';
import { check } from '../../support/property.js';

describe('the guard on the extensions page', () => {
  const groups = [{ id: 'g', rules: ['a.test'] }];

  it('looks at no tab until it is chosen and focus runs, rests included', async () => {
    let looks = 0;
    const extensionsPage = { onOpen: () => undefined, openTabs: async () => (looks++, []) };
    const { app, ask, use, clock } = await startBackground({ extend: (it) => ({ ...it, extensionsPage }) });
    const looksAfter = async (minutes) => {
      [looks, clock.now] = [0, clock.now + minutes * 60_000];
      await enforce(app);
      return looks;
    };
    await ask('focus.start', { minutes: 10, restMinutes: 10, rounds: 2 });
    expect(await looksAfter(0)).to.equal(0);
    await use({ groups, lock: { guardExtensionsPage: true } });
    expect([await looksAfter(0), await looksAfter(15), await looksAfter(15)]).to.eql([1, 1, 0]);
  });

  it('is switched on at once under the lock, and off only after the wait', async () => {
    const { use } = await startBackground();
    await use({ groups, lock: { delayMinutes: 5 } });
    expect(await use({ groups, lock: { delayMinutes: 5, guardExtensionsPage: true } })).not.to.have.property(
      'pendingUntil',
    );
    expect(await use({ groups, lock: { delayMinutes: 5 } })).to.have.property('pendingUntil');
  });

  it('holds exactly in a strict group’s hours, and the alarm rings as they begin and end', () => {
    const schedule = [{ days: ['mon'], from: '09:00', to: '17:00' }];
    check(fc.boolean(), fc.boolean(), fc.integer({ min: 0, max: 1439 }), (strict, enabled, minute) => {
      const policy = { enabled, groups: [shaped(GroupSchema, { rules: [], schedule, strict })] };
      const [usage, now] = [{ ...emptyUsage(), passes: [] }, new Date(2026, 0, 5, 0, minute).getTime()];
      const isOn = isGuardTime(policy, usage, now);
      expect(isOn).to.equal(strict && enabled && minute >= 540 && minute < 1020);
      if (strict && enabled) expect(isGuardTime(policy, usage, nextChange(policy, usage, now))).to.equal(!isOn);
    });
  });
});

describe('the force-install policies', () => {
  const read = (file) => fs.readFileSync(file, 'utf8');

  it('name the id in Firefox’s manifest', () => {
    const { id } = JSON.parse(read('vendor/firefox/manifest.json')).browser_specific_settings.gecko;
    const { ExtensionSettings } = JSON.parse(read('policies/firefox.json')).policies;
    expect(ExtensionSettings).to.have.all.keys(id);
    expect(ExtensionSettings[id].installation_mode).to.equal('force_installed');
    expect(decodeURI(ExtensionSettings[id].install_url)).to.contain(`/${id}/`);
  });

  for (const [name, host, key] of [
    ['chrome', 'clients2.google.com', 'Google\\Chrome'],
    ['edge', 'edge.microsoft.com', 'Microsoft\\Edge'],
  ]) {
    it(`say the same to ${name} as JSON and for the registry`, () => {
      const [entry] = JSON.parse(read(`policies/${name}.json`)).ExtensionInstallForcelist;
      const [id, url] = entry.split(';');
      expect([id, new URL(url).host]).to.eql(['OFFRAMP_ID', host]);
      expect(read(`policies/${name}.reg`))
        .to.contain(`\\${key}\\ExtensionInstallForcelist]`)
        .and.contain(`="${entry}"`);
    });
  }
});
