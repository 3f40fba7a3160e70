import { expect } from '@open-wc/testing';
import { control, openPanel } from '../edit-panel/panel.js';
import { afterTest, click, focused, item, part, press, type as typeText, until } from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { sharedWidget } from './elsewhere.js';
import { boardWith, fakeClock, quiet, shownText, spyType } from './fakes.js';

const widgetOf = (type, id = 'w') => `<wi-widget id="${id}" type="${type}"></wi-widget>`;
const field = () => item('w').querySelector('input');

function updatingType({ update, ...definition } = {}) {
  const updates = [];
  const spy = spyType({
    ...definition,
    update(body, context) {
      updates.push({ body, ...context });
      return update?.(body, context);
    },
  });
  return { ...spy, updates };
}

/** Renders a field that saves `text` on the event `on`. */
const textField =
  (on = 'input') =>
  (body, { settings, save }) => {
    const input = Object.assign(document.createElement('input'), { value: settings.text ?? '' });
    input.addEventListener(on, () => save({ text: input.value }));
    body.replaceChildren(input);
  };
const showText = (body, { settings }) => void (body.firstChild.value = settings.text ?? '');

async function typeAtEnd(text) {
  await click(field());
  await press('End');
  await typeText(text);
}

describe('update()', () => {
  it('gets the same body for new settings, new messages, a refresh and a reload', async () => {
    const clock = fakeClock();
    const { type, renders, updates } = updatingType({ refresh: 5 });
    const board = await boardWith(widgetOf(type));
    for (const act of [
      () => board.editItem('w', { settings: { city: 'Rome' } }),
      () => (board.messages = { save: 'Keep' }),
      () => clock.advance(5),
      () => item('w').reload(),
    ]) {
      await act();
      await quiet();
    }
    expect(updates.map(({ body }) => body === renders[0].body)).to.deep.equal([true, true, true, true]);
    expect([updates[0].settings.city, updates[1].messages.save]).to.deep.equal(['Rome', 'Keep']);
    expect(renders.map(({ signal }) => signal.aborted)).to.deep.equal([false]);
  });

  it('ends when the widget is closed, and starts afresh when it is reopened', async () => {
    const { type, renders, updates } = updatingType();
    const board = await boardWith(widgetOf(type));
    board.removeItem('w');
    await quiet();
    const [{ signal, body, save }] = renders;
    expect([signal.aborted, !!body.parentNode, save({ text: 'late' })]).to.deep.equal([true, false, false]);
    board.restoreItem('w');
    await quiet();
    expect([shownText(item('w')), updates.length]).to.deep.equal(['render 2', 0]);
  });

  it('waits for a call that is running, and then gets only the latest settings', async () => {
    const gate = Promise.withResolvers();
    const { type, renders, updates } = updatingType({ render: () => gate.promise });
    const board = await boardWith(widgetOf(type));
    for (const step of [1, 2]) {
      board.editItem('w', { settings: { step } });
      await quiet();
    }
    gate.resolve();
    await quiet();
    expect([renders.length, updates.map(({ settings }) => settings.step)]).to.deep.equal([1, [2]]);
  });

  for (const [how, fail] of Object.entries({
    throws: () => JSON.parse('{'),
    rejects: () => Promise.reject(new Error('No')),
  })) {
    it(`harms only its widget if it ${how}, and is tried again`, async () => {
      const { error } = console;
      console.error = () => {};
      afterTest(() => (console.error = error));
      const { type, updates } = updatingType({ update: () => updates.length === 1 && fail() });
      const board = await boardWith(widgetOf(type) + widgetOf(type, 'other'));
      for (const id of ['w', 'other']) board.editItem(id, { settings: { step: 1 } });
      await quiet();
      expect([shownText(item('w')), part('other', 'error'), updates.length]).to.deep.equal([
        'render 1',
        null,
        2,
      ]);
      await click(part('w', 'error').querySelector('button'));
      expect([part('w', 'error'), updates.length]).to.deep.equal([null, 3]);
    });
  }

  it('replaces an element in a named slot', async () => {
    const fill = (body, { settings }) => void (body.innerHTML = `<p slot="footer">${settings.step}</p>`);
    const board = await boardWith(widgetOf(updatingType({ render: fill, update: fill }).type));
    board.editItem('w', { settings: { step: 1 } });
    await quiet();
    expect(part('w', 'footer').assignedElements().map(shownText)).to.deep.equal(['1']);
  });

  it('does not lose what is typed while it runs', async () => {
    const gate = Promise.withResolvers();
    const update = async (body, context) => showText(body, (await gate.promise, context));
    const { elsewhere } = await sharedWidget(updatingType({ render: textField(), update }).type, {
      text: 'a b',
    });
    await elsewhere({ text: 'first a b' });
    await typeAtEnd(' last');
    gate.resolve();
    await quiet();
    expect([field().value, item('w').settings.text]).to.deep.equal(Array(2).fill('first a b last'));
  });

  it('waits for the end of a composition', async () => {
    const { type } = updatingType({ render: textField(), update: showText });
    const { elsewhere } = await sharedWidget(type, { text: 'a b' });
    await click(field());
    const compose = (name) => field().dispatchEvent(new CompositionEvent(name, { bubbles: true }));
    compose('compositionstart');
    await elsewhere({ text: 'first a b' });
    await typeAtEnd(' last');
    expect(field().value).to.equal('a b last');
    compose('compositionend');
    await quiet();
    expect(field().value).to.equal('first a b last');
  });
});

describe('content that is out of date', () => {
  it('has its saves merged while it is collapsed, and catches up when it is expanded', async () => {
    const { type, renders } = updatingType({ render: textField(), update: showText });
    const { board, elsewhere } = await sharedWidget(type, { text: 'a b' });
    board.editItem('w', { collapsed: true });
    await elsewhere({ text: 'first a b' });
    for (const text of ['a b c', 'a b c d']) renders.at(-1).save({ text });
    board.editItem('w', { collapsed: false });
    await quiet();
    expect(field().value).to.equal('first a b c d');
  });

  it('can save while a new render is pending', async () => {
    let gate = { promise: Promise.resolve() };
    const render = async (body, context) => textField()(body, (await gate.promise, context));
    const { elsewhere } = await sharedWidget(spyType({ render }).type, { text: 'a b' });
    gate = Promise.withResolvers();
    await elsewhere({ text: 'first a b' });
    await typeAtEnd(' la');
    gate.resolve();
    await quiet();
    await typeText('st');
    expect([field().value, item('w').settings.text]).to.deep.equal(Array(2).fill('first a b last'));
  });

  it('is not replaced while it holds typing that it has not saved', async () => {
    const { elsewhere } = await sharedWidget(spyType({ render: textField('change') }).type, { text: 'a b' });
    await typeAtEnd(' last');
    await elsewhere({ text: 'first a b' });
    expect(field().value).to.equal('a b last');
    await press('Enter');
    await quiet();
    expect([field().value, focused() === field()]).to.deep.equal(['first a b last', true]);
  });

  it('merges the edit panel’s text with another tab’s', async () => {
    const { type } = spyType({ settings: { text: { kind: 'longtext', label: 'Text' } } });
    const { elsewhere } = await sharedWidget(type, { text: 'a b' });
    await openPanel();
    await click(control('Text'));
    await typeText(' la');
    await elsewhere({ text: 'first a b' });
    await typeText('st');
    await click(control('Save'));
    expect(item('w').settings.text).to.equal('first a b last');
  });

  it('keeps the edit panel’s text when another tab closes the widget, but not for another user', async () => {
    const { type } = spyType({ settings: { text: { kind: 'longtext', label: 'Text' } } });
    const { board, elsewhere } = await sharedWidget(type, { text: 'a b' });
    const widget = item('w');
    async function write(text) {
      await openPanel();
      await click(control('Text'));
      await typeText(text);
    }
    await write(' last');
    await elsewhere({ text: 'first a b' }, { closes: true });
    await until(() => board.saveState === 'saved');
    expect(board.store.data.closed[0].settings).to.deep.equal({ text: 'first a b last' });
    board.restoreItem(widget);
    await quiet();
    await write(' secret');
    board.store = memoryStore();
    await quiet();
    expect([widget.settings, board.store.data]).to.deep.equal([{}, null]);
  });

  it('keeps the edit panel open if its text is refused', async () => {
    const { type } = spyType({ settings: { text: { kind: 'longtext', label: 'Text' } } });
    const board = await boardWith(widgetOf(type));
    board.addEventListener('beforechange', (event) => event.preventDefault(), { once: true });
    await openPanel();
    await click(control('Text'));
    await typeText('milk');
    await click(control('Save'));
    expect(part('w', 'edit-panel').querySelector('[role=alert]').textContent).to.include('not allowed');
    await click(control('Save'));
    expect([item('w').settings, part('w', 'edit-panel')]).to.deep.equal([{ text: 'milk' }, null]);
  });

  it('is thrown away at once when the store changes, on screen or not', async () => {
    const { type, renders } = updatingType();
    const { board } = await sharedWidget(type, {}, '<wi-widget id="tall" height="3000"></wi-widget>');
    scrollTo(0, 2000);
    await quiet();
    const { body, save, signal } = renders.at(-1);
    const saves = [];
    signal.addEventListener('abort', () => saves.push(save({ text: 'secret' })));
    board.store = memoryStore();
    await board.ready;
    saves.push(save({ text: 'secret' }));
    expect([body.isConnected, saves, item('w').settings]).to.deep.equal([false, [false, false], {}]);
    scrollTo(0, 0);
    await quiet();
    expect(renders.at(-1).body.isConnected).to.equal(true);
  });
});

describe('undoing saves', () => {
  const CASES = {
    'typing in one text': [[{ a: 'x' }, { a: 'xy' }], 1],
    'typing in one text of a list': [
      [{ list: [{ a: 'x' }] }, { list: [{ a: 'xy' }] }, { list: [{ a: 'xyz' }] }],
      2,
    ],
    'typing in two texts': [[{ a: 'x' }, { a: 'x', b: 'y' }, { a: 'x', b: 'yz' }], 2],
    'adding to a list': [[{ list: ['x'] }, { list: ['x', 'y'] }, { list: ['x', 'y', 'z'] }], 3],
    counting: [[{ count: 1 }, { count: 2 }], 2],
  };
  for (const [what, [saves, steps]] of Object.entries(CASES)) {
    it(`takes ${steps} for ${what}`, async () => {
      const { type, renders } = spyType();
      const board = await boardWith(widgetOf(type));
      for (const values of saves) renders[0].save(values);
      let undone = 0;
      while (board.undo()) undone++;
      expect([undone, item('w').settings]).to.deep.equal([steps, {}]);
    });
  }
});
