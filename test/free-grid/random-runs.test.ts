// Random gestures with real input. The arithmetic has its own, longer runs in test/engine.
import { expect } from '@open-wc/testing';
import { boxOf, expectSameBox, idsIn } from '../grid/grids.js';
import { atRest, frames, item, part } from '../harness/index.js';
import { picker } from '../stores/random-choices.js';
import { freeGrid, hold, holdCorner, picture, STEP } from './free-grids.js';

const IDS = [...'abcdef'];

function expectInOrder() {
  const boxes = idsIn('main').map(boxOf);
  const area = item('main').getBoundingClientRect();
  boxes.forEach((box, index) => {
    expect(box.left > area.left - 1 && box.right < area.right + 1, picture()).to.equal(true);
    for (const earlier of boxes.slice(0, index)) {
      const isBefore = Math.abs(earlier.top - box.top) < 1 ? earlier.right < box.left : earlier.top < box.top;
      const isApart = earlier.bottom < box.top || earlier.right < box.left || box.right < earlier.left;
      expect(isBefore && isApart, picture()).to.equal(true);
    }
  });
}

describe('random gestures in a free grid', () => {
  for (const seed of [1, 2, 3]) {
    it(`end as previewed, apart and in reading order, and can be undone: seed ${seed}`, async function () {
      this.timeout(4 * this.timeout());
      const pick = picker(seed);
      const sketch = IDS.map((id) => `${id}:${pick([3, 3, 4, 6])}${pick(['', 'h90', 'h130'])}`).join(' ');
      const dashboard = await freeGrid(sketch, '', 'zoom:0.5');
      dashboard.dragOptions = { animation: 0, autoScroll: false };
      const [before, layout] = [picture(), dashboard.toJSON()];

      for (let count = 0; count < 5; count++) {
        const id = pick(IDS);
        const gesture = pick(['drag', 'drag', 'corner', 'start-corner']);
        const pointer =
          gesture === 'drag'
            ? (await hold(id, pick([1, 2, 4, 5, 7]), pick([0, 60, 120, 200]))).pointer
            : await holdCorner(id, (pick([-1, 1]) * STEP) / 2, pick([0, 30]), gesture);
        const previewed = IDS.map((other) =>
          other === id && gesture === 'drag' ? part(id, 'placeholder').getBoundingClientRect() : boxOf(other),
        );
        await pointer.up();
        await atRest();
        IDS.forEach((other, index) =>
          expectSameBox(boxOf(other), previewed[index], `${gesture} of ${id}: ${other}`),
        );
        expectInOrder();
      }
      while (dashboard.undo());
      await frames(2);
      expect([picture(), dashboard.toJSON()]).to.deep.equal([before, layout]);
    });
  }
});
