import { expect } from '@open-wc/testing';
import {
  click,
  dashboard,
  drag,
  isLifted,
  item,
  mount,
  part,
  Pointer,
  pointIn,
  press,
  recordEvents,
  settled,
  sketch,
  until,
  type PointerType,
} from '../harness/index.js';
import { pull } from '../editing/edges.js';
import { shown } from '../flat/flat.js';
import { pickUp } from '../gallery/pickers.js';
import { boardOf, MARKUPS } from './boards.js';

describe('the content that `startDrag` is given', () => {
  async function setUp(attributes = '') {
    const wrapper = mount('<div><button>Add</button><p><input></p><hr></div>');
    const [button, content] = wrapper.children;
    const board = await dashboard('a | b', attributes);
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(wrapper, { childList: true });
    button.addEventListener('pointerdown', (event: PointerEvent) =>
      board.startDrag(event, { id: 'new', heading: 'New', content }),
    );
    return { board, button, content, changes };
  }

  for (const attributes of ['', 'readonly']) {
    it(`is not touched by a click ${attributes}`, async () => {
      const { button, changes } = await setUp(attributes);
      await click(button);
      expect(changes.length).to.equal(0);
    });
  }

  it('is not touched by a canceled drag', async () => {
    const { board, button, changes } = await setUp();
    const pointer = await pickUp(board, button);
    await pointer.moveTo(pointIn(item('b')));
    await press('Escape');
    await pointer.up();
    expect(changes.length).to.equal(0);
  });

  it('goes back after a refused drop, and into the widget after an accepted one', async () => {
    const { board, button, content } = await setUp();
    const dropBelowB = async () => {
      const pointer = await pickUp(board, button);
      await pointer.moveTo(pointIn(item('b'), 0.5, 0.8));
      await pointer.up();
    };
    board.addEventListener('beforechange', (event) => event.preventDefault(), { once: true });
    await dropBelowB();
    expect([sketch(board), content.previousSibling === button]).to.deep.equal(['a | b', true]);
    await dropBelowB();
    expect([sketch(board), content.parentElement.id]).to.deep.equal(['a | b new', 'new']);
  });

  it('stays in its fragment when `addWidget` is refused', async () => {
    const board = await dashboard('a');
    const content = new Range().createContextualFragment('<b>1</b><i>2</i>');
    board.addEventListener('beforechange', (event) => event.preventDefault());
    expect([board.addWidget({ content }), content.textContent]).to.deep.equal([null, '12']);
  });
});

it('a click with an unsteady hand resizes nothing', async () => {
  const log = recordEvents(await boardOf('nested', 'a | b', 'editing'), ['layoutchange']);
  await (await pull(part('a', 'resizer'), 2, 2)).up();
  await (await pull(part('main', 'splitter'), 2, 2)).up();
  expect(log).to.deep.equal([]);
});

describe('`data-wi-handle`', () => {
  const HANDLE = '<div data-wi-handle style="padding:10px"><span>Hold</span> <button>Go</button></div>';

  async function withHandle(markup = 'nested', attributes = '', own = '', html = HANDLE) {
    const board = await boardOf(markup, 'a | b', attributes, { a: own });
    item('a').innerHTML = html;
    await import('../../src/features/drag/pointer-drag.js');
    await settled();
    return board;
  }

  async function dragBy(element: Element, { type = 'mouse' as PointerType, lifts = true } = {}) {
    const pointer = new Pointer(type);
    await pointer.moveTo(pointIn(element));
    await pointer.down();
    if (type === 'touch') await until(() => isLifted('a'));
    await pointer.moveTo(pointIn(item('b'), 0.5, 0.8));
    if (lifts)
      await until(
        () => isLifted('a'),
        () => pointer.moveBy(1, 0, 1),
      );
    await pointer.up();
  }

  for (const markup of MARKUPS) {
    for (const type of ['mouse', 'touch'] as const) {
      it(`drags a widget that has no header (${markup}, ${type})`, async () => {
        const board = await withHandle(markup, '', 'no-header');
        await dragBy(item('a').querySelector('span'), { type });
        expect(shown(board)).to.equal('| b a');
      });
    }
  }

  it("works in the content's own shadow root", async () => {
    const board = await withHandle('nested', '', '', '<div></div>');
    const root = item('a').firstElementChild.attachShadow({ mode: 'open' });
    root.innerHTML = HANDLE;
    await dragBy(root.querySelector('span'));
    expect(shown(board)).to.equal('| b a');
  });

  it('may be a button, which a click still works', async () => {
    const board = await withHandle('nested', '', '', '<button data-wi-handle>Hold</button>');
    const button = item('a').firstElementChild;
    const clicks = recordEvents(button, ['click']);
    await click(button);
    await dragBy(button);
    expect([shown(board), clicks]).to.deep.equal(['| b a', ['click']]);
  });

  for (const [name, selector, attributes, own] of [
    ['from a control inside it', 'button', '', ''],
    ['for a locked widget', 'span', '', 'no-move'],
    ['for a maximised widget', 'span', '', 'maximized'],
    ['in a readonly dashboard', 'span', 'readonly', ''],
  ]) {
    it(`starts no drag ${name}`, async () => {
      const log = recordEvents(await withHandle('nested', attributes, own), ['movestart']);
      await dragBy(item('a').querySelector(selector), { lifts: false });
      expect(log).to.deep.equal([]);
    });
  }

  it('leaves the widgets of a dashboard inside it to that dashboard', async () => {
    const outer = await withHandle();
    const inner = await dashboard('x y', '', item('a').firstElementChild);
    const log = recordEvents(outer, ['movestart']);
    await dragBy(item('x').firstElementChild, { lifts: false });
    await drag('x').below('y');
    expect([sketch(inner), log]).to.deep.equal(['y x', []]);
  });
});
