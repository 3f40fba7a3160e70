import '../../src/widgets/index.js';
import { lazyConnection } from '../../src/features/connect/lazy.js';
import { dashboard, itemsIn, mount, settled } from '../harness/index.js';
import { column } from '../header/menus.js';

export const note = (id, attributes = '') =>
  `<wi-widget id="${id}" heading="${id}" type="note" ${attributes}></wi-widget>`;

/** Two connected dashboards side by side, named Home and Archive. `stores` has a store for each, or for neither. */
export async function connected({
  home = column(note('todo') + note('ideas')),
  archive = column(note('old') + note('older')),
  attributes = ['connect="desk"', 'connect="desk"'],
  stores = [],
} = {}) {
  await lazyConnection.load();
  const parent = mount('<div style="display: grid; grid-template-columns: 1fr 1fr; gap: 40px"></div>');
  const boards = [];
  for (const [index, [name, markup]] of Object.entries({ Home: home, Archive: archive }).entries()) {
    const board = await dashboard(markup, `role="region" aria-label="${name}" ${attributes[index]}`, parent);
    board.store = stores[index];
    await board.ready;
    boards.push(board);
  }
  await settled();
  return boards;
}

export const widgetIn = (board, id) => itemsIn(board, 'wi-widget').find(({ itemId }) => itemId === id);

export const closedIn = (board) => board.closedWidgets.map(({ settings }) => settings.text);

export const write = (board, id, text) => board.editItem(id, { settings: { text } });
