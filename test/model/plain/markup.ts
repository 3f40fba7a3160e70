// What the page's own edits do to the model.
import { node, within } from './model.js';

const declared = (model, id) => [model.markup, ...within(model.markup)].find((item) => item.id === id);

/** A container made at run time is in no markup until the page puts something in it. */
function homeFor(model, { kind, id }) {
  if (!declared(model, id)) model.markup.children.push(node(kind, id));
  return declared(model, id);
}

export const isPinnedInMarkup = (model, id) => model.isPinned(declared(model, id), model.markup);

/** The page puts an item into a container, which is then the one that declares it. */
export function declare(model, item, parent, index) {
  const markup = declared(model, item.id) ?? structuredClone(item);
  model.takeOut(markup, model.markup);
  model.takeOut(item);
  parent.children.splice(index, 0, item);

  const siblings = homeFor(model, parent).children;
  const isNext = ({ id }) => siblings.some((sibling) => sibling.id === id);
  const next = parent.children.slice(index + 1).find(isNext);
  siblings.splice(next ? siblings.findIndex(({ id }) => id === next.id) : siblings.length, 0, markup);

  // Rows that stood by themselves go into the first page.
  const { root } = model.state;
  const rows = root.children.filter(({ kind }) => kind === 'row');
  if (item.kind !== 'page' || !rows.length) return;
  item.children.push(...rows);
  root.children = [item];
}

/** Markup comes back. Where it then shows depends on what was saved, which the model does not follow. */
export function redeclare(model, markup, parent) {
  for (const { id } of [markup, ...within(markup)]) {
    model.takeOut(declared(model, id), model.markup);
    model.away.delete(id);
  }
  homeFor(model, parent).children.push(markup);
}

/** The page's items go, wherever they are. Returns what was only visiting them, which is now in no place. */
export function withdraw(model, ids) {
  const { state } = model;
  const going = model.all().filter(({ id }) => ids.includes(id));
  for (const item of going.toReversed()) model.takeOut(item);
  for (const id of ids) {
    model.takeOut(declared(model, id), model.markup);
    model.away.add(id);
  }
  state.closed = state.closed.filter(({ widget }) => !ids.includes(widget.id));
  return going.flatMap(({ children }) => children);
}

/** A new item of the page's, with `count` of each kind below it. */
export function newMarkup(kind, newId, count) {
  const inner = { page: 'row', row: 'column', column: 'widget' }[kind];
  const children = Array.from({ length: inner ? count : 0 }, () =>
    newMarkup(inner, newId, kind === 'row' ? 1 : count),
  );
  return node(kind, newId(), kind === 'column' ? { width: '1fr' } : {}, children);
}
