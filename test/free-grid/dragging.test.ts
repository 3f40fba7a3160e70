import { expect } from '@open-wc/testing';
import { board, boxOf, choose, column, expectSameBox, idsIn, row } from '../grid/grids.js';
import {
  announcement,
  atRest,
  click,
  drag,
  item,
  mount,
  needs,
  part,
  Pointer,
  pointIn,
  press,
  recordEvents,
  until,
} from '../harness/index.js';
import {
  dragTo,
  expand,
  freeGrid,
  hold,
  loaded,
  moveTo,
  picture,
  savedWidgets,
  spotOf,
} from './free-grids.js';

const TILES = 'chart@1:8h300 a@9:3h100 b@1:3h100';
const AT_REST = 'chart 1-8 0-300, a 9-11 0-100, b 1-3 316-416';
const BESIDE = 'chart 1-8 0-300, a 9-11 0-100, b 9-11 116-216';

const placeholderOf = (id) => part(id, 'placeholder').getBoundingClientRect();

describe('a drag in a free grid', () => {
  for (const [name, attributes, style] of [
    ['', '', ''],
    [', from right to left', 'dir="rtl"', ''],
    [', under zoom', '', 'zoom:0.75'],
    [', under a transform', '', 'scale:0.75;transform-origin:0 0'],
  ]) {
    it(`puts the widget on the tracks under it, as previewed${name}`, async () => {
      await freeGrid(TILES, attributes, style);
      const held = await hold('b', 9, 130);
      const previewed = placeholderOf('b');
      await held.release();
      expectSameBox(boxOf('b'), previewed, 'b');
      expect(item('b').colstart).to.equal(9);
      expect(item('b').offsetTop - item('a').offsetTop).to.be.closeTo(116, 1);
    });
  }

  it('works by touch', async () => {
    needs('touch input');
    await freeGrid(TILES);
    await dragTo('b', 9, 130, { pointer: 'touch' });
    expect(picture()).to.equal(BESIDE);
  });

  it('pushes down what is in the way, which returns when the drag moves on', async () => {
    await freeGrid(TILES);
    const held = await hold('b', 7, 0);
    expect([spotOf(boxOf('chart')), spotOf(boxOf('a'))]).to.deep.equal(['1-8 116-416', '9-11 116-216']);
    await moveTo(held, 10, 130);
    expect([spotOf(boxOf('chart')), spotOf(boxOf('a'))]).to.deep.equal(['1-8 0-300', '9-11 0-100']);
    await held.escape();
    await held.release();
    expect(picture()).to.equal(AT_REST);
  });

  it('keeps its height when it is nudged into a tall neighbour, which gives way', async () => {
    await freeGrid('chart@1:8h400 a@9:4h100 b@9:4h100');
    await dragTo('b', 8, 116);
    expect(picture()).to.equal('a 9-12 0-100, b 8-11 116-216, chart 1-8 232-632');
  });

  it('pushes no widget that is mostly above it', async () => {
    await freeGrid('a@1:4h100 b@5:4h130 c@9:4h100');
    await dragTo('c', 3, 116);
    expect(picture()).to.equal('a 1-4 0-100, b 5-8 0-130, c 3-6 146-246');
  });

  it('moves its placeholder when content grows meanwhile', async () => {
    await freeGrid('a@1:4 b@7:4h100');
    const held = await hold('b', 3, 400);
    item('a').firstElementChild.style.height = '140px';
    await until(() => placeholderOf('b').top > boxOf('a').bottom);
    const previewed = placeholderOf('b');
    await held.release();
    expectSameBox(boxOf('b'), previewed, 'b');
  });

  it('keeps a hidden widget above those that it was above', async () => {
    await freeGrid('a@1:4h100 hidden@5:4h100:hidden b@1:4h100 c@5:4h100 d@9:2h100');
    await dragTo('d', 11, 0);
    item('hidden').hidden = false;
    await atRest();
    expect(['hidden', 'c'].map((id) => spotOf(boxOf(id)))).to.deep.equal(['5-8 0-100', '5-8 116-216']);
  });

  it('leaves two swapped widgets of masonry on their tracks', async () => {
    await freeGrid('a:4h100 b:4h100 c:4h100');
    await dragTo('a', 5, 10);
    expect([...'abc'].map((id) => item(id).colstart)).to.deep.equal([5, 1, null]);
  });

  it('swaps with a widget of its own width that it is dropped squarely on', async () => {
    await freeGrid('a@1:4h100 b@5:4h200 c@9:4h100 d@1:4h100');
    await dragTo('a', 5, 10);
    expect(picture()).to.equal('b 1-4 0-200, a 5-8 0-100, c 9-12 0-100, d 1-4 216-316');
  });

  it('is one move, one undo step and one layoutchange, which leave the order as it is read', async () => {
    const dashboard = await freeGrid('a@1:4h100 b@1:4h100 c@5:8h100 d@5:8h100');
    const before = dashboard.toJSON();
    const events = recordEvents(dashboard, ['move', 'edit', 'layoutchange']);
    await dragTo('a', 7, 240);
    expect(picture()).to.equal('b 1-4 0-100, c 5-12 0-100, d 5-12 116-216, a 7-10 232-332');
    expect(events).to.deep.equal(['move', 'layoutchange']);
    dashboard.undo();
    expect(dashboard.toJSON()).to.deep.equal(before);
  });

  it('can be undone, redone and refused when only the tracks change', async () => {
    const dashboard = await freeGrid('a@1:4h100');
    await dragTo('a', 5, 0);
    dashboard.undo();
    expect(item('a').colstart).to.equal(1);
    dashboard.redo();
    await atRest();
    dashboard.addEventListener('beforechange', (event) => event.preventDefault());
    await dragTo('a', 9, 0);
    expect(picture()).to.equal('a 5-8 0-100');
  });

  it('gives a colstart only to the widgets that would otherwise move sideways', async () => {
    const dashboard = await freeGrid('a:4h100 b:4h100 c:4h100');
    await dragTo('b', 9, 120);
    expect(picture()).to.equal('a 1-4 0-100, c 9-12 0-100, b 9-12 116-216');
    expect(savedWidgets(dashboard).map(({ colstart }) => colstart)).to.deep.equal([undefined, 9, 9]);
  });

  it('does not push a widget that is locked at the top, whose colstart no method changes', async () => {
    const dashboard = await freeGrid('a@1:4h100:no-move b@5:4h100');
    await dragTo('b', 1, 0);
    expect(picture()).to.equal('a 1-4 0-100, b 1-4 116-216');
    expect(dashboard.editItem('a', { colstart: 5 })).to.equal(false);
  });

  it('leaves the content of the widgets that it reorders alone', async () => {
    await freeGrid('a@1:4h100 b@1:4h100 c@5:8h100 d@5:8h100');
    const bodies = [...'abcd'].map((id) => {
      item(id).firstElementChild.style.height = '400px';
      return Object.assign(part(id, 'body'), { scrollTop: 50 });
    });
    await dragTo('a', 7, 240);
    expect(bodies.map(({ scrollTop }) => scrollTop)).to.deep.equal([50, 50, 50, 50]);
  });

  it('shows under fill the heights that the drop gives', async () => {
    await freeGrid('a@1:6h200 b@7:6h100', 'fill', 'height:416px');
    const held = await hold('b', 3, 380);
    const previewed = [boxOf('a'), placeholderOf('b')];
    await held.release();
    expect(picture()).to.equal('a 1-6 0-265, b 3-8 281-416');
    [...'ab'].forEach((id, index) => expectSameBox(boxOf(id), previewed[index], id));
  });

  it('takes a widget from a stack, and gives one back', async () => {
    await board(
      row('top', '', column('main', 'grid free', expand('a:4h100 b:4h100'))) +
        row('bottom', '', column('stack', '', 'c d')),
    );
    await loaded();
    const held = await drag('c').hold();
    await held.to(pointIn(item('main'), 10 / 12, 0.2));
    const previewed = placeholderOf('c');
    await held.release();
    expectSameBox(boxOf('c'), previewed, 'c');
    await drag('a').below('d');
    expect(picture()).to.match(/^b 5-8 0-100, c 9-12 0-/);
    expect(idsIn('stack')).to.deep.equal(['d', 'a']);
  });

  it('takes a new widget from outside, as wide as its min-width needs', async () => {
    const dashboard = await freeGrid('a@1:4h200');
    const source = Object.assign(document.createElement('button'), { textContent: 'New' });
    dashboard.before(source);
    source.onpointerdown = (event) =>
      dashboard.startDrag(event, { id: 'new', colspan: 2, height: 100, minWidth: 300 });
    const pointer = new Pointer();
    await pointer.moveTo(pointIn(source));
    await pointer.down();
    await pointer.moveTo(pointIn(item('main'), 8 / 12, 0.2));
    await pointer.up();
    source.remove();
    await atRest();
    expect(picture()).to.equal('a 1-4 0-200, new 7-10 0-100');
    dashboard.undo();
    expect(idsIn('main')).to.deep.equal(['a']);
  });

  it('shows a new widget with an aspect-ratio as tall as it will be', async () => {
    const dashboard = await freeGrid('a@1:4h200');
    const source = mount('<button style="position:fixed;bottom:0">New</button>');
    source.onpointerdown = (event) => dashboard.startDrag(event, { id: 'new', colspan: 4, aspectRatio: 1 });
    const pointer = new Pointer();
    await pointer.moveTo(pointIn(source));
    await pointer.down();
    await pointer.moveTo(pointIn(item('main'), 8 / 12, 0.2));
    const { shadowRoot } = dashboard.shadowRoot.querySelector('wi-widget');
    const { height } = shadowRoot.querySelector('[part=placeholder]').getBoundingClientRect();
    await pointer.up();
    await atRest();
    expect(boxOf('new').height).to.be.closeTo(height, 2);
  });

  it('is saved, and kept when the base layout changes', async () => {
    const dashboard = await freeGrid('a:4h100 b:4h100');
    const baseWith = (colstart) => ({
      version: 1,
      rows: [
        {
          id: 'row',
          columns: [{ id: 'main', grid: 12, free: true, widgets: [{ id: 'a', colstart }, { id: 'b' }] }],
        },
      ],
    });
    let stored;
    dashboard.baseLayout = baseWith(1);
    dashboard.store = { read: () => stored ?? null, write: (layout) => void (stored = layout) };
    await dashboard.ready;
    await atRest();
    await dragTo('b', 9, 0);
    await until(() => stored?.rows[0].columns[0].widgets[1].colstart === 9);
    dashboard.baseLayout = baseWith(3);
    await until(() => picture() === 'a 3-6 0-100, b 9-12 0-100');
  });
});

describe('the keys and the menu in a free grid', () => {
  it('move by a track or past a neighbour, and say where the widget is', async () => {
    const dashboard = await freeGrid('chart@1:8h300 a@9:3h100 b@9:3h100');
    part('a', 'grip').focus();
    await press('Space');
    await press('ArrowRight');
    expect(announcement(dashboard)).to.contain('tracks 10 to 12 of 12, at the top');
    await press('ArrowDown');
    expect(announcement(dashboard)).to.contain('tracks 10 to 12 of 12, under B');
    await press('Space');
    await atRest();
    expect(picture()).to.equal('chart 1-8 0-300, b 9-11 0-100, a 10-12 116-216');
    expect(announcement(dashboard)).to.match(/^A moved to .*tracks 10 to 12 of 12, under B/);
  });

  it('change the order in the outline, and keep the tracks', async () => {
    const outline = mount('<wi-outline for="board"></wi-outline>');
    await freeGrid('a@3:4h100 b@5:4h100', 'id="board"');
    await until(() => outline.shadowRoot?.querySelector('[aria-label="Move B up"]'));
    await click(outline.shadowRoot.querySelector('[aria-label="Move B up"]'));
    await atRest();
    expect(picture()).to.equal('b 5-8 0-100, a 3-6 116-216');
  });

  it('keep the widget under its neighbour when that grows meanwhile', async () => {
    await freeGrid('a@1:4h100 b@1:4 c@1:4h100');
    part('a', 'grip').focus();
    await press('Space', 'ArrowDown');
    item('b').firstElementChild.style.height = '400px';
    await until(() => placeholderOf('a').top > 400);
    await press('Space');
    expect(idsIn('main')).to.deep.equal([...'bac']);
  });

  it('come back after a step to each side', async () => {
    await freeGrid('chart@1:8h200 a@9:4h100 b@9:4h100 c@9:4h100');
    const before = picture();
    part('b', 'grip').focus();
    for (const key of ['Space', 'ArrowLeft', 'ArrowRight', 'Space']) await press(key);
    await atRest();
    expect(picture()).to.equal(before);
  });

  it('pass the next widget on the same tracks in the outline, and leave the order as it is read', async () => {
    const outline = mount('<wi-outline for="board"></wi-outline>');
    await freeGrid('a@1:8h300 b@9:4h100 c@9:4h100 d@1:4h100', 'id="board"');
    await until(() => outline.shadowRoot?.querySelector('[aria-label="Move D up"]'));
    await click(outline.shadowRoot.querySelector('[aria-label="Move D up"]'));
    await atRest();
    expect(picture()).to.equal('d 1-4 0-100, b 9-12 0-100, a 1-8 116-416, c 9-12 116-216');
  });

  it('do the same by single clicks', async () => {
    await freeGrid('chart@1:8h300 a@9:3h100 b@9:3h100');
    await choose('a', 'Move right');
    await atRest();
    await choose('a', 'Move down');
    await atRest();
    expect(picture()).to.equal('chart 1-8 0-300, b 9-11 0-100, a 10-12 116-216');
  });
});

describe('a widget that a method or a control puts in a free grid', () => {
  it('is widened to its min-width, in the same undo step', async () => {
    const dashboard = await freeGrid('a@1:8h300 b@9:4h100');
    const before = dashboard.toJSON();
    dashboard.addWidget({ id: 'new', colspan: 2, height: 100, minWidth: 350 });
    await atRest();
    expect(picture()).to.equal('a 1-8 0-300, b 9-12 0-100, new 1-5 316-416');
    dashboard.undo();
    expect(dashboard.toJSON()).to.deep.equal(before);
  });

  it('is widened for a page that has not been shown yet', async () => {
    const page = (id, content) => `<wi-page id="${id}">${row(`${id}-row`, '', content)}</wi-page>`;
    const dashboard = await board(
      page('one', column('stack', '', 'a:2:min-width=350')) + page('two', column('main', 'grid free', 'b:4')),
    );
    await loaded();
    dashboard.moveItem('a', { in: 'main' });
    expect(item('a').colspan).to.equal(5);
  });

  it('reorders no others while one is hidden, or if nothing moves on screen', async () => {
    const dashboard = await freeGrid('a@1:4h100 b@1:4h100 c@5:4h100 d@9:4h100');
    const asUser = (change) => dashboard.batch(change, { source: 'user' });
    asUser(() => dashboard.moveItem('d', { before: 'c' }));
    expect(idsIn('main')).to.deep.equal([...'abdc']);
    item('d').hidden = true;
    await atRest();
    asUser(() => dashboard.addWidget({ id: 'e', colspan: 4 }));
    expect(idsIn('main')).to.deep.equal([...'abdce']);
  });

  it('takes its place in the reading order only if the user has asked for it', async () => {
    const dashboard = await freeGrid('a@1:4h100 b@1:4h100');
    const add = (id) => dashboard.addWidget({ id, colspan: 4, height: 100 });
    dashboard.batch(() => add('c'), { source: 'user' });
    add('d');
    expect(idsIn('main')).to.deep.equal([...'acbd']);
  });
});
