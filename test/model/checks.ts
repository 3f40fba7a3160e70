// What must hold of a session after every step.
import { expect } from '@open-wc/testing';
import { node, stateOf, within } from './plain/model.js';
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
  state.activePage = model.surface.id || undefined;

  const present = actual.closed.filter(({ widget }) => !model.away.has(widget.id));
  const shelf = (closed) => closed.map(({ widget, column }) => ({ widget, column }));
  same(outline(actual.root), outline(state.root), 'toJSON() against the model');
  same(actual.root, state.root, 'the values in toJSON()');
  same(shelf(present), shelf(state.closed), 'closed widgets against the model');
  same(actual.activePage, state.activePage, 'the active page');
}

export function checkDom({ board, model, own }, layout) {
  const shown = (element) => [
    element.itemId,
    element.localName === 'wi-widget'
      ? [element.heading || '', element.color || '', element.collapsed]
      : [...element.children].map(shown),
  ];
  const wanted = ({ kind, id, values, children }) => {
    const { heading = own.get(id)?.getAttribute('heading'), color, collapsed } = values;
    return [id, kind === 'widget' ? [heading || '', color || '', !!collapsed] : children.map(wanted)];
  };
  same([...board.children].map(shown), model.state.root.children.map(wanted), 'the DOM');
  same(
    board.closedWidgets.map(shown),
    model.state.closed.map(({ widget }) => wanted(widget)),
    'closedWidgets',
  );
  same(board.activePage?.itemId, layout.activePage, 'activePage');
  expect(board.contains(board.selectedItem ?? board), 'the selection is on the dashboard').to.equal(true);
}

/** `earlier` is what the last call returned: each widget's element, by its id. */
export function checkWidgets({ board, own }, { removed = [] }, earlier) {
  const widgets = [...board.querySelectorAll('wi-widget'), ...board.closedWidgets];
  const elements = new Map(widgets.map((widget) => [widget.itemId, widget]));
  const isRebuilt = ([id, element]) => (own.get(id) ?? earlier.get(id) ?? element) !== element;
  const isLost = (id) => own.get(id).localName === 'wi-widget' && !elements.has(id) && !removed.includes(id);
  const lost = [...own.keys()].filter(isLost);
  const rebuilt = [...elements].filter(isRebuilt).map(([id]) => id);
  const doubled = widgets.length - elements.size;
  same({ lost, rebuilt, doubled }, { lost: [], rebuilt: [], doubled: 0 }, 'widgets');
  return elements;
}

export function checkLocks({ model, homes }) {
  const isBroken = (declared) => {
    const item = model.get(declared.id);
    if (!item) return model.has(declared, 'no-remove');
    const home = model.get(model.homeOf(item.id)?.id);
    const isSealed = model.has(item, 'no-drop') || model.isPinned(declared, model.markup);
    return (
      (model.has(item, 'no-collapse') && item.values.collapsed) ||
      (model.isPinned(declared, model.markup) && home && !home.children.includes(item)) ||
      // A row that is declared beside pages joins the first, locked or not.
      (isSealed && item.children.some(({ id }) => ![item.id, ''].includes(homes.get(id))))
    );
  };
  const broken = within(model.markup).filter(isBroken);
  same(
    broken.map(({ id }) => id),
    [],
    'items whose locks are broken',
  );
}
