import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { User } from '../editing/user.mjs';
import { startSite } from '../runner/site.mjs';
import { MARGIN, Pdf, PRINTABLE_WIDTH } from './pdf.mjs';

const SCREEN_WIDTH = 1440;
const SCALE = PRINTABLE_WIDTH / SCREEN_WIDTH;

const range = (length) => Array.from({ length }, (_, index) => index);
const lines = (name, count) =>
  range(count)
    .map((line) => `<div>${name}-${line}</div>`)
    .join('');

const widget = (id, attributes = '', content = `${id}-text`) =>
  `<wi-widget id="${id}" heading="${id}" ${attributes}>${content}</wi-widget>`;
const column = (attributes, ...widgets) => `<wi-column ${attributes}>${widgets.join('')}</wi-column>`;
const row = (attributes, ...columns) => `<wi-row ${attributes}>${columns.join('')}</wi-row>`;
const dashboard = (attributes, ...children) =>
  `<wi-dashboard ${attributes}>${children.join('')}</wi-dashboard>`;
const stack = (...widgets) => dashboard('', row('', column('', ...widgets)));

/** One column, in each kind of markup. */
const MARKUP = {
  nested: (layout, widgets, attributes = '') => dashboard(attributes, row('', column(layout, ...widgets))),
  flat: (layout, widgets, attributes = '') => dashboard(`flat ${layout} ${attributes}`, ...widgets),
};

const TYPES = `
  import { defineWidget } from '/dist/cdn/widget-interface.js';
  const define = (type, render) => defineWidget({ type, label: type, render });
  const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
  define('sync', (body) => void body.append('sync-content'));
  define('async', async (body) => (await pause(), body.append('async-content')));
  define('failing', () => Promise.reject(new Error('no-data')));
  define('endless', () => new Promise(() => {}));`;

function assertNear(actual, expected, message, tolerance = 2 + Math.abs(expected) / 50) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${message} is ${actual}, and should be ${expected}`);
}

const ACROSS =
  '<div style="display: flex; justify-content: space-between"><b>near-end</b><b>far-end</b></div>';

/** The widget `large`, with `ACROSS` in it, starts the printout and is as wide as the paper allows. */
function assertFillsWidth(pdf) {
  const [heading, near, far] = ['large', 'near-end', 'far-end'].map((text) => pdf.word(text));
  assert.equal(heading.sheet, 1);
  assertNear(heading.top, MARGIN, 'The top', 12);
  assertNear(near.left, MARGIN, 'The start', 12);
  assertNear(far.right, MARGIN + PRINTABLE_WIDTH, 'The end', 12);
}

/** `waitForSelector` does not notice a change in a shadow root. */
const untilInShadow = (page, ...selectors) =>
  page.waitForFunction(
    (host, inner) => document.querySelector(host).shadowRoot?.querySelector(inner),
    {},
    ...selectors,
  );

describe('a printout', () => {
  let site;
  before(async () => (site = await startSite({ routes: { '/fragment.html': '<p>fetched-content</p>' } })));
  after(() => site.close());

  async function open(t, body, width = SCREEN_WIDTH, height = 700) {
    site.routes['/page.html'] = `<!doctype html><html lang="en"><link rel="icon" href="data:,">
      <style>body { margin: 0; font: 16px/24px sans-serif }</style>
      <script type="module">${TYPES}</script>${body}`;
    const { page } = await site.open('/page.html', (tab) => tab.setViewport({ width, height }));
    t.after(() => page.close());
    return page;
  }

  const loadAll = (page) => page.$eval('wi-dashboard', (it) => it.loadAll());

  async function print(page) {
    await loadAll(page);
    return Pdf.of(page);
  }

  const headingsOnScreen = (page) =>
    page.$$eval('wi-widget', (widgets) =>
      widgets.map(({ id, offsetLeft: x, offsetTop: y }) => ({ id, x, y })),
    );

  /** Each widget is as far from the first as on the screen, to scale. */
  async function assertAsOnScreen(page, scale = SCALE) {
    await loadAll(page);
    const [first, ...others] = await headingsOnScreen(page);
    const pdf = await Pdf.of(page);
    const origin = pdf.word(first.id);
    for (const { id, x, y } of others) {
      assertNear(pdf.word(id).left - origin.left, (x - first.x) * scale, `The left of ${id}`);
      assertNear(pdf.word(id).top - origin.top, (y - first.y) * scale, `The top of ${id}`);
    }
    return pdf;
  }

  for (const [kind, markup] of Object.entries(MARKUP)) {
    const layouts = {
      'a stack': ['', ['height="500"', 'aspect-ratio="4/1"', 'collapsed', '']],
      'a line grid': [
        'grid="12"',
        ['colspan="8" rowspan="2" height="420"', 'colspan="4"', 'colspan="4"', ''],
      ],
      'a free grid': [
        'grid="12" free',
        ['colstart="1" colspan="6" height="420"', 'colstart="9" colspan="4"', 'colstart="8" colspan="3"', ''],
      ],
    };
    for (const [name, [layout, sizes]] of Object.entries(layouts)) {
      const widgets = sizes.map((attributes, index) => widget(`w${index}`, attributes));

      it(`has the places and heights of ${name}, in ${kind} markup`, async (t) => {
        await assertAsOnScreen(await open(t, markup(layout, widgets)));
      });

      it(`shows all of a body that scrolls in ${name}, in ${kind} markup`, async (t) => {
        const long = widget('long', 'colspan="12" height="200"', lines('line', 150));
        const pdf = await print(await open(t, markup(layout, [long, widget('next')])));
        assert.equal(pdf.matching(/^line-/).length, 150);
        const [last, next] = [pdf.word('line-149'), pdf.word('next')];
        assert.deepEqual([pdf.word('long').sheet, next.sheet, next.top > last.bottom], [1, last.sheet, true]);
      });
    }

    for (const layout of ['', 'grid="12"', 'grid="12" free']) {
      it(`has a maximised widget of ${layout || 'a stack'} alone, in ${kind} markup`, async (t) => {
        const large = widget('large', 'colstart="5" colspan="4" maximized', ACROSS + lines('line', 150));
        const widgets = [widget('before', 'colspan="4"'), large, widget('after', 'colspan="4"')];
        const pdf = await print(await open(t, markup(layout, widgets)));
        assertFillsWidth(pdf);
        assert.equal(pdf.matching(/^line-/).length, 150);
        assert.deepEqual(pdf.matching(/before|after/), []);
      });
    }

    for (const layout of ['grid="12"', 'grid="12" free']) {
      it(`keeps the heights of a filling ${layout}, in ${kind} markup`, async (t) => {
        const widgets = range(4).map((index) => widget(`w${index}`, 'colspan="6"'));
        await assertAsOnScreen(await open(t, markup(layout, widgets, 'fill style="height: 100vh"')));
      });
    }
  }

  it('keeps columns side by side, and a chart at its size within its widget', async (t) => {
    const chart = `<div style="height: 100%"><canvas style="display: block"></canvas></div>`;
    const columns = [column('', widget('chart', 'height="400"', chart)), column('', widget('beside'))];
    const page = await open(t, dashboard('', row('', ...columns)));
    await loadAll(page);
    const drawn = await page.$eval('canvas', (canvas) => {
      const { clientWidth: width, clientHeight: height } = canvas.parentElement;
      const context = Object.assign(canvas, { width, height }).getContext('2d');
      Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, width, height);
      return { width, height };
    });
    const pdf = await assertAsOnScreen(page);
    const printed = pdf.boxOfColor(1, [255, 0, 0]);
    assertNear(printed.width, drawn.width * SCALE, 'The width');
    assertNear(printed.height, drawn.height * SCALE, 'The height');
    assert.ok(printed.left + printed.width < pdf.word('beside').left);
  });

  it('scales the document in an iframe', async (t) => {
    const framed = `<body style='margin: 0; height: 100vh'><svg width='600' height='300'><rect width='600' height='300' fill='red' /></svg>`;
    const iframe = `<iframe height="340" srcdoc="${framed}"></iframe>`;
    const columns = [column('', widget('framed', '', iframe), widget('below')), column('', widget('beside'))];
    const page = await open(t, dashboard('', row('', ...columns)));
    const printed = (await assertAsOnScreen(page)).boxOfColor(1, [255, 0, 0]);
    assertNear(printed.width, 600 * SCALE, 'The width');
    assertNear(printed.height, 300 * SCALE, 'The height');
    assert.equal(await page.$eval('iframe', (it) => it.getAttribute('style')), null);
  });

  it('does not enlarge the layout of a phone', async (t) => {
    const columns = ['a', 'b'].map((id) => column('', widget(id, 'height="200"')));
    await assertAsOnScreen(await open(t, dashboard('', row('', ...columns)), 375), 1);
  });

  it('shows all of a scroller that fills its widget, and all of content that is too wide', async (t) => {
    const scroller = `<div style="height: 100%; overflow: auto">${lines('inner', 200)}</div>`;
    const wide = `<div style="width: 1000px; text-align: right">far-end</div>`;
    const columns = [widget('wide', '', wide), widget('tall', 'height="200"', scroller)];
    const page = await open(t, dashboard('', row('', ...columns.map((it) => column('', it)))));
    await untilInShadow(page, '#wide', '[part=body][tabindex]');
    const pdf = await print(page);
    assert.equal(pdf.matching(/^inner-/).length, 200);
    assert.ok(pdf.word('far-end').right < pdf.word('tall').left);
  });

  it('shows all of a table in a wrapper that scrolls sideways', async (t) => {
    const cells = range(40).map((index) => `<td>cell-${index}</td>`);
    const table = `<div style="overflow-x: auto; white-space: nowrap"><table><tr>${cells.join('')}</table></div>`;
    const pdf = await print(await open(t, stack(widget('wide', '', table))));
    assert.equal(pdf.matching(/^cell-\d+$/).length, 40);
  });

  it('keeps the height of content that fills a body, and has what is below it', async (t) => {
    const chart =
      '<div style="height: 100%; background: red; print-color-adjust: exact"></div><p>caption</p>';
    const page = await open(t, stack(widget('chart', 'height="400"', chart), widget('next')));
    const { height } = await page.$eval('#chart > div', (it) => it.getBoundingClientRect().toJSON());
    const pdf = await print(page);
    assertNear(pdf.boxOfColor(1, [255, 0, 0]).height, height * SCALE, 'The height');
    assert.ok(pdf.word('next').top > pdf.word('caption').bottom);
  });

  for (const [name, style] of Object.entries({
    'a flex box': 'display: flex',
    'a grid': 'display: grid; grid-template-columns: auto 1fr',
  })) {
    it(`fits beside a sidebar in ${name}`, async (t) => {
      const board = stack(widget('a', '', '<div style="text-align: right">edge</div>'));
      const body = `<div style="${style}"><nav style="flex: none; width: 250px"></nav><main style="flex: 1">${board}</main></div>`;
      const { right } = (await print(await open(t, body))).word('edge');
      assertNear(right, MARGIN + PRINTABLE_WIDTH, 'The right edge', 12);
    });
  }

  it('keeps its width in a box that takes its width from the dashboard', async (t) => {
    const board = stack(widget('a', '', '<div style="width: 500px; text-align: right">edge</div>'));
    const pdf = await print(await open(t, `<div style="float: left">${board}</div>`));
    assertNear(pdf.word('edge').right, MARGIN + 515, 'The right edge');
  });

  for (const [height, landscape] of [
    [1100, true],
    [2600, false],
  ]) {
    it(`starts a widget of ${height} px, which fits on no sheet, on the first`, async (t) => {
      const page = await open(t, `<h1>title</h1>${stack(widget('tall', `height="${height}"`))}`);
      await loadAll(page);
      const pdf = await Pdf.of(page, { landscape });
      assert.deepEqual([pdf.word('tall').sheet, pdf.word('tall-text').sheet], [1, 1]);
    });
  }

  it('has all of a body that scrolls with only the stylesheet', async (t) => {
    const long = stack(widget('long', 'height="200"', lines('line', 30)));
    site.routes['/plain.html'] =
      `<!doctype html><link rel="stylesheet" href="/dist/widget-interface.css">${long}`;
    const page = await site.browser.newPage();
    t.after(() => page.close());
    await page.goto(`${site.origin}/plain.html`);
    assert.equal((await Pdf.of(page)).matching(/^line-/).length, 30);
  });

  it('does not wait for a store that is overdue', { timeout: 20_000 }, async (t) => {
    const page = await open(t, stack(widget('a', 'type="async"')));
    await page.$eval('wi-dashboard', (it) => (it.store = { read: () => new Promise(() => {}), write() {} }));
    assert.match((await print(page)).text, /async-content/);
  });

  it('leaves no gap for a scroller that has its own height', async (t) => {
    const scroller = `<div style="height: 100px; overflow: auto">${lines('inner', 50)}</div>`;
    await assertAsOnScreen(await open(t, stack(widget('fixed', 'height="300"', scroller), widget('next'))));
  });

  it('keeps a heading with its widgets, and splits no widget that fits on a sheet', async (t) => {
    const section = (index) =>
      row(
        `heading="section${index}"`,
        column(index % 2 ? 'grid="12"' : '', widget(`w${index}`, '', lines(`w${index}`, 30))),
      );
    const pdf = await print(await open(t, dashboard('', ...range(7).map(section))));
    for (const index of range(7)) {
      const sheets = [`section${index}`, `w${index}`, `w${index}-29`].map((text) => pdf.word(text).sheet);
      assert.equal(new Set(sheets).size, 1, `Section ${index} is on the sheets ${sheets}`);
    }
    assert.ok(pdf.word('section6').sheet > 2);
  });

  it('has the active page under its label, and loads no other', async (t) => {
    const pageOf = (id) =>
      `<wi-page label="${id}-label">${row('', column('', widget(id, 'type="async"', '')))}</wi-page>`;
    const page = await open(t, dashboard('', pageOf('first'), pageOf('second')));
    await untilInShadow(page, 'wi-dashboard', '[role=tab]');
    assert.equal((await print(page)).text, 'first-label first async-content');
    assert.equal(await page.$eval('#second', (it) => it.textContent), '');
  });

  it('has dark text under a dark theme', async (t) => {
    const theme = `<style>
      html { color-scheme: dark; color: #eee; --wi-header-color: #fff; --wi-widget-color: #ddd }
    </style>`;
    const page = await open(t, theme + dashboard('', row('heading="section"', column('', widget('w')))), 700);
    const pdf = await print(page);
    for (const text of ['section', 'w', 'w-text']) assert.ok(pdf.darkestIn(pdf.word(text)) < 80, text);
  });

  it('has nothing of the page, the section and the columns around a maximised widget', async (t) => {
    const columns = [
      column('width="3fr"', widget('beside')),
      column('', '<h2>title</h2>', widget('large', 'maximized', ACROSS)),
    ];
    const rows = [row('', column('', widget('above'))), row('heading="section"', ...columns)];
    const pages = [
      `<wi-page heading="first">${rows.join('')}</wi-page>`,
      '<wi-page heading="second"></wi-page>',
    ];
    const pdf = await print(await open(t, dashboard('', ...pages)));
    assertFillsWidth(pdf);
    assert.equal(pdf.text, 'large near-end far-end');
  });

  it('scales the document in a maximised iframe by the width of the window', async (t) => {
    const framed = `<body style='margin: 0'><svg width='1200' height='300'><rect width='1200' height='300' fill='red' /></svg>`;
    const large = widget('large', 'maximized', `<iframe srcdoc="${framed}"></iframe>`);
    const pdf = await print(await open(t, dashboard('style="width: 900px"', row('', column('', large)))));
    const { width, height } = pdf.boxOfColor(1, [255, 0, 0]);
    assertNear(width, 1200 * SCALE, 'The width');
    assertNear(height, 300 * SCALE, 'The height');
  });

  it('has a maximised chart on one sheet, from a tall window', async (t) => {
    const chart =
      '<svg style="display: block" width="1000" height="1800"><rect width="1000" height="1800" fill="red" /></svg>';
    const pdf = await print(await open(t, stack(widget('large', 'maximized', chart)), 1080, 1920));
    const { width, height } = pdf.boxOfColor(1, [255, 0, 0]);
    assertNear(height, width * 1.8, 'The height');
    assert.ok(height > 850);
  });

  it('keeps a maximised widget of a dashboard in a widget within that widget', async (t) => {
    const outer = widget('outer', '', stack(widget('large', 'maximized', ACROSS)));
    const pdf = await print(
      await open(t, dashboard('', row('', column('', outer), column('', widget('beside'))))),
    );
    assertNear(pdf.word('far-end').right, MARGIN + PRINTABLE_WIDTH / 2, 'The end', 20);
  });

  it('has every widget of a large dashboard', async (t) => {
    const pdf = await print(await open(t, stack(...range(100).map((index) => widget(`w${index}`)))));
    assert.equal(pdf.matching(/-text$/).length, 100);
  });

  it('leaves the screen as it was', async (t) => {
    const page = await open(t, stack(widget('long', 'height="200"', lines('line', 50)), widget('next')));
    await loadAll(page);
    const body = await page.$('#long >>> [part=body]');
    await body.evaluate((it) => (it.scrollTop = 300));
    const before = [await headingsOnScreen(page), await page.content(), 300];
    await Pdf.of(page);
    const scrollTop = await body.evaluate((it) => it.scrollTop);
    assert.deepEqual([await headingsOnScreen(page), await page.content(), scrollTop], before);
  });

  describe('of widgets that load their content', () => {
    const SOURCES = ['src="/fragment.html"', 'type="async"', 'type="sync"'];
    const WIDGETS = range(18).map((index) => widget(`w${index}`, SOURCES[index % 3], ''));
    const FAR_BELOW = [widget('tall', 'height="1500"'), ...WIDGETS];
    const countsIn = (pdf) =>
      [/^fetched-/, /^async-/, /^sync-/, /^loaded$/].map((pattern) => pdf.matching(pattern).length);

    for (const [kind, markup] of Object.entries(MARKUP)) {
      it(`has them all after the toolbar's Print, in ${kind} markup`, async (t) => {
        const page = await open(t, `<wi-toolbar for="d"></wi-toolbar>${markup('', FAR_BELOW, 'id="d"')}`);
        await page.evaluate(() => {
          window.print = () => (window.printed = document.querySelector('wi-dashboard').innerText);
        });
        const user = new User(page);
        await user.click('More');
        await user.click('Print', { role: 'menuitem' });
        const printed = await (await page.waitForFunction('window.printed')).jsonValue();
        assert.equal(printed.match(/-content/g).length, 18);
        const pdf = await Pdf.of(page);
        assert.deepEqual(countsIn(pdf), [6, 6, 6, 0]);
        assert.doesNotMatch(pdf.text, /More|Preparing/);
      });
    }

    it("says which are not loaded, after the browser's own Print", async (t) => {
      const page = await open(t, stack(widget('top', 'type="failing"', ''), ...FAR_BELOW));
      await untilInShadow(page, '#top', '[part=error]');
      await page.waitForNetworkIdle();
      assert.deepEqual(countsIn(await Pdf.of(page)), [0, 0, 6, 12 + 1]);
      assert.deepEqual(countsIn(await print(page)), [6, 6, 6, 1]);
    });

    it('has those of a dashboard in a widget', async (t) => {
      const pdf = await print(await open(t, stack(widget('outer', '', stack(...FAR_BELOW)))));
      assert.deepEqual(countsIn(pdf), [6, 6, 6, 0]);
    });

    it('does not wait for a widget that is collapsed, or that is closed or removed meanwhile', async (t) => {
      const endless = ['collapsed', 'closed', 'removed'].map((id) =>
        widget(id, `type="endless" ${id === 'collapsed' ? id : ''}`, ''),
      );
      const page = await open(t, stack(widget('tall', 'height="1500"'), ...endless));
      await page.$eval('wi-dashboard', (it) => void it.loadAll().then(() => (window.isDone = true)));
      await untilInShadow(page, '#removed', '[aria-busy]');
      assert.equal(await page.evaluate('window.isDone'), undefined);
      await page.$eval(
        'wi-dashboard',
        (it) => it.removeItem('closed') && it.querySelector('#removed').remove(),
      );
      await page.waitForFunction('window.isDone', { timeout: 20_000 });
    });
  });
});
