import { expect } from '@open-wc/testing';
import { afterTest, markupOf, mount, settled, sketch, until } from '../harness/index.js';

const visit = (markup) => mount(`<wi-dashboard storage-key="new-items">${markupOf(markup)}</wi-dashboard>`);

function appendWidget(board) {
  const parent = board.querySelector('wi-column:last-child') ?? board;
  parent.insertAdjacentHTML('beforeend', '<wi-widget id="i"></wi-widget>');
}

describe('a widget that the page adds to a rearranged column', () => {
  beforeEach(() => afterTest(() => localStorage.clear()));

  for (const [markup, moved, place] of [
    ['a | f', 'a', { after: 'f' }],
    ['a | f', 'a', { before: 'f' }],
    ['a | f g', 'g', { before: 'f' }],
    ['a | f', 'f', { after: 'a' }],
  ]) {
    it(`has the same place after a reload: ${markup}, with ${moved} ${Object.entries(place)}`, async () => {
      const first = visit(markup);
      await first.ready;
      first.moveItem(moved, place);
      await settled();
      await until(() => first.saveState === 'saved');
      appendWidget(first);
      await settled();
      const shown = sketch(first);
      first.remove();

      const second = visit(markup);
      appendWidget(second);
      await second.ready;
      await settled();
      expect(sketch(second)).to.equal(shown);
    });
  }
});
