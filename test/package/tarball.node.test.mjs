import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { publint } from 'publint';
import { CHECKOUT, install, pack, run, scratch } from './consumer.mjs';

const LOCALES = ['ar', 'de', 'en', 'es', 'fr', 'ja'].map((language) => `/locales/${language}`);
const TYPED = ['', '/core', '/widgets', '/layout', '/locales/de.js', ...LOCALES];
const SCRIPTS = ['widget-interface.min', 'widgets.min', 'widget-interface.global'].map(
  (name) => `/dist/${name}.js`,
);
const MODULES = [...TYPED, '/types/react', '/types/vue', '/types/svelte'];
const FILES = [
  ...SCRIPTS,
  '/layout.schema.json',
  '/widget-interface.css',
  '/dist/widget-interface.css',
  '/custom-elements.json',
  '/package.json',
];
/** Each needs its framework, which the package must not install. */
const ADAPTERS = ['/react', '/vue'];
const PRIVATE = [
  '/locales/first-messages',
  '/locales/first-messages.js',
  '/locales/stock-names',
  '/locales/stock-names.js',
  '/locales/register',
  '/locales/register.js',
  '/dist/core.js',
  '/dist/engine/engine.js',
  '/types/props',
];

/** Prints the result for each path. Modules are run. Data files and the browser-only bundles are only read. */
const IMPORTER = `
  import { readFileSync } from 'node:fs';
  const outcomes = {};
  for (const path of process.argv.slice(2)) {
    try {
      const url = import.meta.resolve('widget-interface' + path.slice(1));
      if (url.endsWith('.js') && !path.startsWith('./dist/')) await import(url);
      else readFileSync(new URL(url));
      outcomes[path.slice(1)] = 'ok';
    } catch (error) {
      outcomes[path.slice(1)] = error.code ?? error.message;
    }
  }
  console.log(JSON.stringify(outcomes));`;

const TYPED_APP = `
  ${TYPED.map((path, index) => `export * as entry${index} from 'widget-interface${path}';`).join('\n')}
  import { HttpLayoutStore, LocalLayoutStore, type LayoutStore, type WiWidget } from 'widget-interface';
  import type { WiDashboardProps } from './node_modules/widget-interface/dist/types/props.js';

  const dashboard = document.createElement('wi-dashboard');
  export const stores: LayoutStore[] = [new LocalLayoutStore('home'), new HttpLayoutStore('/layout')];
  export const widget: WiWidget | null = dashboard.addWidget({ heading: 'News' });
  dashboard.addEventListener('move', ({ detail }) => detail.to.index.toFixed());
  export const props: WiDashboardProps = { 'stack-below': '500', activePage: 'home', messages: {} };

  // @ts-expect-error A level is a number.
  dashboard.headingLevel = 'two';
  // @ts-expect-error This is internal.
  dashboard.connectedMoveCallback();
  // @ts-expect-error A read-only property is no prop.
  props.canUndo = true;`;

test('the tarball', async (t) => {
  const folder = scratch(t);
  const tarball = await pack(folder);
  const app = await install(folder, tarball);
  const installed = join(app, 'node_modules/widget-interface');
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));

  await t.test('holds the build, the manifest that it names, and no more', () => {
    const expected = [
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      manifest.customElements,
      'dist',
      'package.json',
    ];
    assert.deepEqual(readdirSync(installed).sort(), expected);
  });

  await t.test('describes its tags, attributes and tokens to VS Code and JetBrains IDEs', () => {
    const read = (path) => JSON.parse(readFileSync(join(installed, path), 'utf8'));
    const names = (list) => list.map(({ name }) => name).sort();
    const attributesByTag = (list) =>
      Object.fromEntries(list.map((tag) => [tag.tagName ?? tag.name, names(tag.attributes)]));
    const declared = read(manifest.customElements).modules.flatMap((module) => module.declarations);
    const tokens = names(declared.flatMap((tag) => tag.cssProperties ?? []));
    assert.ok(tokens.includes('--wi-gap'));

    const { tags } = read('dist/vscode.html-custom-data.json');
    assert.deepEqual(attributesByTag(tags), attributesByTag(declared));
    assert.deepEqual(names(read('dist/vscode.css-custom-data.json').properties), tokens);
    const attribute = (wanted) => tags.flatMap((tag) => tag.attributes).find(({ name }) => name === wanted);
    assert.equal(attribute('no-remove').valueSet, 'v', 'a boolean takes no value');
    assert.deepEqual(attribute('base-layout').values, [], "a type's name is not a value");

    const { name, version, contributions } = read(manifest['web-types']);
    assert.deepEqual([name, version], [manifest.name, manifest.version]);
    assert.deepEqual(attributesByTag(contributions.html.elements), attributesByTag(declared));
    assert.deepEqual(names(contributions.css.properties), tokens);
  });

  await t.test('is clean by publint', async () => {
    const { messages } = await publint({ pkgDir: installed, pack: false, strict: true });
    assert.deepEqual(messages, []);
  });

  await t.test('imports in Node with no DOM, and does not export its internal modules', async () => {
    const expected = Object.fromEntries([
      ...[...MODULES, ...FILES].map((path) => [path, 'ok']),
      ...ADAPTERS.map((path) => [path, 'ERR_MODULE_NOT_FOUND']),
      ...PRIVATE.map((path) => [path, 'ERR_PACKAGE_PATH_NOT_EXPORTED']),
    ]);
    const untested = Object.keys(manifest.exports).filter(
      (key) => !key.includes('*') && !(key.slice(1) in expected),
    );
    assert.deepEqual(untested, []);

    writeFileSync(join(app, 'importer.js'), IMPORTER);
    const paths = Object.keys(expected).map((path) => `.${path}`);
    assert.deepEqual(JSON.parse(await run(app, process.execPath, 'importer.js', ...paths)), expected);
  });

  await t.test('claims side effects only for files that it has', () => {
    const files = manifest.sideEffects.map((pattern) =>
      pattern.replace('??', 'de').replace('*', 'widgets.js'),
    );
    assert.deepEqual(
      files.filter((file) => !existsSync(join(installed, file))),
      [],
    );
  });

  await t.test('has declarations that compile without skipLibCheck, and hide what is internal', async () => {
    writeFileSync(join(app, 'app.ts'), TYPED_APP);
    const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
    const options = '--noEmit --strict --target es2022 --module nodenext --skipDefaultLibCheck'.split(' ');
    assert.equal(await run(app, process.execPath, tsc, ...options, 'app.ts'), '');
  });
});
