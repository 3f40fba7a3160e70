// Turns a recipe of docs/content.md into a page, as a user's bundler would.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const MANUAL = readFileSync(new URL('../../docs/content.md', import.meta.url), 'utf8');
const MARKUP = MANUAL.match(/^```html\n(.*?)^```/ms)[1];

/** The whole page under "A grid of charts", with the script that it expects beside it. */
export const gridOfChartsRoutes = () => ({
  '/charts.html': `<!doctype html><link rel="icon" href="data:,">
    ${MANUAL.match(/^### A grid of charts.*?^```html\n(.*?)^```/ms)[1]}`,
  '/chart.umd.min.js': readFileSync(
    new URL('../../node_modules/chart.js/dist/chart.umd.min.js', import.meta.url),
  ),
});

/** Each library's script, by its heading. */
export const RECIPES = Object.fromEntries(
  MANUAL.split(/^## /m).flatMap((section) => {
    const code = section.match(/^```js\n(.*?)^```/ms)?.[1];
    return code && !section.startsWith('Printing') ? [[section.split('\n')[0], code]] : [];
  }),
);

/** The routes that serve a recipe at /recipe.html. Its constant named `variable` becomes `window.library`. */
export async function routesFor(name, variable) {
  assert.ok(RECIPES[name], `docs/content.md has no recipe for ${name}`);
  const { outputFiles } = await build({
    stdin: {
      contents: `${RECIPES[name]}\nwindow.library = ${variable};`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    loader: { '.png': 'dataurl' },
    outfile: 'recipe.js',
    write: false,
  });
  const output = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return {
    '/recipe.js': output('.js'),
    '/recipe.css': output('.css'),
    '/recipe.html': `<!doctype html><html lang="en"><meta charset="utf-8">
      <link rel="icon" href="data:,">
      <link rel="stylesheet" href="/recipe.css">
      <script type="module" src="/dist/cdn/widget-interface.js"></script>
      <script type="module" src="/recipe.js"></script>
      ${MARKUP}`,
  };
}

/** Routes for the map tiles around the Leaflet recipe's centre. */
export function tileRoutes() {
  const tile = (_request, response) =>
    response
      .writeHead(200, { 'content-type': 'image/svg+xml' })
      .end(
        '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><circle cx="128" cy="128" r="99"/></svg>',
      );
  const around = (centre) => Array.from({ length: 13 }, (_, index) => centre - 6 + index);
  return Object.fromEntries(
    around(2046).flatMap((x) => around(1362).map((y) => [`/tiles/12/${x}/${y}.png`, tile])),
  );
}
