import { expect } from '@open-wc/testing';
import { dashboard, item, recordEvents, sketch } from '../harness/index.js';

const failing = (board, changes) => () =>
  board.batch(() => {
    changes();
    throw new Error('changed my mind');
  });

describe('batch', () => {
  it('applies each change at once, and ends with one layoutchange', async () => {
    const board = await dashboard('a b | c');
    const log = recordEvents(board);
    board.batch(() => {
      board.moveItem('a', { after: 'c' });
      expect(sketch(board)).to.equal('b | c a');
      board.removeItem('b');
    });
    expect(log).to.deep.equal(['beforechange', 'move', 'beforechange', 'remove', 'layoutchange']);
  });

  it('is one undo step, nested batches included', async () => {
    const board = await dashboard('a b | c');
    const log = recordEvents(board);
    board.batch(() => {
      board.batch(() => board.removeItem('a'));
      board.removeItem('b');
    });
    expect(log.filter((name) => name === 'layoutchange')).to.have.length(1);
    board.undo();
    expect(sketch(board)).to.equal('a b | c');
    expect(board.canUndo).to.equal(false);
  });

  it('fires nothing when nothing changes', async () => {
    const board = await dashboard('a b');
    const log = recordEvents(board);
    board.batch(() => board.moveItem('a', { before: 'b' }));
    expect(log).to.deep.equal([]);
    expect(board.canUndo).to.equal(false);
  });

  it('skips only the change that is refused', async () => {
    const board = await dashboard('a b c');
    item('b').noRemove = true;
    const results = [];
    board.batch(() => results.push(...['a', 'b', 'c'].map((id) => board.removeItem(id))));
    expect(results).to.deep.equal([true, false, true]);
    expect(sketch(board)).to.equal('b');
  });

  it('rolls back on a throw, with the inverse events and no layoutchange', async () => {
    const board = await dashboard('a b | c');
    const before = board.toJSON();
    const b = item('b');
    const log = recordEvents(board);
    expect(
      failing(board, () => {
        board.moveItem('a', { after: 'c' });
        board.removeItem('b');
      }),
    ).to.throw('changed my mind');
    expect(log).to.deep.equal(['beforechange', 'move', 'beforechange', 'remove', 'add', 'move']);
    expect(board.toJSON()).to.deep.equal(before);
    expect(item('b')).to.equal(b);
    expect(board.canUndo).to.equal(false);
  });

  it('rolls back only the inner batch when the outer one catches', async () => {
    const board = await dashboard('a b c');
    board.batch(() => {
      board.removeItem('a');
      expect(failing(board, () => board.removeItem('b'))).to.throw('changed my mind');
    });
    expect(sketch(board)).to.equal('b c');
  });

  it('leaves the dashboard working after a throw', async () => {
    const board = await dashboard('a b');
    expect(failing(board, () => board.removeItem('a'))).to.throw('changed my mind');
    const log = recordEvents(board);
    board.removeItem('b');
    expect(log).to.deep.equal(['beforechange', 'remove', 'layoutchange']);
  });
});
