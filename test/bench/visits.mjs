// Two visits on a slow phone to a page of 12 widgets: a first one, and a return with a warm cache and a stored layout.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { headingOf } from './gesture.mjs';
import { card, GAP, HEIGHT } from './page/card.js';
import { layoutOf, nestedColumns } from './page/markup.js';
import { watchFrames } from './page/watch-frames.js';
import { bundle, ENTRY, filesOfOurs, OURS, serveFiles } from './site.mjs';
import { within } from './tab.mjs';

export const VISITED = [OURS, 'gridstack'];

const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const CPU_SLOWDOWN = 4;

/** How far a widget is dragged to see whether it follows, in px. */
const DRAG_DISTANCE = 40;

const IDS = Array.from({ length: 12 }, (_, index) => `w${index}`);
const deal = (ids) => [0, 1, 2].map((x) => ids.filter((_, index) => index % 3 === x));
const [DEFAULT, STORED] = [IDS, IDS.toReversed()].map(deal);

const cellsOf = (columns) => columns.flatMap((ids, x) => ids.map((id, y) => ({ id, x, y, w: 1, h: 1 })));

const gridstackItem = ({ id, x, y }) =>
  `<div class="grid-stack-item" gs-id="${id}" gs-x="${x}" gs-y="${y}"><div class="grid-stack-item-content">${card(id)}</div></div>`;

const pageOf = (head, body) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${head}<body>${body}`;

/** Each page has its widgets in its HTML, and is written as its library's manual advises. */
export async function serveVisits(dist) {
  // An earlier release has no loader.
  const script = existsSync(join(dist, 'cdn/loader.js'))
    ? '<script src="/cdn/loader.js"></script>'
    : `<script type="module" src="${ENTRY}"></script>`;
  const ours = pageOf(
    `${script}<link rel="stylesheet" href="${OURS}.css">`,
    `<wi-dashboard storage-key="${OURS}">${nestedColumns(DEFAULT)}</wi-dashboard>`,
  );
  const gridstack = pageOf(
    `<link rel="stylesheet" href="gridstack.css"><script type="module" src="gridstack.js"></script>`,
    `<div class="grid-stack">${cellsOf(DEFAULT).map(gridstackItem).join('')}</div>`,
  );
  const gridstackScript = `import { GridStack } from 'gridstack';
    import 'gridstack/dist/gridstack.min.css';
    import './card.css';
    const options = { column: 3, cellHeight: ${HEIGHT + GAP}, margin: ${GAP / 2}, handle: '.header', animate: false };
    const grid = GridStack.init(options);
    if (localStorage.gridstack) grid.load(JSON.parse(localStorage.gridstack));`;
  const files = [
    [`/${OURS}.html`, ours],
    [`/${OURS}.css`, readFileSync(join(dist, `${OURS}.css`))],
    ['/gridstack.html', gridstack],
    ...filesOfOurs(dist),
    ...(await bundle('gridstack', gridstackScript)),
  ];
  return serveFiles(files, { isCached: true });
}

/** Takes one sample of both visits. Times are in ms from the navigation. `limit` is in seconds, for each visit. */
export async function visitTwice(browser, site, name, limit) {
  const context = await browser.createBrowserContext();
  try {
    const first = await within(limit, firstVisit(context, site, name));
    return { ...first, ...(await within(limit, returnVisit(context, site, name))) };
  } finally {
    await context.close();
  }
}

async function firstVisit(context, site, name) {
  const page = await slowTab(context, DEFAULT);
  let bytes = 0;
  page.on('requestfinished', (request) => {
    if (!request.isNavigationRequest()) bytes += site.bytesOf(request.url());
  });
  const readable = await showOwnLayout(page, site.urlOf(name));
  const draggable = await dragUntilItWorks(page, IDS[0]);
  const kilobytes = bytes / 1000;

  await page.keyboard.press('Escape');
  await page.mouse.up();
  await page.waitForNetworkIdle();
  const stored = { [OURS]: layoutOf(STORED), gridstack: cellsOf(STORED) }[name];
  await page.evaluate((key, text) => localStorage.setItem(key, text), name, JSON.stringify(stored));
  await page.close();
  return { readable, draggable, kilobytes };
}

async function returnVisit(context, site, name) {
  const page = await slowTab(context, STORED);
  const downloads = [];
  page.on('response', (response) => response.fromCache() || downloads.push(response.url()));
  const returned = await showOwnLayout(page, site.urlOf(name));
  await page.waitForNetworkIdle();
  if (downloads.length > 1) throw new Error(`${name} did not have a warm cache: ${downloads.join(', ')}`);
  return { returned, otherFrames: await page.evaluate('otherFrames') };
}

/** `columns` is the reader's own layout. */
async function slowTab(context, columns) {
  const page = await context.newPage();
  await page.evaluateOnNewDocument(watchFrames, columns);
  const session = await page.createCDPSession();
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  return page;
}

async function showOwnLayout(page, url) {
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  return page.evaluate('ownLayoutShown');
}

/** Tries again and again with the mouse, and gives the time when the widget has followed. The button is still down. */
async function dragUntilItWorks(page, id) {
  const { mouse } = page;
  const [box, text] = await page.$eval(`[data-widget=${id}]`, (widget) =>
    [widget, widget.querySelector('p')].map((element) => element.getBoundingClientRect().toJSON()),
  );
  const { x, y } = headingOf(box);
  for (;;) {
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + DRAG_DISTANCE, y, { steps: 3 });
    const time = await page.evaluate(`timeIfMoved('${id}', ${text.left + DRAG_DISTANCE / 4})`);
    if (time) return time;
    await mouse.up();
    // A press on selected text would start the browser's own drag.
    await page.evaluate(() => getSelection().empty());
  }
}
