import { expect } from '@open-wc/testing';
import {
  dashboard,
  drag,
  item,
  mount,
  Pointer,
  pointIn,
  recordEvents,
  settled,
  sketch,
  until,
} from '../harness/index.js';

describe('in the middle of a drag', () => {
  it('a method can add a widget to the column under the pointer', async () => {
    const board = await dashboard('a | b');
    const held = await drag('a').hold();
    await held.above('b');
    board.addWidget({ itemId: 'c' }, { in: 'column-1-2' });
    await held.release();
    expect(sketch(board)).to.equal('| a b c');
  });

  it('a column that the page hides takes no drop', async () => {
    const board = await dashboard('a b | c');
    const held = await drag('a').hold();
    await held.into('column-1-2');
    item('column-1-2').hidden = true;
    await held.release();
    expect(sketch(board)).to.equal('a b | c');
  });

  it('the page can take out the closed widget that is being dragged back in', async () => {
    const handle = mount('<p>Closed</p>');
    const board = await dashboard('a b');
    const widget = item('a');
    board.removeItem(widget);
    handle.addEventListener('pointerdown', (event) => board.startDrag(event, widget));
    const log = recordEvents(board);
    const pointer = new Pointer();
    await pointer.moveTo(pointIn(handle));
    await pointer.down();
    await until(
      () => log.length,
      () => pointer.moveBy(4, 0, 1),
    );
    await pointer.moveTo(pointIn(item('b')));
    widget.remove();
    await settled();
    await pointer.up();
    expect(log).to.deep.equal(['movestart', 'moveend']);
  });
});
