import { expect } from 'chai';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { ROOT } from '../support/project.js';

describe('the lint rules that guard the architecture', () => {
  // These rules need no types, which lets them run on files that do not exist.
  const eslint = new ESLint({ cwd: ROOT, overrideConfig: typescript.configs.disableTypeChecked });

  for (const [filePath, code, rule] of [
    ['src/ui/a.ts', 'export const a = chrome.runtime;', 'no-restricted-globals'],
    ['src/core/a.ts', 'export const a = browser.runtime;', 'no-restricted-globals'],
    ['src/content/a.ts', 'export const a = globalThis.chrome;', 'no-restricted-properties'],
    ['src/background/a.ts', 'export type A = chrome.tabs.Tab;', 'no-restricted-syntax'],
    ['vendor/chrome/a.ts', 'export const a = chrome.runtime;', undefined],
    ['src/core/a.ts', 'export const a = document.title;', 'no-restricted-globals'],
    ['src/core/a.ts', 'export const a = setTimeout;', 'no-restricted-globals'],
    ['src/core/a.ts', 'export const a = [URL, TextDecoder, Intl];', undefined],
    ['src/core/blocking/a.ts', "import '../../platform';", 'offramp/layers'],
    ['src/core/blocking/a.ts', "import '../phrases';\nimport 'valibot';", undefined],
    ['src/core/blocking/a.ts', "import '../time/schedule';", undefined],
    ['src/core/time/a.ts', "export type { Policy } from '../blocking/verdict';", 'offramp/layers'],
    ['src/background/state/a.ts', "import '../lock';", 'offramp/layers'],
    ['src/background/lock/a.ts', "import '../features';", 'offramp/layers'],
    ['src/background/toolbar/a.ts', "import '../lock/breaks';", undefined],
    ['src/core/a.ts', "import './importing';", 'offramp/layers'],
    ['src/core/unlisted/a.ts', "import '../phrases';", 'offramp/layers'],
    ['src/core/a.ts', "export { default } from '../../_locales/en/messages.json';", 'offramp/layers'],
    ['src/core/a.ts', "import type a from '../../_locales/en/messages.json';\nexport type A = typeof a;", undefined],
    ['src/ui/popup/a.tsx', "export * from '../../background/store';", 'offramp/layers'],
    ['src/content/a.ts', "export type A = import('../ui/text').Text;", 'offramp/layers'],
    ['src/background/a.ts', "import '../../vendor/chrome/browser';", 'offramp/layers'],
    ['src/background/a.ts', "import '../core/phrases';\nimport '../platform';", undefined],
  ]) {
    it(`${rule ? 'refuse' : 'allow'} in ${filePath}: ${code.replaceAll('\n', ' ')}`, async () => {
      const [{ messages }] = await eslint.lintText(code, { filePath });
      expect([...new Set(messages.map(({ ruleId }) => ruleId))]).to.deep.equal(rule ? [rule] : []);
    });
  }
});
