import { expect } from '@open-wc/testing';
import '../../src/locales/ar.js';
import '../../src/locales/de.js';
import '../../src/locales/es.js';
import '../../src/locales/fr.js';
import '../../src/locales/ja.js';
import {
  click,
  dashboard,
  focused,
  frames,
  mount,
  part,
  press,
  setViewport,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';
import { choose, openMenu, withToolbar } from './toolbar-actions.js';

const ALL = ['gallery', 'toolbox', 'editing', 'outline', 'columns', 'undo', 'redo', 'more'];

const shown = (bar: Element) => ALL.filter((name) => part(bar, `${name}-button`)?.checkVisibility());
const labels = (items: Iterable<Element>) => [...items].map(({ textContent }) => textContent);

/** A fit that changes the toolbar's size puts the next one off by a frame. */
const fitted = () => frames(3);

async function onPhone(attributes = '') {
  await setViewport(375);
  const made = await withToolbar('news mail | map', attributes);
  await fitted();
  return made;
}

function expectOneLine(bar: Element) {
  const line = part(bar, 'bar');
  expect(line.offsetHeight).to.equal(part(bar, 'more-button').offsetHeight);
  expect(line.scrollWidth).to.be.at.most(line.clientWidth);
}

describe('a toolbar with little room', () => {
  for (const lang of ['en', 'de', 'fr', 'es', 'ja', 'ar']) {
    it(`is one line at 375 px, with the other buttons in its menu (${lang})`, async () => {
      const dir = lang === 'ar' ? 'rtl' : 'ltr';
      const { board, bar } = await onPhone(`lang="${lang}" dir="${dir}" storage-key="one-line"`);
      expectOneLine(bar);
      expect(shown(bar)).to.include.members(['gallery', 'more']);
      expect(part(bar, 'save-state').textContent).to.equal(board.messages.saved);
      const items = labels(await openMenu(bar, 'more'));
      expect(items.indexOf(board.messages.addPage)).to.equal(ALL.length - shown(bar).length);
    });
  }

  it('does from the menu what the buttons do', async () => {
    const { board, bar } = await onPhone();
    await choose(bar, 'more', 'Columns…');
    const presets = (await shownPart(bar, 'menu')).querySelectorAll('[role=menuitem]');
    await click(presets[0]);
    expect([sketch(board), focused()]).to.deep.equal(['news mail map', part(bar, 'more-button')]);
    board.undo();
    await fitted();
    await choose(bar, 'more', 'Redo');
    expect(sketch(board)).to.equal('news mail map');
    const redo = (await openMenu(bar, 'more')).find(({ textContent }) => textContent === 'Redo')!;
    expect(redo.ariaDisabled).to.equal('true');
  });

  it('shows a button while it is switched on, and then hands the focus to More', async () => {
    const { board, bar } = await onPhone();
    await choose(bar, 'more', 'Rows and columns');
    await until(() => shown(bar).includes('editing'));
    expectOneLine(bar);
    part(bar, 'editing-button').focus();
    await press('Enter');
    await until(() => !shown(bar).includes('editing'));
    expect([board.editing, focused(), focused().tabIndex]).to.deep.equal([
      false,
      part(bar, 'more-button'),
      0,
    ]);
  });

  it('skips the hidden buttons with the arrow keys, and brings them back with the room', async () => {
    const { bar } = await onPhone();
    const visible = shown(bar);
    part(bar, 'more-button').focus();
    for (const name of visible) {
      await press('ArrowRight');
      expect(focused()).to.equal(part(bar, `${name}-button`));
    }
    await setViewport(1000);
    await until(() => shown(bar).length === ALL.length);
    expect(bar.shadowRoot!.querySelectorAll('[tabindex="0"]')).to.have.length(1);
  });

  it('follows a change of language, and keeps its buttons while it saves', async () => {
    const { board, bar } = await withToolbar('news mail');
    board.store = { read: () => null, write: () => new Promise(() => {}) };
    await board.ready;
    await setViewport(900);
    board.lang = 'fr';
    await fitted();
    expectOneLine(bar);
    const before = [shown(bar), part(bar, 'save-state').offsetWidth];
    board.moveItem('news', { after: 'mail' });
    await until(() => part(bar, 'save-state').textContent === board.messages.saving);
    await fitted();
    expect([shown(bar), part(bar, 'save-state').offsetWidth]).to.deep.equal(before);
  });

  it('makes room for the host page’s controls, or gives wide ones their own line', async () => {
    const { bar } = await onPhone();
    const own = mount('<button style="width: 80px">Help</button>', bar);
    await fitted();
    expectOneLine(bar);
    own.remove();
    const wide = mount('<input style="width: 300px" aria-label="Search">', bar);
    await fitted();
    expect(wide.getBoundingClientRect().top).to.be.above(
      part(bar, 'more-button').getBoundingClientRect().bottom,
    );
    expect(document.documentElement.scrollWidth).to.be.at.most(375);
  });

  it('leaves a button that the host page hides out of the menu too', async () => {
    mount('<style>wi-toolbar::part(columns-button) { display: none }</style>');
    const { bar } = await onPhone();
    expect(labels(await openMenu(bar, 'more')))
      .to.include('Rows and columns')
      .and.not.include('Columns…');
  });

  it('grows again where it is only as wide as its content', async () => {
    const header = mount('<div style="display: flex; width: 300px"><wi-toolbar for="d"></wi-toolbar></div>');
    const bar = header.firstElementChild!;
    const board = await dashboard('news', 'id="d"');
    board.types = [{ type: 'tip', render() {} }];
    await until(() => shown(bar).length < ALL.length);
    expectOneLine(bar);
    header.style.width = '900px';
    await until(() => shown(bar).length === ALL.length);
  });
});
