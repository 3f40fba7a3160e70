import { expect } from '@open-wc/testing';
import { dashboard, item, markupOf, settled, sketch } from '../harness/index.js';

let current;

/** Opens a release of the page, in place of the one before. */
async function visit(markup, edit = (html) => html) {
  await settled();
  current?.remove();
  return (current = await dashboard(edit(markupOf(markup)), 'storage-key="home"'));
}

describe('new releases of a stored page', () => {
  beforeEach(async () => {
    const board = await visit('a b c | d');
    board.moveItem('a', { after: 'd' });
    board.editItem('a', { color: 'teal', settings: { city: 'Oslo' } });
    board.removeItem('c');
  });
  afterEach(() => localStorage.clear());

  it('shows an added widget and an added column beside their neighbours', async () => {
    expect(sketch(await visit('a b new c | d | more'))).to.equal('b new | d a | more');
  });

  it('keeps a retired widget through later saves, and gives it its place when it is back', async () => {
    const board = await visit('b c | d');
    expect(sketch(board)).to.equal('b | d');
    board.editItem('b', { collapsed: true });
    expect(sketch(await visit('a b c | d'))).to.equal('b | d a');
    expect([item('a').color, item('a').settings]).to.deep.equal(['teal', { city: 'Oslo' }]);
  });

  it('keeps a retired column for the widgets that the person put there', async () => {
    expect(sketch(await visit('a b c'))).to.equal('b | a');
  });

  it('shows a new heading, unless the person chose one', async () => {
    current.editItem('b', { heading: 'Mine' });
    await visit('a b c | d', (html) => html.replace(/heading="(\w)"/g, 'heading="New $1"'));
    expect([item('a').heading, item('b').heading]).to.deep.equal(['New A', 'Mine']);
  });

  it('takes a new id for a new widget, and keeps the old one’s settings', async () => {
    const board = await visit('renamed b c | d');
    expect(sketch(board)).to.equal('renamed b | d');
    expect(board.toJSON().absent).to.deep.equal([
      { id: 'a', color: 'teal', settings: { city: 'Oslo' }, column: 'column-1-2', index: 1 },
    ]);
  });

  for (const [id, lock, expected] of [
    ['a', 'no-move', 'a b | d'],
    ['c', 'no-remove', 'b c | d a'],
  ]) {
    it(`lets a new ${lock} win`, async () => {
      const board = await visit('a b c | d', (html) => html.replace(`id="${id}"`, `id="${id}" ${lock}`));
      expect([sketch(board), item('a').color]).to.deep.equal([expected, 'teal']);
    });
  }

  it('places widgets and rows that render late, and saves nothing for it', async () => {
    const board = await visit('', () => '');
    const before = localStorage.home;
    board.insertAdjacentHTML('beforeend', markupOf('b | d'));
    await settled();
    item('b').insertAdjacentHTML('afterend', '<wi-widget id="c"></wi-widget><wi-widget id="a"></wi-widget>');
    await settled();
    expect([sketch(board), board.closedWidgets.map(({ id }) => id)]).to.deep.equal(['b | d a', ['c']]);
    expect(localStorage.home).to.equal(before);
  });
});
