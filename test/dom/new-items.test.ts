import { expect } from '@open-wc/testing';
import { afterTest, dashboard, item, markupParentOf, settled, sketch, until } from '../harness/index.js';

async function visit(markup) {
  const board = await dashboard(markup, 'storage-key="new-items"');
  await board.ready;
  await settled();
  return board;
}

describe('a widget that the page adds to a rearranged column', () => {
  beforeEach(() => afterTest(() => localStorage.clear()));

  for (const [markup, moved, place, next] of [
    ['a | f', 'a', { after: 'f' }, 'a | f i'],
    ['a | f', 'a', { before: 'f' }, 'a | f i'],
    ['a | f g', 'g', { before: 'f' }, 'a | f g i'],
    ['a | f', 'f', { after: 'a' }, 'a | f i'],
  ]) {
    it(`has the same place after a reload: ${markup}, with ${moved} ${Object.entries(place)}`, async () => {
      const board = await visit(markup);
      board.moveItem(moved, place);
      await settled();
      await until(() => board.saveState === 'saved');
      markupParentOf(item('column-1-2')).insertAdjacentHTML('beforeend', '<wi-widget id="i"></wi-widget>');
      await settled();
      const shown = sketch(board);
      board.remove();
      expect(sketch(await visit(next))).to.equal(shown);
    });
  }
});
