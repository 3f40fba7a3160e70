// A command names its items by number, so that it fits whatever the commands before it have left.
import { expect } from '@open-wc/testing';
import { drag, isLifted, settled } from '../harness/index.js';
import { KINDS, node, within } from './model.js';
import { elementFor, same, textOf } from './session.js';

const WIDTHS = ['240px', '25%', '33.3%', '50%', '1fr', '2fr'];

const pick = (list, n) => list[n % list.length];

function placeFor(model, kind, { b, form, index }) {
  const sibling = pick(model.all(kind), b);
  if (form === 'before' || form === 'after') return sibling && { [form]: sibling.id };
  const parents = kind === 'page' ? [] : model.all(KINDS[KINDS.indexOf(kind) - 1]);
  if (kind === 'widget') parents.push(...model.all('page'));
  if (kind === 'page' || kind === 'row') parents.push(model.state.root);
  return parents.length ? { in: pick(parents, b).id, index: form === 'in' ? index : undefined } : undefined;
}

/** Each calls one method, and returns whether that changed anything. */
const METHODS = {
  add(session, step) {
    const { board, model } = session;
    const { kind, a, form } = step;
    const place = form === 'default' ? undefined : placeFor(model, kind, step);
    const values = { widget: { heading: 'Made' }, column: { width: pick(WIDTHS, a) } }[kind] ?? {};
    const item = node(kind, session.newId('made'), { ...values });
    const init = { itemId: item.id, ...values };
    if (kind === 'row') {
      init.columns = a % 3;
      item.children = Array.from({ length: a % 3 }, () => node('column'));
    }
    const method = `add${kind[0].toUpperCase()}${kind.slice(1)}`;
    return session.call(method, [init, place], () => model.add(item, place, board.selectedItem?.itemId));
  },
  move(session, step) {
    const { model } = session;
    const id = pick(model.all(step.kind), step.a)?.id;
    const place = placeFor(model, step.kind, step);
    return !!(id && place) && session.call('moveItem', [id, place], () => model.move(id, place));
  },
  remove(session, { kind, a }) {
    const id = pick(session.model.all(kind), a)?.id;
    return !!id && session.call('removeItem', [id], () => session.model.remove(id));
  },
  discard(session, { a }) {
    const id = pick(session.model.state.closed, a)?.widget.id;
    return !!id && session.call('removeItem', [id], () => session.model.remove(id));
  },
  restore(session, step) {
    const { model } = session;
    const id = pick(model.state.closed, step.a)?.widget.id;
    const place = step.index % 2 ? placeFor(model, 'widget', step) : undefined;
    return !!id && session.call('restoreItem', [id, place], () => model.restore(id, place));
  },
  edit(session, { kind, a, edit }) {
    const { model } = session;
    const widgets = [...model.all('widget'), ...model.state.closed.map(({ widget }) => widget)];
    const id = pick(kind === 'page' ? model.all('page') : widgets, a)?.id;
    const values = kind === 'page' ? { label: edit.heading } : edit;
    return !!id && session.call('editItem', [id, values], () => model.edit(id, values));
  },
  setWidths(session, { a, b }) {
    const row = pick(session.model.all('row'), a);
    const widths = row?.children.map((_, index) => pick(WIDTHS, b + index * a));
    return (
      !!row && session.call('setWidths', [row.id, widths], () => session.model.setWidths(row.id, widths))
    );
  },
};

/** Makes a call whose outcome the model does not predict. */
function unforeseen(session, what, act) {
  session.log.push(what);
  const before = textOf(session.board);
  act();
  session.adopt();
  return textOf(session.board) !== before;
}

const CHANGES = {
  ...METHODS,
  batch(session, { calls }) {
    let changed = false;
    session.log.push('batch {');
    session.board.batch(() => {
      for (const call of calls) changed = METHODS[call.name](session, call) || changed;
    });
    session.log.push('}');
    return changed;
  },
  failedBatch(session, { calls }) {
    const { state, layout } = session.snapshot();
    const failure = new Error('changed my mind');
    session.log.push('batch {');
    try {
      session.board.batch(() => {
        for (const call of calls) METHODS[call.name](session, call);
        throw failure;
      });
    } catch (error) {
      if (error !== failure) throw error;
    }
    session.log.push('throw }');
    session.model.state = state;
    same(session.board.toJSON(), layout, 'the layout, rolled back');
    return false;
  },
  load(session, { a }) {
    const { state, layout, pageEdits } = pick(session.saved, a) ?? session.snapshot();
    // A page edit can change what a lock asks of a layout.
    if (pageEdits !== session.pageEdits || (pageEdits && session.model.locks.length)) {
      return unforeseen(session, `load(${JSON.stringify(layout)})`, () => session.board.load(layout));
    }
    return session.call('load', [layout], () => !!(session.model.state = structuredClone(state)));
  },
  reset(session) {
    if (session.hasLodgers) return unforeseen(session, 'reset()', () => session.board.reset());
    return session.call('reset', [], () => session.model.reset());
  },
};

function pageEdit(session, what, act) {
  session.pageEdits++;
  session.forgetHistory();
  return session.quietly(`the page ${what}`, act);
}

function declare(session, item, element, parent, index) {
  const { model } = session;
  const others = parent.children.filter((child) => child !== item);
  const next = others[index];
  return pageEdit(session, `puts ${item.id} in ${parent.id} before ${next?.id}`, () => {
    session.element(parent.id).insertBefore(element, next ? session.element(next.id) : null);
    if (item.kind === 'widget') session.declared.set(item.id, element);
    session.hasLodgers ||= !within(model.markup).some(({ id }) => id === parent.id);
    model.declare(item, parent, Math.min(index, others.length));
  });
}

function withdraw(session, id) {
  const { model, declared } = session;
  session.withdrawn.push(declared.get(id));
  declared.get(id).remove();
  declared.delete(id);
  model.undeclare(id);
  model.takeOut(model.get(id));
  model.state.closed = model.state.closed.filter(({ widget }) => widget.id !== id);
}

const PAGE_EDITS = {
  async pageAdds(session, { kind, b, index }) {
    const isColumn = kind === 'column';
    const parent = pick(session.model.all(isColumn ? 'row' : 'column'), b);
    const item = node(isColumn ? 'column' : 'widget', session.newId('new'));
    if (parent) await declare(session, item, elementFor(item), parent, index);
  },
  async pageMoves(session, { a, b, index }) {
    const { model, declared } = session;
    const own = model.all('widget').filter(({ id }) => declared.has(id));
    const [item, parent] = [pick(own, a), pick(model.all('column'), b)];
    if (item) await declare(session, item, declared.get(item.id), parent, index);
  },
  async pageRemoves(session, { a }) {
    const id = pick([...session.declared.keys()], a);
    if (id) await pageEdit(session, `removes ${id}`, () => withdraw(session, id));
  },
  async pagePutsBack(session, { a, b }) {
    const { model, withdrawn } = session;
    const parent = pick(model.all('column'), b);
    if (!parent || !withdrawn.length) return;
    const [element] = withdrawn.splice(a % withdrawn.length, 1);
    await declare(session, node('widget', element.id), element, parent, Infinity);
    // It may have a saved place and state to return to.
    session.adopt();
  },
  async pageRenames(session, { a, b }) {
    const element = pick([...session.declared.values()], a);
    await session.quietly(`the page renames ${element?.id}`, () =>
      element?.setAttribute('heading', `No. ${b}`),
    );
  },
};

function isInReach(element) {
  const { top, bottom, width } = element.getBoundingClientRect();
  return width > 200 && top >= 0 && bottom < innerHeight - 100;
}

/** Drags a widget to the foot of a column with the mouse, and lets go or is interrupted. */
async function dragWidget(session, { a, b, ending }) {
  const { board, model } = session;
  await settled();
  const inReach = (kind) =>
    within(model.surface).filter((item) => item.kind === kind && isInReach(session.element(item.id)));
  const widget = pick(
    inReach('widget').filter((item) => !model.isPinned(item)),
    a,
  );
  const column =
    widget &&
    pick(
      inReach('column').filter((item) => item !== model.parentOf(widget) && model.takes(item, widget)),
      b,
    );
  if (!column) return;

  session.log.push(`drag ${widget.id} into ${column.id}: ${ending}`);
  session.drags++;
  const element = session.element(widget.id);
  const held = await drag(element).hold();
  await held.into(session.element(column.id));
  session.check();
  if (ending === 'escape') await held.escape();
  if (ending === 'reattach') await COMMANDS.reattach(session, { a });
  if (ending === 'close')
    await session.change(() => session.call('removeItem', [widget.id], () => model.remove(widget.id)));
  const drops = ending === 'drop' || (ending === 'close' && isLifted(element) && board.contains(element));
  await session.change(async () => {
    await held.release();
    return drops && model.move(widget.id, { in: column.id });
  });
  expect(board.querySelector(':state(lifted)'), 'a widget left floating').to.equal(null);
}

export const COMMANDS = {
  ...Object.fromEntries(
    Object.entries(CHANGES).map(([name, act]) => [
      name,
      (session, step) => session.change(() => act(session, step)),
    ]),
  ),
  ...PAGE_EDITS,
  drag: dragWidget,
  undo: (session) => session.travel('undo'),
  redo: (session) => session.travel('redo'),
  save: (session) => session.saved.push(session.snapshot()),
  async select(session, { kind, a }) {
    const { board, model } = session;
    const id =
      pick(
        within(model.surface).filter((item) => item.kind === kind),
        a,
      )?.id ?? null;
    await session.quietly(`selectItem(${id})`, () => board.selectItem(id));
    same(board.selectedItem?.itemId ?? null, id, 'the selection');
  },
  async showPage(session, { a }) {
    const id = pick(session.model.all('page'), a)?.id;
    if (id === session.model.state.activePage) return;
    session.log.push(`activePage = ${id}`);
    session.board.activePage = session.model.state.activePage = id;
    await session.checkStore();
  },
  reattach: (session, { a }) =>
    session.quietly('detach and attach', async () => {
      session.board.remove();
      if (a % 2) await session.board.updateComplete;
      document.body.append(session.board);
    }),
};
