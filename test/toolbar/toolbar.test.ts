import { expect } from '@open-wc/testing';
import {
  click,
  dashboard,
  emulateMedia,
  expectAccessible,
  focused,
  item,
  itemsIn,
  markupOf,
  mount,
  part,
  press,
  recordEvents,
  settled,
  setViewport,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';
import { choose, openMenu, withToolbar } from './toolbar-actions.js';

const focusedPart = () => focused().part[1] ?? focused().id;
const panels = (bar: Element) =>
  [...bar.shadowRoot!.querySelectorAll('wi-gallery, wi-toolbox')].map(({ localName }) => localName);

describe('the toolbar', () => {
  for (const [dir, forward] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`is one tab stop with arrow keys, before the author’s own controls (${dir})`, async () => {
      const start = mount('<button>Start</button>');
      const { bar } = await withToolbar('news', `dir="${dir}"`);
      mount('<button id="own">Help</button>', bar);
      start.focus();
      const visited = [];
      for (const key of ['Tab', ...Array(8).fill(forward), 'End', 'Home', forward, 'Tab', 'Shift+Tab']) {
        await press(key);
        visited.push(focusedPart().replace('-button', ''));
      }
      expect(visited.join(' ')).to.equal(
        'gallery toolbox editing outline columns undo redo more gallery more gallery toolbox own toolbox',
      );
    });
  }

  it('shows one panel at a time, and Escape closes it without clearing the selection', async () => {
    const { board, bar } = await withToolbar('news mail');
    board.removeItem('mail');
    board.selectItem('news');
    await settled();
    expect(panels(bar)).to.deep.equal([]);
    expect(part(bar, 'count').textContent).to.equal('1');
    await click(part(bar, 'gallery-button'));
    expect(panels(bar)).to.deep.equal(['wi-gallery']);
    await click(part(bar, 'toolbox-button'));
    expect(panels(bar)).to.deep.equal(['wi-toolbox']);
    expect(part(bar, 'toolbox-button').ariaExpanded).to.equal('true');
    await press('Tab', 'Escape');
    expect(panels(bar)).to.deep.equal([]);
    expect(focusedPart()).to.equal('toolbox-button');
    expect(board.selectedItem).to.equal(item('news'));
  });

  it('offers Add widget only while there are types', async () => {
    const board = await dashboard(`<wi-toolbar></wi-toolbar>${markupOf('news')}`);
    const bar = board.querySelector('wi-toolbar')!;
    expect(part(bar, 'gallery-button')).to.equal(null);
    board.types = [{ type: 'tip', render() {} }];
    const add = await shownPart(bar, 'gallery-button');
    expect(add.tabIndex).to.equal(0);
    await click(add);
    expect(panels(bar)).to.deep.equal(['wi-gallery']);
    board.types = [{ type: 'tip', available: false, render() {} }];
    await until(() => !part(bar, 'gallery-button'));
    expect([panels(bar), focusedPart()]).to.deep.equal([[], 'toolbox-button']);
  });

  it('switches editing mode, undoes and redoes for the dashboard that it names', async () => {
    const bar = mount('<wi-toolbar for="home"></wi-toolbar>');
    const board = await dashboard('news mail', 'id="home"');
    const disabled = () =>
      ['undo', 'redo'].filter((name) => part(bar, `${name}-button`).ariaDisabled === 'true');
    await click(part(bar, 'editing-button'));
    expect([board.editing, part(bar, 'editing-button').ariaPressed]).to.deep.equal([true, 'true']);
    expect(disabled()).to.deep.equal(['undo', 'redo']);
    board.removeItem('mail');
    await click(part(bar, 'undo-button'));
    expect([sketch(board), disabled(), focusedPart()]).to.deep.equal(['news mail', ['undo'], 'undo-button']);
    await click(part(bar, 'redo-button'));
    expect([sketch(board), disabled()]).to.deep.equal(['news', ['redo']]);
  });

  it('adds a page with the same columns and shows it, in one undo step', async () => {
    const { board, bar } = await withToolbar('news | map');
    await choose(bar, 'more', 'Add page');
    expect(board.activePage).to.equal(itemsIn(board, 'wi-page')[1]);
    expect(sketch(board)).to.equal('news | map / |');
    expect(bar.checkVisibility()).to.equal(true);
    board.undo();
    expect([sketch(board), board.activePage, board.canUndo]).to.deep.equal(['news | map', null, false]);
  });

  it('resets only after confirmation', async () => {
    const { board, bar } = await withToolbar('news mail');
    board.removeItem('mail');
    const log = recordEvents(board);
    await choose(bar, 'more', 'Reset layout');
    await expectAccessible(await shownPart(bar, 'dialog'));
    await press('Escape');
    expect([log, focusedPart()]).to.deep.equal([[], 'more-button']);
    await choose(bar, 'more', 'Reset layout');
    await press('Tab', 'Enter');
    expect([sketch(board), log]).to.deep.equal(['news mail', ['beforechange', 'layoutchange']]);
  });

  for (const [how, keys, kept] of [
    ['keeps', ['Tab', 'Enter'], [{ text: 'milk' }]],
    ['erases, if asked to,', ['Shift+Tab', 'Space', 'Tab', 'Tab', 'Enter'], []],
  ] as const) {
    it(`${how} what the user wrote at a reset`, async () => {
      const { board, bar } = await withToolbar('news');
      board.addWidget({ type: 'diary', settings: { text: 'milk' } });
      await choose(bar, 'more', 'Reset layout');
      await expectAccessible(await shownPart(bar, 'dialog'));
      await press(...keys);
      expect([sketch(board), board.closedWidgets.map(({ settings }) => settings)]).to.deep.equal([
        'news',
        kept,
      ]);
    });
  }

  it('withdraws its question when the store changes', async () => {
    const { board, bar } = await withToolbar('news');
    const emptyStore = () => ({ read: () => null, write() {} });
    board.store = emptyStore();
    await board.ready;
    board.addWidget({ type: 'diary', settings: { text: 'milk' } });
    await choose(bar, 'more', 'Reset layout');
    await shownPart(bar, 'dialog');
    board.store = emptyStore();
    await board.ready;
    expect(part(bar, 'dialog')).to.equal(null);
  });

  it('shows the save state only when there is a store', async () => {
    const { board, bar } = await withToolbar('news mail');
    const says = (words: string) => until(() => part(bar, 'save-state')?.textContent === words);
    expect(part(bar, 'save-state')).to.equal(null);
    let fail;
    board.store = { read: () => null, write: () => new Promise((_, reject) => (fail = reject)) };
    await says('All changes saved');
    board.removeItem('mail');
    await says('Saving…');
    await until(() => fail);
    fail(new Error('Full'));
    await says('Not saved');
  });

  it('offers only print and export under readonly', async () => {
    const { board, bar } = await withToolbar('news', 'storage-key="toolbar"');
    await click(part(bar, 'gallery-button'));
    board.readonly = true;
    await settled();
    expect([panels(bar), part(bar, 'bar').innerText.trim()]).to.deep.equal([[], 'More']);
    expect(part(bar, 'more-button').tabIndex).to.equal(0);
    expect((await openMenu(bar, 'more')).map(({ textContent }) => textContent)).to.deep.equal([
      'Print',
      'Export layout',
    ]);
  });

  it('fits a phone and passes axe-core', async () => {
    const { bar } = await withToolbar('news', 'storage-key="toolbar" editing');
    await setViewport(375);
    await choose(bar, 'more', 'Closed widgets (0)');
    await expectAccessible(bar);
    await openMenu(bar, 'more');
    await expectAccessible(part(bar, 'menu'));
    expect(document.documentElement.scrollWidth).to.be.at.most(375);
  });

  it('is not printed', async () => {
    const { bar } = await withToolbar('news');
    await emulateMedia({ type: 'print' });
    expect(bar.checkVisibility()).to.equal(false);
  });
});
