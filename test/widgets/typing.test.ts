import { expect } from '@open-wc/testing';
import { quiet } from '../content/fakes.js';
import { click, item, parentOf, type } from '../harness/index.js';
import { one, stock } from './stock.js';

describe('typing in a note', () => {
  /** Each render of an element adds what `read` gives to the list. */
  function renders(element, read = () => element.localName) {
    const seen = [];
    element.addController({ hostUpdated: () => seen.push(read()) });
    return seen;
  }

  it('renders neither its column nor the dashboard for each key', async () => {
    const { board } = await stock('note');
    await click(one('textarea'));
    await type('m');
    await quiet();
    const seen = [board, parentOf(item('w'))].map((element) => renders(element));
    await type('ilk');
    await quiet();
    expect([item('w').settings.text, ...seen.flat()]).to.deep.equal(['milk']);
  });

  it('renders the dashboard, and so its toolbar, whenever there is something else to undo or redo', async () => {
    const { board } = await stock('note');
    await click(one('textarea'));
    const seen = renders(board, () => [board.canUndo, board.canRedo]);
    for (const act of [() => type('milk'), () => board.undo(), () => type('tea')]) {
      await act();
      await quiet();
    }
    expect(seen).to.deep.equal([
      [true, false],
      [true, true],
      [true, false],
    ]);
  });

  it('has a field that is named after the heading, whoever sets that', async () => {
    const { board } = await stock('note');
    const names = [];
    for (const act of [
      () => item('w').setAttribute('heading', 'Shopping'),
      () => board.editItem('w', { heading: 'Groceries' }),
      () => board.undo(),
    ]) {
      act();
      await quiet();
      names.push(one('textarea').ariaLabel);
    }
    expect(names).to.deep.equal(['Shopping', 'Groceries', 'Shopping']);
  });
});
