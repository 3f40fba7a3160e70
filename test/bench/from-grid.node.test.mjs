// Shows random layouts in the real libraries, and what `fromGrid` makes of them in a dashboard, and compares the boxes.
// It is here because the benchmark has the libraries installed.
import { deepEqual, ok } from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { fromGrid } from '../../dist/layout/index.js';
import { startSite } from '../runner/site.mjs';
import { bundle } from './site.mjs';

/** The libraries round positions. In px. */
const TOLERANCE = 2;
const RUNS = { seed: 27, numRuns: 50 };

const between = (min, max) => fc.integer({ min, max });
const sometimes = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, value);

/** Items overlap, leave gaps and stick out of the grid. `more` has the keys of one library. */
const layouts = (key, more) =>
  fc.constantFrom(4, 12, 24).chain((columns) => {
    const cells = {
      x: between(-1, columns),
      y: between(-1, 14),
      w: between(1, columns + 1),
      h: between(1, 6),
    };
    const narrow = { ...cells, w: between(1, columns / 2) };
    const item = fc.oneof(...[cells, narrow, narrow].map((keys) => fc.record({ ...keys, ...more })));
    const items = fc.array(item, { minLength: 1, maxLength: 20, size: 'max' });
    return fc.record({
      items: items.map((list) => list.map((item, index) => ({ ...item, [key]: `w${index}` }))),
      columns: fc.constant(columns),
      rowHeight: between(30, 90),
      margin: between(0, 12),
    });
  });

describe('fromGrid, beside the library that saved the layout', () => {
  let site;
  let page;
  /** JSON would lose `Infinity`. */
  const show = (name, ...args) =>
    page.evaluate(
      (name, text) =>
        globalThis.show[name](...JSON.parse(text, (_, value) => (value === '∞' ? Infinity : value))),
      name,
      JSON.stringify(args, (_, value) => (value === Infinity ? '∞' : value)),
    );

  before(async () => {
    const files = await bundle('libraries', "import './from-grid.js';");
    const html = `<!doctype html><link rel="stylesheet" href="/libraries.css">
      <script src="/dist/widget-interface.global.js"></script><script type="module" src="/libraries.js"></script>`;
    site = await startSite({ routes: { '/': html, ...Object.fromEntries(files) } });
    ({ page } = await site.open('/'));
  });
  after(() => site?.close());

  async function expectSame(theirs, layout, gap) {
    const ours = await show('dashboard', layout, gap);
    deepEqual(Object.keys(ours).sort(), Object.keys(theirs).sort());
    for (const [id, box] of Object.entries(theirs)) {
      const isNear = box.every((edge, index) => Math.abs(edge - ours[id][index]) <= TOLERANCE);
      ok(isNear, `${id} is at ${ours[id]}, and not at ${box}`);
    }
  }

  it('matches gridstack', () => {
    const limit = sometimes(between(1, 4));
    const more = {
      minW: limit,
      maxW: limit,
      minH: limit,
      maxH: limit,
      autoPosition: sometimes(fc.constant(true)),
    };
    const property = fc.asyncProperty(layouts('id', more), async ({ items, ...options }) => {
      const { boxes, saved } = await show('gridstack', items, options);
      const layout = fromGrid(items, options);
      await expectSame(boxes, layout, 2 * options.margin);
      // After a load of items that stick out, it saves them for a wider grid than it shows.
      const fits = ({ x, w }) => x + w <= options.columns;
      if (items.every(fits)) deepEqual(fromGrid(saved), layout);
    });
    return fc.assert(property, RUNS);
  });

  it('matches react-grid-layout', () => {
    const y = fc.oneof({ arbitrary: between(0, 14), weight: 8 }, fc.constant(Infinity));
    const property = fc.asyncProperty(layouts('i', { y }), async ({ items, ...options }) => {
      const { boxes, saved } = await show('reactGridLayout', items, options);
      const layout = fromGrid(items, options);
      await expectSame(boxes, layout, options.margin);
      deepEqual(fromGrid(saved, options), layout);
    });
    return fc.assert(property, RUNS);
  });

  it('puts widgets around a static one as react-grid-layout does, but for the gaps', () => {
    const more = { y: between(0, 14), static: sometimes(fc.constant(true)) };
    const property = fc.asyncProperty(layouts('i', more), async ({ items, ...options }) => {
      const { saved } = await show('reactGridLayout', items, options);
      const unpinned = saved.map((item) => ({ ...item, static: false }));
      deepEqual(fromGrid(items, options), fromGrid(unpinned, options));
    });
    return fc.assert(property, RUNS);
  });

  it('reads what gridstack saves with columnWidth, and with a margin for each side', async () => {
    const items = [
      { id: 'a', x: 0, y: 0, w: 2, h: 2 },
      { id: 'b', x: 1, y: 2, w: 3, h: 1 },
    ];
    const options = { rowHeight: 80, margin: '4px 6px 8px 6px', columnOpts: { columnWidth: 600 } };
    const { boxes, saved } = await show('gridstack', items, options);
    await expectSame(boxes, fromGrid(saved), 12);
  });
});
