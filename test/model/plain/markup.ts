// What the host page's own edits do to the model.
import { node, within } from './model.js';

const declared = (model, id) => [model.markup, ...within(model.markup)].find((item) => item.id === id);

/** A generated container is in the model's markup only once the host page puts something in it. */
export function markupNodeFor(model, { kind, id }) {
  if (!declared(model, id)) model.markup.children.push(node(kind, id));
  return declared(model, id);
}

export const isLockedInMarkup = (model, id) => model.isMoveLocked(declared(model, id), model.markup);

/** The host page puts an item into a container, which is then the one that declares it. */
export function declare(model, item, parent, index) {
  const isNew = !declared(model, item.id);
  const markup = declared(model, item.id) ?? structuredClone(item);
  model.detach(markup, model.markup);
  model.detach(item);
  parent.children.splice(index, 0, item);

  const siblings = markupNodeFor(model, parent).children;
  const isNext = ({ id }) => siblings.some((sibling) => sibling.id === id);
  const next = parent.children.slice(index + 1).find(isNext);
  siblings.splice(next ? siblings.findIndex(({ id }) => id === next.id) : siblings.length, 0, markup);
  if (isNew) placeBesideNeighbor(item, parent, siblings);

  // Rows that were on no page go into the first page.
  const { root } = model.state;
  const rows = root.children.filter(({ kind }) => kind === 'row');
  if (item.kind !== 'page' || !rows.length) return;
  item.children.push(...rows);
  root.children = [item];
}

/** A new item goes after the one before it in the markup, else before the one after it, else last. */
function placeBesideNeighbor(item, { children }, siblings) {
  children.splice(children.indexOf(item), 1);
  const indexes = siblings.map(({ id }) => children.findIndex((child) => child.id === id));
  const own = siblings.findIndex(({ id }) => id === item.id);
  const previous = indexes.slice(0, own).findLast((index) => index >= 0);
  const next = indexes.find((index) => index >= 0);
  children.splice(previous === undefined ? (next ?? children.length) : previous + 1, 0, item);
}

/** Markup comes back. Where it then shows depends on what was saved, which the model does not follow. */
export function redeclare(model, markup, parent) {
  for (const item of [markup, ...within(markup)]) {
    const { id } = item;
    // A returning container takes over the one that was generated with its id, and what is declared in that.
    const generated = declared(model, id);
    item.children.unshift(...(generated?.children ?? []));
    model.detach(generated, model.markup);
    model.removedByHost.delete(id);
  }
  markupNodeFor(model, parent).children.push(markup);
}

/** Removes the host page's items, wherever they are. Returns the other items that were in them, which now have no place. */
export function undeclare(model, ids) {
  const { state } = model;
  const going = model.all().filter(({ id }) => ids.includes(id));
  for (const item of going.toReversed()) model.detach(item);
  for (const id of ids) {
    model.detach(declared(model, id), model.markup);
    model.removedByHost.add(id);
  }
  state.closed = state.closed.filter(({ widget }) => !ids.includes(widget.id));
  return going.flatMap(({ children }) => children);
}

/** A new item for the host page's markup, with `count` of each kind below it. */
export function newMarkup(kind, newId, count) {
  const inner = { page: 'row', row: 'column', column: 'widget' }[kind];
  const children = Array.from({ length: inner ? count : 0 }, () =>
    newMarkup(inner, newId, kind === 'row' ? 1 : count),
  );
  return node(kind, newId(), kind === 'column' ? { width: '1fr' } : {}, children);
}
