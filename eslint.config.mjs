import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { architecture } from './scripts/architecture-rule.mjs';

/**
 * TypeScript's DOM types have these, but one of the oldest browsers in docs/getting-started.md does not. Newer
 * JavaScript is kept out by `lib` in tsconfig.json.
 */
const TOO_NEW = [
  { object: 'URL', property: 'parse', message: 'Safari 17 lacks it. Use URL.canParse and new URL.' },
  ...['caretPositionFromPoint', 'getHTML', 'requestClose', 'requestIdleCallback'].map((property) => ({
    property,
    message: 'Safari 17 lacks it.',
  })),
];

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', 'site/generated/', 'site/.vitepress/{cache,.temp}/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'prefer-const': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    settings: { wc: { elementBaseClasses: ['LitElement'] } },
    plugins: { local: { rules: { architecture } } },
    rules: {
      'local/architecture': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-restricted-properties': ['error', ...TOO_NEW],
      'no-restricted-globals': ['error', 'requestIdleCallback', 'scheduler', 'navigation', 'cookieStore'],
    },
  },
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['demo/**/*.js', 'site/public/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    // People copy this demo, so it shows that the toolkit's types need no cast.
    files: ['demo/react/src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    // Node tests also hold functions that they send to a page.
    files: ['test/**'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
    // Chai asserts through getters: `expect(saved).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
