import { expect } from '@open-wc/testing';
import { loaded } from '../free-grid/free-grids.js';
import {
  announcement,
  dashboard,
  drag,
  expectAccessible,
  focused,
  item,
  part,
  pointIn,
  press,
  recordEvents,
  settled,
  setViewport,
  sketch,
  until,
} from '../harness/index.js';
import { choose, column, labelsIn, openMenu } from '../header/menus.js';
import { closedIn, connected, note, widgetIn, write } from './boards.js';

const sketches = (boards) => boards.map(sketch).join(' → ');
const AT_FIRST = 'todo ideas → old older';

describe('dragging to a connected dashboard', () => {
  for (const pointer of ['mouse', 'touch'] as const) {
    it(`moves a widget with its values, by ${pointer}`, async () => {
      const [home, archive] = await connected({ home: column(note('todo', 'color="teal"') + note('ideas')) });
      write(home, 'todo', 'milk');
      const logs = [home, archive].map((board) =>
        recordEvents(board, ['add', 'remove', 'move', 'layoutchange']),
      );
      await drag('todo', { pointer }).below('old');

      expect(sketches([home, archive])).to.equal('ideas → old todo older');
      const { heading, color, settings } = widgetIn(archive, 'todo');
      expect([heading, color, settings.text]).to.deep.equal(['todo', 'teal', 'milk']);
      expect(logs.map(String)).to.deep.equal(['remove,layoutchange', 'add,layoutchange']);
      expect(logs.map(({ events }) => events[0].detail.source)).to.deep.equal(['user', 'user']);
      expect(closedIn(home)).to.deep.equal([]);
      expect(announcement(archive)).to.equal('todo moved to column 1 of 1, position 2 of 3, in Archive');
      expect([announcement(home), part(home, 'notice')]).to.deep.equal(['', null]);
    });
  }

  it('shows the place in the other dashboard, where the widget then is', async () => {
    const [, archive] = await connected();
    const held = await drag('todo').hold();
    await held.above('older');
    const placeholder = part(archive.shadowRoot.querySelector('wi-widget'), 'placeholder');
    const { x, y, width, height } = placeholder.getBoundingClientRect();
    expect(part('todo', 'placeholder').checkVisibility({ visibilityProperty: true })).to.equal(false);
    await held.release();
    const box = widgetIn(archive, 'todo').getBoundingClientRect();
    for (const [key, value] of Object.entries({ x, y, width, height }))
      expect(box[key], key).to.be.closeTo(value, 1);
  });

  it('puts the widget on the tracks under it in a free grid, and back on its own after an undo', async () => {
    await setViewport(1400);
    const grid = (widget) => column(widget, 'grid="4" free');
    const [home, archive] = await connected({
      home: grid(note('todo', 'colstart="2" colspan="1"')),
      archive: grid(note('old', 'colstart="1" colspan="1"')),
    });
    await loaded();
    await drag('todo').to(pointIn(archive, 0.62, 0.1));
    expect([sketch(home), widgetIn(archive, 'todo').colstart]).to.deep.equal(['', 3]);
    archive.undo();
    await settled();
    expect([sketch(archive), widgetIn(home, 'todo').colstart]).to.deep.equal(['old', 2]);
  });

  it('leaves no trace there after Escape, or once the drag has gone back', async () => {
    const boards = await connected();
    const log = recordEvents(boards[1]);
    const canceled = await drag('todo').hold();
    await canceled.below('old');
    await canceled.escape();
    await canceled.release();
    expect(sketches(boards)).to.equal(AT_FIRST);

    const held = await drag('todo').hold();
    await held.below('old');
    await held.below('ideas');
    await held.release();
    expect(sketches(boards)).to.equal('ideas todo → old older');
    expect(boards[1].shadowRoot.querySelector('wi-widget')).to.equal(null);
    expect(String(log)).to.equal('movestart,moveend,movestart,moveend');
  });

  it('fills a dashboard that has no columns', async () => {
    const boards = await connected({ archive: '' });
    await drag('todo').to(pointIn(boards[1]));
    expect(sketches(boards)).to.equal('ideas → todo');
  });

  it('gives a widget of the markup its own element back', async () => {
    const [home, archive] = await connected();
    const element = item('todo');
    await drag(element).below('old');
    write(archive, 'todo', 'milk');
    await drag(widgetIn(archive, 'todo')).below('ideas');
    expect(sketches([home, archive])).to.equal('ideas todo → old older');
    expect([widgetIn(home, 'todo') === element, element.settings.text]).to.deep.equal([true, 'milk']);
  });

  const REFUSED = {
    'it cannot be rebuilt': { home: column('<wi-widget id="todo" heading="todo"></wi-widget>') },
    'the other lacks its type': { home: column('<wi-widget id="todo" heading="todo" type="x"></wi-widget>') },
    'it has no-remove': { home: column(note('todo', 'no-remove')) },
    'the column has no-drop': { archive: column(note('old'), 'no-drop') },
    'the other is readonly': { attributes: ['connect="desk"', 'connect="desk" readonly'] },
    'the other has another name': { attributes: ['connect="desk"', 'connect="wall"'] },
    'the other is not connected': { attributes: ['connect="desk"', ''] },
    'accepts says no': { accepts: (widget) => widget.type !== 'note' },
  };
  for (const [reason, options] of Object.entries(REFUSED)) {
    it(`shows that a widget cannot go, and offers no menu item, if ${reason}`, async () => {
      const boards = await connected(options);
      boards[1].accepts = options.accepts;
      const before = sketches(boards);
      const held = await drag('todo').hold();
      await held.below('old');
      expect(item('todo').matches(':state(refused)')).to.equal(true);
      expect(part('todo', 'transfer-status').textContent).to.equal('Cannot be moved here');
      await held.release();
      expect([sketches(boards), part('todo', 'transfer-status')]).to.deep.equal([before, null]);
      expect(labelsIn(await openMenu('todo'))).not.to.include('Move to Archive');
    });
  }
});

describe('"Move to…" a connected dashboard', () => {
  it('moves the widget, and the focus with it', async () => {
    const [home, archive] = await connected();
    await choose('todo', 'Move to Archive');
    expect(sketches([home, archive])).to.equal('ideas → old older todo');
    expect(widgetIn(archive, 'todo').shadowRoot.contains(focused())).to.equal(true);
    await expectAccessible(archive);
    await press('Control+z');
    await until(() => sketches([home, archive]) === AT_FIRST);
    expect(announcement(home)).to.equal('Undone: todo is now in column 1 of 1, position 1 of 2, in Home');
  });

  it('numbers a dashboard that has no name, and follows connect as it changes', async () => {
    const [home, archive] = await connected();
    const third = await dashboard('news');
    third.connect = 'desk';
    archive.connect = null;
    await settled();
    const labels = labelsIn(await openMenu(widgetIn(home, 'todo')));
    expect(labels.filter((label) => label.startsWith('Move to'))).to.deep.equal(['Move to Dashboard 2']);
  });

  it('gives another id where its own is taken', async () => {
    const [home, archive] = await connected();
    archive.addWidget({ itemId: 'todo', type: 'note', settings: { text: 'theirs' } });
    write(home, 'todo', 'ours');
    await choose(widgetIn(home, 'todo'), 'Move to Archive');
    expect(['todo', 'todo-2'].map((id) => widgetIn(archive, id).settings.text)).to.deep.equal([
      'theirs',
      'ours',
    ]);
    home.undo();
    await settled();
    expect(sketches([home, archive])).to.equal('todo ideas → old older todo');
  });

  it('takes a widget with no type where resolveWidget builds it', async () => {
    const [home, archive] = await connected({
      home: column('<wi-widget id="map" heading="Map"></wi-widget>'),
    });
    archive.resolveWidget = ({ id }) => (id === 'map' ? { content: 'A map' } : undefined);
    await choose('map', 'Move to Archive');
    expect([sketch(home), widgetIn(archive, 'map').textContent]).to.deep.equal(['', 'A map']);
  });

  for (const [index, side] of ['source', 'target'].entries()) {
    it(`is refused by a listener on the ${side}`, async () => {
      const boards = await connected();
      boards[index].addEventListener('beforechange', (event) => event.preventDefault());
      await choose('todo', 'Move to Archive');
      expect(sketches(boards)).to.equal(AT_FIRST);
      expect(boards.map(({ canUndo }) => canUndo)).to.deep.equal([false, false]);
    });

    it(`is one undo step in the ${side}, and one redo step in the other`, async () => {
      const boards = await connected();
      write(boards[0], 'todo', 'milk');
      await drag('todo').below('old');
      expect(boards[index].undo()).to.equal(true);
      await settled();
      expect(sketches(boards)).to.equal(AT_FIRST);
      expect([item('todo').settings.text, ...boards.flatMap(closedIn)]).to.deep.equal(['milk']);
      expect([boards[1].canUndo, boards[1].canRedo]).to.deep.equal([false, true]);

      expect(boards[1 - index].redo()).to.equal(true);
      await settled();
      expect(sketches(boards)).to.equal('ideas → old todo older');
      expect(boards.map(({ canRedo }) => canRedo)).to.deep.equal([false, false]);
    });
  }

  it('brings back what was written since, with an undo in the source', async () => {
    const [home, archive] = await connected();
    await choose('todo', 'Move to Archive');
    write(archive, 'todo', 'written there');
    home.undo();
    await settled();
    expect([sketches([home, archive]), item('todo').settings.text]).to.deep.equal([
      AT_FIRST,
      'written there',
    ]);
  });

  it('cannot be undone once the other dashboard has left the page', async () => {
    const [home, archive] = await connected();
    await choose('todo', 'Move to Archive');
    archive.remove();
    await settled();
    expect([home.canUndo, home.undo(), sketch(home)]).to.deep.equal([false, false, 'ideas']);
  });
});
