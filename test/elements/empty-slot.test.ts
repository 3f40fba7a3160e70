import { expect } from '@open-wc/testing';
import {
  click,
  dashboard,
  item,
  itemsIn,
  markupOf,
  mount,
  Pointer,
  pointIn,
  recordEvents,
  settled,
  sketch,
  until,
} from '../harness/index.js';

const EMPTY = '<div slot="empty" id="empty" style="height: 200px"><button id="add">Add</button></div>';
const isShown = () => document.getElementById('empty').checkVisibility();
const withSlot = (layout: string, attributes = '') => dashboard(markupOf(layout) + EMPTY, attributes);

async function emptied(attributes = '') {
  const board = await withSlot('a', attributes);
  board.removeItem('a');
  await settled();
  return { board, row: itemsIn(board, 'wi-row')[0] };
}

describe('the empty slot', () => {
  it('takes the place of the rows, and no more room, while there is no widget', async () => {
    const { board, row } = await emptied();
    expect([isShown(), row.checkVisibility(), board.offsetHeight]).to.deep.equal([true, false, 200]);
    board.undo();
    await settled();
    expect([isShown(), row.checkVisibility()]).to.deep.equal([false, true]);
  });

  it('leaves the rows alone while it has no content', async () => {
    const { row } = await emptied();
    document.getElementById('empty').remove();
    await settled();
    expect(row.checkVisibility()).to.equal(true);
  });

  it('does not count hidden widgets', async () => {
    await withSlot('a');
    item('a').hidden = true;
    await settled();
    expect(isShown()).to.equal(true);
  });

  it('does not count widgets whose type is not available', async () => {
    const board = await withSlot('a');
    item('a').type = 'margin';
    for (const available of [false, true]) {
      board.types = [{ type: 'margin', label: 'Margin', available, render() {} }];
      await settled();
      expect(isShown()).to.equal(!available);
    }
  });

  it('follows the active page, in place of the usual hint', async () => {
    const board = await withSlot('a');
    const page = board.addPage();
    await until(() => board.shadowRoot.querySelector('[part~=tab]'));
    expect(isShown()).to.equal(false);
    board.activePage = page;
    await settled();
    expect([isShown(), !!board.shadowRoot.querySelector('[part=empty-page]')]).to.deep.equal([true, false]);
    // Find-in-page must still reach the other page.
    expect(getComputedStyle(itemsIn(board, 'wi-row')[0]).display).to.equal('block');
  });

  it('gets all the height of a page under fill', async () => {
    const board = await withSlot('a', 'fill style="height: 600px"');
    board.activePage = board.addPage();
    await until(() => board.shadowRoot.querySelector('[part~=tab]'));
    const panel = board.shadowRoot.querySelector('[role=tabpanel]');
    const [slotTop, panelTop] = [document.getElementById('empty'), panel].map(
      (box) => box.getBoundingClientRect().top,
    );
    expect(slotTop).to.equal(panelTop);
  });

  it('waits for the stored layout', async () => {
    const board = mount(`<wi-dashboard flat>${EMPTY}</wi-dashboard>`);
    let answer;
    const read = new Promise((resolve) => (answer = resolve));
    board.store = { read: () => read, write() {} };
    await settled();
    expect(isShown()).to.equal(false);
    answer(null);
    await until(isShown);
  });

  it('shows the rows too in editing mode', async () => {
    const { board, row } = await emptied();
    board.editing = true;
    await until(() => row.checkVisibility());
    expect(isShown()).to.equal(true);
  });

  it('passes the focus on to the widget that its button adds', async () => {
    const { board } = await emptied();
    const button = document.getElementById('add');
    button.onclick = () => board.addWidget({ itemId: 'new', heading: 'New' });
    button.focus();
    await click(button);
    await settled();
    expect(document.activeElement === item('new')).to.equal(true);
  });

  it('accepts a widget that is dragged onto it', async () => {
    const handle = mount('<p style="height: 60px">Drag</p>');
    const { board } = await emptied();
    handle.addEventListener('pointerdown', (event) => board.startDrag(event, { itemId: 'new' }));
    const log = recordEvents(board);
    const pointer = new Pointer();
    await pointer.moveTo(pointIn(handle));
    await pointer.down();
    await until(
      () => log.length,
      () => pointer.moveBy(4, 0, 1),
    );
    await pointer.moveTo(pointIn(document.getElementById('empty')));
    await pointer.up();
    await settled();
    expect([sketch(board), isShown()]).to.deep.equal(['new', false]);
  });
});
