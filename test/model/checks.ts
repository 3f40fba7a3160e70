// The comparisons with the plain model that are made after every step.
import { expect } from '@open-wc/testing';
import { childrenOf, itemsIn } from '../harness/index.js';
import { node, SIZES, stateOf, within } from './plain/model.js';
import { same } from './same.js';

const outline = ({ id, children }) => (children.length ? `${id}(${children.map(outline).join(' ')})` : id);

export function checkAgainstModel({ board, model }) {
  const { state } = model;
  const actual = stateOf(board.toJSON());
  const fillIn = (expected, found = node('')) => {
    expected.id ??= found.id;
    if (expected.kind === 'column') expected.values.width ??= found.values.width;
    expected.children.forEach((child, index) => fillIn(child, found.children[index]));
  };
  fillIn(state.root, actual.root);
  state.activePage ??= actual.activePage;
  state.activePage = model.rowContainer.id || undefined;

  const present = actual.closed.filter(({ widget }) => !model.removedByHost.has(widget.id));
  const closedEntries = (closed) => closed.map(({ widget, column }) => ({ widget, column }));
  same(outline(actual.root), outline(state.root), 'toJSON() against the model');
  same(actual.root, state.root, 'the values in toJSON()');
  same(closedEntries(present), closedEntries(state.closed), 'closed widgets against the model');
  same(actual.activePage, state.activePage, 'the active page');
}

/** The properties of grids and sections. */
const PROPERTIES = {
  page: [],
  row: ['heading', 'collapsed'],
  column: ['grid', 'free'],
  widget: [...SIZES, 'colstart'],
};

export function checkDom({ board, model, hostElements }, layout) {
  const rendered = (element) => [
    element.itemId,
    PROPERTIES[element.localName.slice('wi-'.length)].map((key) => element[key] || null),
    element.localName === 'wi-widget'
      ? [element.heading || '', element.color || '', element.collapsed]
      : childrenOf(element).map(rendered),
  ];
  const wanted = ({ kind, id, values, children }) => {
    const { heading = hostElements.get(id)?.getAttribute('heading'), color, collapsed } = values;
    const properties = PROPERTIES[kind].map((key) => model.shownValue({ id, values }, key) || null);
    return [
      id,
      properties,
      kind === 'widget' ? [heading || '', color || '', !!collapsed] : children.map(wanted),
    ];
  };
  same(childrenOf(board).map(rendered), model.state.root.children.map(wanted), 'the DOM');
  same(
    board.closedWidgets.map(rendered),
    model.state.closed.map(({ widget }) => wanted(widget)),
    'closedWidgets',
  );
  same(board.activePage?.itemId, layout.activePage, 'activePage');
  expect(
    [null, ...itemsIn(board, '*')].includes(board.selectedItem),
    'the selection is on the dashboard',
  ).to.equal(true);
}

/** `earlier` is what the last call returned: each widget's element, by its id. */
export function checkWidgets({ board, hostElements }, { removed = [] }, earlier) {
  const widgets = [...itemsIn(board, 'wi-widget'), ...board.closedWidgets];
  const elements = new Map(widgets.map((widget) => [widget.itemId, widget]));
  const isRebuilt = ([id, element]) => (hostElements.get(id) ?? earlier.get(id) ?? element) !== element;
  const isLost = (id) =>
    hostElements.get(id).localName === 'wi-widget' && !elements.has(id) && !removed.includes(id);
  const lost = [...hostElements.keys()].filter(isLost);
  const rebuilt = [...elements].filter(isRebuilt).map(([id]) => id);
  const doubled = widgets.length - elements.size;
  same({ lost, rebuilt, doubled }, { lost: [], rebuilt: [], doubled: 0 }, 'widgets');
  const strays = [...board.querySelectorAll('wi-widget')].filter(
    (widget) => !widgets.includes(widget) && !removed.includes(widget.id),
  );
  same(
    strays.map(({ itemId }) => itemId),
    [],
    'elements that are no widget of the layout',
  );
  return elements;
}

export function checkLocks({ model, declaredParentIds }) {
  const isBroken = (declared) => {
    const item = model.get(declared.id);
    if (!item) return model.has(declared, 'no-remove');
    const declaredParent = model.get(model.declaredParentOf(item.id)?.id);
    const acceptsOnlyDeclared = model.has(item, 'no-drop') || model.isMoveLocked(declared, model.markup);
    return (
      (model.has(item, 'no-collapse') && item.values.collapsed) ||
      (model.has(item, 'no-resize') && SIZES.some((key) => key in item.values)) ||
      (model.isMoveLocked(declared, model.markup) &&
        declaredParent &&
        !declaredParent.children.includes(item)) ||
      // A row that is declared beside pages joins the first, locked or not.
      (acceptsOnlyDeclared &&
        item.children.some(({ id }) => ![item.id, ''].includes(declaredParentIds.get(id))))
    );
  };
  const broken = within(model.markup).filter(isBroken);
  same(
    broken.map(({ id }) => id),
    [],
    'items whose locks are broken',
  );
}
