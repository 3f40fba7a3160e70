import { expect } from '@open-wc/testing';
import { dashboard, item, settled, sketch } from '../harness/index.js';

const box = (id) => item(id).getBoundingClientRect();

describe('a hidden item', () => {
  for (const id of ['b', 'column-1-2', 'row-2']) {
    it(`is not shown, and is saved like any other: ${id}`, async () => {
      const board = await dashboard('a b | c / d');
      const before = board.toJSON();
      item(id).hidden = true;
      await settled();
      expect(item(id).checkVisibility()).to.equal(false);
      expect(board.toJSON()).to.deep.equal(before);
    });
  }

  it('counts in indexes', async () => {
    const board = await dashboard('a b | c');
    item('a').hidden = true;
    board.moveItem('c', { in: 'column-1-1', index: 1 });
    item('a').hidden = false;
    expect(sketch(board)).to.equal('a c b |');
  });

  it('can be moved by a method, and stays hidden through a reset', async () => {
    const board = await dashboard('a | b');
    item('a').hidden = true;
    expect(board.moveItem('a', { after: 'b' })).to.equal(true);
    board.reset();
    expect(item('a').hidden).to.equal(true);
  });

  it('leaves no gap among widgets', async () => {
    await dashboard('a b c');
    const { top } = box('b');
    item('b').hidden = true;
    await settled();
    expect(box('c').top).to.be.closeTo(top, 1);
  });

  it('gives its width to the other columns', async () => {
    await dashboard('a | b', 'stack-below="0"');
    item('column-1-1').hidden = true;
    await settled();
    expect(box('column-1-2').width).to.be.closeTo(box('row-1').width, 1);
  });
});
