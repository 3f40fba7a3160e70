// Prints a user's own layout as markup, so that the page is right before its scripts run, and without them.
import { html } from 'hono/html';
// An app imports this from 'widget-interface/layout'.
import { resolveLayout } from '../../dist/layout/index.js';

/** The values that have an attribute of the same name. A stored layout may hold any other key too. */
const VALUES = 'label heading color type width grid free height colstart colspan rowspan collapsed'.split(
  ' ',
);

const attributesOf = (entry) =>
  VALUES.filter((name) => entry[name]).map((name) => html` ${name}="${entry[name]}"`);

const columnsIn = ({ pages, rows = pages.flatMap(({ rows }) => rows) }) =>
  rows.flatMap(({ columns }) => columns);

const widgetsIn = (layout) => columnsIn(layout).flatMap(({ widgets }) => widgets);

/** `bodies` maps a widget's id to its HTML. `stored` is the database's `{ json, etag }`, if the user has a layout. */
export function printDashboard({ url, defaults, bodies, stored }) {
  const own = resolveLayout(defaults, stored?.json);
  // Closed widgets need a column to go back to, and the user may have removed every one.
  const layout = columnsIn(own).length ? own : defaults;
  const shownIds = new Set(widgetsIn(layout).map(({ id }) => id));
  const closed = widgetsIn(defaults).filter(({ id }) => !shownIds.has(id));

  // An id from a stored layout must not become the id of an element, where it could clash with the page's own.
  const print = (kind, entry, content) =>
    html`<wi-${kind} ${bodies.has(entry.id) ? 'id' : 'item-id'}="${entry.id}"${attributesOf(entry)}>${content}</wi-${kind}>`;
  const widget = (entry) => print('widget', entry, bodies.get(entry.id));
  const column = (entry) => print('column', entry, entry.widgets.map(widget));
  const row = (entry) => print('row', entry, entry.columns.map(column));
  const page = (entry) => print('page', entry, entry.rows.map(row));

  // The stylesheet can show only the first page.
  const needsCloak = layout !== own || layout.activePage !== layout.pages?.[0]?.id;
  return html`<wi-dashboard
    id="dashboard"
    cloak="${String(needsCloak)}"
    storage-url="${url}"
    base-layout="${JSON.stringify(defaults)}"
    initial-layout="${stored?.json ?? 'null'}"
    initial-etag="${stored?.etag}"
  >
    ${layout.pages?.map(page) ?? layout.rows.map(row)}
    <div data-wi-closed hidden>${closed.map(widget)}</div>
  </wi-dashboard>`;
}
