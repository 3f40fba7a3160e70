import { expect } from '@open-wc/testing';
import { resolveLayout } from '../../src/layout/index.js';
import { saved } from '../dom/saved-layout.js';
import {
  dashboard,
  item,
  markupOf,
  mount,
  needs,
  recordEvents,
  settled,
  sketch,
  until,
} from '../harness/index.js';
import { collapse, collapsedIn, fakeServer, withCollapsed } from '../stores/http-server.js';
import { memoryStore } from '../stores/memory-store.js';

const json = (value) => `'${JSON.stringify(value)}'`;

async function open(initial, more = '') {
  const board = await dashboard('a b c', `storage-url="/layout" initial-layout=${json(initial)} ${more}`);
  await board.ready;
  return board;
}

describe('initial-layout', () => {
  it('shows in the first frame, with no request', async () => {
    const server = fakeServer(withCollapsed('a'));
    const board = await dashboard(
      'a b c',
      `storage-url="/layout" initial-layout=${json(withCollapsed('a'))}`,
    );
    expect([item('a').collapsed, board.matches(':state(ready)')]).to.deep.equal([true, true]);
    await server.tick();
    expect(server.log).to.deep.equal([]);
    collapse(board, 'b');
    await server.allSaved(board);
    expect([server.log, collapsedIn(server.text)]).to.deep.equal([['GET', 'PUT "1"'], 'a b']);
    expect(board.hasAttribute('initial-layout')).to.equal(false);
  });

  for (const [stored, condition] of [
    [withCollapsed('a'), '"1"'],
    [null, '*'],
  ]) {
    it(`lets a closing page write at once, on the condition ${condition}`, async () => {
      const server = fakeServer(stored);
      const board = await open(stored, stored ? `initial-etag='"1"'` : 'initial-etag=""');
      await settled();
      collapse(board, 'b');
      dispatchEvent(new Event('pagehide'));
      await server.allSaved(board);
      expect(server.log).to.deep.equal([`PUT ${condition}`]);
    });
  }

  for (const initial of [withCollapsed(), null]) {
    it(`overwrites nothing when it is ${initial ? 'out of date' : 'wrongly null'}`, async () => {
      const server = fakeServer(withCollapsed('c'));
      const board = await open(initial);
      collapse(board, 'b');
      await server.allSaved(board);
      expect(collapsedIn(server.text)).to.equal('b c');
    });
  }

  it("writes nothing over another user's layout", async () => {
    const server = fakeServer({ ...withCollapsed('c'), sync: { owner: 'bobbobbobbobbobb' } });
    const board = await open(withCollapsed('a'));
    collapse(board, 'b');
    await until(() => item('c').collapsed, server.tick);
    expect([collapsedIn(server.text), item('a').collapsed]).to.deep.equal(['c', false]);
  });

  it('answers for a custom store, which is read before it is written', async () => {
    const store = memoryStore(withCollapsed('c'));
    const board = mount(`<wi-dashboard>${markupOf('a b c')}</wi-dashboard>`);
    Object.assign(board, { store, initialLayout: withCollapsed() });
    await board.ready;
    expect(item('c').collapsed).to.equal(false);
    collapse(board, 'b');
    await until(() => store.writes.length);
    expect(collapsedIn(JSON.stringify(store.data))).to.equal('b c');
  });

  it('does not answer for the next store', async () => {
    fakeServer();
    const board = await open(withCollapsed('a'));
    board.storageUrl = '/another';
    await board.ready;
    expect(item('a').collapsed).to.equal(false);
  });

  for (const text of ['', '{', '{"version":1}', '[]']) {
    it(`reports ${text || 'an empty attribute'}, and reads the store`, async () => {
      const server = fakeServer(withCollapsed('c'));
      const log = recordEvents(document, ['layouterror']);
      const board = await dashboard('a b c', `storage-url="/layout" initial-layout='${text}'`);
      await board.ready;
      expect(log.events.map(({ detail }) => detail.error.message).join('\n')).to.match(
        /^initial-layout cannot be read: .+$/,
      );
      expect([server.log, item('c').collapsed, board.saveState]).to.deep.equal([['GET'], true, 'saved']);
    });
  }
});

describe('markup that is printed from resolveLayout', () => {
  const widgetsIn = ({ rows }) => rows.flatMap(({ columns }) => columns).flatMap(({ widgets }) => widgets);

  function print(tag, { id, columns, widgets, settings, ...values }) {
    const attributes = Object.entries(values).map(([key, value]) =>
      value ? `${key.replace(/^no(?=[A-Z])/, 'no-')}="${value}"` : '',
    );
    const children =
      columns?.map((each) => print('column', each)) ?? widgets?.map((each) => print('widget', each));
    return `<wi-${tag} id="${id}" ${attributes.join(' ')}>${children?.join('') ?? ''}</wi-${tag}>`;
  }

  let current;

  /** Asserts that the script changes nothing of what was printed. */
  async function visit(defaults, stored) {
    current?.remove();
    const layout = resolveLayout(defaults, stored);
    const closed = widgetsIn(defaults).filter(
      ({ id }) => !widgetsIn(layout).some((shown) => shown.id === id),
    );
    const board = (current =
      mount(`<wi-dashboard base-layout=${json(defaults)} initial-layout=${json(stored)}>
      ${layout.rows.map((row) => print('row', row)).join('')}
      <div data-wi-closed hidden>${closed.map((widget) => print('widget', widget)).join('')}</div></wi-dashboard>`));
    const store = (board.store = memoryStore(stored));
    await board.ready;
    expect(board.toJSON()).to.deep.equal(layout);
    const save = async () => {
      await settled();
      await until(() => board.saveState === 'saved');
      return store.data;
    };
    return { board, save };
  }

  const DEFAULTS = saved('a b | c d | e', { a: { heading: 'A', color: 'red' }, c: { collapsed: true } });

  async function arrange() {
    needs('containers in the markup');
    const { board, save } = await visit(DEFAULTS, null);
    board.moveItem('a', { after: 'd' });
    board.editItem('a', { heading: 'Mine', color: null, collapsed: true });
    board.editItem('c', { collapsed: false, height: 200 });
    board.removeItem('b');
    board.removeItem('e');
    board.removeItem('e');
    board.removeItem('column-1-3');
    board.setWidths('row-1', ['2fr', '300px']);
    board.addWidget({ itemId: 'own', type: 'clock' }, { in: board.addRow().firstElementChild });
    return save();
  }

  it('keeps its widgets where they are in the DOM', async () => {
    const visiting = visit(DEFAULTS, await arrange());
    const added = [];
    const observer = new MutationObserver((records) =>
      added.push(...records.flatMap(({ addedNodes }) => [...addedNodes])),
    );
    observer.observe(current, { childList: true, subtree: true });
    await visiting;
    await settled();
    observer.disconnect();
    expect(added.filter(({ id }) => ['a', 'c', 'd', 'own'].includes(id))).to.deep.equal([]);
  });

  it('can be reset, and its closed widgets reopened', async () => {
    const { board, save } = await visit(DEFAULTS, await arrange());
    expect(sketch(board)).to.equal('| c d a / own');
    board.restoreItem('b');
    expect(sketch(board)).to.equal('b | c d a / own');
    board.reset();
    expect(board.toJSON()).to.deep.equal(DEFAULTS);
    expect([item('a').heading, item('a').collapsed, item('c').height]).to.deep.equal(['A', false, null]);
    expect(sketch((await visit(DEFAULTS, await save())).board)).to.equal('a b | c d | e');
  });

  for (const [name, lock, change] of [
    ['closed in a locked row', (row) => (row.noMove = true), (board) => board.removeItem('c')],
    [
      'locked and closed',
      (row) => (row.columns[1].widgets[0].noMove = true),
      (board) => board.removeItem('c'),
    ],
    [
      'moved out of a no-drop column',
      (row) => (row.columns[1].noDrop = true),
      (board) => board.moveItem('c', { after: 'a' }),
    ],
  ]) {
    it(`resets a widget that was ${name}`, async () => {
      needs('containers in the markup');
      const defaults = saved('a b | c d');
      lock(defaults.rows[0]);
      const first = await visit(defaults, null);
      expect(change(first.board)).to.equal(true);
      const { board } = await visit(defaults, await first.save());
      board.reset();
      expect(sketch(board)).to.equal('a b | c d');
    });
  }

  it('follows new defaults, also after a save from a printed page', async () => {
    const { board, save } = await visit(DEFAULTS, await arrange());
    board.editItem('d', { height: 100 });
    const next = saved('d a b | new c | e', { a: { heading: 'A2' }, c: { heading: 'C2' } });
    const later = await visit(next, await save());
    expect(sketch(later.board)).to.equal('d | new c a / own');
    expect([item('a').heading, item('a').collapsed, item('c').heading]).to.deep.equal(['Mine', true, 'C2']);
  });
});
