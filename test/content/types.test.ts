import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { item, mount, parentOf, part, recordEvents } from '../harness/index.js';
import { boardWith, fakeFetch, freshName, quiet, shownText, spyType } from './fakes.js';

const widgetOf = (type, id = 'w') => `<wi-widget id="${id}" type="${type}"></wi-widget>`;
const CITY = { city: { kind: 'text', label: 'City', default: 'Oslo' } };

describe('defineWidget', () => {
  it('renders with defaults, under its label, and again on new settings', async () => {
    const { type, renders } = spyType({ settings: CITY });
    const board = await boardWith(widgetOf(type));
    expect([item('w').heading, shownText(item('w'))]).to.deep.equal(['Spy', 'render 1']);
    board.editItem('w', { settings: { city: 'Rome' } });
    await quiet();
    expect(renders.map(({ settings, signal }) => [settings.city, signal.aborted])).to.deep.equal([
      ['Oslo', true],
      ['Rome', false],
    ]);
  });

  it('may be called after its widgets exist', async () => {
    const type = freshName();
    await boardWith(widgetOf(type));
    expect(part('w', 'error').textContent).to.include(type);
    spyType({ type });
    await quiet();
    expect([part('w', 'heading').textContent, shownText(item('w')), part('w', 'error')]).to.deep.equal([
      'Spy',
      'render 1',
      null,
    ]);
  });

  it('shows a render’s error as text, and none of its partial output', async () => {
    const { type } = spyType({ render: () => Promise.reject(new Error('<b>no</b>')) });
    await boardWith(widgetOf(type));
    expect(part('w', 'error').textContent).to.include('<b>no</b>');
    expect(item('w').textContent).to.equal('');
  });

  it('names what is wrong with a definition', () => {
    const render = () => {};
    for (const [definition, message] of [
      [{ render }, 'type must be a name'],
      [{ type: 'x' }, 'no render function'],
      [{ type: 'x', render, update: true }, 'update of "x" must be a function'],
      [{ type: 'x', render, userData: 'text' }, 'must be a list of keys'],
      [{ type: 'x', render, settings: { a: { kind: 'date' } } }, 'settings.a.kind of "x"'],
      [{ type: 'x', render, renderSettings: {} }, 'renderSettings of "x"'],
      [{ type: 'x', render, available: 'no' }, 'available of "x"'],
      [{ type: 'x', render, label: {} }, 'label of "x"'],
      [{ type: 'x', render, settings: null }, 'settings of "x"'],
      [{ type: 'x', render, settings: { a: { kind: 'choice' } } }, 'settings.a.options of "x"'],
    ])
      expect(() => defineWidget(definition)).to.throw(TypeError, message);
  });

  it('gives a render only values of the declared kinds', async () => {
    const { type, renders } = spyType({
      settings: {
        ...CITY,
        link: { kind: 'url' },
        tint: { kind: 'color' },
        count: { kind: 'number', max: 9, default: 3 },
        unit: { kind: 'choice', options: ['C', 'F'] },
        on: { kind: 'boolean' },
      },
    });
    const board = await boardWith('');
    const settings = {
      city: {},
      link: ' java\tscript:alert(1)',
      tint: 'url(/x)',
      count: 99,
      unit: 'K',
      on: 'yes',
      own: [1],
    };
    board.addWidget({ type, settings });
    await quiet();
    expect(renders[0].settings).to.deep.equal({
      city: 'Oslo',
      link: '',
      tint: '',
      count: 3,
      unit: 'C',
      on: false,
      own: [1],
    });
  });

  it('lets a dashboard have one widget of a unique type', async () => {
    const { type } = spyType({ unique: true });
    const board = await boardWith(widgetOf(type));
    expect(board.addWidget({ type })).to.equal(null);
    expect((await boardWith('')).addWidget({ type })).not.to.equal(null);
    board.removeItem('w');
    expect(board.addWidget({ type })).not.to.equal(null);
  });

  for (const when of ['before', 'after']) {
    it(`rebuilds a saved widget whose type is defined ${when} the load`, async () => {
      const type = freshName();
      const define = () =>
        spyType({ type, settings: CITY, render: (body, { settings }) => (body.textContent = settings.city) });
      const first = await boardWith('');
      first.addWidget({ itemId: 'w', type, heading: 'Home', settings: { city: 'Rome' } }, { in: 'two' });
      const saved = first.toJSON();
      first.remove();
      const board = await boardWith('');
      if (when === 'before') define();
      board.load(JSON.stringify(saved));
      await quiet();
      if (when === 'after') define();
      await quiet();
      expect([item('w').heading, shownText(item('w'))]).to.deep.equal(['Home', 'Rome']);
      expect(board.toJSON()).to.deep.equal(saved);
    });
  }
});

describe('save()', () => {
  it('stores without rendering, and consecutive saves are one undo step', async () => {
    const { type, renders } = spyType();
    const board = await boardWith(widgetOf(type));
    const log = recordEvents(board);
    for (const text of ['a', 'ab']) {
      expect(renders[0].save({ text })).to.equal(true);
      await quiet();
    }
    const once = ['beforechange', 'edit', 'layoutchange'];
    expect(log).to.deep.equal([...once, ...once]);
    expect(board.toJSON().rows[0].columns[0].widgets[0].settings).to.deep.equal({ text: 'ab' });
    board.undo();
    await quiet();
    expect(board.canUndo).to.equal(false);
    board.redo();
    await quiet();
    expect(renders.map(({ settings }) => settings)).to.deep.equal([{}, {}, { text: 'ab' }]);
  });

  it('starts a new step after another change', async () => {
    const { type, renders } = spyType();
    const board = await boardWith(widgetOf(type));
    renders[0].save({ text: 'a' });
    board.moveItem('w', { in: 'two' });
    renders[0].save({ text: 'ab' });
    board.undo();
    expect([item('w').settings, parentOf(item('w')).itemId]).to.deep.equal([{ text: 'a' }, 'two']);
  });

  it('is refused from a render that has been replaced', async () => {
    const { type, renders } = spyType();
    await boardWith(widgetOf(type));
    item('w').reload();
    expect([renders[0].save({ text: 'stale' }), item('w').settings]).to.deep.equal([false, {}]);
  });
});

describe('<wi-widget-type>', () => {
  const declaration = (name, text) =>
    `<wi-widget-type name="${name}" label="${text}"><template><p>${text}</p></template></wi-widget-type>`;
  const has = (board, name) => board.widgetTypes.some(({ type }) => type === name);

  it('applies to every dashboard from outside, and takes priority inside its own dashboard', async () => {
    const name = freshName();
    mount(declaration(name, 'Page'));
    mount(declaration(name, 'Own'), await boardWith(widgetOf(name, 'a')));
    await boardWith(widgetOf(name, 'b'));
    expect([shownText(item('a')), shownText(item('b'))]).to.deep.equal(['Own', 'Page']);
  });

  it('follows the element to another dashboard, and is removed with it', async () => {
    const name = freshName();
    const boards = [await boardWith(''), await boardWith('')];
    const element = mount(declaration(name, 'Own'), boards[0]);
    const seen = [];
    for (const act of [() => {}, () => boards[1].append(element), () => element.remove()]) {
      act();
      await quiet();
      seen.push(boards.map((board) => has(board, name)));
    }
    expect(seen).to.deep.equal([
      [true, false],
      [false, true],
      [false, false],
    ]);
  });

  it('takes its content from src', async () => {
    const requests = fakeFetch();
    const name = freshName();
    mount(`<wi-widget-type name="${name}" src="/tips.html"></wi-widget-type>`);
    await boardWith(widgetOf(name));
    await requests[0].answer('A tip');
    expect([requests[0].path, shownText(item('w'))]).to.deep.equal(['/tips.html', 'A tip']);
  });
});
