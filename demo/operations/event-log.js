// Lists the dashboard's events as they happen.

const dashboard = document.querySelector('#dashboard');
const log = document.querySelector('#event-log');

const MAX_ENTRIES = 200;

const place = ({ parent, index }) => `${parent.itemId}[${index}]`;

/** The events to listen for, and what to show of each one's `detail`. */
const SUMMARIES = {
  movestart: ({ item }) => item.itemId,
  moveend: ({ item, canceled }) => (canceled ? `${item.itemId}, canceled` : item.itemId),
  beforechange: ({ action, item }) => `${action} ${item?.itemId ?? ''}`,
  move: ({ item, to }) => `${item.itemId} to ${place(to)}`,
  collapse: ({ item, collapsed }) => `${item.itemId} ${collapsed ? 'collapsed' : 'expanded'}`,
  select: ({ item }) => item?.itemId ?? 'nothing',
  add: ({ item }) => item.itemId,
  edit: ({ item }) => item.itemId,
  remove: ({ item, from }) => (from ? `${item.itemId} from ${place(from)}` : item.itemId),
  layoutchange: ({ source }) => `source: ${source}`,
};

function record({ type, detail }) {
  // A widget's content may fire events of the same names.
  if (detail?.dashboard !== dashboard) return;
  const name = document.createElement('b');
  name.textContent = type;
  const entry = document.createElement('li');
  entry.append(name, SUMMARIES[type](detail));
  log.append(entry);
  if (log.children.length > MAX_ENTRIES) log.firstElementChild.remove();
  log.scrollTop = log.scrollHeight;
}

for (const type of Object.keys(SUMMARIES)) dashboard.addEventListener(type, record);
document.querySelector('#clear-events').addEventListener('click', () => log.replaceChildren());
