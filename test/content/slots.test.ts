import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { click, expectAccessible, item, part } from '../harness/index.js';
import { openMenu } from '../header/menus.js';
import { boardWith, quiet, spyType, typedWidget, updatingType } from './fakes.js';

const button = (textContent, onclick?) =>
  Object.assign(document.createElement('button'), { textContent, onclick });

async function rendered() {
  const { type, definition, renders, updates } = updatingType();
  defineWidget(definition);
  const board = await boardWith(typedWidget('w', type, 'heading="Sales"'));
  return { board, slot: renders[0].slot, updates };
}

describe('context.slot', () => {
  it('gives an element in each slot, which outlasts an update and goes with the content', async () => {
    const { board, slot, updates } = await rendered();
    const names = ['icon', 'heading', 'actions', 'footer'];
    for (const name of names) slot(name).append(name);
    item('w').reload();
    await quiet();
    expect(names.map((name) => updates[0].slot(name).assignedSlot.name)).to.deep.equal(names);
    expect(names.every((name) => slot(name).checkVisibility())).to.equal(true);
    await expectAccessible(board);
    board.removeItem('w');
    await quiet();
    slot('footer').append('late');
    await quiet();
    expect(item('w').children).to.have.length(0);
  });

  it('lets the body fill a widget that has a height, as it does with no slot', async () => {
    const { board, slot } = await rendered();
    board.editItem('w', { height: 300 });
    await quiet();
    const body = item('w').querySelector('[slot=content]');
    const height = body.offsetHeight;
    expect(height).to.be.above(200);
    slot('actions').append('Live');
    await quiet();
    expect(body.offsetHeight).to.equal(height);
  });

  it('leaves the heading and the footer as they were while it is empty', async () => {
    const { slot } = await rendered();
    const shown = () => [
      part('w', 'heading').querySelector('slot').assignedNodes().length,
      part('w', 'footer').checkVisibility(),
    ];
    for (const [text, expected] of [
      ['', [0, false]],
      ['Text', [1, true]],
      ['', [0, false]],
    ]) {
      for (const name of ['heading', 'footer'])
        slot(name).replaceChildren(new Text(text), new Comment('anchor'));
      await quiet();
      expect(shown()).to.deep.equal(expected);
    }
  });

  it('makes its buttons items of the menu, which look like the others', async () => {
    const { slot } = await rendered();
    let clicks = 0;
    const own = button('Export', () => clicks++);
    slot('menu').append(own);
    await quiet();
    const builtIn = (await openMenu('w')).querySelector('button');
    expect([own.role, own.offsetWidth, own.offsetHeight]).to.deep.equal([
      'menuitem',
      builtIn.offsetWidth,
      builtIn.offsetHeight,
    ]);
    await click(own);
    expect(clicks).to.equal(1);
  });

  it('shows a new render’s element only with its body', async () => {
    const second = Promise.withResolvers();
    const { type, renders } = spyType({
      render(body, { slot }) {
        slot('footer').append(`footer ${renders.length}`);
        return renders.length > 1 && second.promise;
      },
    });
    await boardWith(typedWidget('w', type));
    const footers = () =>
      [...item('w').querySelectorAll('[slot=footer]')].map(({ textContent }) => textContent);
    item('w').reload();
    await quiet();
    expect(footers()).to.deep.equal(['footer 1']);
    second.resolve();
    await quiet();
    expect(footers()).to.deep.equal(['footer 2']);
  });

  it('names a slot that does not exist', async () => {
    const { slot } = await rendered();
    expect(() => slot('header')).to.throw(TypeError, '"header" is not one of');
  });
});
