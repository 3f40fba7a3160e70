// Faults that the random runs found, each at its shortest.
import { expect } from '@open-wc/testing';
import { dashboard, item, sketch } from '../harness/index.js';

describe('undo', () => {
  it('restores a width after a load that changed nothing', async () => {
    const board = await dashboard('a | b');
    board.setWidths('row-1', ['2fr', '1fr']);
    board.reset();
    board.load(board.toJSON());
    board.undo();
    expect(item('column-1-1').width).to.equal('2fr');
  });

  it('brings a removed column back as it was, after a load that changed nothing', async () => {
    const board = await dashboard('a | b');
    board.setWidths('row-1', ['2fr', '1fr']);
    board.removeItem('column-1-1');
    board.load(board.toJSON());
    board.undo();
    expect(item('column-1-1').width).to.equal('2fr');
  });

  it('brings back all of a row that a load removed', async () => {
    const board = await dashboard('a / b | c');
    board.load({ version: 1, rows: [], removed: ['row-2', 'c'] });
    board.undo();
    expect(sketch(board)).to.equal('a / b | c');
  });

  it('keeps a widget that turned up after the load that named it', async () => {
    const board = await dashboard('a');
    board.load({ ...board.toJSON(), absent: [{ id: 'b', column: 'column-1-1', index: 1 }] });
    item('column-1-1').insertAdjacentHTML('beforeend', '<wi-widget id="b"></wi-widget>');
    board.undo();
    expect(sketch(board)).to.equal('a b');
  });

  it('keeps every row when it takes back the first page', async () => {
    const board = await dashboard('a / b / c');
    board.addPage();
    board.undo();
    expect(sketch(board)).to.equal('a / b / c');
  });
});

describe('reset', () => {
  it('keeps a widget that the page put in a column made by a method', async () => {
    const board = await dashboard('a');
    board.addColumn().insertAdjacentHTML('beforeend', '<wi-widget id="b"></wi-widget>');
    board.reset();
    expect(sketch(board)).to.equal('a b');
  });

  it('keeps a column removed when undo cannot take its row away again', async () => {
    const board = await dashboard('a / b |');
    board.removeItem('row-2');
    board.reset();
    item('b').before(item('a'));
    board.undo();
    const layout = board.toJSON();
    board.load(layout);
    expect(board.toJSON()).to.deep.equal(layout);
    expect(layout.removed).to.deep.equal(['column-2-2']);
  });
});
