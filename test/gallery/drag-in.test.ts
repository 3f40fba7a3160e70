import { expect } from '@open-wc/testing';
import {
  atRest,
  click,
  item,
  mount,
  needs,
  part,
  Pointer,
  pointIn,
  press,
  recordEvents,
  settled,
  setViewport,
} from '../harness/index.js';
import { arrangement, button, likeness, manyTypes, parts, pickUp, shelves } from './shelves.js';

const EVENTS = ['movestart', 'beforechange', 'add', 'move', 'select', 'layoutchange', 'moveend'];
const ADDED = ['movestart', 'beforechange', 'add', 'layoutchange', 'moveend'];

describe('a drag in', () => {
  for (const [kind, dir] of [
    ['mouse', 'ltr'],
    ['mouse', 'rtl'],
    ['touch', 'ltr'],
  ] as const) {
    it(`puts a new widget where the placeholder is: ${kind}, ${dir}`, async () => {
      const { page, board, gallery } = await shelves();
      page.dir = dir;
      const log = recordEvents(board, EVENTS);
      const pointer = await pickUp(board, button(gallery, 'Add Météo'), kind);
      const point = pointIn(item('mail'), 0.5, 0.25);
      await pointer.moveTo(point);
      await atRest();
      const frame = part(likeness(board)!, 'frame').getBoundingClientRect();
      const gap = part(likeness(board)!, 'placeholder').getBoundingClientRect();
      expect(likeness(board)!.heading).to.equal('Météo');
      expect(point.x).to.be.within(frame.left, frame.right);
      expect(point.y).to.be.within(frame.top, frame.bottom);
      expect(arrangement(board)).to.equal('news mail | map');
      await pointer.up();
      await atRest();

      expect(arrangement(board)).to.equal('news meteo mail | map');
      expect(log).to.deep.equal(ADDED);
      const landed = log.events[2].detail.item.getBoundingClientRect();
      for (const side of ['left', 'top', 'width'] as const) expect(gap[side]).to.be.closeTo(landed[side], 1);
      expect(likeness(board)).to.equal(null);
    });
  }

  for (const ending of ['Escape', 'a drop outside', 'a drop back on the card']) {
    it(`adds nothing after ${ending}`, async () => {
      const { board, gallery } = await shelves();
      const log = recordEvents(board, EVENTS);
      const card = button(gallery, 'Add Météo');
      const pointer = await pickUp(board, card);
      await pointer.moveTo(pointIn(item('map')));
      if (ending === 'Escape') await press('Escape');
      else await pointer.moveTo(ending === 'a drop outside' ? { x: 600, y: 790 } : pointIn(card));
      await pointer.up();
      expect(log).to.deep.equal(['movestart', 'moveend']);
      expect([log.events[1].detail.canceled, likeness(board), board.canUndo]).to.deep.equal([
        true,
        null,
        false,
      ]);
      await click(card);
      expect(arrangement(board)).to.equal('news mail meteo | map');
    });
  }

  it('makes the row and the column of an empty dashboard', async () => {
    const { board, gallery } = await shelves('');
    const pointer = await pickUp(board, button(gallery, 'Add Clock'));
    await pointer.moveTo({ x: 600, y: board.getBoundingClientRect().top + 40 });
    await pointer.up();
    expect(arrangement(board)).to.equal('clock');
  });

  it('is no drop on a gallery that an empty dashboard holds', async () => {
    const { board, gallery } = await shelves('');
    board.prepend(gallery);
    await settled();
    const pointer = await pickUp(board, button(gallery, 'Add Clock'));
    await pointer.up();
    expect(arrangement(board)).to.equal('');
  });

  for (const kind of ['mouse', 'touch'] as const) {
    it(`brings back a closed widget itself: ${kind}`, async () => {
      const { board, toolbox } = await shelves();
      const news = item('news');
      board.removeItem(news);
      await settled();
      const log = recordEvents(board, EVENTS);
      const pointer = await pickUp(board, button(toolbox, 'Reopen News'), kind);
      await pointer.moveTo(pointIn(item('map'), 0.5, 0.25));
      await pointer.up();
      expect([arrangement(board), news.isConnected]).to.deep.equal(['mail | news map', true]);
      expect(log).to.deep.equal(ADDED);
    });
  }

  it('ends if the closed widget is reopened meanwhile', async () => {
    const { board, toolbox } = await shelves();
    board.removeItem('news');
    await settled();
    const pointer = await pickUp(board, button(toolbox, 'Reopen News'));
    await pointer.moveTo(pointIn(item('map')));
    board.undo();
    await pointer.up();
    expect([arrangement(board), likeness(board)]).to.deep.equal(['news mail | map', null]);
  });

  it('adds no second widget of a unique type that arrived meanwhile', async () => {
    const { board, gallery } = await shelves();
    const pointer = await pickUp(board, button(gallery, 'Add Clock'));
    await pointer.moveTo(pointIn(item('map')));
    board.addWidget({ type: 'clock' });
    await pointer.up();
    expect(arrangement(board)).to.equal('news mail clock | map');
  });

  it('leaves a finger free to tap a card, and to scroll the cards and the page', async () => {
    needs('touch scrolling');
    await setViewport(375);
    const { board, gallery } = await shelves('news', manyTypes(8));
    mount('<div style="height: 2000px"></div>');
    await click(button(gallery, 'Add Type 1'), { pointer: 'touch' });
    const [, card] = parts(gallery, 'card');
    const swipe = async (from: Element, dx: number, dy: number) => {
      const finger = new Pointer('touch');
      await finger.moveTo(pointIn(from));
      await finger.down();
      await finger.moveBy(dx, dy);
      await finger.up();
    };
    await swipe(card, -100, 0);
    expect(card.closest('ul')!.scrollLeft).to.be.above(40);
    await swipe(card.closest('ul')!, 0, -100);
    expect(scrollY).to.be.above(40);
    expect(arrangement(board)).to.equal('news t1');
  });
});
