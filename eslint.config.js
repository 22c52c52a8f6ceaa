import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './tools/build/eslint-layers.js';

const EXTENSION_APIS = ['chrome', 'browser'];
const FACADE_ONLY = 'Only vendor/ names the browser API. Add what you need to src/platform.ts.';

const PURE_GLOBALS = ['URL', 'URLSearchParams', 'TextDecoder', 'TextEncoder', 'structuredClone', 'atob', 'btoa'];
const IMPURE_GLOBALS = Object.keys({ ...globals.browser, ...globals.worker, ...globals.node, globalThis: false })
  .filter((name) => !PURE_GLOBALS.includes(name) && !EXTENSION_APIS.includes(name))
  .map((name) => ({ name, message: 'src/core is pure. Pass in what it needs.' }));
const EXTENSION_GLOBALS = EXTENSION_APIS.map((name) => ({ name, message: FACADE_ONLY }));

export default defineConfig(
  globalIgnores(['build/', 'dist/', 'lib/', '.cache/']),
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },

  { files: ['*.js', 'bin/*.js', 'tools/build/*.js'], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ['{test,bench}/**/*.js'], languageOptions: { globals: { ...globals.nodeBuiltin, ...globals.mocha } } },
  {
    // These tests send functions to run inside pages, the extension's own among them.
    files: ['test/{browser,support}/**/*.js', 'bench/**/*.js'],
    languageOptions: { globals: { ...globals.browser, chrome: 'readonly' } },
  },
  {
    files: ['static/**/*.js'],
    languageOptions: { sourceType: 'script', globals: { ...globals.browser, ...globals.serviceworker } },
  },
  {
    files: ['vendor/**/*.js', 'tools/run/reloader-worker.js'],
    languageOptions: { sourceType: 'script', globals: { ...globals.serviceworker, ...globals.webextensions } },
  },

  {
    files: ['src/**/*.{ts,tsx}', 'static/**/*.js'],
    plugins: { offramp: { rules: { layers } } },
    rules: {
      'offramp/layers': 'error',
      'no-restricted-globals': ['error', ...EXTENSION_GLOBALS],
      'no-restricted-properties': [
        'error',
        ...['globalThis', 'window', 'self'].flatMap((object) =>
          EXTENSION_APIS.map((property) => ({ object, property, message: FACADE_ONLY })),
        ),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'TSQualifiedName[left.name=/^(chrome|browser)$/]', message: FACADE_ONLY },
      ],
    },
  },
  {
    files: ['src/core/**/*.{ts,tsx}'],
    rules: { 'no-restricted-globals': ['error', ...EXTENSION_GLOBALS, ...IMPURE_GLOBALS] },
  },
);
