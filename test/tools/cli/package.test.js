import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { ensureBrowser } from '../../../tools/run/browsers.ts';
import { until } from '../../support/until.js';
import { startListener } from '../support/listener.js';
import { Project, ROOT } from '../support/project.js';

describe('the npm package', function () {
  this.timeout(600_000);
  let source, user, remotes, listener;

  before(async () => {
    listener = await startListener();
    source = Project.real();
    remotes = new Project('offramp-remote-');
    // The source archive has no `.npmrc`, since one may hold a token.
    for (const name of ['bin', '.npmrc'].filter((it) => fs.existsSync(path.join(ROOT, it))))
      fs.cpSync(path.join(ROOT, name), source.path(name), { recursive: true });
    // The real patterns, so that one which hides a source fails here. This node_modules is a link, not a folder.
    source.write({ '.gitignore': `${fs.readFileSync(path.join(ROOT, '.gitignore'), 'utf8')}node_modules\n` });
    const git = ['-c', 'user.name=Test', '-c', 'user.email=test@example.test', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Test']])
      await source.run('git', [...git, ...args]).succeeds();
  });
  beforeEach(() => (user = new Project().write({ 'package.json': { private: true }, 'list.txt': 'a.test\n' })));
  afterEach(() => user.remove());
  after(() => {
    listener.close();
    return Promise.all([source.remove(), remotes.remove()]);
  });

  async function expectToWork(spec) {
    await user
      .run('npm', ['install', '--no-audit', '--no-fund', spec], { npm_config_prefer_offline: 'true' })
      .succeeds();
    const offramp = (args, env) => user.run(user.path('node_modules/.bin/offramp'), args, env);
    expect(await offramp(['--help']).succeeds()).to.include('offramp path VENDOR');
    expect(JSON.parse(await offramp(['convert', 'list.txt']).succeeds()).groups[0].rules).to.deep.equal(['a.test']);
    const folder = (await offramp(['path', 'firefox']).succeeds()).trim();
    expect(JSON.parse(fs.readFileSync(path.join(folder, 'manifest.json'), 'utf8')).background).to.have.property(
      'scripts',
    );
    expect(await offramp(['path', '..']).fails()).to.include('chrome, edge, firefox');

    const opened = offramp([], {
      OFFRAMP_CHROMIUM: await ensureBrowser('chromium'),
      OFFRAMP_BROWSER_ARGS: ['--headless', '--remote-debugging-port=0', ...listener.chromiumArgs].join(' '),
      OFFRAMP_PROFILE: 'profiles',
    });
    await opened.prints('Offramp is loaded');
    const port = () => user.read('profiles/chromium/DevToolsActivePort').split('\n')[0];
    await until(
      () => fetch(`http://127.0.0.1:${port()}/json/list`).then((reply) => reply.text()),
      /options\.html#welcome/,
    );
  }

  it('works when installed from its tarball', async () => {
    await source.run('npm', ['pack', '--pack-destination', user.folder]).succeeds();
    await expectToWork(`./${fs.readdirSync(user.folder).find((name) => name.endsWith('.tgz'))}`);
  });

  it('works when installed from a git address', async () => {
    const remote = remotes.path('offramp');
    await source.run('git', ['clone', '--bare', '.', remote]).succeeds();
    await expectToWork(`git+${pathToFileURL(remote)}`);
  });
});
