import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dashboard, layoutOf } from '../engine/fake-dashboard.mjs';
import source from '../engine/source.mjs';

const { resolveLayout } = source;

const columnsOf = ({ rows }) => rows.flatMap(({ columns }) => columns);

const sketchOf = (layout) =>
  columnsOf(layout)
    .map(({ widgets }) => widgets.map(({ id }) => id).join(' '))
    .join(' | ');

const entryOf = (layout, id) =>
  columnsOf(layout)
    .flatMap(({ widgets }) => widgets)
    .find((widget) => widget.id === id);

function layoutWith(sketch, values) {
  const layout = layoutOf(sketch);
  for (const id in values) Object.assign(entryOf(layout, id), values[id]);
  return layout;
}

describe('resolveLayout', () => {
  it('gives the defaults to a user with no layout', () => {
    for (const stored of [undefined, null, 'null', { version: 1, rows: [] }]) {
      const layout = resolveLayout(layoutWith('a b | c', { a: { heading: 'A' } }), stored);
      assert.deepEqual([sketchOf(layout), entryOf(layout, 'a')], ['a b | c', { id: 'a', heading: 'A' }]);
    }
  });

  it('gives what a page with new markup shows', () => {
    const before = dashboard('news mail todo | map ads');
    before.move('mail', { after: 'map' });
    before.edit('news', { heading: 'Mine' });
    before.remove('todo');
    before.add('widget', 'own', { in: 'column-1-1' }, { type: 'note', settings: { text: 'milk' } });
    const stored = { ...before.stored, sync: { owner: 'annannannannanna' } };

    const after = dashboard('clock mail todo | map news');
    after.showStored(before.stored);
    assert.deepEqual(
      resolveLayout(layoutOf('clock mail todo | map news'), JSON.stringify(stored)),
      after.layout,
    );
  });

  it("puts the user's values over those of the defaults", () => {
    const defaults = layoutWith('a', {
      a: { heading: 'A', color: 'red', colspan: 3, settings: { x: 1, y: 1 } },
    });
    const stored = layoutWith('a', { a: { color: null, colspan: 'wide', settings: { y: 2 } } });
    const expected = { id: 'a', heading: 'A', color: null, colspan: 3, settings: { x: 1, y: 2 } };
    assert.deepEqual(entryOf(resolveLayout(defaults, stored), 'a'), expected);
  });

  it('applies the locks of the defaults, and no stored one', () => {
    const defaults = layoutWith('a b | c', {
      a: { noMove: true },
      b: { noRemove: true, noResize: true, height: 90 },
    });
    const stored = {
      ...layoutWith('| c a', { a: { noMove: false }, c: { noMove: true } }),
      closed: [{ id: 'b', height: 500 }],
    };
    const layout = resolveLayout(defaults, stored);
    assert.equal(sketchOf(layout), 'a b | c');
    assert.deepEqual(
      [...'abc'].map((id) => entryOf(layout, id)),
      [{ id: 'a', noMove: true }, { id: 'b', noRemove: true, noResize: true, height: 90 }, { id: 'c' }],
    );
  });

  it('shows a widget that is closed by default once the user has reopened it', () => {
    const defaults = layoutOf('a', { closed: [{ id: 'b', heading: 'B' }] });
    assert.deepEqual(resolveLayout(defaults, null).closed, defaults.closed);
    assert.deepEqual(entryOf(resolveLayout(defaults, layoutOf('a b')), 'b'), { id: 'b', heading: 'B' });
  });

  it('keeps pages, and the active one', () => {
    const { pages, activePage } = resolveLayout(
      layoutOf('a // b'),
      layoutOf('b // a', { activePage: 'page-2' }),
    );
    assert.deepEqual([pages.map(sketchOf), activePage], [['b', 'a'], 'page-2']);
  });

  it('names the layout that cannot be read', () => {
    const error = (message) => ({ name: 'LayoutError', message });
    assert.throws(() => resolveLayout({ version: 1 }), error(/^the default layout cannot be read: rows/));
    assert.throws(
      () => resolveLayout(layoutOf('a'), '{'),
      error(/^the stored layout cannot be read: .*not JSON/),
    );
  });
});
