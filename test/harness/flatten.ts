// The `flat` suite runs the same tests over flat markup, by rewriting their fixtures.
import { needs } from './features.js';

const CHILD_TAGS = {
  'wi-page': 'wi-row',
  'wi-row': 'wi-column',
  'wi-column': 'wi-widget',
} as Record<string, string>;

/** The attributes of containers that a flat dashboard can express. */
const EXPRESSIBLE = ['id', 'item-id', 'label', 'heading', 'collapsed', 'width', 'grid', 'free', 'justify'];

type Entry = Record<string, unknown>;

/**
 * Turns each nested dashboard in some HTML into its widgets, and a base layout that arranges them in the same way.
 * It skips the test if a fixture has something that only nested markup can say.
 */
export function flatten(html: string) {
  const template = document.createElement('template');
  template.innerHTML = html;
  const boards = [...template.content.querySelectorAll('wi-dashboard:not([flat])')];
  boards.forEach(flattenDashboard);
  return boards.length ? template.innerHTML : html;
}

function flattenDashboard(board: Element) {
  const containers = [...board.children].filter(({ localName }) => localName in CHILD_TAGS);
  const others = [...board.children].filter((child) => !containers.includes(child));
  if (others.some((other) => other.matches('wi-widget, :has(wi-row, wi-page)')))
    needs('other elements in containers');
  if (new Set(containers.map(({ localName }) => localName)).size > 1 || containers[0]?.matches('wi-column'))
    needs('containers in the markup');

  const counts = new Map<unknown, number>();
  const count = (key: unknown) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key);
  const widgets: Element[] = [];

  const entryOf = (element: Element): Entry => {
    const kind = element.localName.slice('wi-'.length);
    const position = kind === 'column' ? `${counts.get('row')}-${count(element.parentNode)}` : count(kind);
    const id = element.getAttribute('item-id') || element.id || `${kind}-${position}`;
    if (count(`#${id}`) !== 1) needs('containers in the markup');
    if (kind === 'widget') {
      widgets.push(element);
      return { id };
    }
    const childTag = CHILD_TAGS[element.localName];
    if ([...element.children].some(({ localName }) => localName !== childTag))
      needs('other elements in containers');
    if (element.hasAttribute('justify')) board.toggleAttribute('justify', true);
    return { id, ...valuesOf(element), [`${childTag.slice(3)}s`]: [...element.children].map(entryOf) };
  };

  const entries = containers.map(entryOf);
  const layout = { version: 1, [containers[0]?.localName === 'wi-page' ? 'pages' : 'rows']: entries };
  const [column] = (entries[0]?.columns ?? []) as Entry[];
  const isDefault =
    JSON.stringify(entries, ['id', 'columns', 'width', 'heading', 'collapsed']) ===
    '[{"id":"row-1","columns":[{"id":"column-1-1"}]}]';
  const hasOwnBase = board.matches('[base-layout], [base-url]');
  if (isDefault && column.grid) board.setAttribute('grid', String(column.grid));
  if (isDefault && column.free) board.toggleAttribute('free', true);
  if (!isDefault && !hasOwnBase) board.setAttribute('base-layout', JSON.stringify(layout));

  board.toggleAttribute('flat', true);
  containers[0]?.before(...widgets);
  for (const container of containers) container.remove();
}

function valuesOf(container: Element): Entry {
  const values: Entry = {};
  for (const { name, value } of container.attributes) {
    if (!EXPRESSIBLE.includes(name))
      needs(name.startsWith('no-') ? 'locks on containers' : 'other attributes on containers');
    if (['label', 'heading', 'width'].includes(name) && value) values[name] = value;
    if (name === 'collapsed') values.collapsed = true;
    if (name === 'free') values.free = true;
    if (name === 'grid') values.grid = Number(value || 12) || undefined;
  }
  return values;
}
