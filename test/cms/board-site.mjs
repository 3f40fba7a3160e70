// Serves dashboards that have the stylesheet and no script yet.
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { startSite } from '../runner/site.mjs';

export const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

export const STYLESHEET = read('dist/widget-interface.css');

export const WITHOUT_TYPED_ATTR = STYLESHEET.replaceAll('@supports', '@supports (unknown: 0) and ');

const site = await startSite({
  routes: {
    '/demo/late.html': read('demo/cms.html').replace('<script src="../dist/cdn/loader.js"></script>', ''),
  },
});
after(() => site.close());

export async function open(t, path, width, prepare) {
  const { page, problems } = await site.open(path, async (page) => {
    await page.setViewport({ width, height: 800 });
    await prepare?.(page);
  });
  t.after(() => page.close());
  return { page, problems };
}

export async function openBoard(
  t,
  markup,
  { width = 1200, theme = '', attributes = '', stylesheet = STYLESHEET, prepare } = {},
) {
  site.routes['/board.html'] = `<!doctype html><link rel="icon" href="/demo/shared/logo.svg">
    <style>${stylesheet}</style><style>${theme}</style>
    <wi-dashboard id="board" ${attributes}>${markup}</wi-dashboard><div id="below">Below</div>`;
  return (await open(t, '/board.html', width, prepare)).page;
}
