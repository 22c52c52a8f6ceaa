import fs from 'node:fs';
import { expect } from 'chai';
import { readImport } from '../../../src/core/importing/index.ts';
import { startBackground } from '../../support/background.js';

const fileOf = (name) => JSON.parse(fs.readFileSync(`test/fixtures/import/${name}.json`, 'utf8'));
const read = (json, format) => readImport(JSON.stringify(json, null, 2), format);
const noteKeys = ({ notes }) => notes.map(({ key }) => key);

async function importing(json) {
  const background = await startBackground();
  await background.ask('settings.import', { text: JSON.stringify(json), mode: 'merge' });
  const actionAt = async (url, more) =>
    (await background.ask('verdict.get', { url: `https://${url}`, ...more })).action;
  return { ...background, actionAt };
}

describe('Block Site’s JSON export', () => {
  const at = (day, hour, minute = 0) => ({ at: new Date(2026, 0, day, hour, minute).toISOString() });

  it('blocks, redirects and closes what it did, and is open during its schedule', async () => {
    const { actionAt } = await importing(fileOf('blocksite'));
    for (const [url, when, action] of [
      ['m.news.test/x', at(5, 12, 30), 'block'],
      ['video.test', at(5, 9), 'block'],
      ['a.test/quiz12', at(5, 9), 'block'],
      ['forum.test/hot/1', at(5, 9), 'block'],
      ['forum.test/help', at(5, 9), 'allow'],
      ['forum.test/hot/1', at(5, 12, 30), 'allow'],
      ['shop.test', at(5, 9), 'redirect'],
      ['chat.test', at(5, 9), 'close'],
      ['news.test', at(9, 23), 'block'],
      ['news.test', at(10, 17, 59), 'block'],
      ['news.test', at(10, 23, 59), 'allow'],
    ])
      expect(await actionAt(url, when), `${url} ${when.at}`).to.equal(action);
  });

  it('is read by name too, says what it skipped and where, and drops the password', () => {
    const imported = read(fileOf('blocksite'), 'blocksite');
    expect(imported.skipped.map(({ line, text }) => [line, text])).to.deep.equal([[9, 'ftp://files.test']]);
    expect(noteKeys(imported)).to.include('notePasswords');
    expect(JSON.stringify(imported)).to.include('Back to the thesis').and.not.include('0123456789abcdef');
  });

  it('makes an allow-list of reverse mode, which is off if an allowed address is lost', async () => {
    const { actionAt } = await importing({ reverse: true, blocked: ['work.test', 'R:^https://docs\\.'] });
    const actions = await Promise.all(['a.work.test', 'docs.a.test', 'a.test'].map((url) => actionAt(url)));
    expect(actions).to.deep.equal(['allow', 'allow', 'block']);
    expect(read({ reverse: true, blocked: ['R:(a)\\1'] }).settings.groups[0].enabled).to.equal(false);
  });

  it('reads an older schedule, and tells of hours and redirects that it cannot keep', () => {
    const imported = read({
      blocked: ['a.test', '*casino*'],
      redirect: 'https://a.test/calm',
      schedule: { time: { start: '12:00', end: '13:00' }, days: ['Mon', 'Tue'] },
      schedules: { 'a\\.test/lunch': { times: { Mon: [{ start: '09:00', end: '10:00' }] } } },
    });
    expect(imported.settings.groups[0]).to.deep.include({
      action: 'block',
      freeTime: [{ days: ['mon', 'tue'], from: '12:00', to: '13:00' }],
    });
    expect(imported.settings.groups[0].rules).to.include.members(['*casino*', '*/*casino*']);
    expect(noteKeys(imported)).to.include.members(['noteFreeHours', 'noteRedirectLoop']);
  });

  it('refuses a file with no sites, of the wrong shape or of another kind', () => {
    expect(() => read({ blocked: [] })).to.throw('importNoSites');
    expect(() => read({ blocked: ['a.test'], reverse: 'yes' })).to.throw();
    expect(() => read(fileOf('blocktube'), 'blocksite')).to.throw('importNotFormat');
  });
});

describe('BlockTube’s backup', () => {
  it('stops its channels, titles and videos, and leaves the rest of YouTube open', async () => {
    const { actionAt, ask } = await importing(fileOf('blocktube'));
    const video = 'www.youtube.com/watch?v=zzzzzzzzzzz';
    for (const [url, page, action] of [
      [video, { title: 'Knots', channel: '@sailing' }, 'allow'],
      [video, { title: 'Knots', channel: 'UCabcdefghijklmnopqrstuv' }, 'block'],
      [video, { title: 'Knots', channel: '@GossipDaily' }, 'block'],
      [video, { title: 'My Reaction!' }, 'block'],
      [video, { title: 'Chain reactions' }, 'allow'],
      [video, { title: 'Best pranks' }, 'block'],
      ['www.youtube.com/watch?t=3&v=AbCdEfGhI_1', {}, 'block'],
      ['www.youtube.com/shorts/zzzzzzzzzzz', {}, 'block'],
      ['www.youtube.com/feed/trending', {}, 'allow'],
    ])
      expect(await actionAt(url, page), JSON.stringify([url, page])).to.equal(action);
    expect((await ask('settings.get')).hide.presets).to.deep.equal(['youtube.shorts', 'youtube.mixes']);
  });

  it('lists what it cannot carry over, and keeps neither the program nor the password', () => {
    const imported = read(fileOf('blocktube'), 'blocktube');
    expect(imported.skipped.map(({ text }) => text)).to.have.members([
      'Prank Planet',
      '/^\\d+ things/',
      'too short',
      'first',
    ]);
    const { skipped } = readImport(fs.readFileSync('test/fixtures/import/blocktube.json', 'utf8'));
    expect(skipped.find(({ text }) => text === 'Prank Planet').line).to.equal(6);
    expect(noteKeys(imported)).to.include.members(['noteProgram', 'notePasswords']);
    expect(JSON.stringify(imported)).to.not.match(/hunter2|never run/);
  });

  it('never blocks all of YouTube, nor videos that were only hidden', () => {
    expect(() => read({ filterData: { channelName: ['A name'], title: ['//', ''] } })).to.throw('importNoSitesBecause');
    expect(read({ filterData: {}, options: { mixes: true } }).settings.groups).to.deep.equal([]);
    const hidden = read({ filterData: { title: ['cat'] }, options: { suggestions_only: true } });
    expect(hidden.settings.groups[0].enabled).to.equal(false);
    expect(() => readImport('a.test', 'blocktube')).to.throw('importNotFormat');
  });
});
