import { expect } from '@open-wc/testing';
import {
  afterTest,
  atRest,
  click,
  dashboard,
  drag,
  frames,
  isCollected,
  markupOf,
  mount,
  needs,
  part,
  Pointer,
  pointIn,
  press,
  recordEvents,
  settled,
  until,
  watchTimers,
} from '../harness/index.js';
import { labels, paged, tabs } from './pages.js';

const THREE = { home: 'a b | c', work: 'd |', play: 'e' };
const MOVED = ['movestart', 'beforechange', 'move', 'layoutchange', 'moveend'];

const requests: string[] = [];
new PerformanceObserver((list) => requests.push(...list.getEntries().map(({ name }) => name))).observe({
  type: 'resource',
  buffered: true,
});
const isSortableLoaded = () => requests.some((url) => url.includes('sortablejs'));

/** The labels as a user sees them during a drag, without the copy that follows the pointer. */
const previewed = (board) =>
  tabs(board)
    .filter((tab) => !tab.inert)
    .map((tab) => tab.textContent.trim());

const pageIds = (board) => board.toJSON().pages.map(({ id }) => id);

async function holdTab(board, index, pointerType?) {
  await import('../../src/features/pages/tab-sorting.js');
  await settled();
  const log = recordEvents(board, ['movestart']);
  const pointer = new Pointer(pointerType);
  await pointer.moveTo(pointIn(tabs(board)[index]));
  await pointer.down();
  if (pointerType === 'touch') await until(() => tabs(board)[index].matches('.sortable-chosen'));
  let sway = -6;
  await until(
    () => log.length,
    () => pointer.moveBy((sway = -sway), 0, 1),
  );
  return pointer;
}

// A document loads SortableJS once, so these two come first.
describe('SortableJS', () => {
  it('is not loaded for dragging widgets, nor for the tabs of a readonly dashboard', async () => {
    await dashboard('news | map');
    await drag('news').below('map');
    await paged(THREE, 'readonly');
    await frames(10);
    expect(isSortableLoaded()).to.equal(false);
  });

  it('is loaded for tabs that can be sorted', async () => {
    await paged(THREE);
    await until(isSortableLoaded);
  });
});

describe('dragging a tab', () => {
  for (const direction of ['ltr', 'rtl']) {
    it(`previews the new order, and changes the layout only at the drop (${direction})`, async () => {
      const board = await paged(THREE, `dir="${direction}"`);
      const log = recordEvents(board);
      const over = pointIn(tabs(board)[1]);
      const pointer = await holdTab(board, 0);
      await pointer.moveTo(over);
      await until(() => previewed(board)[0] === 'Work');
      await frames(20);
      expect(previewed(board)).to.deep.equal(['Work', 'Home', 'Play']);
      expect(pageIds(board)).to.deep.equal(['home', 'work', 'play']);

      await pointer.up();
      expect(labels(board)).to.deep.equal(['Work', 'Home', 'Play']);
      expect(pageIds(board)).to.deep.equal(['work', 'home', 'play']);
      expect(log).to.deep.equal(MOVED);
      board.undo();
      await settled();
      expect(labels(board)).to.deep.equal(['Home', 'Work', 'Play']);
    });
  }

  it('works by touch', async () => {
    needs('touch input');
    const board = await paged(THREE);
    const over = pointIn(tabs(board)[0]);
    const finger = await holdTab(board, 2, 'touch');
    await finger.moveTo(over);
    await finger.up();
    expect(labels(board)).to.deep.equal(['Play', 'Home', 'Work']);
  });

  it('is canceled by Escape, and leaves the next click and the next drag to work', async () => {
    const board = await paged(THREE);
    const log = recordEvents(board);
    const over = pointIn(tabs(board)[2]);
    const pointer = await holdTab(board, 1);
    await pointer.moveTo(over);
    await until(() => previewed(board)[2] === 'Work');
    await press('Escape');
    await pointer.up();
    expect(labels(board)).to.deep.equal(['Home', 'Work', 'Play']);
    expect([log, log.events[1].detail.canceled]).to.deep.equal([['movestart', 'moveend'], true]);

    await atRest();
    await click(tabs(board)[1]);
    expect(board.activePage.itemId).to.equal('work');
    const again = await holdTab(board, 1);
    await again.moveTo(over);
    await again.up();
    expect(labels(board)).to.deep.equal(['Home', 'Play', 'Work']);
  });

  it('does not use up the next click when it passed over no other tab', async () => {
    const board = await paged(THREE);
    await (await holdTab(board, 1)).up();
    await frames(2);
    expect(board.activePage.itemId).to.equal('home');
    await click(part('a', 'collapse-button'));
    expect(board.querySelector('#a').collapsed).to.equal(true);
  });

  it('puts the tab back when a listener refuses the move', async () => {
    const board = await paged(THREE);
    board.addEventListener('beforechange', (event) => event.preventDefault());
    const over = pointIn(tabs(board)[1]);
    const pointer = await holdTab(board, 0);
    await pointer.moveTo(over);
    await until(() => previewed(board)[0] === 'Work');
    await pointer.up();
    expect(labels(board)).to.deep.equal(['Home', 'Work', 'Play']);
  });

  it('does not start on a locked page', async () => {
    needs('locks on containers');
    const board = await paged(THREE);
    board.querySelector('#work').noMove = true;
    const log = recordEvents(board, ['movestart', 'move']);
    const pointer = new Pointer();
    await pointer.moveTo(pointIn(tabs(board)[1]));
    await pointer.down();
    await pointer.moveTo(pointIn(tabs(board)[0]));
    await pointer.up();
    expect([log, pageIds(board)]).to.deep.equal([[], ['home', 'work', 'play']]);
  });

  it('passes over an iframe, and a form whose fields are named after DOM properties', async () => {
    const board = await paged(THREE);
    board.querySelector('#a').innerHTML = '<form><input name="host"></form>';
    board.querySelector('#c').innerHTML = '<iframe srcdoc="Hi"></iframe>';
    const over = pointIn(tabs(board)[1]);
    const pointer = await holdTab(board, 0);
    for (const point of [
      pointIn(board.querySelector('input')),
      pointIn(board.querySelector('iframe')),
      over,
    ]) {
      await pointer.moveTo(point);
      await frames(8);
    }
    await pointer.up();
    expect(labels(board)).to.deep.equal(['Work', 'Home', 'Play']);
  });

  it("leaves the host page's own `user-select` on its body, and none of Sortable's events", async () => {
    const { style } = document.body;
    style.setProperty('-webkit-user-select', 'text');
    afterTest(() => document.body.removeAttribute('style'));
    const { cssText } = style;
    const board = await paged(THREE);
    const log = recordEvents(window, [
      'choose',
      'unchoose',
      'start',
      'end',
      'sort',
      'update',
      'change',
      'clone',
    ]);
    const over = pointIn(tabs(board)[1]);
    const pointer = await holdTab(board, 0);
    await pointer.moveTo(over);
    await pointer.up();
    await atRest();
    await click(tabs(board)[2]);
    board.remove();
    expect([style.cssText, log]).to.deep.equal([cssText, []]);
  });

  /** A function of its own, since one that is still running may keep the elements that it has handled. */
  async function removeDuringDrag() {
    const pages = ['one', 'two'].map((id) => `<wi-page id="${id}">${markupOf(`${id}-a`)}</wi-page>`);
    const wrapper = mount(`<div><wi-dashboard>${pages.join('')}</wi-dashboard></div>`);
    const reference = new WeakRef(wrapper.firstElementChild);
    // Firefox itself may keep an element that is removed as its CSS transition begins.
    reference.deref().dragOptions = { animation: 0 };
    await import('../../src/features/pages/tab-sorting.js');
    await until(() => tabs(reference.deref()).length > 0);
    await settled();
    const pending = watchTimers();
    const pointer = new Pointer();
    await pointer.moveTo(pointIn(tabs(reference.deref())[0]));
    await pointer.down();
    await pointer.moveTo(pointIn(tabs(reference.deref())[1]));
    await until(() => tabs(reference.deref()).some((tab) => tab.inert));
    wrapper.replaceChildren();
    await pointer.up();
    await until(() => pending.size === 0);
    return reference;
  }

  it('leaves nothing behind when the dashboard is removed during it', async () => {
    const reference = await removeDuringDrag();
    // The browser remembers the last nodes that the mouse was over and pressed.
    await click(mount('<button>Elsewhere</button>'));
    expect(await isCollected(reference)).to.equal(true);
  });
});
