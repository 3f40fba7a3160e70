import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { LayoutError, parseLayout } from 'widget-interface/layout';

const require = createRequire(import.meta.url);
const schema = require('widget-interface/layout.schema.json');
const fixtures = ['rows', 'pages', 'grid'].map((shape) => require(`../fixtures/v1-${shape}.json`));
const validate = new Ajv({ strict: true }).compile(schema);

function errorOf(layout) {
  try {
    parseLayout(layout);
    return undefined;
  } catch (error) {
    if (!(error instanceof LayoutError)) throw error;
    return error.message;
  }
}

/** Checks each layout with the schema and the parser. Many must pass and many fail, or agreement proves nothing. */
function assertAgreement(layouts) {
  let valid = 0;
  for (const layout of layouts) {
    const fault = errorOf(layout);
    if (fault?.endsWith('appears twice')) continue;
    if (validate(layout) !== !fault)
      assert.fail(`${fault ?? 'Only the schema refuses'}: ${JSON.stringify(layout)}`);
    if (!fault) valid++;
  }
  assert.ok(
    valid > layouts.length / 20 && valid < layouts.length * 0.95,
    `${valid} of ${layouts.length} valid`,
  );
}

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 4, numRuns: 3000 });
const objectsIn = (value) =>
  value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

/** A copy with one key of its nth object or list set, or deleted for `undefined`. */
function mutated(layout, nth, key, value) {
  const copy = structuredClone(layout);
  const objects = objectsIn(copy);
  const target = objects[nth % objects.length];
  target[Array.isArray(target) ? 0 : key] = value;
  return JSON.parse(JSON.stringify(copy));
}

const withColumn = (column) => ({
  version: 1,
  rows: [{ id: 'r', columns: [{ id: 'c', widgets: [], ...column }] }],
});
const withWidget = (widget) => withColumn({ widgets: [{ id: 'w', ...widget }] });

const KEYS = `version rows pages activePage closed absent removed id label columns width widgets type heading
  color height collapsed settings column index grid colspan rowspan madeFrom sync unknown`.split(/\s+/);
const VALUES = [undefined, null, true, -1, 0, 1, 1.5, '', 'red', '50%', [], ['x'], {}, [{ id: 'x' }]];

test('the schema and parseLayout agree on the fixtures with any one key changed', () => {
  for (const fixture of fixtures) {
    assert.ok(validate(fixture));
    assertAgreement(
      objectsIn(fixture).flatMap((object, nth) =>
        (Array.isArray(object) ? [0] : KEYS).flatMap((key) =>
          VALUES.map((value) => mutated(fixture, nth, key, value)),
        ),
      ),
    );
  }
});

test('they agree after several random changes', () => {
  const value = fc.oneof(fc.constantFrom(...VALUES), fc.jsonValue({ maxDepth: 2 }));
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...KEYS), value), { maxLength: 4 });
  const layouts = sample(fc.tuple(fc.constantFrom(...fixtures), changes)).map(([fixture, changes]) =>
    changes.reduce((layout, change) => mutated(layout, ...change), fixture),
  );
  assertAgreement([...layouts, null, [], 1, true]);
});

/** Misspellings of valid texts: a piece put in or swapped in, and perhaps all in capitals. */
const spellings = (...texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.nat(20),
      fc.nat(1),
      fc.constantFrom('', ...' \n0.,9fgFG%-/)ſK'),
      fc.boolean(),
    )
    .map(
      ([text, at, cut, piece, upper]) =>
        (upper ? text.toUpperCase() : text).slice(0, at) + piece + text.slice(at + cut),
    );

test('they agree on widths', () => {
  const texts = spellings('280px', '33,3 %', '.5fr', 'auto', '999999', '0.0px');
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -9, max: 2e6 }),
  );
  const widths = [...sample(fc.oneof(texts, numbers)), 0, 1e-7, 1 / 300_000, 999_999.5, 1e6];
  assertAgreement(widths.map((width) => withColumn({ width })));
});

test('they agree on colours', () => {
  const colors = spellings(
    '#abc',
    '#2b6cb0ff',
    'khaki',
    'rgba(1,2,3,.5)',
    'oklch(70% 0.1 20deg / 1)',
    'var(--x)',
  );
  assertAgreement(sample(colors).map((color) => withWidget({ color })));
});

test('the schema gives the form that fits each later key, and refuses no other', () => {
  const CASES = [
    ['row', 'heading', ['', 'Today'], [7, {}]],
    ['row', 'collapsed', [true, false], ['yes', 1]],
    ['column', 'grid', [1, 24], [0, 25, 1.5, '12', true]],
    ['widget', 'colspan', [1, 99], [0, 1.5, '3']],
    ['widget', 'rowspan', [1, 99], [-1, [2]]],
  ];
  const ajv = new Ajv({ strict: true });
  for (const [kind, key, fitting, others] of CASES) {
    const property = schema.$defs[kind].properties[key];
    for (const value of [...fitting, ...others]) {
      assert.equal(ajv.validate(property.anyOf[0], value), fitting.includes(value), `${key}: ${value}`);
      assert.ok(ajv.validate(property, value), `${key}: ${value}`);
    }
  }
});

test('the schema gives the form of the keys that a store adds, and refuses no other', () => {
  const owner = 'n76p2wgggs3slix4';
  const children = { '': ['row-1'] };
  const CASES = [
    ['sync', [{ owner }, { owner, writes: { pvoacxm3: 2 } }], [true, {}, { owner: 'Ann' }, { owner, at: 1 }]],
    [
      'madeFrom',
      [{ children }, { children, unnamed: [['row-1', '..1x.1x..']] }],
      ['paper', {}, { children, unnamed: ['row-1'] }],
    ],
  ];
  for (const [key, fitting, others] of CASES) {
    const fits = new Ajv({ strict: true }).compile({
      $defs: schema.$defs,
      ...schema.properties[key].anyOf[0],
    });
    for (const value of [...fitting, ...others]) {
      const layout = { version: 1, rows: [], [key]: value };
      assert.equal(fits(value), fitting.includes(value), JSON.stringify(value));
      assert.deepEqual([validate(layout), errorOf(layout)], [true, undefined]);
    }
  }
});

const nested = (depth) => (depth ? { in: nested(depth - 1) } : 0);
const withIds = (count) => ({
  version: 1,
  rows: [],
  removed: Array.from({ length: count }, (_, id) => `${id}`),
});
const ofBytes = (bytes) =>
  withWidget({ heading: 'x'.repeat(bytes - JSON.stringify(withWidget({ heading: '' })).length) });

// What the description says, the last layout that passes, the first that does not, and why.
const BEYOND_THE_SCHEMA = [
  ['an id appears once', withWidget({}), withWidget({ id: 'r' }), /appears twice/],
  ['at most 20000 such ids', withIds(20_000), withIds(20_001), /20,000 items/],
  ['at most 5242880 bytes', ofBytes(5_242_880), ofBytes(5_242_881), /5 MB/],
  [
    'at most 32 levels',
    withWidget({ settings: nested(32) }),
    withWidget({ settings: nested(33) }),
    /32 levels/,
  ],
  ['too large for a double', withWidget({ n: 1e308 }), withWidget({ n: JSON.parse('1e309') }), /not JSON/],
];

for (const [rule, within, past, fault] of BEYOND_THE_SCHEMA) {
  test(`the schema describes what only parseLayout checks: ${rule}`, () => {
    assert.ok(schema.description.includes(rule));
    assert.equal(errorOf(within), undefined);
    assert.match(errorOf(past), fault);
    assert.ok(validate(past));
  });
}
