// The two fixtures are what those releases saved. record-saved-grids.mjs writes them.
import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromGrid, LayoutError, parseLayout } from 'widget-interface/layout';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const gridstack = JSON.parse(read('../fixtures/gridstack-14.1.1.json'));
const reactText = read('../fixtures/react-grid-layout-2.4.0.json');

const columnOf = (...args) => fromGrid(...args).rows[0].columns[0];
const valuesOf = (key, ...args) => columnOf(...args).widgets.map((widget) => widget[key]);

describe('fromGrid', () => {
  const cells = [
    ['revenue', 1, 3, 1],
    ['orders', 4, 8, 1],
    ['status', 12, 1, 1],
    ['trend', 1, 8, 3],
    ['map', 9, 4, 5],
    ['top', 1, 4, 2],
    ['news', 5, 4, 2],
    ['log', 1, 12, 2],
  ];
  // Rows of 80 px with a margin of 10 in gridstack look like rows of 60 px with one of 20 in react-grid-layout.
  const widgets = cells.map(([id, colstart, colspan, h]) => ({ id, colstart, colspan, height: 80 * h - 20 }));
  const expected = {
    version: 1,
    rows: [{ id: 'row-1', columns: [{ id: 'column-1-1', grid: 12, free: true, widgets }] }],
  };
  const SAVED = {
    "gridstack's list, which leaves out sizes of 1 and minimum sizes": [
      gridstack.list,
      { columns: 12, rowHeight: 80 },
    ],
    "gridstack's object, with its options": [gridstack.withOptions],
    "gridstack's object, saved while a breakpoint showed one column": [gridstack.narrowScreen],
    "react-grid-layout's list": [JSON.parse(reactText), { rowHeight: 60, margin: [10, 20] }],
    'JSON text with a byte-order mark': [`\uFEFF${reactText}`, { rowHeight: 60, margin: 20 }],
  };
  for (const [name, args] of Object.entries(SAVED)) {
    it(`converts ${name}`, () => {
      const before = structuredClone(args);
      deepEqual(fromGrid(...args), expected);
      deepEqual(args, before);
    });
  }

  it("uses gridstack's saved options, unless it is given others", () => {
    equal(columnOf(gridstack.sixColumns).grid, 6);
    equal(columnOf(gridstack.sixColumns, { columns: 8 }).grid, 8);
    deepEqual(valuesOf('height', gridstack.sixColumns), [120, 120]);
    deepEqual(valuesOf('height', gridstack.rem, { rowHeight: 80 }), [60]);
  });

  it('takes the columns that columnWidth gave, or more if the items were saved for a wider screen', () => {
    const saved = (x) => ({
      column: 4,
      columnOpts: { columnWidth: 250, columnMax: 12 },
      children: [{ id: 'a', x, y: 0, w: 2 }],
    });
    deepEqual(
      [0, 4].map((x) => columnOf(saved(x)).grid),
      [4, 6],
    );
  });

  it("counts each library's margin as that library does", () => {
    const heightOf = (key, margin) =>
      valuesOf('height', [{ [key]: 'a', h: 8 }], { rowHeight: 30, margin })[0];
    deepEqual(
      [undefined, 0, [5, 20]].map((margin) => heightOf('i', margin)),
      [310, 240, 380],
    );
    deepEqual(
      [undefined, 0, '5px 20px', '1 2 3 4'].map((margin) => heightOf('id', margin)),
      [220, 240, 230, 236],
    );
  });

  it('puts an item with a negative y first', () => {
    for (const key of ['id', 'i']) {
      const items = [
        { [key]: 'b', x: 0, y: 0, w: 12 },
        { [key]: 'a', x: 6, y: -1, w: 6 },
      ];
      deepEqual(valuesOf('id', items), [...'ab']);
    }
  });

  it('closes vertical gaps, and lists the widgets as the eye then reads them', () => {
    const items = [
      { id: 'a', x: 0, y: 0 },
      { id: 'b', x: 0, y: 1 },
      { id: 'c', x: 5, y: 9, locked: true },
    ];
    deepEqual(valuesOf('id', items), [...'acb']);
  });

  it('converts a long list of items that all overlap', () => {
    for (const key of ['id', 'i']) {
      for (const length of [300, 19_000]) {
        const items = Array.from({ length }, (_, index) => ({ [key]: index, x: 0, y: 0, w: 6, h: 2 }));
        equal(columnOf(items).widgets.length, length);
      }
    }
  });

  it('sets no height without a row height', () => {
    deepEqual(columnOf(gridstack.defaults).widgets, [{ id: 'a', colstart: 1, colspan: 2 }]);
    deepEqual(valuesOf('height', gridstack.sixColumns, { rowHeight: null }), [undefined, undefined]);
  });

  it('reads numbers as ids, and text as numbers', () => {
    deepEqual(valuesOf('id', gridstack.sixColumns), ['7', '8']);
    deepEqual(
      valuesOf('id', [
        { id: 0, y: '10' },
        { i: 'a', id: 5, y: '9', w: '2' },
      ]),
      ['a', '0'],
    );
  });

  it('puts items without a position last', () => {
    const items = [{ i: 'c' }, { i: 'd', y: null }, { i: 'b', y: 9 }, { i: 'a', y: 0 }];
    deepEqual(valuesOf('id', items), [...'abcd']);
  });

  it('makes an empty grid of an empty list', () => deepEqual(columnOf([]).widgets, []));

  it('gives a valid layout with every item, whatever their order', () => {
    const size = fc.integer({ min: 1, max: 30 });
    const boxes = fc.uniqueArray(fc.record({ x: fc.nat(23), y: fc.nat(30), w: size, h: size }), {
      selector: ({ x, y }) => `${x} ${y}`,
      maxLength: 40,
    });
    const property = fc.property(boxes, (boxes) => {
      const items = boxes.map((box, id) => ({ ...box, id }));
      const options = { columns: 24, rowHeight: 30 };
      const layout = fromGrid(items, options);
      deepEqual(parseLayout(JSON.stringify(layout)), layout);
      deepEqual(fromGrid(items.toReversed(), options), layout);
      equal(layout.rows[0].columns[0].widgets.length, items.length);
    });
    fc.assert(property, { seed: 1 });
  });

  const REFUSED = [
    ['items: missing; expected a list', undefined],
    ['items: the text is not JSON', '[{'],
    ['items: expected a list; pass one, such as the one under "lg"', { lg: [], md: [] }],
    ['items[0]: null is not an object', [null]],
    ['items[0]: missing; expected an id, under "id" or "i"', gridstack.withoutIds],
    ['items[0]: "" is not an id', [{ id: '' }]],
    ['items[1]: "1" is already the id of items[0]', [{ id: 1 }, { i: '1' }]],
    ['items[0]: "row-1" is already the id of the layout\'s row', [{ id: 'row-1' }]],
    ['items[0]: "column-1-1" is already the id of the layout\'s column', [{ id: 'column-1-1' }]],
    ['items[0]: holds a sub-grid', gridstack.subGrid],
    ['items[0]: has "width" and "height"', [{ id: 'a', width: 4, height: 2 }]],
    ['items[0]: "a" does not fit in 12 columns; pass options.columns', [{ id: 'a', x: 12, w: 6 }]],
    ['the layout has more than the limit of 20,000 items', Array(1e6)],
    ['items[0].y: NaN is not a number (in "a")', [{ id: 'a', y: NaN }]],
    ['items[0].w: 2.5 is not a whole number from 1 (in "a")', [{ id: 'a', w: 2.5 }]],
    ['items[0].h: "tall" is not a number above 0 (in "a")', [{ id: 'a', h: 'tall' }]],
    ['options: 12 is not an object', [], 12],
    ['options.cols: unknown option', [], { cols: 6 }],
    ['options.columns: 48 is not a whole number from 1 to 24', [], { columns: 48 }],
    ['options.rowHeight: 0 is not a height in px', [], { rowHeight: 0 }],
    ['options.margin: "1rem" is not a margin in px', [], { rowHeight: 30, margin: '1rem' }],
    ['options.margin: missing', { cellHeight: 80, margin: 1, marginUnit: 'rem', children: [] }],
    ['options.rowHeight: missing', gridstack.rem],
  ];
  for (const [message, ...args] of REFUSED) {
    it(`refuses with: ${message}`, () => {
      throws(
        () => fromGrid(...args),
        (error) => error instanceof LayoutError && error.message.startsWith(message),
      );
    });
  }

  it('is in none of the files that a visitor loads', () => {
    ok(read('../../dist/format/from-grid.js').includes('holds a sub-grid'));
    for (const file of ['widget-interface.min.js', 'widget-interface.global.js', 'widgets.min.js'])
      ok(!read(`../../dist/${file}`).includes('holds a sub-grid'), file);
  });
});
