import { expect } from '@open-wc/testing';
import { CookieLayoutStore, LocalLayoutStore } from '../../src/index.js';
import { quiet, spyType } from '../content/fakes.js';
import { afterTest, dashboard, item, mount, part, recordEvents, until } from '../harness/index.js';

/** An equal value that is another object, as a framework's next render would pass. */
const copy = (value) =>
  Array.isArray(value)
    ? value.map(copy)
    : value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copy(member)]))
      : value;

/** Every property of ours that an element lets a script set. */
function propertiesOf(element) {
  const declared = [...element.constructor.elementProperties.keys()];
  return [...declared, ...['itemId', 'activePage'].filter((name) => name in element)];
}

/** Everything in and below an element, through shadow roots. */
const deep = (root) =>
  [...root.querySelectorAll('*')].flatMap((node) => [
    node,
    ...(node.shadowRoot ? deep(node.shadowRoot) : []),
  ]);

async function busyBoard(markup: string) {
  afterTest(() => localStorage.clear());
  const { type, renders } = spyType({ render: (body) => void (body.innerHTML = '<input>') });
  const widgets = `<wi-widget id="a" type="${type}" settings='{"list":[1]}' height="200"></wi-widget>
    <wi-widget id="b" heading="B">Text</wi-widget>`;
  const others =
    '<wi-toolbar></wi-toolbar><wi-widget-type name="own"><template>Own</template></wi-widget-type>';
  const content = markup ? widgets : `<wi-page><wi-row><wi-column>${widgets}</wi-column></wi-row></wi-page>`;
  const board = await dashboard(others + content, `${markup} storage-key="same" id="board"`);
  const page = mount('<div><wi-gallery for="board"></wi-gallery><wi-toolbox for="board"></wi-toolbox></div>');
  await board.ready;
  const markupLayout = board.toJSON();
  Object.assign(board, { dragOptions: { distance: 3 }, messages: { undo: 'Back' } });
  board.editItem('a', { heading: 'Mine', height: 300, color: 'teal', settings: { days: 2 } });
  board.editItem('b', { collapsed: true, colspan: 2 });
  board.editItem('column-1-1', { grid: 4, width: '400px' });
  await until(() => item('a').querySelector('input') && board.saveState === 'saved');
  await quiet();
  item('a').querySelector('input').focus();
  return { board, page, renders, markupLayout };
}

for (const markup of ['', 'flat']) {
  describe(`setting a property to what it was, in ${markup || 'nested'} markup`, () => {
    it('does nothing, for every property of every element', async () => {
      const { board, page, renders, markupLayout } = await busyBoard(markup);
      const all = [board, ...deep(board), ...deep(board.shadowRoot), ...deep(page)];
      const elements = all.filter(({ localName }) => localName.startsWith('wi-'));
      const state = () => [
        board.toJSON(),
        renders.length,
        board.canUndo,
        document.activeElement.localName,
        board.innerHTML,
      ];
      const before = state();
      const log = recordEvents(board);

      for (const element of elements) {
        for (const name of propertiesOf(element)) element[name] = copy(element[name]);
        await quiet();
        expect([state(), log], element.localName).to.deep.equal([before, []]);
      }
      // The user's own values have not become the defaults.
      board.reset({ erase: true });
      expect(board.toJSON()).to.deep.equal(markupLayout);
      expect(item('a')).to.deep.include({ height: 200, color: null, settings: { list: [1] } });
    });
  });
}

describe('messages that are made anew on each render', () => {
  it('render no content again, although their functions are new, and the latest functions are used', async () => {
    const { board, renders } = await busyBoard('');
    const messagesFor = (word) => ({ undo: 'Back', unmaximizeItem: (name) => `${word} ${name}` });
    board.messages = messagesFor('Shrink');
    await quiet();
    const count = renders.length;
    board.messages = messagesFor('Reduce');
    item('a').maximized = true;
    await quiet();
    expect([renders.length, part('a', 'maximize-button').ariaLabel]).to.deep.equal([count, 'Reduce Mine']);
    board.messages = { undo: 'Revert' };
    await until(() => renders.length > count);
  });
});

describe('a store that is made anew on each render', () => {
  const read = () => localStorage.getItem('layout');
  const write = (layout) => localStorage.setItem('layout', JSON.stringify(layout));
  class Subclass extends LocalLayoutStore {}

  async function keepsHistory(first, second) {
    afterTest(() => localStorage.clear());
    const board = await dashboard('a b');
    board.store = first;
    await board.ready;
    board.editItem('a', { heading: 'Mine' });
    await until(() => board.saveState === 'saved');
    board.store = second;
    await board.ready;
    return board.canUndo;
  }

  for (const [name, make] of Object.entries({
    LocalLayoutStore: (user) => new LocalLayoutStore(user),
    CookieLayoutStore: (user) => new CookieLayoutStore(user, { path: '/' }),
    'an object': (user) => ({ user, read, write }),
  })) {
    it(`is the same store if it is made the same way: ${name}`, async () => {
      afterTest(() => (document.cookie = 'ann=; path=/; max-age=0'));
      expect(await keepsHistory(make('ann'), make('ann'))).to.equal(true);
    });

    it(`is another store if it is not: ${name}`, async () => {
      afterTest(() => (document.cookie = 'ann=; path=/; max-age=0'));
      expect(await keepsHistory(make('ann'), make('bob'))).to.equal(false);
    });
  }

  it('is another store if it could hide a difference', async () => {
    expect(await keepsHistory({ read: () => read(), write }, { read: () => read(), write })).to.equal(false);
    expect(await keepsHistory(new Subclass('ann'), new Subclass('ann'))).to.equal(false);
  });
});
