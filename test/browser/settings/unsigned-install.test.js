import fs from 'node:fs/promises';
import path from 'node:path';
import { expect } from 'chai';
import { readFiles } from '../../../tools/dist/files.ts';
import { zip } from '../../../tools/dist/zip.ts';
import { isStopped } from '../../support/page.js';
import { BROWSERS, buildOf, Rig } from '../../support/rig.js';

const UUID = '0ff7a3b0-0000-4000-8000-000000000002';

if (BROWSERS.includes('firefox')) {
  describe('the packed file, in a Firefox that needs no signature', () => {
    let rig;
    after(() => rig?.stop());

    it('is still installed after a restart, and still blocks', async () => {
      const files = readFiles(buildOf('firefox'));
      const { id } = JSON.parse(files.get('manifest.json')).browser_specific_settings.gecko;
      const prefs = {
        'xpinstall.signatures.required': false,
        'extensions.webextensions.uuids': JSON.stringify({ [id]: UUID }),
      };
      // The rig installs nothing, at either start.
      rig = new Rig('firefox', { extension: null, prefs });
      await rig.start();
      const file = path.join(rig.profile, 'offramp-firefox.zip');
      await fs.writeFile(file, await zip(files));
      const extensionData = { type: 'archivePath', path: file };
      await rig.browser.connection.send('webExtension.install', { extensionData, 'moz:permanent': true });
      await fs.rm(file);
      await rig.pageAt(/#welcome$/);
      rig.driver.origin = `moz-extension://${UUID}`;
      await rig.openControl();
      await rig.block(['a.test']);

      await rig.restart();
      rig.driver.origin = `moz-extension://${UUID}`;
      await rig.openControl();
      await isStopped(await rig.visit('http://a.test/'));
      expect(rig.web.requestsTo('a.test')).to.deep.equal([]);
    });
  });
}
