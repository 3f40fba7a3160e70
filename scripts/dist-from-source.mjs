// A plugin for the development server. The demos load `../dist/…`, as a user's page does, and get the source.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { buildStyleSheet } from './style-sheet.mjs';

/** The bundles, and the module that each is made from. Any other script in `dist/` has its module's name. */
const BUNDLES = {
  'cdn/widget-interface': 'cdn',
  'cdn/widgets': 'widgets/index',
  'cdn/stores': 'cdn-stores',
  'widget-interface.min': 'index',
  'widgets.min': 'widgets/index',
};

/** Made from the template and the content in `demo/cms`. */
const CMS_PAGE = '/demo/cms.html';

function reexportSource(name) {
  const source = `src/${BUNDLES[name] ?? name}.ts`;
  // Not the module's text: under a second address, the browser would run a second copy of it.
  if (!existsSync(source)) return undefined;
  // Unlike their bundle, the stock widgets' source defines the tags, which the CDN entry must be the first to do.
  return `${name === 'cdn/widgets' ? "import '/src/cdn.ts';" : ''}export * from '/${source}';`;
}

/** A classic script cannot import the source. */
const bundleLoader = () =>
  buildSync({ entryPoints: ['src/cdn-loader.ts'], bundle: true, format: 'iife', write: false }).outputFiles[0]
    .text;

export const distFromSource = {
  name: 'dist-from-source',
  // The server watches the files that it serves, but does not know what the generated ones are made from.
  // The paths are absolute because its cache knows a changed file by that name only.
  serverStart: ({ fileWatcher }) => void fileWatcher.add([resolve('src'), resolve('demo/cms')]),
  // The server would keep its answer until the file at that path changes.
  transform: ({ path }) => ({ transformCache: path !== CMS_PAGE && !path.startsWith('/dist/') }),
  async serve(context) {
    const { path } = context;
    if (path === CMS_PAGE) return (await import('../demo/cms/render.mjs')).renderPage();
    if (path === '/dist/widget-interface.css') return buildStyleSheet();
    if (path === '/dist/cdn/loader.js') return bundleLoader();
    if (!path.startsWith('/dist/')) return undefined;
    const [, name] = path.match(/^\/dist\/([\w/-]+(?:\.min)?)\.js$/) ?? [];
    // Never the file of an earlier build, which would hide an edit.
    return (name && reexportSource(name)) ?? context.throw(404, `Only "npm run build" can make ${path}.`);
  },
};
