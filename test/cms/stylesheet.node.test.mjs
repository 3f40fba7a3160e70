import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { OUTPUT, renderPage } from '../../demo/cms/render.mjs';
import { open, openBoard, read, STYLESHEET, WITHOUT_TYPED_ATTR } from './board-site.mjs';
import { boxes, upgrade } from './late-script.mjs';
import { FILLED, FLAT_FREE, FREE, GRIDS, ROWS, UNPREDICTABLE, widget, WIDE_GRIDS } from './layouts.mjs';

const THEMES = {
  'no theme': '',
  'a reset':
    '*, ::before, ::after { margin: 0; padding: 0; border: 0; font: inherit; box-sizing: content-box }',
  Bootstrap: read('node_modules/bootstrap/dist/css/bootstrap.css'),
  "Tailwind's preflight": read('node_modules/tailwindcss/preflight.css'),
};

const row = (widths, index) =>
  `<wi-row>${widths.map((width, place) => `<wi-column ${width && `width="${width}"`}>${widget(`w${index}-${place}`)}</wi-column>`).join('')}</wi-row>`;

const COMMON_WIDTHS = [
  ['280px', '50%', '50%'],
  ['2fr', '1fr'],
  ['25%', '', ''],
  ['300', 'auto'],
  ['25%', '25%'],
];
const RARE_WIDTHS = [
  ['317px', '37%', '63%'],
  ['412', '3fr', ''],
  ['80%', '80%'],
  ['2000px', ''],
];

const STATES = `<wi-row><br><div><wi-column id="wrapped" width="200px">
    ${widget('narrow', 'color="#2b6cb0"')}<br><p></p>${widget('shut', 'collapsed', 'Bare <b>text</b>')}
  </wi-column></div><wi-column id="main">
    <div>${widget('bare', 'no-header')}</div>${widget('gone', 'hidden')}${widget('tall', 'height="150"')}
    ${widget('slots', '', '<i slot="icon">*</i><div id="body">Body</div><div slot="footer">Foot</div><form slot="settings">x</form>')}
    ${widget('A title so long that it has to wrap on a phone', 'no-remove no-edit')}
  </wi-column><wi-column id="empty"></wi-column></wi-row>`;

test('demo/cms.html is what its template renders', async () => {
  assert.equal(readFileSync(OUTPUT, 'utf8'), await renderPage(), 'Run `node demo/cms/render.mjs`.');
});

for (const width of [1200, 375]) {
  test(`loading the script late moves nothing in the demo at ${width} px`, async (t) => {
    const { page, problems } = await open(t, '/demo/late.html', width);
    assert.equal(await page.$('wi-dashboard:defined'), null);
    const { shift, moved } = await upgrade(page);
    t.diagnostic(`CLS ${shift.toFixed(4)}`);
    assert.deepEqual({ moved, problems }, { moved: [], problems: [] });
    assert.ok(shift <= 0.05, `CLS ${shift}`);
  });

  for (const [name, theme] of Object.entries(THEMES)) {
    test(`every box is where the script will put it, with ${name} at ${width} px`, async (t) => {
      const page = await openBoard(t, STATES + COMMON_WIDTHS.map(row).join(''), {
        width,
        theme,
      });
      assert.deepEqual((await upgrade(page)).moved, []);
      const { wrapped, main, narrow, shut } = await boxes(page);
      assert.equal(Math.round(shut[1] - narrow[1] - narrow[3]), 16);
      assert.equal(main[0] - wrapped[0], width === 375 ? 0 : 216);
    });
  }
}

test('without the stylesheet the same measurement finds a large shift', async (t) => {
  const page = await openBoard(t, STATES, {
    // Stacked, the widgets push what is below them far enough in any font.
    width: 375,
    stylesheet: '',
    theme: '#below { height: 600px; background: gray }',
  });
  assert.ok((await upgrade(page)).shift > 0.05);
});

test('any width works with typed attr()', async (t) => {
  assert.deepEqual((await upgrade(await openBoard(t, RARE_WIDTHS.map(row).join('')))).moved, []);
});

test('common widths need no typed attr()', async (t) => {
  const stylesheet = WITHOUT_TYPED_ATTR;
  const page = await openBoard(t, [...COMMON_WIDTHS, ['317px', '']].map(row).join(''), { stylesheet });
  const { moved } = await upgrade(page);
  assert.deepEqual(
    moved.map((line) => line.split(':')[0]),
    ['w5-0', 'w5-1'],
  );
});

for (const [attributes, width] of [
  ['stack-below="900"', 800],
  ['stack-below="0"', 600],
  ['readonly', 700],
]) {
  test(`the stylesheet follows ${attributes}`, async (t) => {
    assert.deepEqual((await upgrade(await openBoard(t, STATES, { attributes, width }))).moved, []);
  });
}

test('a header has its heading and its colours before the script', async (t) => {
  const page = await openBoard(t, STATES);
  const look = (selector, pseudo) =>
    page.$eval(
      selector,
      (element, pseudo) => {
        const { content, color, backgroundColor } = getComputedStyle(element, pseudo);
        return { content, color, backgroundColor };
      },
      pseudo,
    );
  const early = await look('#narrow', '::before');
  await upgrade(page);
  assert.deepEqual(early, { ...(await look('#narrow >>> [part=header]')), content: '"narrow"' });
  assert.equal((await look('#narrow', '::before')).content, 'none');
});

test('with scripts off, every page, heading and text of the demo can be read', async (t) => {
  const { page } = await open(t, '/demo/cms.html', 1200, (page) => page.setJavaScriptEnabled(false));
  const tree = JSON.stringify(await page.accessibility.snapshot({ interestingOnly: false }));
  const { pages } = JSON.parse(read('demo/cms/content.json'));
  const blocks = pages.flatMap(({ columns }) => columns).flatMap(({ blocks }) => blocks);
  const texts = [
    ...pages.map(({ label }) => label),
    ...blocks.flatMap(({ title, paragraphs = [] }) => [title, ...paragraphs]),
  ];
  assert.deepEqual(
    texts.filter((text) => !tree.includes(`"${text}"`)),
    [],
  );
});

for (const [browser, stylesheet] of [
  ['with typed attr()', STYLESHEET],
  ['without typed attr()', WITHOUT_TYPED_ATTR],
]) {
  const staysStill = (name, markup, options) =>
    test(`nothing moves in ${name} at ${options.width} px, ${browser}`, async (t) => {
      const page = await openBoard(t, markup, { stylesheet, ...options });
      assert.deepEqual((await upgrade(page)).moved, []);
    });

  for (const width of [1200, 375]) {
    for (const [name, markup] of Object.entries(GRIDS)) staysStill(name, markup, { width });
    staysStill('sections and stretched rows', ROWS, { width });
    for (const [name, markup] of Object.entries(FILLED))
      staysStill(`a filled dashboard of ${name}`, markup, {
        width,
        attributes: 'fill',
        theme: '#board { min-height: 760px }',
      });
  }
  for (const [name, markup] of Object.entries(WIDE_GRIDS)) staysStill(name, markup, { width: 1200 });

  test(`in a free grid only the lower edge of the grid itself moves, ${browser}`, async (t) => {
    for (const [markup, attributes, id] of [
      [FREE, '', 'free'],
      [FLAT_FREE, 'flat grid free', 'board'],
    ]) {
      const page = await openBoard(t, markup, { stylesheet, attributes, width: 1200 });
      const { moved } = await upgrade(page);
      assert.deepEqual(
        moved.map((line) => line.split(':')[0]),
        [id],
        moved.join('\n'),
      );
    }
  });
}

for (const [name, theme] of Object.entries(THEMES).slice(1)) {
  test(`nothing moves in grids, sections and stretched rows with ${name}`, async (t) => {
    for (const markup of [...Object.values(GRIDS), ROWS]) {
      const page = await openBoard(t, markup, { theme: `${theme} :root { --wi-gap: 10px }` });
      assert.deepEqual((await upgrade(page)).moved, []);
    }
  });
}

test('any height and min-width work with typed attr()', async (t) => {
  const sizes = ['height="133"', 'height="177px"', 'height="0"', ''];
  const tiles = sizes.map((size, index) => widget(`w${index}`, `colspan="3" min-width="333" ${size}`));
  const page = await openBoard(t, `<wi-row><wi-column grid>${tiles.join('')}</wi-column></wi-row>`);
  const { w0, w1, w2 } = await boxes(page);
  assert.deepEqual([w0[3], w1[3], w2[0]], [177, 177, w0[0]]);
  assert.deepEqual((await upgrade(page)).moved, []);
});

test('with scripts off, four tiles become two and two, and no grid overflows', async (t) => {
  const page = await openBoard(t, Object.values(GRIDS).join('') + UNPREDICTABLE, {
    prepare: (page) => page.setJavaScriptEnabled(false),
  });
  for (const width of [280, 375, 560, 620, 700]) {
    await page.setViewport({ width, height: 800 });
    const all = await boxes(page);
    const tops = [0, 1, 2, 3].map((index) => all[`tiles-${index}`][1]);
    assert.equal(
      tops.filter((top) => top === tops[0]).length,
      width < 340 ? 1 : width < 616 ? 2 : 4,
      `at ${width} px`,
    );
    const overflowing = await page.$$eval('wi-widget', (widgets) =>
      widgets
        .filter(
          (widget) =>
            widget.getBoundingClientRect().right >
            widget.closest('wi-column').getBoundingClientRect().right + 0.5,
        )
        .map(({ id }) => id),
    );
    assert.deepEqual(overflowing, [], `at ${width} px`);
  }
});

test('with scripts off, a collapsed section is open under its heading', async (t) => {
  const page = await openBoard(t, ROWS, { prepare: (page) => page.setJavaScriptEnabled(false) });
  const tree = JSON.stringify(await page.accessibility.snapshot({ interestingOnly: false }));
  assert.match(tree, /"Archive".*"Text of archived-0"/);
});
