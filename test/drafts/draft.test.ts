import { expect } from '@open-wc/testing';
import {
  captureWarnings,
  click,
  drag,
  isLifted,
  item,
  part,
  press,
  recordEvents,
  settled,
  shownPart,
  sketch,
  type,
} from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { inDraft, keptDrafts, open } from './drafts.js';

const BOARD = 'a b | c';
const withStore = (store = memoryStore()) => inDraft(BOARD, 'manual-save', { store });
const shown = (layout) => open(BOARD, '', { store: memoryStore(layout) }).then(sketch);

function rearrange(board) {
  board.moveItem('a', { after: 'c' });
  board.editItem('c', { heading: 'Mine' });
  board.removeItem('b');
  board.addWidget({ itemId: 'new', type: 'note' }, { in: 'column-1-1' });
}

describe('outside a draft', () => {
  it('shows no control that rearranges, and a draft brings them', async () => {
    const board = await open(
      '<wi-row><wi-column grid><wi-widget id="a" heading="A"></wi-widget></wi-column></wi-row>',
      'manual-save',
    );
    const controls = () =>
      item('a').shadowRoot.querySelectorAll('.grip, .remove, .edit, [part*=resize], [data-drag]').length;
    expect(controls()).to.equal(0);
    board.startDraft();
    await settled();
    expect(controls()).to.be.at.least(4);
    expect(board.matches(':state(draft)')).to.equal(true);
    board.discardDraft();
    await settled();
    expect([controls(), board.matches(':state(draft)')]).to.deep.equal([0, false]);
  });

  it('saves a method at once, and not what the user collapses or the undo key', async () => {
    const store = memoryStore();
    const board = await open(BOARD, 'manual-save', { store });
    await click(part(item('b'), 'collapse-button'));
    await settled();
    expect([item('b').collapsed, store.writes.length]).to.deep.equal([true, 0]);
    board.moveItem('a', { after: 'c' });
    await press('Control+z');
    await settled();
    expect(JSON.stringify(store.data)).not.to.contain('collapsed');
    expect([sketch(board), await shown(store.data)]).to.deep.equal(['b | c a', 'b | c a']);
  });

  it('does nothing on saving or discarding, and warns of a start without manual-save', async () => {
    const warnings = captureWarnings();
    for (const attributes of ['manual-save', '']) {
      const board = await open(BOARD, attributes);
      const events = recordEvents(board);
      board.discardDraft();
      expect([await board.saveDraft(), ...events]).to.deep.equal([false]);
      if (!attributes) board.startDraft();
      expect(board.draftState).to.equal('none');
    }
    expect(warnings.join()).to.contain('needs manual-save');
  });
});

describe('a draft', () => {
  it('is written only when it is saved, in one write', async () => {
    const store = memoryStore();
    const board = await open(BOARD, 'manual-save', { store });
    const { events } = recordEvents(board, ['draftchange']);
    board.startDraft();
    rearrange(board);
    board.startDraft();
    await settled();
    expect(store.writes).to.have.length(0);
    expect(await board.saveDraft()).to.equal(true);
    expect([store.writes.length, keptDrafts()]).to.deep.equal([1, []]);
    expect(events.map(({ detail }) => detail.draftState)).to.deep.equal(['unchanged', 'changed', 'none']);
    expect(await shown(store.data)).to.equal('new | c a');
  });

  for (const store of [true, false]) {
    it(`is taken back with its events, ${store ? 'with a' : 'with no'} store`, async () => {
      const board = await (store ? withStore() : inDraft(BOARD, 'manual-save'));
      const [before, element] = [board.toJSON(), item('b')];
      rearrange(board);
      await settled();
      const events = recordEvents(board);
      board.discardDraft();
      expect([...events]).to.deep.equal(['remove', 'add', 'edit', 'move', 'layoutchange', 'draftchange']);
      expect([board.toJSON(), board.canUndo, board.canRedo]).to.deep.equal([before, false, false]);
      expect(item('b')).to.equal(element);
      await settled();
      expect([board.store?.data ?? null, keptDrafts()]).to.deep.equal([null, []]);
    });
  }

  it('can be saved with no store, for a page that saves by itself', async () => {
    const board = await inDraft(BOARD, 'manual-save');
    rearrange(board);
    expect([await board.saveDraft(), board.draftState, sketch(board)]).to.deep.equal([
      true,
      'none',
      'new | c a',
    ]);
  });

  it('cannot be undone past its start, and is unchanged once all is undone', async () => {
    const board = await open(BOARD, 'manual-save', { store: memoryStore() });
    board.moveItem('b', { after: 'c' });
    board.startDraft();
    rearrange(board);
    while (board.undo());
    expect([sketch(board), board.draftState]).to.deep.equal(['a | c b', 'unchanged']);
    board.redo();
    expect(board.draftState).to.equal('changed');
  });

  for (const [ending, expected] of [
    ['saveDraft', 'Mine'],
    ['discardDraft', 'Theirs'],
  ]) {
    it(`has another device’s changes merged under it, which ${ending} keeps`, async () => {
      const other = await open(BOARD, '', { store: memoryStore() });
      other.moveItem('b', { after: 'c' });
      other.editItem('c', { heading: 'Theirs' });
      await settled();
      other.remove();
      const board = await withStore();
      board.editItem('c', { heading: 'Mine' });
      board.store.changeElsewhere(other.store.data);
      await settled();
      expect([sketch(board), item('c').heading]).to.deep.equal(['a | c b', 'Mine']);
      await board[ending]();
      expect([sketch(board), item('c').heading]).to.deep.equal(['a | c b', expected]);
      expect(board.store.data.rows).to.deep.equal(board.toJSON().rows);
    });
  }

  it('keeps a change that is made while it is being saved', async () => {
    const board = await withStore();
    board.moveItem('a', { after: 'c' });
    const answer = board.store.hold();
    const saving = board.saveDraft();
    board.moveItem('b', { after: 'a' });
    answer();
    expect([await saving, board.draftState]).to.deep.equal([true, 'changed']);
    board.discardDraft();
    expect([sketch(board), await shown(board.store.data)]).to.deep.equal(['b | c a', 'b | c a']);
  });

  it('holds a reset and an import', async () => {
    const board = await open(BOARD, 'manual-save', { store: memoryStore() });
    const first = board.toJSON();
    board.moveItem('a', { after: 'c' });
    await settled();
    for (const replace of [() => board.reset(), () => board.load(first)]) {
      board.startDraft();
      replace();
      await settled();
      expect([sketch(board), board.draftState]).to.deep.equal([BOARD, 'changed']);
      board.discardDraft();
      expect([sketch(board), board.store.writes.length]).to.deep.equal(['b | c a', 1]);
    }
  });

  it('replaces a layout that cannot be read only by a reset, and says so', async () => {
    const board = await withStore(memoryStore('{broken'));
    board.moveItem('a', { after: 'c' });
    expect(await board.saveDraft()).to.equal(false);
    expect((await shownPart(board, 'notice')).textContent).to.contain('until you reset');
    board.reset();
    expect([await board.saveDraft(), board.saveState]).to.deep.equal([true, 'saved']);
  });

  it('does not count a switch of page, and stays on its own new page when the store changes', async () => {
    const board = await withStore();
    board.addPage({ itemId: 'second' });
    await board.saveDraft();
    board.startDraft();
    board.activePage = 'second';
    expect(board.draftState).to.equal('unchanged');
    board.activePage = board.addPage({ itemId: 'third' });
    board.store.changeElsewhere({ ...board.store.data, note: 1 });
    await settled();
    expect(board.activePage.itemId).to.equal('third');
  });

  for (const [ending, heading] of [
    ['saveDraft', 'a!'],
    ['discardDraft', 'a'],
  ]) {
    it(`ends an open edit panel on ${ending}`, async () => {
      const board = await withStore();
      board.editItem('a', { heading: 'a' });
      await board.saveDraft();
      board.startDraft();
      await settled();
      await click(part(item('a'), 'edit-button'));
      await shownPart(item('a'), 'edit-panel');
      await press('End');
      await type('!');
      await board[ending]();
      await settled();
      expect([item('a').heading, board.store.data.rows[0].columns[0].widgets[0].heading]).to.deep.equal([
        heading,
        heading,
      ]);
      expect(item('a').shadowRoot.querySelector('.panel')).to.equal(null);
    });

    it(`cancels a drag on ${ending}`, async () => {
      const board = await withStore();
      const held = await drag(item('a')).hold();
      await held.below('c');
      expect(isLifted(item('a'))).to.equal(true);
      await board[ending]();
      await held.release();
      expect([sketch(board), board.store.data]).to.deep.equal([BOARD, null]);
    });
  }

  it('waits while the dashboard is readonly', async () => {
    const board = await withStore();
    rearrange(board);
    board.readonly = true;
    expect([await board.saveDraft(), board.draftState, board.store.data]).to.deep.equal([
      false,
      'changed',
      null,
    ]);
    board.readonly = false;
    expect(await board.saveDraft()).to.equal(true);
  });
});
