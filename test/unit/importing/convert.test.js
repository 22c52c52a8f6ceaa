import Ajv from 'ajv';
import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { readImport } from '../../../src/core/importing/index.ts';
import { GroupSchema } from '../../../src/core/schema/settings.ts';
import { sample, SAMPLES, SAVED_AS } from '../../support/import.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const schema = JSON.parse(readFileSync(pathOf('../../../static/managed-schema.json'), 'utf8'));
const offramp = (args, input) =>
  spawnSync(process.execPath, [pathOf('../../../bin/offramp.js'), ...args], { input, encoding: 'utf8', cwd: tmpdir() });

describe('offramp convert', function () {
  this.timeout(60_000);
  const isPolicy = new Ajv().compile(schema);
  const ways = Object.entries(SAVED_AS);

  Object.entries(SAMPLES).forEach(([name, format], index) => {
    const [way, save] = ways[index % ways.length];
    it(`prints ${name}, saved as ${way}, as a document that is a valid policy`, () => {
      const options = format === 'blocksite' ? ['--format', format] : [];
      const { status, stdout } = offramp(['convert', '-', ...options], save(sample(name)));
      expect(status).to.equal(0);
      expect(readImport(stdout).settings).to.eql(readImport(sample(name), format).settings);
      expect(isPolicy(JSON.parse(stdout)), JSON.stringify(isPolicy.errors)).to.equal(true);
    });
  });

  it('lists skipped lines on standard error', () => {
    const { status, stderr } = offramp(['convert', pathOf('../../fixtures/import/hosts.txt')]);
    expect(status).to.equal(0);
    expect(stderr).to.match(/^Line 8 skipped, “192.168.1.5 printer.test”: .+\n$/);
  });

  it('takes a code page that it could not guess', () => {
    const { stdout } = offramp(['convert', '-', '--encoding', 'windows-1250'], Buffer.from('\xb3ad.pl', 'latin1'));
    expect(JSON.parse(stdout).groups[0].rules).to.eql(['ład.pl']);
  });

  for (const [args, code, cause] of [
    [['convert', '-'], 1, 'web page'],
    [['convert', pathOf('missing.txt')], 1, 'cannot be read'],
    [['convert'], 2, 'Usage'],
    [['launch'], 2, 'not a command'],
  ]) {
    it(`exits with ${code} and says "${cause}"`, () => {
      const { status, stdout, stderr } = offramp(args, '<html>');
      expect([status, stdout]).to.eql([code, '']);
      expect(stderr).to.include(cause);
    });
  }

  it('has help', () => expect(offramp(['--help']).stdout).to.include('offramp convert FILE'));
});

describe('the managed schema', () => {
  it('describes every field of a group', () => {
    expect(schema.properties.groups.items.properties).to.have.all.keys(Object.keys(GroupSchema.entries));
  });

  it('keeps to what Chrome accepts', () => {
    const walk = ({ type, items, properties = {}, ...rest }) => {
      expect(type).to.be.oneOf(['object', 'array', 'string', 'number', 'integer', 'boolean']);
      expect(['title', 'description']).to.include.members(Object.keys(rest));
      (type === 'array' ? [items] : Object.values(properties)).forEach(walk);
    };
    walk(schema);
  });
});
