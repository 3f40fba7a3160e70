import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { click, item, part } from '../harness/index.js';
import {
  boardWith,
  captureErrors,
  fakeClock,
  fakeFetch,
  quiet,
  shownText,
  typedWidget,
  updatingType,
} from './fakes.js';

const errorOf = (id) => part(id, 'error')?.querySelector('span').textContent;
const retry = (id) => click(part(id, 'error').querySelector('button')).then(quiet);

describe('context.fail', () => {
  it('shows the error in that widget alone, and the retry button renders afresh', async () => {
    const errors = captureErrors();
    const { type, definition, renders } = updatingType();
    defineWidget(definition);
    const board = await boardWith(typedWidget('a', type) + typedWidget('b', type));
    const failed = [];
    board.addEventListener('contenterror', ({ detail }) => failed.push(detail.item.id));
    renders[0].fail(new Error('<b>no</b>'));
    await quiet();
    expect([errorOf('a'), item('a').textContent, renders[0].signal.aborted]).to.deep.equal([
      '<b>no</b>',
      '',
      true,
    ]);
    expect([failed, errors.length, shownText(item('b'))]).to.deep.equal([['a'], 1, 'render 2']);
    await retry('a');
    renders[0].fail(new Error('late'));
    await quiet();
    expect([errorOf('a'), shownText(item('a'))]).to.deep.equal([undefined, 'render 3']);
  });

  for (const call of ['render', 'update']) {
    it(`works during ${call}, and does not try again by itself`, async () => {
      captureErrors();
      const { type, definition, renders } = updatingType({ [call]: (body, { fail }) => fail('no') });
      defineWidget(definition);
      const board = await boardWith(typedWidget('w', type));
      if (call === 'update') board.params = { days: 7 };
      await quiet();
      expect([errorOf('w'), item('w').textContent, renders.length]).to.deep.equal(['no', '', 1]);
    });
  }
});

describe('a load that takes over 30 seconds', () => {
  it('is aborted and shown as failed, and the next refresh tries again', async () => {
    const [requests, clock] = [fakeFetch(), fakeClock()];
    await boardWith('<wi-widget id="w" src="/a" refresh="1"></wi-widget>');
    await requests[0].answer('first');
    await clock.advance(1);
    await clock.advance(29);
    expect([errorOf('w'), requests[1].signal.aborted]).to.deep.equal([undefined, false]);
    await clock.advance(1);
    expect(errorOf('w')).to.include('30 seconds');
    expect([shownText(item('w')), requests[1].signal.aborted]).to.deep.equal(['first', true]);
    await clock.advance(1);
    await requests[2].answer('third');
    await requests[1].answer('late');
    expect([errorOf('w'), shownText(item('w'))]).to.deep.equal([undefined, 'third']);
  });

  it('is followed by a new render, if it was an update', async () => {
    const clock = fakeClock();
    const { type, definition, renders } = updatingType({ update: () => new Promise(() => {}) });
    defineWidget(definition);
    await boardWith(typedWidget('w', type));
    item('w').reload();
    await clock.advance(30);
    expect([shownText(item('w')), renders[0].signal.aborted]).to.deep.equal(['render 1', true]);
    await retry('w');
    expect([errorOf('w'), shownText(item('w'))]).to.deep.equal([undefined, 'render 2']);
  });

  it('leaves no timer once its widget is closed', async () => {
    fakeFetch();
    const clock = fakeClock();
    const board = await boardWith('<wi-widget id="w" src="/a"></wi-widget>');
    expect(clock.timers.size).to.equal(1);
    board.removeItem('w');
    await quiet();
    expect(clock.timers.size).to.equal(0);
  });
});
