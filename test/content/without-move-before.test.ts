import '../harness/without-move-before.js';
import { expect } from '@open-wc/testing';
import { item, sketch } from '../harness/index.js';
import { boardWith, fakeClock, quiet, shownText, spyType } from './fakes.js';

describe('loaded content in a browser without moveBefore', () => {
  it('is not rendered again by a move, and goes on refreshing', async () => {
    const clock = fakeClock();
    const { type, renders } = spyType({ refresh: 10 });
    const board = await boardWith(`<wi-widget id="w" type="${type}"></wi-widget>`);
    board.moveItem('w', { in: 'two' });
    await quiet();
    expect(sketch(board)).to.equal('| w');
    expect(renders.map(({ signal }) => signal.aborted)).to.deep.equal([false]);
    await clock.advance(10);
    expect(shownText(item('w'))).to.equal('render 2');
  });
});
