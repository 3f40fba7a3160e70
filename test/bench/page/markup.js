// The markup and the layouts of widget-interface's pages.
import { body, GAP, heading, HEIGHT } from './card.js';

export const widget = (id, attributes = '') =>
  `<wi-widget id="${id}" data-widget="${id}" heading="${heading(id)}" ${attributes}>${body(id)}</wi-widget>`;

export const cell = ({ id, w }) => widget(id, `colspan="${w}"`);

export const freeCell = ({ id, x, w, h }) =>
  widget(id, `colstart="${x + 1}" colspan="${w}" height="${h * (HEIGHT + GAP) - GAP}"`);

const column = (ids, x) => `<wi-column id="column-${x}">${ids.map((id) => widget(id)).join('')}</wi-column>`;

export const nestedColumns = (columns) => `<wi-row id="row">${columns.map(column).join('')}</wi-row>`;

export function layoutOf(columns) {
  const entries = columns.map((ids, x) => ({ id: `column-${x}`, widgets: ids.map((id) => ({ id })) }));
  return { version: 1, rows: [{ id: 'row', columns: entries }] };
}
