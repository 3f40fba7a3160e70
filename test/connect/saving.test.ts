import { expect } from '@open-wc/testing';
import { item, part, settled, sketch, until } from '../harness/index.js';
import { choose } from '../header/menus.js';
import { memoryStore } from '../stores/memory-store.js';
import { closedIn, connected, widgetIn, write } from './boards.js';

const holds = (store, text) => JSON.stringify(store.data).includes(text);
const allSaved = (...boards) => until(() => boards.every(({ saveState }) => saveState === 'saved'));

/** Home's `todo` holds "milk", and that has been saved. */
async function stored(stores = [memoryStore(), memoryStore()]) {
  const [home, archive] = await connected({ stores });
  write(home, 'todo', 'milk');
  await allSaved(home, archive);
  return { home, archive, stores };
}

/** The widget has been moved, and Archive's store does not answer until `answer()`. */
async function waiting() {
  const boards = await stored();
  const answer = boards.stores[1].hold();
  await choose('todo', 'Move to Archive');
  return { ...boards, answer };
}

describe('saving a move between dashboards', () => {
  it('keeps the widget in the source until a slow target has saved', async () => {
    const { home, archive, stores, answer } = await waiting();
    const left = widgetIn(home, 'todo');
    expect([sketch(archive), left.matches(':state(leaving)')]).to.deep.equal(['old older todo', true]);
    expect(part(left, 'transfer-status').textContent).to.equal('Stays here until Archive has been saved');
    answer();
    await until(() => sketch(home) === 'ideas');
    await allSaved(home, archive);
    expect(stores.map((store) => holds(store, 'milk'))).to.deep.equal([false, true]);

    home.remove();
    archive.remove();
    const again = await connected({ stores });
    expect([...again.map(sketch), item('todo').settings.text]).to.deep.equal([
      'ideas',
      'old older todo',
      'milk',
    ]);
  });

  it('keeps it while the save fails, and lets go after the retry', async () => {
    const { home, archive, stores } = await stored();
    const { write } = stores[1];
    stores[1].write = () => Promise.reject(new Error('offline'));
    await choose('todo', 'Move to Archive');
    await until(() => archive.saveState === 'failed');
    expect([sketch(home), holds(stores[0], 'milk')]).to.deep.equal(['todo ideas', true]);
    stores[1].write = write;
    dispatchEvent(new Event('online'));
    await until(() => sketch(home) === 'ideas');
    expect(holds(stores[1], 'milk')).to.equal(true);
  });

  it('waits in the same way for an undo', async () => {
    const { home, archive, stores, answer } = await waiting();
    answer();
    await until(() => sketch(home) === 'ideas');
    await allSaved(home, archive);
    const answerAtHome = stores[0].hold();
    archive.undo();
    await settled();
    expect([sketch(home), sketch(archive)]).to.deep.equal(['todo ideas', 'old older todo']);
    answerAtHome();
    await until(() => sketch(archive) === 'old older');
    await allSaved(home, archive);
    expect(stores.map((store) => holds(store, 'milk'))).to.deep.equal([true, false]);
  });

  for (const [ending, expected] of [
    ['saveDraft', ['ideas', 'old older todo']],
    ['discardDraft', ['todo ideas', 'old older']],
  ] as const) {
    it(`waits for a draft in the target, until ${ending}()`, async () => {
      const { home, archive, stores } = await stored();
      archive.manualSave = true;
      await archive.ready;
      await archive.startDraft();
      await choose('todo', 'Move to Archive');
      const left = widgetIn(home, 'todo');
      expect([sketch(archive), left.matches(':state(leaving)')]).to.deep.equal(['old older todo', true]);
      await archive[ending]();
      await until(() => !left.matches(':state(leaving)'));
      await allSaved(home, archive);
      expect([sketch(home), sketch(archive), ...closedIn(archive)]).to.deep.equal(expected);
      expect(stores.filter((store) => holds(store, 'milk'))).to.have.length(1);
    });
  }

  it('can be undone while it waits', async () => {
    const { home, archive, answer } = await waiting();
    home.undo();
    answer();
    await allSaved(home, archive);
    expect([sketch(home), sketch(archive), closedIn(archive)]).to.deep.equal(['todo ideas', 'old older', []]);
    expect(item('todo').matches(':state(leaving)')).to.equal(false);
  });

  it('closes the widget in the source if it was written in while it waited', async () => {
    const { home, answer } = await waiting();
    write(home, 'todo', 'milk and eggs');
    answer();
    await until(() => sketch(home) === 'ideas');
    expect(closedIn(home)).to.deep.equal(['milk and eggs']);
  });

  it('keeps the widget if the target changes its store first', async () => {
    const { home, archive, answer } = await waiting();
    archive.store = memoryStore();
    await archive.ready;
    answer();
    await settled();
    expect([sketch(home), sketch(archive)]).to.deep.equal(['todo ideas', 'old older']);
    expect(item('todo').matches(':state(leaving)')).to.equal(false);
  });

  it('keeps the widget if another device has given its id to another widget', async () => {
    const { home, archive, stores, answer } = await waiting();
    const layout = archive.toJSON();
    layout.rows[0].columns[0].widgets.at(-1).settings = { text: 'theirs' };
    stores[1].data = layout;
    answer();
    await allSaved(home, archive);
    await settled();
    expect([home, archive].map((board) => widgetIn(board, 'todo').settings.text)).to.include('milk');
  });

  it('takes nothing to the next user of the source', async () => {
    const { home, archive, answer } = await waiting();
    answer();
    await until(() => sketch(home) === 'ideas');
    home.store = memoryStore();
    await home.ready;
    home.removeItem('todo');
    home.removeItem('todo');
    expect([archive.undo(), sketch(home)]).to.deep.equal([false, 'ideas']);
  });

  it('only closes a widget with user data if the target has no store', async () => {
    const { home, archive } = await stored([memoryStore()]);
    await choose('todo', 'Move to Archive');
    expect([sketch(home), closedIn(home)]).to.deep.equal(['ideas', ['milk']]);
    archive.undo();
    await until(() => sketch(archive) === 'old older');
    expect([sketch(home), closedIn(home)]).to.deep.equal(['todo ideas', []]);
  });
});
