import { expect } from '@open-wc/testing';
import {
  announcement,
  click,
  drag,
  expectAccessible,
  focused,
  isFlatSuite,
  item,
  needs,
  part,
  Pointer,
  pointIn,
  press,
  recordEvents,
  setColorScheme,
  settled,
  shownPart,
  type,
  until,
} from '../harness/index.js';
import { highlighted } from '../drag/traces.js';
import { labels, menuItem, paged, sketches, tabs } from './pages.js';

const THREE = { home: 'a b | c', work: 'd |', play: 'e' };

async function choose(board, label) {
  await click(part(board, 'page-menu-button'));
  await click(await menuItem(board, label));
}

async function holdTab(board, from, to) {
  await import('../../src/features/pages/tab-sorting.js');
  const pointer = new Pointer();
  await pointer.moveTo(pointIn(tabs(board)[from]));
  await pointer.down();
  await pointer.moveTo(pointIn(tabs(board)[to]));
  return pointer;
}

describe('tabs', () => {
  it('switches pages on a click, without an undo step', async () => {
    const board = await paged(THREE);
    const log = recordEvents(board);
    await click(tabs(board)[1]);
    expect(['a', 'd'].map((id) => item(id).checkVisibility())).to.deep.equal([false, true]);
    expect(tabs(board).map((tab) => tab.ariaSelected)).to.deep.equal(['false', 'true', 'false']);
    expect(log).to.deep.equal(['pagechange', 'layoutchange']);
    const { item: page, previous, source } = log.events[0].detail;
    expect([page.itemId, previous.itemId, source, board.canUndo]).to.deep.equal([
      'work',
      'home',
      'user',
      false,
    ]);
  });

  it('keeps the content of every page', async () => {
    const board = await paged(THREE);
    let loads = 0;
    item('a').innerHTML =
      '<iframe srcdoc="Hi"></iframe><div style="height:40px;overflow:auto"><p style="height:400px">';
    const [frame, list] = item('a').children;
    frame.onload = () => loads++;
    await until(() => loads);
    const { contentDocument } = frame;
    list.scrollTop = 120;
    for (const index of [1, 0]) await click(tabs(board)[index]);
    expect([frame.contentDocument === contentDocument, list.scrollTop]).to.deep.equal([true, 120]);
  });

  for (const [direction, key] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`is one tab stop, with arrow keys in visual order (${direction})`, async () => {
      const board = await paged(THREE, `dir="${direction}"`);
      tabs(board)[0].focus();
      await press(key);
      expect([board.activePage.itemId, focused() === tabs(board)[1]]).to.deep.equal(['work', true]);
      await press('End', key);
      expect(tabs(board).map((tab) => tab.tabIndex)).to.deep.equal([0, -1, -1]);
    });
  }

  it('leaves a toolbar in the dashboard where it is on an empty page', async () => {
    const board = await paged(THREE);
    const bar = document.createElement('wi-toolbar');
    board.prepend(bar);
    await settled();
    const { top } = bar.getBoundingClientRect();
    board.activePage = board.addPage({ label: 'Empty' });
    await settled();
    expect(part(board, 'empty-page').checkVisibility()).to.equal(true);
    expect(bar.getBoundingClientRect().top).to.equal(top);
  });

  it('adds a page with the same columns, and asks for its name', async () => {
    const board = await paged(THREE);
    await click(part(board, 'add-page-button'));
    await type('<b>Trips</b>');
    await press('Enter');
    expect(labels(board)).to.deep.equal(['Home', 'Work', 'Play', '<b>Trips</b>']);
    expect([sketches(board)[3], focused() === tabs(board)[3]]).to.deep.equal(['|', true]);
    expect(part(board, 'empty-page').checkVisibility()).to.equal(true);
    board.undo();
    board.undo();
    await settled();
    expect([labels(board), board.activePage.itemId]).to.deep.equal([['Home', 'Work', 'Play'], 'home']);
  });

  it('renames by a double click or F2, and not on Escape', async () => {
    const board = await paged(THREE);
    await click(tabs(board)[1], { count: 2 });
    await type('Office');
    await press('Enter', 'F2');
    await type('Oops');
    await press('Escape');
    expect(labels(board)).to.deep.equal(['Home', 'Office', 'Play']);
    // A layout spells out what a base layout gives.
    const saved = isFlatSuite ? labels(board) : [undefined, 'Office', undefined];
    expect(board.toJSON().pages.map(({ label }) => label)).to.deep.equal(saved);
  });

  it('reorders by the menu and by a drag, and stays on the same page', async () => {
    const board = await paged(THREE);
    await choose(board, 'Move right');
    expect([labels(board), board.activePage.itemId]).to.deep.equal([['Work', 'Home', 'Play'], 'home']);

    const log = recordEvents(board);
    await (await holdTab(board, 2, 0)).up();
    expect([labels(board), board.activePage.itemId]).to.deep.equal([['Play', 'Work', 'Home'], 'home']);
    expect(log).to.deep.equal(['movestart', 'beforechange', 'move', 'layoutchange', 'moveend']);
  });

  for (const [edit, act] of Object.entries<(board) => unknown>({
    'a method removes a page': (board) => board.removeItem('work'),
    'the markup hides one': (board) => (board.querySelector('#work').hidden = true),
  })) {
    it(`ends a tab's drag when ${edit}, because the tabs may then belong to other pages`, async () => {
      if (edit.includes('hides')) needs('other attributes on containers');
      const board = await paged(THREE);
      const pointer = await holdTab(board, 1, 0);
      const log = recordEvents(board);
      act(board);
      await settled();
      expect(log).to.include('moveend');
      await pointer.up();
      expect([labels(board), log.includes('move')]).to.deep.equal([['Home', 'Play'], false]);
    });
  }

  it('continues a tab’s drag through a change that does not affect the pages', async () => {
    const board = await paged(THREE);
    const pointer = await holdTab(board, 1, 0);
    board.removeItem('a');
    await pointer.up();
    expect(labels(board)).to.deep.equal(['Work', 'Home', 'Play']);
  });

  it('removes a page, closes its widgets, and never offers to remove the last', async () => {
    const board = await paged({ home: 'a b', work: 'c' });
    const log = recordEvents(board);
    await choose(board, 'Remove');
    expect([labels(board), board.closedWidgets.map(({ id }) => id)]).to.deep.equal([['Work'], ['a', 'b']]);
    expect(log).to.deep.equal(['beforechange', 'remove', 'pagechange', 'layoutchange']);
    tabs(board)[0].focus();
    await press('Delete');
    expect(labels(board)).to.deep.equal(['Work']);
    await press('Control+z');
    expect([sketches(board), board.activePage.itemId]).to.deep.equal([['a b', 'c'], 'home']);
  });

  it('accepts a widget that is dragged onto a tab', async () => {
    const board = await paged(THREE);
    await drag('a').to(pointIn(tabs(board)[1]));
    expect([sketches(board), board.activePage.itemId]).to.deep.equal([['b | c', 'd a |', 'e'], 'home']);
    expect(announcement(board)).to.match(/^A moved to the page Work/);
  });

  it('marks no column as the target while a widget is over a tab', async () => {
    const board = await paged(THREE);
    const held = await drag('a').hold();
    await held.to(pointIn(tabs(board)[1]));
    expect(highlighted(board)).to.deep.equal([]);
    await held.below('c');
    expect(highlighted(board)).to.have.length(1);
    await held.release();
  });

  it('drops nothing on a page that was removed under the pointer', async () => {
    const board = await paged(THREE);
    const held = await drag('a').hold();
    await held.to(pointIn(tabs(board)[1]));
    board.removeItem('work');
    await held.release();
    expect(sketches(board)).to.deep.equal(['a b | c', 'e']);
  });

  it('moves a widget to another page or a new one from its menu, and keeps focus on a visible element', async () => {
    const board = await paged(THREE);
    await click(await shownPart('a', 'menu-button'));
    await click(await menuItem(item('a'), 'Move to Play'));
    expect(focused().getRootNode().host.id).to.equal('b');
    await click(part('b', 'menu-button'));
    await click(await menuItem(item('b'), 'Move to a new page'));
    expect(sketches(board)).to.deep.equal(['| c', 'd |', 'e a', 'b |']);
    board.undo();
    expect(sketches(board)).to.deep.equal(['b | c', 'd |', 'e a']);
  });

  it('only switches pages under readonly', async () => {
    const board = await paged(THREE, 'readonly');
    await click(tabs(board)[1], { count: 2 });
    await press('Delete');
    expect([board.activePage.itemId, tabs(board).length]).to.deep.equal(['work', 3]);
    expect(board.shadowRoot.querySelectorAll('input, .icon')).to.have.length(0);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`passes axe-core, also while renaming (${colorScheme})`, async () => {
      setColorScheme(colorScheme);
      const board = await paged(THREE);
      await expectAccessible(board);
      await click(tabs(board)[0], { count: 2 });
      await expectAccessible(board);
    });
  }
});
