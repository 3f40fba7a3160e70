import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions } from '../runner/chromium.mjs';
import { buildClient, buildServer } from './build-app.mjs';
import { columnsOf, drive } from './driver.mjs';
import { installToolkit } from './install-toolkit.mjs';

const FRAMEWORKS = {
  react: { client: 'main.tsx', server: 'server.tsx' },
  vue: { client: 'main.ts', server: 'server.ts' },
  svelte: { client: 'main.ts' },
  angular: { client: 'main.ts' },
  // `repeat` finds its items between comments, which do not travel with a dragged widget.
  lit: { client: 'main.ts', mustOwn: true },
};

const START = 'left: a b c | mid: d e | right: f';

/** Opens the app, and leaves `b` dragged away with its counter at 1, and `c` closed. */
async function rearrange(app) {
  await app.open('dashboard', START);
  await app.count('b');
  await app.dragBelow('b', 'd');
  await app.shows('left: a c | mid: d b#1 e | right: f');
  await app.close('c');
  await app.shows('left: a | mid: d b#1 e | right: f (closed: c)');
}

const DASHBOARD_OWNS = {
  async 'adds, updates, reorders and drops widgets around a dragged and a closed one'(app) {
    await rearrange(app);
    assert.deepEqual(await app.heard(), ['b to mid']);
    await app.render('left: a x b y c | mid: d e | right: f');
    await app.shows('left: a x y | mid: d b#1 e | right: f (closed: c)');
    await app.render('left: a x b=B y c=C | mid: d e | right: f');
    await app.count('b');
    await app.shows('left: a x y | mid: d b=B#2 e | right: f (closed: c=C)');
    await app.render('left: a x y c | mid: d e | right: f');
    await app.shows('left: a x y | mid: d e | right: f (closed: c)');
    await app.render('left: c a x y | mid: e d | right: f');
    await app.shows('left: a x y | mid: e d | right: f (closed: c)');
    await app.render('left: y x a c | mid: e d | right: f');
    await app.shows('left: y x a | mid: e d | right: f (closed: c)');
    await app.render('left: y x a | mid: e d | right: f');
    await app.shows('left: y x a | mid: e d | right: f');
    await app.unmount();
    await app.shows('no dashboard');
    assert.deepEqual(await app.heard(), ['b to mid']);
  },

  async 'reorders a list with a dragged and a closed widget in it'(app) {
    await rearrange(app);
    // Which members a framework inserts again is its own choice. One that it inserts comes home.
    await app.render('left: c b a | mid: d e | right: f');
    await app.shows(
      'left: a | mid: d b#1 e | right: f (closed: c)',
      'left: b#1 a | mid: d e | right: f (closed: c)',
    );
  },

  async 'empties a list whose widgets are elsewhere'(app) {
    await rearrange(app);
    await app.render('left: | mid: d e | right: f');
    await app.shows('left: | mid: d e | right: f');
  },

  async 'empties a list whose column has a visitor'(app) {
    await rearrange(app);
    await app.render('left: a b c | mid: | right: f');
    await app.shows('left: a | mid: b#1 | right: f (closed: c)');
  },

  async 'drops a column: its own widgets go, wherever they are, and a visitor returns'(app) {
    await rearrange(app);
    await app.dragBelow('e', 'f');
    await app.shows('left: a | mid: d b#1 | right: f e (closed: c)');
    await app.render('left: a b c | right: f');
    await app.shows('left: a b#1 | right: f (closed: c)');
    await app.render('right: f');
    await app.shows('right: f');
  },

  async 'gives widgets that render late their stored places'(app) {
    await rearrange(app);
    await app.open('dashboard', 'left: | mid: | right:');
    await app.render('left: b | mid: e | right:');
    await app.shows('left: | mid: b e | right:');
    await app.render(START);
    await app.shows('left: a | mid: d b e | right: f (closed: c)');
    await app.render('left: a | mid: d e | right: f');
    await app.shows('left: a | mid: d e | right: f');
  },
};

async function appOwns(app) {
  await app.open('app', START);
  await app.count('a');
  await app.dragBelow('a', 'b');
  await app.shows('left: b a#1 c | mid: d e | right: f');
  await app.dragBelow('b', 'd');
  await app.shows('left: a#1 c | mid: d b e | right: f');
  await app.close('c');
  await app.shows('left: a#1 | mid: d b e | right: f');
  await app.render('left: x a=A | mid: e b | right: f');
  await app.shows('left: x a=A#1 | mid: e b | right: f');
  await app.render('left: x a | right:');
  await app.shows('left: x a#1 | right:');
  await app.unmount();
  await app.shows('no dashboard');
}

async function hydrates(app, render) {
  await rearrange(app);
  const html = await render(columnsOf(START));
  await app.open(
    'dashboard',
    START,
    `${html}<script>rendered = [...document.querySelectorAll('button')];
    document.currentScript.remove();</script>`,
  );
  await app.count('b');
  await app.shows('left: a | mid: d b#1 e | right: f (closed: c)');
  const kept = await app.page.evaluate(() =>
    window.rendered.map((button) => button.closest('wi-widget').isConnected),
  );
  assert.deepEqual(kept, [true, true, false, true, true, true]);
  await app.dragBelow('a', 'f');
  await app.render('left: a | mid: d e | right: f');
  await app.shows('left: | mid: d e | right: f a');
}

describe('apps built against the packed toolkit', () => {
  let browser, page;
  before(async () => {
    installToolkit();
    browser = await puppeteer.launch(await chromiumLaunchOptions());
    [page] = await browser.pages();
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  });
  after(() => browser?.close());

  for (const [framework, { client, server, mustOwn }] of Object.entries(FRAMEWORKS)) {
    let scripts;
    const check = (name, scenario) =>
      it(`${framework} ${name}`, async () =>
        drive(page, await (scripts ??= buildClient(framework, client)), scenario));

    check('owns the layout, by canceling changes and rendering them itself', appOwns);
    if (!mustOwn) for (const [name, scenario] of Object.entries(DASHBOARD_OWNS)) check(name, scenario);
    if (server) {
      check('hydrates what a server rendered, then applies the stored layout', async (app) =>
        hydrates(app, await buildServer(framework, server)),
      );
    }
  }
});
