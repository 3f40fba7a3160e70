import { expect } from '@open-wc/testing';
import {
  afterTest,
  captureWarnings,
  click,
  drag,
  focused,
  item,
  mount,
  part,
  press,
  recordEvents,
  settled,
  until,
} from '../harness/index.js';
import { baseOf, flat, layoutOf, recordMutations, shown, widgets } from './flat.js';

const box = (element) => element.getBoundingClientRect();

describe('flat markup', () => {
  it('starts as one column, with the grid of the dashboard', async () => {
    const board = await flat(widgets('a b', { a: 'colspan="8"' }), 'grid');
    expect(board.toJSON()).to.deep.equal({
      version: 1,
      rows: [
        { id: 'row-1', columns: [{ id: 'column-1-1', width: '1fr', widgets: [{ id: 'a' }, { id: 'b' }] }] },
      ],
    });
    expect(box(item('b')).top).to.equal(box(item('a')).top);
    expect(box(item('a')).width).to.be.above(1.9 * box(item('b')).width);
    board.grid = null;
    await settled();
    expect(box(item('b')).top).to.be.above(box(item('a')).bottom);
  });

  it('shows and reports the changes that are made before it first renders', async () => {
    const board = mount(`<wi-dashboard flat ${baseOf('a | b')}>${widgets('a b')}</wi-dashboard>`);
    const heard = [];
    board.addEventListener('add', ({ detail }) => heard.push(detail.item.itemId));
    board.addEventListener(
      'beforechange',
      (event) => event.detail.item.itemId === 'c1' && event.preventDefault(),
    );
    board.addColumn({ itemId: 'c3' });
    board.moveItem('a', { in: 'c3' });
    expect([board.removeItem('c1'), heard, board.hasUpdated]).to.deep.equal([false, ['c3'], false]);
    await settled();
    expect(shown(board)).to.equal('| b | a');
  });

  it('leaves the light DOM alone, whatever the user does', async () => {
    const board = await flat(widgets('a b c d'), baseOf('a b c | d'));
    const mutations = recordMutations(board);
    await drag('a').below('d');
    await click(part('d', 'collapse-button'));
    await click(part('c', 'remove-button'));
    await click(item('b').firstElementChild);
    await click(part('b', 'maximize-button'));
    await until(() => item('a').assignedSlot.closest('[inert]'));
    const states = ['collapsed', 'closed', 'selected', 'maximized'].map(
      (state) => board.querySelector(`:state(${state})`)?.id,
    );
    await press('Escape');
    expect([shown(board), states, mutations()]).to.deep.equal(['b | d a', ['d', 'c', 'b', 'b'], []]);
    expect([item('c').isConnected, item('c').checkVisibility()]).to.deep.equal([true, false]);
  });

  it('makes a maximised widget’s neighbours inert', async () => {
    await flat(`<button id="outside">x</button>${widgets('a b')}`);
    item('a').maximized = true;
    await until(() => document.getElementById('outside').inert);
    part('b', 'grip').focus();
    expect(focused()).not.to.equal(part('b', 'grip'));
  });

  it('tabs through the widgets in the order in which they are shown', async () => {
    const link = (id) => `<wi-widget id="${id}" no-header><a href="#" id="to-${id}">${id}</a></wi-widget>`;
    const board = await flat(['a', 'b', 'c'].map(link).join(''), 'readonly');
    board.moveItem('a', { after: 'c' });
    board.querySelector('#to-b').focus();
    const order = [];
    for (let i = 0; i < 2; i++) order.push((await press('Tab'), focused().id));
    expect(order).to.deep.equal(['to-c', 'to-a']);
  });

  it('keeps an iframe and the focus through a move, and a scroll position through a close too', async () => {
    const content = `<iframe srcdoc="Hello"></iframe><input>
      <div id="list" style="height:40px;overflow:auto"><div style="height:400px"></div></div>`;
    const board = await flat(`<wi-widget id="a">${content}</wi-widget>${widgets('b')}`, baseOf('a | b'));
    const [frame, input, list] = item('a').children;
    await until(() => frame.contentDocument?.body?.textContent === 'Hello');
    frame.contentWindow.visited = true;
    list.scrollTop = 50;
    input.focus();
    const state = async () => (await settled(), [frame.contentWindow.visited, list.scrollTop]);

    board.moveItem('a', { after: 'b' });
    expect([await state(), focused()]).to.deep.equal([[true, 50], input]);
    board.moveItem('c2', { before: 'c1' });
    expect([await state(), focused()]).to.deep.equal([[true, 50], input]);
    board.removeItem('a');
    await settled();
    expect(focused().getRootNode().host).to.equal(item('b'));
    board.restoreItem('a');
    await settled();
    expect(list.scrollTop).to.equal(50);
  });

  it('shows other children above and below the layout', async () => {
    const board = await flat(`<h2>Title</h2>${widgets('a b')}<p id="end">End</p>`);
    board.moveItem('a', { after: 'b' });
    await settled();
    const tops = ['h2', '#b', '#a', '#end'].map((selector) => box(board.querySelector(selector)).top);
    expect(tops).to.deep.equal([...new Set(tops)].sort((a, b) => a - b));
  });

  it('keeps other children above and below the layout when the last widget goes', async () => {
    const board = await flat(`<h2>Title</h2>${widgets('a')}<p id="end">End</p>`);
    board.addWidget({ itemId: 'added', heading: 'Added' });
    item('a').remove();
    await settled();
    const tops = [board.querySelector('h2'), item('added'), board.querySelector('#end')].map(
      (element) => box(element).top,
    );
    expect(tops).to.deep.equal([...new Set(tops)].sort((a, b) => a - b));
  });

  it('lets the dashboard hear each event once, and cancel a change to a container', async () => {
    const board = await flat(widgets('a b'), baseOf('a | b'));
    const log = recordEvents(document, ['move', 'add', 'remove', 'edit']);
    const heardByWidget = recordEvents(item('a'), ['remove']);
    board.removeItem('a');
    board.removeItem('a');
    board.moveItem('c2', { before: 'c1' });
    board.removeItem(board.addRow({ itemId: 'new' }));
    board.setWidths('main', ['1fr', '2fr']);
    expect(log.events.map(({ type, detail }) => `${type} ${detail.item.itemId}`)).to.deep.equal([
      ...['remove a', 'remove a', 'move c2'],
      ...['add new', 'remove new', 'edit main'],
    ]);
    expect(heardByWidget).to.have.length(2);
    board.addEventListener('beforechange', (event) => event.preventDefault());
    expect([board.removeItem('c1'), shown(board)]).to.deep.equal([false, 'b |']);
  });

  it('exports its containers and their parts', async () => {
    mount(`<style>
      ::part(row) { word-spacing: 1px } ::part(column) { tab-size: 3 } ::part(row-heading) { color: rgb(1, 2, 3) }
    </style>`);
    const board = await flat(widgets('a'));
    board.editItem('row-1', { heading: 'Today' });
    await settled();
    const { wordSpacing, tabSize } = getComputedStyle(item('a'));
    const { color } = getComputedStyle(part(part(board, 'row'), 'heading'));
    expect([wordSpacing, tabSize, color]).to.deep.equal(['1px', '3', 'rgb(1, 2, 3)']);
  });

  it('reads flat when it first connects', async () => {
    const warnings = captureWarnings();
    const board = document.createElement('wi-dashboard');
    afterTest(() => board.remove());
    expect(board.closedWidgets).to.deep.equal([]);
    board.flat = true;
    board.innerHTML = widgets('a b');
    document.body.append(board);
    await settled();
    board.flat = false;
    await settled();
    expect(board.moveItem('b', { before: 'a' })).to.equal(true);
    expect(box(item('b')).top).to.be.below(box(item('a')).top);
    expect(warnings.map((text) => text.includes('flat is read once'))).to.deep.equal([true]);
  });

  for (const [name, html, advice] of [
    ['a row', `<wi-row><wi-column>${widgets('x y')}</wi-column></wi-row>`, 'remove flat'],
    ['a column', `<wi-column>${widgets('x y')}</wi-column>`, 'remove flat'],
    ['a wrapper', `<div>${widgets('x y')}</div>`, 'direct children'],
  ]) {
    it(`warns once about ${name}, and still shows its content`, async () => {
      const warnings = captureWarnings();
      const board = await flat(widgets('a') + html);
      board.insertAdjacentHTML('beforeend', widgets('b'));
      await settled();
      expect([shown(board), warnings.map((text) => text.includes(advice))]).to.deep.equal(['a b', [true]]);
      expect(board.querySelector('#y p').checkVisibility()).to.equal(true);
    });
  }
});

describe('flat markup that the host page edits', () => {
  const insert = (id, where, other) => item(other).insertAdjacentHTML(where, widgets(id));

  it('puts a new widget beside its neighbour, in any column', async () => {
    const board = await flat(widgets('a b c'), baseOf('c | a b'));
    insert('x', 'afterend', 'a');
    insert('y', 'afterend', 'c');
    insert('z', 'beforebegin', 'a');
    await settled();
    expect(shown(board)).to.equal('c y | z a x b');
  });

  it('does the same for a base, a stored layout and a loaded one that lack the widget', async () => {
    const first = await flat(widgets('a b c'), `storage-key="k" ${baseOf('c | a b')}`);
    first.moveItem('a', { after: 'c' });
    await until(() => first.saveState === 'saved' && localStorage.k);
    first.remove();
    const board = await flat(widgets('a b x c'), `storage-key="k" ${baseOf('c | a b')}`);
    expect(shown(board)).to.equal('c a | b x');
    const bare = await flat(widgets('p q r'));
    bare.load(layoutOf('r | p'));
    expect(shown(bare)).to.equal('r | p q');
    bare.reset();
    expect(shown(bare)).to.equal('p q r');
  });

  it('follows a new order, except for what the user has moved', async () => {
    const board = await flat(widgets('a b c d e'));
    board.moveItem('a', { after: 'e' });
    item('b').before(item('d'));
    await settled();
    expect(shown(board)).to.equal('d b c e a');
    board.innerHTML = widgets('a c d b e');
    await settled();
    expect(shown(board)).to.equal('c d b e a');
  });

  it('gives a widget that comes back its place, and keeps a closed one closed', async () => {
    const board = await flat(widgets('a b c'), baseOf('a b | c'));
    board.moveItem('a', { after: 'c' });
    board.removeItem('b');
    board.textContent = '';
    await settled();
    expect([shown(board), board.closedWidgets]).to.deep.equal(['|', []]);
    board.innerHTML = widgets('a b c');
    await settled();
    expect([shown(board), board.closedWidgets]).to.deep.equal(['| c a', [item('b')]]);
  });

  it('keeps a locked widget where the base layout has it', async () => {
    const board = await flat(widgets('a b c', { b: 'no-move' }), baseOf('a | b c'));
    expect(shown(board)).to.equal('a | b c');
    board.load(layoutOf('b a | c'));
    expect(shown(board)).to.equal('a | b c');
    board.removeItem('b');
    board.restoreItem('b');
    expect(shown(board)).to.equal('a | b c');
  });

  it('returns to one column when the base layout is taken away', async () => {
    const board = await flat(widgets('a b c'), baseOf('c | a b'));
    board.baseLayout = null;
    await board.ready;
    expect(shown(board)).to.equal('a b c');
  });

  it('finds a column for a new widget after the user has removed them all', async () => {
    const board = await flat(widgets('a'));
    board.removeItem('row-1');
    board.insertAdjacentHTML('beforeend', widgets('b'));
    await settled();
    expect([shown(board), item('b').checkVisibility()]).to.deep.equal(['b', true]);
  });
});
