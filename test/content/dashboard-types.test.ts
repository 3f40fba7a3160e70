import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { dashboard, isInert, item, mount, part } from '../harness/index.js';
import { boardWith, freshName, quiet, shownText, spyType, typedWidget, updatingType } from './fakes.js';

const offered = (board) => board.widgetTypes.map(({ type }) => type);
const boxOf = (id) => item(id).getBoundingClientRect();

async function give(board, ...types) {
  board.types = types;
  await quiet();
}

describe('dashboard.types', () => {
  it('defines types for that dashboard alone, in place of global ones, until they are taken away', async () => {
    const global = spyType({ label: 'Global' });
    const own = updatingType({ type: global.type, label: 'Own' });
    const other = await dashboard('x');
    const board = await boardWith(typedWidget('w', global.type));
    const extra = updatingType();
    await give(board, own.definition, extra.definition);
    expect([item('w').heading, own.renders.length]).to.deep.equal(['Own', 1]);
    expect(offered(board)).to.include(extra.type);
    expect(offered(other)).not.to.include(extra.type);
    board.types = null;
    await quiet();
    expect([item('w').heading, own.renders[0].signal.aborted]).to.deep.equal(['Global', true]);
  });

  it('applies at once', async () => {
    const board = await boardWith('');
    const { type, definition } = updatingType({ label: 'Sales', height: 200 });
    board.types = [definition];
    expect(board.addWidget({ type })).to.include({ heading: 'Sales', height: 200 });
  });

  it('ignores a list that is made anew with equal values', async () => {
    const { type, definition, renders, updates } = updatingType();
    const make = () => ({
      ...definition,
      settings: { n: { kind: 'choice', label: 'N', options: [{ value: 1, label: 'One' }] } },
    });
    const board = await boardWith(typedWidget('w', type));
    await give(board, make());
    const { types } = board;
    await give(board, make());
    expect(board.types).to.equal(types);
    expect([renders.length, updates.length]).to.deep.equal([1, 0]);
  });

  it('renders again only for another render, and updates for another default', async () => {
    const { type, definition, renders, updates } = updatingType();
    const board = await boardWith(typedWidget('w', type));
    await give(board, definition);
    await give(board, { ...definition, label: () => 'New', renderSettings() {} });
    expect([item('w').heading, renders.length, updates.length]).to.deep.equal(['New', 1, 0]);
    await give(board, { ...definition, settings: { n: { kind: 'number', label: 'N', default: 2 } } });
    expect([renders.length, updates.map(({ settings }) => settings)]).to.deep.equal([1, [{ n: 2 }]]);
    await give(board, { ...definition, render: (body) => body.append('other') });
    expect([shownText(item('w')), renders[0].signal.aborted]).to.deep.equal(['other', true]);
  });

  it('throws for a wrong definition, and keeps the list that it had', async () => {
    const { definition } = updatingType();
    const board = await boardWith('');
    board.types = [definition];
    const wrong = { type: 'kpi', render() {}, settings: { day: { kind: 'date' } } };
    expect(() => (board.types = [wrong])).to.throw(TypeError, 'types: settings.day.kind of "kpi"');
    expect(() => (board.types = definition)).to.throw(TypeError, 'types must be a list');
    expect(board.types).to.deep.equal([definition]);
  });
});

describe('a type that is not available', () => {
  it('is not offered, and cannot be added, copied or reopened', async () => {
    const { type, definition } = updatingType();
    const board = await boardWith(typedWidget('w', type) + typedWidget('shut', type));
    board.removeItem('shut');
    await give(board, { ...definition, available: false });
    expect(offered(board)).not.to.include(type);
    expect([board.addWidget({ type }), board.duplicateItem('w'), board.restoreItem('shut')]).to.deep.equal([
      null,
      null,
      false,
    ]);
    expect(board.closedWidgets).to.deep.equal([]);
    await give(board, definition);
    expect(board.closedWidgets.map(({ id }) => id)).to.deep.equal(['shut']);
  });

  it('never renders, and its widgets keep their place and data', async () => {
    const { type, definition, renders } = updatingType();
    defineWidget({ ...definition, available: false });
    const board = await boardWith(typedWidget('w', type) + '<wi-widget id="b"></wi-widget>');
    board.editItem('w', { settings: { text: 'mine' } });
    item('w').reload();
    const layout = board.toJSON();
    board.load(layout);
    await quiet();
    expect([item('w').checkVisibility(), renders.length]).to.deep.equal([false, 0]);
    defineWidget(definition);
    await quiet();
    expect(board.toJSON()).to.deep.equal(layout);
    expect(renders.map(({ settings }) => settings)).to.deep.equal([{ text: 'mine' }]);
    expect(boxOf('w').top).to.be.below(boxOf('b').top);
  });

  it('stops its content, leaves no hole in a grid, and gives the page back if it was maximised', async () => {
    const { type, definition, renders } = updatingType();
    const board = await boardWith(
      typedWidget('w', type) + '<wi-widget id="b"></wi-widget>',
      'stack-below="0"',
    );
    board.editItem('one', { grid: 2 });
    await give(board, definition);
    const { left } = boxOf('w');
    item('w').maximized = true;
    await quiet();
    await give(board, { ...definition, available: false });
    expect([renders[0].signal.aborted, item('w').textContent, isInert(item('b'))]).to.deep.equal([
      true,
      '',
      false,
    ]);
    expect(boxOf('b').left).to.be.closeTo(left, 1);
  });
});

describe('a type’s sizes', () => {
  it('are defaults for widgets in markup and added ones, and are not saved', async () => {
    const { type, definition } = updatingType({ colspan: 6, height: 200 });
    const board = await boardWith(
      typedWidget('w', type) + typedWidget('own', type, 'colspan="3" height="150"'),
    );
    board.editItem('one', { grid: 12 });
    await give(board, definition);
    const added = board.addWidget({ type }, { in: 'one' });
    expect(boxOf('w').width / boxOf('own').width).to.be.within(2, 2.3);
    expect([part('w', 'frame').offsetHeight, item('own').height]).to.deep.equal([200, 150]);
    expect(JSON.stringify(board.toJSON())).not.to.match(/colspan|height/);
    board.editItem('w', { colspan: 4, height: null });
    await give(board, { ...definition, colspan: 8, height: 300 });
    expect([added.colspan, added.height, item('w').colspan, item('w').height]).to.deep.equal([
      8,
      300,
      4,
      null,
    ]);
  });
});

describe('a widget’s type', () => {
  it('is a state, also when it is set as a property', async () => {
    await boardWith('<wi-widget id="w"></wi-widget>');
    const states = () => ['kpi', 'map', 'null'].filter((name) => item('w').matches(`:state(type-${name})`));
    for (const type of ['kpi', 'map', null]) {
      item('w').type = type;
      await quiet();
      expect(states()).to.deep.equal(type ? [type] : []);
    }
  });

  it('keeps its content when the label of its <wi-widget-type> changes', async () => {
    const name = freshName();
    const type = mount(`<wi-widget-type name="${name}"><template><input></template></wi-widget-type>`);
    await boardWith(typedWidget('w', name));
    const field = item('w').querySelector('input');
    type.label = 'New';
    await quiet();
    expect([item('w').heading, field.isConnected]).to.deep.equal(['New', true]);
  });
});
