import { expect } from 'chai';
import { stopsPlayer } from '../../../src/core/blocking/players.ts';
import { settingsOf, usageOf } from '../../support/core.js';

const [ID, OTHER] = ['UCabcdefghijklmnopqrstuv', 'UCzzzzzzzzzzzzzzzzzzzzzz'];

describe('an embedded player', () => {
  for (const [fields, shown, isStopped] of [
    [{ channels: { block: [ID] } }, ID, true],
    [{ channels: { block: ['@Loud'] } }, '@loud', true],
    [{ channels: { block: [ID] } }, OTHER, false],
    [{ channels: { block: [ID] }, embeds: false }, ID, false],
    [{ channels: { block: [ID] }, action: 'fade' }, ID, false],
    [{ channels: { block: [ID] }, budget: { minutes: 5 } }, ID, false],
    [{ channels: { allow: [ID] } }, ID, false],
    [{ channels: { allow: [ID] } }, OTHER, true],
    [{ channels: { allow: ['@calm'] } }, ID, false],
    [{ channels: { allow: ['@calm'] } }, '@loud', true],
  ])
    it(`of ${shown} ${isStopped ? 'stops' : 'plays'} under ${JSON.stringify(fields)}`, () => {
      const settings = settingsOf({ groups: [{ rules: ['youtube.com'], embeds: true, ...fields }] });
      for (const host of ['www.youtube.com', 'www.youtube-nocookie.com']) {
        const visit = { url: `https://${host}/embed/1`, channels: [shown] };
        expect(stopsPlayer(settings, usageOf(), visit, 0), host).to.equal(isStopped);
      }
    });
});
