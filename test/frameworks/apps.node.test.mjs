import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { buildClient, buildServer } from './build-app.mjs';
import { adapts, keepsComponentsMounted, reloadsHot, savesDrafts } from './components.mjs';
import { columnsOf, drive } from './driver.mjs';
import { installToolkit } from './install-toolkit.mjs';
import { keepsWhatTheUserDid } from './scenario.mjs';
import { useBrowser } from './tab.mjs';

const FRAMEWORKS = {
  react: { client: 'main.tsx', server: 'server.tsx', hasAdapter: true },
  vue: { client: 'main.ts', server: 'server.ts', hasAdapter: true },
  svelte: { client: 'main.ts' },
  angular: { client: 'main.ts' },
  // `repeat` tracks its items by comment nodes, which do not move with a widget of nested markup.
  lit: { client: 'main.ts', mustOwn: true },
};

const START = 'left: a b c | mid: d e | right: f';

/** Opens the app, and leaves `b` dragged away with its counter at 1, and `c` closed. */
async function rearrange(app) {
  await app.open('nested', START);
  await app.count('b');
  await app.dragBelow('b', 'd');
  await app.shows('left: a c | mid: d b#1 e | right: f');
  await app.close('c');
  await app.shows('left: a | mid: d b#1 e | right: f (closed: c)');
}

const DASHBOARD_OWNS = {
  async 'adds, updates, reorders and removes widgets around a dragged and a closed one'(app) {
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
    // Each framework chooses which items it inserts again. One that it inserts returns to its declared column.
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

  async 'empties a list whose column has a widget dragged in from another'(app) {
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
    await app.open('nested', 'left: | mid: | right:');
    await app.render('left: b | mid: e | right:');
    await app.shows('left: | mid: b e | right:');
    await app.render(START);
    await app.shows('left: a | mid: d b e | right: f (closed: c)');
    await app.render('left: a | mid: d e | right: f');
    await app.shows('left: a | mid: d e | right: f');
  },
};

async function appOwns(app) {
  await app.open('owned', START);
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
    'nested',
    START,
    `${html}<script>rendered = [...document.querySelectorAll('button')];
    document.currentScript.remove();</script>`,
  );
  await app.count('b');
  await app.shows('left: a | mid: d b#1 e | right: f (closed: c)');
  const kept = await app.page.evaluate(() =>
    window.rendered.map((button) => button.closest('wi-widget').isConnected),
  );
  assert.deepEqual(kept, [true, true, true, true, true, true]);
  await app.dragBelow('a', 'f');
  await app.render('left: a | mid: d e | right: f');
  await app.shows('left: | mid: d e | right: f a');
}

/** Runs in the page: notes each place at which `b` is shown, and tells the server after the first frame. */
function watchFrames() {
  document.currentScript.remove();
  window.places = new Set();
  requestAnimationFrame(function onFrame() {
    const widget = document.querySelector('#b');
    if (widget.checkVisibility({ visibilityProperty: true })) window.places.add(widget.offsetLeft);
    requestAnimationFrame(onFrame);
  });
  requestAnimationFrame(() => fetch('/painted'));
}

/** Runs in the page: its cumulative layout shift so far. */
function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

/** The stylesheet's cloak gives up after 3 seconds, which a busy machine may need. */
const STILL_CLOAK = '#root wi-dashboard { animation-play-state: paused !important }';

/** The app's script arrives after the server's HTML has been painted. */
async function doesNotJump(app, render) {
  await rearrange(app);
  const script = app.routes['/main.js'];
  const html = `${await render(columnsOf(START))}<script>(${watchFrames})()</script>`;

  async function placesWith(css) {
    const paint = new Promise((done) => (app.routes['/painted'] = (_, response) => done(response.end())));
    app.routes['/main.js'] = (_, response) =>
      paint.then(() => response.writeHead(200, { 'content-type': 'text/javascript' }).end(script));
    await app.open('nested', START, html, STILL_CLOAK + css);
    await app.shows('left: a | mid: d b e | right: f (closed: c)');
    await app.reads(() => window.places.has(document.querySelector('#b').offsetLeft), true);
    return app.page.evaluate(() => window.places.size);
  }

  assert.ok((await placesWith('wi-widget { visibility: visible !important }')) > 1);
  assert.equal(await placesWith(''), 1);
  assert.equal(await app.page.evaluate(layoutShift), 0);
}

const flat = (app) =>
  keepsWhatTheUserDid(app, {
    open: (widgets) => app.open('flat', [{ widgets }]),
    render: (widgets) => app.render([{ widgets }]),
  });

/** With `render`, the reload hydrates what a server rendered. */
const components = (app, render) =>
  keepsComponentsMounted(app, async (isReload) => {
    const html = isReload && render ? await render() : '';
    if (html) assert.match(html, /<wi-dashboard [^>]*flat[^]*<wi-widget id="a" type="kpi"/i);
    await app.open('components', [], html);
  });

const opening = (kind, scenario) => (app) => app.open(kind, []).then(() => scenario(app));

const REACT_18 = { react: 'react-18', 'react-dom': 'react-dom-18' };

describe('apps built against the packed toolkit', () => {
  before(installToolkit);
  const inNewTab = useBrowser();

  for (const [framework, { client, server, mustOwn, hasAdapter }] of Object.entries(FRAMEWORKS)) {
    let scripts, render;
    const check = (name, scenario) =>
      it(`${framework} ${name}`, () =>
        inNewTab(async (tab) => drive(tab, await (scripts ??= buildClient(framework, client)), scenario)));

    check('keeps what the user did to flat markup, through new data and a reload', flat);
    check('owns the layout, by cancelling changes and rendering them itself', appOwns);
    for (const [name, scenario] of Object.entries(mustOwn ? {} : DASHBOARD_OWNS)) check(name, scenario);
    const onServer = (scenario) => async (app) =>
      scenario(app, server && (await (render ??= buildServer(framework, server))));
    if (framework !== 'lit') check('keeps components mounted until they are closed', onServer(components));
    if (hasAdapter) check('has an adapter with forms, slots, state and errors', opening('goals', adapts));
    if (hasAdapter) check('keeps a draft out of the app’s state', opening('goals', savesDrafts));
    if (framework === 'react')
      check('keeps components through a hot reload', opening('components', reloadsHot));
    if (server) {
      check('hydrates what a server rendered, then applies the stored layout', onServer(hydrates));
      check('has no layout shift with cloak', onServer(doesNotJump));
    }
  }

  it('React 18 runs the same components', async () => {
    const scripts = await buildClient('react', 'main.tsx', REACT_18);
    assert.match(scripts.get('/main.js'), /ReactVersion = "18\./);
    for (const scenario of [components, opening('goals', adapts)])
      await inNewTab((tab) => drive(tab, scripts, scenario));
  });
});
