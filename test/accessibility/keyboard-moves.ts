import { expect } from '@open-wc/testing';
import { dashboard, part, press, recordEvents, sketch } from '../harness/index.js';
import { lift } from './gestures.js';

const MOVED = ['movestart', 'beforechange', 'move', 'layoutchange', 'moveend'];
const STACKED = 'stack-below="9999"';

// Layout, dashboard attributes, item, arrows, result.
const MOVES = [
  ['a b c', '', 'a', 'Down Down Down', 'b c a'],
  ['a b | c d', '', 'b', 'Right', 'a | c b d'],
  ['a | | b', '', 'b', 'Left', 'a | b |'],
  ['a | b / c | d', '', 'b', 'Down', 'a | / c | b d'],
  ['a / b | c', '', 'c', 'Up', 'a c / b |'],
  ['a | b | c', 'dir="rtl"', 'b', 'Left', 'a | | b c'],
  ['a | b / c', STACKED, 'a', 'Down', '| a b / c'],
  ['a | b / c', STACKED, 'c', 'Up', 'a | b c /'],
  ['a | b | c', 'editing', 'column-1-1', 'Right Right', 'b | c | a'],
  ['a | b', 'editing dir="rtl"', 'column-1-1', 'Left', 'b | a'],
  ['a | b / c', 'editing', 'column-1-2', 'Down', 'a / c | b'],
  ['a | b', `editing ${STACKED}`, 'column-1-1', 'Down', 'b | a'],
  ['a / b / c', 'editing', 'row-3', 'Up Left Up', 'c / a / b'],
];

/** Run twice: with `moveBefore` and without. */
export function keyboardMoves() {
  for (const [layout, attributes, id, arrows, result] of MOVES) {
    it(`moves ${id} of "${layout}" by ${arrows} ${attributes}`, async () => {
      const board = await dashboard(layout, attributes);
      const log = recordEvents(board);
      await lift(id);
      await press(...arrows.split(' ').map((way) => `Arrow${way}`));
      expect(sketch(board)).to.equal(layout);
      await press('Space');
      expect(sketch(board)).to.equal(result);
      expect(log).to.deep.equal(MOVED);
      expect(part(id, 'grip').matches(':focus')).to.equal(true);
    });
  }
}
