import { expect } from '@open-wc/testing';
import { item, until } from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { boardWith, fakeFetch, quiet, spyType, typedWidget } from './fakes.js';

const IDS = Array.from({ length: 10 }, (_, index) => `w${index}`);

/** Eleven typed widgets, and a layout in which ten are closed and the other has a setting. */
async function arranged() {
  const { type, renders } = spyType();
  const widgets = ['open', ...IDS].map((id) => typedWidget(id, type)).join('');
  const board = await boardWith(widgets);
  for (const id of IDS) board.removeItem(id);
  board.editItem('open', { settings: { city: 'Rome' } });
  const layout = board.toJSON();
  board.remove();
  renders.length = 0;
  return { widgets, layout, renders };
}

const shown = (renders) => renders.map(({ widget, settings }) => [widget.id, settings]);

describe('before a store has been read', () => {
  it('no type loads, and then only the open widgets do, with their settings', async () => {
    const { widgets, layout, renders } = await arranged();
    const requests = fakeFetch();
    await boardWith(widgets, 'storage-url="/layout"');
    item('w0').reload();
    await until(() => requests.length);
    await quiet();
    expect(renders).to.have.length(0);
    requests[0].resolve(Response.json(layout));
    await until(() => renders.length);
    await quiet();
    expect(shown(renders)).to.deep.equal([['open', { city: 'Rome' }]]);
  });

  it('no src loads, until the read has failed', async () => {
    const requests = fakeFetch();
    await boardWith('<wi-widget id="w" src="/a"></wi-widget>', 'storage-url="/layout"');
    await until(() => requests.length);
    await quiet();
    expect(requests).to.have.length(1);
    requests[0].resolve(new Response(null, { status: 503 }));
    await until(() => requests.some(({ path }) => path === '/a'));
  });

  it('nothing loads after a change of store either', async () => {
    const { widgets, layout, renders } = await arranged();
    const board = await boardWith(widgets);
    const store = memoryStore(layout);
    const answer = store.hold();
    renders.length = 0;
    board.store = store;
    await quiet();
    expect(renders).to.have.length(0);
    answer();
    await until(() => renders.length);
    await quiet();
    expect(shown(renders)).to.deep.equal([['open', { city: 'Rome' }]]);
  });
});
