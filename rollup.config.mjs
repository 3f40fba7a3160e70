import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import minifyHtmlLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { banner } from './scripts/banner.mjs';
import { cdnChunks } from './scripts/cdn-chunks.mjs';
import { compactCss } from './scripts/compact-css.mjs';
import { editorData } from './scripts/editor-data.mjs';
import { frameworkTypes } from './scripts/framework-types.mjs';
import { interactionChunk } from './scripts/interaction-chunk.mjs';
import { layoutSchema } from './scripts/layout-schema.mjs';
import { analyzeElements, tagsOf } from './scripts/manifest-analysis.mjs';
import { minifyChunks } from './scripts/minify.mjs';
import { buildStyleSheet } from './scripts/style-sheet.mjs';
import { checkTypes, transpile } from './scripts/typescript.mjs';

/** What bundlers import. Each has a line in `exports` in package.json, or is bundled below. */
const entries = [
  'src/index.ts',
  'src/core.ts',
  'src/layout/index.ts',
  'src/widgets/index.ts',
  'src/react/index.ts',
  'src/vue/index.ts',
  'src/global.ts',
  'src/cdn.ts',
  'src/cdn-loader.ts',
  'src/cdn-stores.ts',
  ...readdirSync('src/locales').map((file) => `src/locales/${file}`),
];

const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));
const { dependencies, peerDependencies } = packageJson;
const packages = Object.keys({ ...dependencies, ...peerDependencies });

/** Empties `dist/` only once the source has been read, so that a missing import leaves the last build. */
const emptyDist = {
  name: 'empty-dist',
  renderStart: () => rmSync('dist', { recursive: true, force: true }),
};

/** Reads the compiled parser's own patterns and limits, so that the schema cannot drift from them. */
const writeSchema = {
  name: 'write-schema',
  async writeBundle() {
    const sources = ['color', 'widths', 'limits', 'sizes'].map((name) => import(`./dist/format/${name}.js`));
    const schema = layoutSchema(Object.assign({}, ...(await Promise.all(sources))));
    writeFileSync('dist/layout.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
  },
};

/** The types for frameworks and the data for editors. */
const writeFromManifest = {
  name: 'write-from-manifest',
  writeBundle() {
    const manifest = analyzeElements();
    mkdirSync('dist/types', { recursive: true });
    for (const [name, text] of Object.entries(frameworkTypes(tagsOf(manifest))))
      writeFileSync(`dist/types/${name}`, text);
    for (const [name, data] of Object.entries(editorData(manifest, packageJson)))
      writeFileSync(`dist/${name}`, JSON.stringify(data));
  },
};

const writeStyleSheet = {
  name: 'write-style-sheet',
  writeBundle: () => writeFileSync('dist/widget-interface.css', buildStyleSheet()),
};

/** Rollup only warns of an import that it cannot find, and would ship a file that cannot load. */
function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  warn(warning);
}

/** Users' bundlers leave template literals as they find them. The plugin parses each file that it gets, so it gets few. */
const minifyHtml = {
  name: 'minify-html',
  transform: {
    filter: { code: /(html|svg) ?`/i },
    handler: minifyHtmlLiterals({ failOnError: true, options: { shouldMinifyCSS: () => false } }).transform,
  },
};

/** Loads a built module with its source map, so that a bundle's map leads to the TypeScript. */
const withSourceMaps = {
  name: 'with-source-maps',
  load(id) {
    if (!id.startsWith(resolve('dist')) || !existsSync(`${id}.map`)) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
};

const modules = {
  input: entries,
  external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
  output: {
    dir: 'dist',
    sourcemap: true,
    preserveModules: true,
    preserveModulesRoot: 'src',
    // It tells a framework with server components, such as Next.js, that these need the browser.
    banner: ({ name }) => (name === 'react/index' ? `'use client';` : ''),
    // One function of tslib is used. Shipping it spares users the dependency.
    entryFileNames: ({ name }) => (name.includes('tslib') ? 'decorate.js' : '[name].js'),
  },
  plugins: [transpile, minifyHtml, compactCss, emptyDist, writeSchema, writeFromManifest, writeStyleSheet],
  onwarn,
};

const minified = (...firstLines) => [withSourceMaps, minifyChunks, banner(...firstLines)];

/** What a page loads with a script tag. */
const singleFile = (input, output, more) => ({
  input,
  output: {
    inlineDynamicImports: true,
    generatedCode: { preset: 'es2015', symbols: false },
    freeze: false,
    sourcemap: true,
    ...output,
  },
  plugins: [nodeResolve({ browser: true }), minified()],
  onwarn,
  ...more,
});

/** A translation imports nothing, so that a page can copy it alone. Its registry is shared by a global symbol. */
const selfContained = (file) => ({
  input: file,
  // The file does not name its map, since some asset pipelines fail if that is not copied too.
  output: { file, sourcemap: 'hidden' },
  plugins: [withSourceMaps],
  onwarn,
});

const translations = readdirSync('src/locales')
  .filter((file) => !['en.ts', 'first-messages.ts', 'register.ts', 'stock-names.ts'].includes(file))
  .map((file) => `dist/locales/${file.replace(/ts$/, 'js')}`);

const isCore = (id) => /[\\/]core\.js$/.test(id);

/**
 * Has Chromium compile a file's functions as it downloads, off the main thread, instead of one by one as they are first
 * called. That suits the CDN's files, which load just before they are used. It must be the first line.
 */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const cdnEntry = {
  input: 'dist/cdn.js',
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist/cdn',
    entryFileNames: 'widget-interface.js',
    generatedCode: { preset: 'es2015', symbols: false },
    freeze: false,
    sourcemap: true,
  },
  plugins: [
    nodeResolve({ browser: true }),
    cdnChunks('widget-interface.js'),
    interactionChunk,
    minified(COMPILE_HINT),
  ],
  onwarn,
};

/** Every copy of the toolkit shares one registry of types, so the stock widgets need nothing else of it. */
const registryAsCore = {
  name: 'registry-as-core',
  load: (id) =>
    isCore(id) ? `export { registerType as defineWidget } from './features/widget-types/registry.js';` : null,
};

// Rollup builds these in order, so the single files reuse the modules and each file is compiled once.
export default [
  modules,
  ...translations.map(selfContained),
  singleFile('dist/index.js', { file: 'dist/widget-interface.min.js' }),
  singleFile(
    'dist/widgets/index.js',
    { file: 'dist/widgets.min.js', paths: () => './widget-interface.min.js' },
    { external: isCore },
  ),
  singleFile('dist/global.js', {
    file: 'dist/widget-interface.global.js',
    format: 'iife',
    name: 'WidgetInterface',
  }),
  cdnEntry,
  singleFile('dist/cdn-loader.js', { file: 'dist/cdn/loader.js', format: 'iife' }),
  singleFile(
    'dist/widgets/index.js',
    { file: 'dist/cdn/widgets.js' },
    {
      plugins: [registryAsCore, minified()],
    },
  ),
  singleFile(
    'dist/cdn-stores.js',
    { file: 'dist/cdn/stores.js' },
    { plugins: [nodeResolve({ browser: true }), minified(), checkTypes()] },
  ),
];
