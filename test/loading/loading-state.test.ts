import { expect } from '@open-wc/testing';
import { saved } from '../dom/saved-layout.js';
import {
  afterTest,
  dashboard,
  item,
  markupOf,
  mount,
  needs,
  part,
  settled,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';

const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });

/** What a frame would show now. */
const shown = (board) => (isVisible(item('a')) ? sketch(board) : 'nothing');

const statesOf = (board) => ['loading', 'ready'].filter((name) => board.matches(`:state(${name})`)).join();

/** The different things that the frames show from now on, in order. */
function recordFrames(board) {
  const seen = [];
  let request = requestAnimationFrame(function look() {
    if (seen.at(-1) !== shown(board)) seen.push(shown(board));
    request = requestAnimationFrame(look);
  });
  afterTest(() => cancelAnimationFrame(request));
  return seen;
}

/** Stops the clock of the 3 seconds. Returns the function that ends them. */
function holdLimit() {
  const { setTimeout } = window;
  let giveUp;
  window.setTimeout = (task, delay) => (delay === 3000 ? ((giveUp = task), 0) : setTimeout(task, delay));
  afterTest(() => (window.setTimeout = setTimeout));
  return () => giveUp();
}

async function slowBoard(markup = markupOf('a b |')) {
  const timeOut = holdLimit();
  const store = memoryStore(saved('b | a'));
  const answer = store.hold();
  const board = mount(`<wi-dashboard><h2>Title</h2>${markup}</wi-dashboard>`);
  board.store = store;
  const frames = recordFrames(board);
  await settled();
  return { board, answer, frames, timeOut };
}

describe('while a store is read', () => {
  it('no frame shows the defaults, and what is not a widget stays', async () => {
    const { board, answer, frames } = await slowBoard();
    expect([
      statesOf(board),
      isVisible(part(board, 'loading')),
      isVisible(board.querySelector('h2')),
    ]).to.deep.equal(['loading', true, true]);
    answer();
    await board.ready;
    expect([shown(board), statesOf(board), isVisible(part(board, 'loading'))]).to.deep.equal([
      'b | a',
      'ready',
      false,
    ]);
    await settled();
    expect(frames).to.deep.equal(['nothing', 'b | a']);
  });

  it('no frame shows them after a change of store, and the focus comes back', async () => {
    const { board, answer, frames } = await slowBoard();
    answer();
    await board.ready;
    await settled();
    const field = item('a').appendChild(document.createElement('input'));
    field.focus();
    const next = memoryStore(saved('a | b'));
    const answerNext = next.hold();
    board.store = next;
    await settled();
    await settled();
    expect(statesOf(board)).to.equal('loading');
    answerNext();
    await settled();
    expect(frames).to.deep.equal(['nothing', 'b | a', 'nothing', 'a | b']);
    expect(document.activeElement).to.equal(field);
  });

  it('the defaults show and load after 3 seconds, with a notice until the layout arrives', async () => {
    const { board, answer, timeOut } = await slowBoard(
      markupOf('a b |').replace('id="b"', 'id="b" type="counted"'),
    );
    let renders = 0;
    board.types = [{ type: 'counted', label: 'Counted', render: () => void renders++ }];
    await settled();
    expect(renders).to.equal(0);

    timeOut();
    await until(() => renders);
    expect((await shownPart(board, 'notice')).textContent).to.contain(
      'Your saved layout could not be loaded.',
    );
    expect([shown(board), statesOf(board), board.saveState]).to.deep.equal(['a b |', 'ready', 'failed']);

    answer();
    await board.ready;
    await until(() => !part(board, 'notice'));
    expect([shown(board), board.saveState]).to.deep.equal(['b | a', 'saved']);
  });

  it('a later read hides nothing', async () => {
    const { board, answer } = await slowBoard();
    answer();
    await board.ready;
    board.store.hold();
    board.store.changeElsewhere(saved('a | b'));
    board.storageHeaders = { Token: 'new' };
    await settled();
    expect(shown(board)).to.equal('b | a');
  });
});

describe('a dashboard that waits for hydration', () => {
  for (const [attribute, before] of [
    ['', 'a'],
    ['cloak', 'nothing'],
  ]) {
    it(`shows ${before} ${attribute ? 'with' : 'without'} cloak`, async () => {
      holdLimit();
      const board = await dashboard('a', `${attribute} defer-hydration`);
      expect([shown(board), board.matches(':state(ready)')]).to.deep.equal([before, false]);
      board.deferHydration = false;
      await settled();
      expect([shown(board), statesOf(board)]).to.deep.equal(['a', 'ready']);
    });
  }
});

describe('columns that a script adds one by one after the read', () => {
  it('come in the stored order', async () => {
    needs('containers in the markup');
    const store = memoryStore();
    const first = await dashboard('a b | c e | f g');
    first.store = store;
    await first.ready;
    first.moveItem('c', { after: 'f' });
    await until(() => store.writes.length);
    first.remove();

    const board = await dashboard('<wi-row></wi-row>');
    board.store = memoryStore(store.data);
    await board.ready;
    for (const column of ['a b', 'c e', 'f g']) {
      board
        .querySelector('wi-row')
        .insertAdjacentHTML('beforeend', markupOf(column).replace(/<\/?wi-row>/g, ''));
      await settled();
    }
    expect(sketch(board)).to.equal('a b | e | f c g');
  });
});
