import { lazyMerge } from '../../src/features/user-data/lazy.js';
import { until } from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { boardWith, quiet } from './fakes.js';

/** A stored dashboard with a widget `w`, whose settings `elsewhere` changes as another tab would. */
export async function sharedWidget(type: string, settings = {}, others = '') {
  const board = await boardWith(`<wi-widget id="w" type="${type}"></wi-widget>${others}`);
  const store = (board.store = memoryStore());
  await board.ready;
  await until(() => lazyMerge.module);
  board.editItem('w', { heading: 'Mine', settings });
  await quiet();

  async function elsewhere(changed, { closes = false } = {}) {
    await until(() => store.data && board.saveState === 'saved');
    const layout = structuredClone(store.data);
    const [entry] = layout.rows[0].columns[0].widgets;
    entry.settings = { ...entry.settings, ...changed };
    if (closes) layout.closed = layout.rows[0].columns[0].widgets.splice(0, 1);
    store.changeElsewhere(layout);
    await quiet();
  }
  return { board, elsewhere };
}
