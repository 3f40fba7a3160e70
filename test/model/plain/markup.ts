// What the page's own edits do to the model.
import { node, within } from './model.js';

const declared = (model, id) => [model.markup, ...within(model.markup)].find((item) => item.id === id);

export const isPinnedInMarkup = (model, id) => model.isPinned(declared(model, id), model.markup);

/** The page puts an item into a container, which is then the one that declares it. */
export function declare(model, item, parent, index) {
  const markup = declared(model, item.id) ?? structuredClone(item);
  model.takeOut(markup, model.markup);
  model.takeOut(item);
  parent.children.splice(index, 0, item);

  const siblings = declared(model, parent.id)?.children;
  const isNext = ({ id }) => siblings.some((sibling) => sibling.id === id);
  const next = siblings && parent.children.slice(index + 1).find(isNext);
  siblings?.splice(next ? siblings.findIndex(({ id }) => id === next.id) : siblings.length, 0, markup);

  // Rows that stood by themselves go into the first page.
  const { root } = model.state;
  const rows = root.children.filter(({ kind }) => kind === 'row');
  if (item.kind !== 'page' || !rows.length) return;
  item.children.push(...rows);
  root.children = [item];
}

/** Markup comes back. Where it then shows depends on what was saved, which the model does not follow. */
export function redeclare(model, markup, parentId) {
  declared(model, parentId)?.children.push(markup);
  for (const { id } of [markup, ...within(markup)]) model.away.delete(id);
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
