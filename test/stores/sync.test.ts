import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { saved } from '../dom/saved-layout.js';
import {
  announcement,
  captureWarnings,
  click,
  dashboard,
  drag,
  item,
  part,
  recordEvents,
  settled,
  sketch,
  until,
} from '../harness/index.js';
import { memoryStore, withoutRecords } from './memory-store.js';

async function stored(markup, store, attributes = '') {
  const board = await dashboard(markup, attributes);
  board.store = store;
  await board.ready;
  return board;
}

const allSaved = (board) => settled().then(() => until(() => board.saveState === 'saved'));

describe('a dashboard with a store', () => {
  it('shows the stored layout without an undo step, and writes nothing back', async () => {
    const store = memoryStore(saved('b | a'));
    const board = await dashboard('a b |');
    const log = recordEvents(board);
    board.store = store;
    await board.ready;
    await settled();
    expect([sketch(board), board.canUndo, store.writes]).to.deep.equal(['b | a', false, []]);
    expect(log).to.deep.equal(['beforechange', 'layoutchange']);
    expect(log.events.map(({ detail }) => detail.source)).to.deep.equal(['store', 'store']);
  });

  it('writes quick changes together, and reports when they are saved', async () => {
    const store = memoryStore();
    const board = await stored('a b |', store);
    const log = recordEvents(board, ['savestatechange']);
    board.moveItem('a', { in: 'column-1-2' });
    board.editItem('b', { collapsed: true });
    await allSaved(board);
    expect(store.writes.map(withoutRecords)).to.deep.equal([board.toJSON()]);
    expect(log.events.map(({ detail }) => detail.saveState)).to.deep.equal(['saving', 'saved']);
  });

  it('writes nothing before the first read, and replays what was done meanwhile', async () => {
    const store = memoryStore(saved('c | b a'));
    const answer = store.hold();
    const board = await dashboard('a b c |');
    board.store = store;
    board.removeItem('b');
    const added = board.addWidget({ itemId: 'new', type: 'note' }, { after: 'c' });
    await settled();
    expect([store.writes.length, board.saveState]).to.deep.equal([0, 'saving']);
    answer();
    await allSaved(board);
    expect(sketch(board)).to.equal('c new | a');
    expect(withoutRecords(store.data)).to.deep.equal(board.toJSON());
    expect(item('new') === added).to.equal(true);
  });

  it('keeps both changes after a conflict', async () => {
    const store = memoryStore();
    const board = await stored('a b |', store);
    store.data = saved('a | b', { a: { settings: { theirs: 1 } } });
    board.editItem('a', { settings: { ours: 2 } });
    await allSaved(board);
    expect([sketch(board), item('a').settings]).to.deep.equal(['a | b', { theirs: 1, ours: 2 }]);
    expect(withoutRecords(store.data)).to.deep.equal(board.toJSON());
  });

  it('undoes its own change only, and skips what has since been changed elsewhere', async () => {
    const store = memoryStore();
    const board = await stored('a b c | |', store);
    board.moveItem('a', { in: 'column-1-2' });
    board.moveItem('b', { in: 'column-1-2' });
    board.editItem('c', { heading: 'Ours' });
    await allSaved(board);
    store.changeElsewhere(saved('c | a | b', { c: { heading: 'Theirs' } }));
    await settled();
    expect([board.undo(), sketch(board), item('c').heading]).to.deep.equal([true, 'a c | | b', 'Theirs']);
    expect(board.canUndo).to.equal(false);
  });

  it('undoes a widget’s own saves, but not what another tab changed between them', async () => {
    let save;
    defineWidget({ type: 'counter', label: 'Counter', render: (_, context) => void ({ save } = context) });
    const store = memoryStore(saved('x', { x: { type: 'counter' } }));
    const board = await stored('', store);
    await until(() => save);
    save({ count: 1 });
    await allSaved(board);
    store.changeElsewhere(
      saved('x', { x: { type: 'counter', heading: 'Theirs', settings: { count: 1, theirs: 1 } } }),
    );
    await settled();
    save({ count: 2 });
    while (board.undo());
    expect([item('x').heading, item('x').settings]).to.deep.equal(['Theirs', { theirs: 1 }]);
  });

  it('keeps a stored layout that a listener would not let it show', async () => {
    const store = memoryStore(saved('b | a', { b: { heading: 'Stored' } }));
    const board = await dashboard('a b |');
    board.addEventListener(
      'beforechange',
      (event) => event.detail.action === 'load' && event.preventDefault(),
    );
    board.store = store;
    await board.ready;
    board.editItem('a', { collapsed: true });
    await allSaved(board);
    expect(sketch(board)).to.equal('a b |');
    expect(withoutRecords(store.data)).to.deep.equal(
      saved('b | a', { a: { collapsed: true }, b: { heading: 'Stored' } }),
    );
  });

  for (const actions of [['reset'], ['reset', 'load']]) {
    it(`takes nothing to the next store when a listener cancels ${actions.join(' and ')}`, async () => {
      const second = memoryStore(saved('b a'));
      const board = await stored('a b', memoryStore(saved('a b', { a: { heading: 'Private' } })));
      board.addEventListener(
        'beforechange',
        (event) => actions.includes(event.detail.action) && event.preventDefault(),
      );
      board.store = second;
      await board.ready;
      board.editItem('b', { collapsed: true });
      await allSaved(board);
      expect([item('a').heading, withoutRecords(second.data)]).to.deep.equal([
        'A',
        saved('b a', { b: { collapsed: true } }),
      ]);
    });
  }

  it('delays a change from elsewhere until a drag ends', async () => {
    const store = memoryStore();
    const board = await stored('a b | c', store);
    const held = await drag('a').hold();
    store.changeElsewhere(saved('a b | c', { b: { heading: 'Theirs' } }));
    await held.below('c');
    expect(item('b').heading).to.equal('B');
    await held.release();
    await allSaved(board);
    expect([sketch(board), item('b').heading]).to.deep.equal(['b | c a', 'Theirs']);
    expect(withoutRecords(store.data)).to.deep.equal(board.toJSON());
  });

  for (const [name, data, cause] of [
    ['is not JSON', '{"version":1,"ro', /not JSON/],
    ['is of a newer version', { version: 2, rows: [] }, /newer/],
  ]) {
    it(`leaves data that ${name} as it is until a reset`, async () => {
      const store = memoryStore(data);
      const board = await dashboard('a b');
      const log = recordEvents(board, ['layouterror']);
      board.store = store;
      await board.ready;
      expect(log.events.map(({ detail }) => detail.data)).to.deep.equal([data]);
      expect(log.events[0].detail.error.message).to.match(cause);

      board.moveItem('a', { after: 'b' });
      await until(() => part(board, 'notice'));
      expect([board.saveState, store.data]).to.deep.equal(['failed', data]);
      expect(announcement(board)).to.contain('cannot be read');

      board.reset();
      await allSaved(board);
      expect([withoutRecords(store.data), part(board, 'notice')]).to.deep.equal([
        { version: 1, rows: [] },
        null,
      ]);
    });
  }

  it('flushes the old store and starts again when another user signs in', async () => {
    const [first, second] = [memoryStore(), memoryStore(saved('a b', { b: { collapsed: true } }))];
    const board = await stored('a b', first);
    const { ready } = board;
    first.data = saved('a b', { b: { heading: 'From another tab' } });
    board.editItem('a', { heading: 'Private' });
    board.store = second;
    expect(board.ready).not.to.equal(ready);
    await board.ready;
    await until(() => first.writes.length);

    expect(withoutRecords(first.data)).to.deep.equal(
      saved('a b', { a: { heading: 'Private' }, b: { heading: 'From another tab' } }),
    );
    expect([item('a').heading, item('b').collapsed, board.canUndo]).to.deep.equal(['A', true, false]);
    expect([second.writes.length, first.watchers.size]).to.deep.equal([0, 0]);
  });

  it('saves nothing under readonly', async () => {
    const store = memoryStore(saved('b a'));
    const board = await stored('a b', store, 'readonly');
    board.editItem('a', { collapsed: true });
    await settled();
    expect([sketch(board), store.writes, board.saveState]).to.deep.equal(['b a', [], 'saved']);
  });

  it('does not save later what was changed under readonly', async () => {
    const store = memoryStore(saved('b a'));
    const board = await stored('a b', store, 'readonly');
    await click(part(item('a'), 'collapse-button'));
    board.readonly = false;
    board.editItem('b', { heading: 'Edited' });
    await allSaved(board);
    expect(item('a').collapsed).to.equal(true);
    expect(withoutRecords(store.data)).to.deep.equal(saved('b a', { b: { heading: 'Edited' } }));
  });

  it('stops watching when it is removed, and catches up when it is back', async () => {
    const store = memoryStore();
    const board = await stored('a b', store);
    board.remove();
    expect(store.watchers.size).to.equal(0);
    store.changeElsewhere(saved('b a'));
    document.body.append(board);
    await until(() => sketch(board) === 'b a');
    expect(store.watchers.size).to.equal(1);
  });

  it('waits for hydration', async () => {
    const board = await dashboard('a b', 'defer-hydration');
    board.store = memoryStore(saved('b a'));
    await settled();
    expect(sketch(board)).to.equal('a b');
    board.removeAttribute('defer-hydration');
    await board.ready;
    expect(sketch(board)).to.equal('b a');
  });

  it('warns about a widget that it could not rebuild', async () => {
    const warnings = captureWarnings();
    const board = await stored(
      '<wi-row><wi-column><wi-widget></wi-widget></wi-column></wi-row>',
      memoryStore(),
    );
    board.resolveWidget = ({ id }) => (id === 'known' ? {} : undefined);
    for (const init of [{ itemId: 'known' }, { type: 'note' }, { itemId: 'lost' }]) board.addWidget(init);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('"lost" cannot be rebuilt');
  });

  it('is `saving` from the moment of a change', async () => {
    const board = await stored('a b', memoryStore());
    board.moveItem('b', { before: 'a' });
    expect(board.saveState).to.equal('saving');
    await until(() => board.saveState === 'saved');
  });
});
