import { expect } from '@open-wc/testing';
import {
  childrenOf,
  dashboard,
  isFlatSuite,
  item,
  itemsIn,
  parentOf,
  recordEvents,
  settled,
  sketch,
} from '../harness/index.js';

const rowIds = (board) => board.toJSON().rows.map((row) => row.id);
const columnIds = (board, row = 0) => board.toJSON().rows[row].columns.map((column) => column.id);

describe('moveItem', () => {
  for (const [id, place, expected] of [
    ['a', { in: 'column-1-2' }, 'b c | d a / e'],
    ['a', { in: 'column-1-2', index: 0 }, 'b c | a d / e'],
    ['a', { in: 'column-1-2', index: 99 }, 'b c | d a / e'],
    ['a', { in: 'column-1-1' }, 'b c a | d / e'],
    ['a', { in: 'column-1-1', index: 1 }, 'b a c | d / e'],
    ['c', { in: 'column-1-1', index: 1 }, 'a c b | d / e'],
    ['a', { before: 'c' }, 'b a c | d / e'],
    ['a', { after: 'c' }, 'b c a | d / e'],
    ['c', { after: 'a' }, 'a c b | d / e'],
    ['b', { before: 'e' }, 'a c | d / b e'],
    ['column-1-1', { after: 'column-1-2' }, 'd | a b c / e'],
    ['column-1-2', { in: 'row-2', index: 0 }, 'a b c / d | e'],
    ['row-2', { before: 'row-1' }, 'e / a b c | d'],
  ]) {
    it(`puts ${id} ${JSON.stringify(place)}`, async () => {
      const board = await dashboard('a b c | d / e');
      expect(board.moveItem(id, place)).to.equal(true);
      expect(sketch(board)).to.equal(expected);
    });
  }

  it('takes elements as well as ids', async () => {
    const board = await dashboard('a | b / c');
    board.moveItem(item('a'), { after: item('b') });
    board.moveItem(item('row-1'), { in: board });
    expect(sketch(board)).to.equal('c / | b a');
  });

  for (const place of [{ before: 'c' }, { after: 'a' }, { in: 'column-1-1', index: 1 }]) {
    it(`fires nothing when already ${JSON.stringify(place)}`, async () => {
      const board = await dashboard('a b c');
      const log = recordEvents(board);
      expect(board.moveItem('b', place)).to.equal(true);
      expect(log).to.deep.equal([]);
    });
  }
});

describe('addWidget', () => {
  for (const [selected, place, expected] of [
    [null, undefined, 'a b new | c / d | e'],
    ['a', undefined, 'a b new | c / d | e'],
    ['c', undefined, 'a b | c new / d | e'],
    ['column-2-2', undefined, 'a b | c / d | e new'],
    ['row-2', undefined, 'a b | c / d new | e'],
    ['e', { before: 'b' }, 'a new b | c / d | e'],
    [null, { in: 'column-1-2', index: 0 }, 'a b | new c / d | e'],
  ]) {
    it(`gives "${expected}" with ${selected ?? 'nothing'} selected`, async () => {
      const board = await dashboard('a b | c / d | e');
      board.selectItem(selected);
      board.addWidget({ itemId: 'new' }, place);
      expect(sketch(board)).to.equal(expected);
    });
  }

  it('returns the element, with its properties and content', async () => {
    const board = await dashboard('a');
    const content = document.createElement('table');
    const widget = board.addWidget({ heading: 'Sales', color: 'teal', noMove: true, content });
    expect(widget).to.include({ localName: 'wi-widget', heading: 'Sales', color: 'teal' });
    expect(widget.noMove).to.equal(true);
    expect(parentOf(widget)).to.equal(item('column-1-1'));
    expect(content.parentElement).to.equal(widget);
  });

  it('creates the row and column that an empty dashboard lacks', async () => {
    const board = await dashboard('<!-- empty -->');
    const log = recordEvents(board);
    const widget = board.addWidget({ heading: 'First' });
    expect(itemsIn(board, '*').map(({ localName }) => localName)).to.deep.equal([
      'wi-row',
      'wi-column',
      'wi-widget',
    ]);
    expect(itemsIn(board, 'wi-widget')[0]).to.equal(widget);
    expect(log).to.deep.equal(['beforechange', 'add', 'layoutchange']);
  });
});

describe('addRow and addColumn', () => {
  for (const [selected, columns, rows] of [
    [null, undefined, ['row-1', 'row-2', 'new']],
    ['a', ['column-1-1', 'new', 'column-1-2'], ['row-1', 'new', 'row-2']],
    ['column-1-1', ['column-1-1', 'new', 'column-1-2'], ['row-1', 'new', 'row-2']],
    ['row-1', ['column-1-1', 'column-1-2', 'new'], ['row-1', 'new', 'row-2']],
  ]) {
    it(`places a row with ${selected ?? 'nothing'} selected`, async () => {
      const board = await dashboard('a | b / c');
      board.selectItem(selected);
      board.addRow({ itemId: 'new' });
      expect(rowIds(board)).to.deep.equal(rows);
    });

    it(`places a column with ${selected ?? 'nothing'} selected`, async () => {
      const board = await dashboard('a | b / c');
      board.selectItem(selected);
      board.addColumn({ itemId: 'new' });
      if (columns) expect(columnIds(board)).to.deep.equal(columns);
      else expect(columnIds(board, 1)).to.deep.equal(['column-2-1', 'new']);
    });
  }

  for (const [init, widths] of [
    [undefined, ['1fr']],
    [{ columns: 3 }, ['1fr', '1fr', '1fr']],
    [{ columns: ['200', '2fr'] }, ['200px', '2fr']],
  ]) {
    it(`makes columns of ${widths.join(', ')}`, async () => {
      const board = await dashboard('a');
      expect(board.addRow(init).children).to.have.length(widths.length);
      expect(board.toJSON().rows[1].columns.map(({ width }) => width)).to.deep.equal(widths);
    });
  }
});

describe('removeItem and restoreItem', () => {
  it('closes a widget, and brings the same element back to where it was', async () => {
    const board = await dashboard('a b c');
    const b = item('b');
    expect(board.removeItem('b')).to.equal(true);
    await settled();
    expect([b.isConnected, b.checkVisibility()]).to.deep.equal([true, false]);
    expect(board.closedWidgets).to.have.ordered.members([b]);
    expect(board.toJSON().closed).to.deep.equal([{ id: 'b', column: 'column-1-1', index: 1 }]);

    expect(board.restoreItem('b')).to.equal(true);
    expect(childrenOf(item('column-1-1'))[1]).to.equal(b);
    expect(board.closedWidgets).to.have.length(0);
  });

  it('restores to a given place', async () => {
    const board = await dashboard('a b | c');
    board.removeItem('a');
    board.restoreItem(board.closedWidgets[0], { before: 'c' });
    expect(sketch(board)).to.equal('b | a c');
  });

  for (const [id, closed] of [
    ['column-1-1', ['a', 'b']],
    ['row-1', ['a', 'b', 'c']],
  ]) {
    it(`closes the widgets of ${id}, which then return to the first column`, async () => {
      const board = await dashboard('a b | c / d');
      board.removeItem(id);
      expect(board.closedWidgets.map((widget) => widget.itemId)).to.deep.equal(closed);
      // What a base layout declares in a row is listed too.
      expect(board.toJSON().removed).to.deep.equal(isFlatSuite && id === 'row-1' ? ['column-1-2', id] : [id]);
      board.restoreItem('a');
      expect(parentOf(item('a'))).to.equal(itemsIn(board, 'wi-column')[0]);
    });
  }

  it('deletes a closed widget permanently, and lists it in removed only if it is in the markup', async () => {
    const board = await dashboard('a b');
    board.addWidget({ itemId: 'made' });
    for (const id of ['a', 'a', 'made', 'made']) expect(board.removeItem(id)).to.equal(true);
    expect(board.closedWidgets).to.have.length(0);
    expect(board.toJSON()).to.have.keys('version', 'rows', 'removed');
    expect(board.toJSON().removed).to.deep.equal(['a']);
  });
});
