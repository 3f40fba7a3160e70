import '/widget-interface.min.js';
import { body, heading } from '../card.js';

let dashboard;

const widget = (id) =>
  `<wi-widget id="${id}" data-widget="${id}" heading="${heading(id)}">${body(id)}</wi-widget>`;
const column = (ids, x) => `<wi-column id="column-${x}">${ids.map(widget).join('')}</wi-column>`;

export async function mount(host, columns) {
  host.innerHTML = `<wi-dashboard><wi-row id="row">${columns.map(column).join('')}</wi-row></wi-dashboard>`;
  dashboard = host.firstElementChild;
  await dashboard.ready;
}

export function load(_host, columns) {
  const entries = columns.map((ids, x) => ({ id: `column-${x}`, widgets: ids.map((id) => ({ id })) }));
  dashboard.load({ version: 1, rows: [{ id: 'row', columns: entries }] });
}

export const serialise = () => JSON.stringify(dashboard);

export function add(_host, columns) {
  const template = document.createElement('template');
  columns.forEach((ids, x) => {
    for (const id of ids) {
      template.innerHTML = body(id);
      const init = { itemId: id, heading: heading(id), content: template.content.firstChild };
      dashboard.addWidget(init, { in: `column-${x}` }).dataset.widget = id;
    }
  });
}
