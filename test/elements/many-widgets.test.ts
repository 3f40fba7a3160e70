import { expect } from '@open-wc/testing';
import { requireBinding } from '../../src/markup/binding.js';
import { dashboard, isCollected, isFlatSuite, item, markupParentOf, settled } from '../harness/index.js';

const times = (count: number, act: (index: number) => unknown) => {
  for (let index = 0; index < count; index++) act(index);
};

describe('adding many widgets', () => {
  for (const isBatch of [false, true]) {
    it(`does not look at the earlier ones again${isBatch ? ', in a batch' : ''}`, async () => {
      const board = await dashboard('a');
      const earlier = [item('a'), board.addWidget({})];
      let reads = 0;
      for (const widget of earlier)
        widget.getAttribute = (name) => (reads++, Element.prototype.getAttribute.call(widget, name));
      const add = () => times(200, () => board.addWidget({}));
      if (isBatch) board.batch(add);
      else add();
      expect(reads).to.be.below(10);
    });
  }

  it('does not give the browser more slots to search for each event, and shows all in order', async () => {
    const board = await dashboard('<wi-widget id="a"></wi-widget>', 'flat');
    const slotCounts = [];
    board.addEventListener('add', () => slotCounts.push(board.shadowRoot.querySelectorAll('slot').length));
    const added = [];
    times(200, () => added.unshift(board.addWidget({}, { after: 'a' })));
    expect(slotCounts[199]).to.equal(slotCounts[99]);
    board.moveItem(added[0], { after: added[199] });
    added.push(added.shift(), board.addWidget({}));
    await settled();
    const tops = [item('a'), ...added].map((widget) => widget.getBoundingClientRect().top);
    expect(tops.every((top, index) => !index || top > tops[index - 1])).to.equal(true);
  });
});

describe('a page that adds and removes widgets all day', () => {
  /** No method shows what is kept in memory but never saved. */
  const treeOf = (board) => requireBinding(board).owner.tree;

  function declare(board, id: string) {
    const widget = Object.assign(document.createElement('wi-widget'), { id });
    markupParentOf(item('column-1-1')).append(widget);
    return widget;
  }

  const WAYS = {
    // Flat markup puts such an element back, since a renderer may have removed it.
    ...(!isFlatSuite && { 'addWidget and remove': (board, itemId) => board.addWidget({ itemId }).remove() }),
    'addWidget and removeItem': (board, itemId) => board.removeItem(board.addWidget({ itemId })),
    'markup, with a change between': (board, id) => {
      const widget = declare(board, id);
      board.editItem('a', { heading: id });
      widget.remove();
    },
    'markup that the user closes': (board, id) => {
      const widget = declare(board, id);
      board.removeItem(widget);
      widget.remove();
    },
    'markup that the user deletes': (board, id) => {
      const widget = declare(board, id);
      times(2, () => board.removeItem(widget));
      widget.remove();
    },
  };

  for (const [name, addAndRemove] of Object.entries(WAYS)) {
    it(`keeps a limited number: ${name}`, async () => {
      const board = await dashboard('a');
      times(600, (index) => addAndRemove(board, `w${index}`));
      await settled();
      expect(treeOf(board).size).to.be.within(500, 510);
      expect([!!treeOf(board).get('w0'), !!treeOf(board).get('w599')]).to.deep.equal([false, true]);
    });
  }

  it('lets go of the elements', async () => {
    const board = await dashboard('a');
    const first = new WeakRef(board.addWidget({ itemId: 'first' }));
    board.removeItem('first');
    times(720, () => board.removeItem(board.addWidget({})));
    expect(await isCollected(first)).to.equal(true);
  });

  it('keeps settings for longer, and user data for ever', async () => {
    const board = await dashboard('a b');
    const absent = Array.from({ length: 2100 }, (_, index) => ({ id: `w${index}`, settings: { index } }));
    const written = { id: 'written', type: 'memo', settings: { text: 'milk' } };
    board.load({ ...board.toJSON(), absent: [written, ...absent] });
    item('b').remove();
    const { absent: kept, closed = [] } = board.toJSON();
    const ids = [...closed, ...kept].map(({ id }) => id);
    expect(ids).to.include.members(['written', 'w101']).and.not.include('w99');
  });

  it('keeps all of the markup’s closed widgets', async () => {
    const board = await dashboard('a');
    times(520, (index) => declare(board, `w${index}`));
    times(520, (index) => board.removeItem(`w${index}`));
    expect(board.closedWidgets).to.have.length(520);
  });
});
