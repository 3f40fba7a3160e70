// The dashboard's methods. Each command returns whether it did anything.
import { KINDS, node, within } from '../plain/model.js';
import { same, textOf } from '../same.js';
import { pick } from './pick.js';

const WIDTHS = ['240px', '25%', '33.3%', '50%', '1fr', '2fr'];
const SIZES = [
  ...[{ colspan: 3 }, { colspan: 30, rowspan: 2 }, { rowspan: 3, height: 60 }, { colspan: null }],
  ...[{ colstart: 5 }, { colstart: null }],
  ...[
    { rowspan: null, height: null },
    { colspan: undefined, rowspan: undefined },
  ],
];
const GRIDS = [
  ...[12, 6, 1, null, undefined].map((grid) => ({ grid })),
  { grid: 12, free: true },
  { free: undefined },
];
const SECTIONS = [
  ...[{ heading: 'Mine', collapsed: true }, { heading: 'Mine' }, { heading: null }, { heading: undefined }],
  ...[{ collapsed: true }, { collapsed: false }],
];

const editing =
  (kind, edits) =>
  (session, { a, b }) => {
    const id = pick(session.model.all(kind), a)?.id;
    const values = pick(edits, b);
    return !!id && session.call('editItem', [id, values], () => session.model.edit(id, values));
  };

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
  deleteClosed(session, { a }) {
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
  resize: editing('widget', SIZES),
  editGrid: editing('column', GRIDS),
  editSection: editing('row', SECTIONS),
  setWidths(session, { a, b }) {
    const row = pick(session.model.all('row'), a);
    const widths = row?.children.map((_, index) => pick(WIDTHS, b + index * a));
    return (
      !!row && session.call('setWidths', [row.id, widths], () => session.model.setWidths(row.id, widths))
    );
  },
};

/** Makes a call whose outcome the model does not predict. */
function unpredicted(session, skip, what, act) {
  session.skip(skip);
  session.log.push(what);
  const before = textOf(session.board);
  act();
  session.resync();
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
  load(session, { a }) {
    const { state, layout, hostEdits } = pick(session.saved, a) ?? session.snapshot();
    // An edit by the host page can change what a lock asks of a layout.
    if (hostEdits !== session.hostEdits || (hostEdits && session.model.locks.length)) {
      return unpredicted(session, 'unpredictedLoad', `load(${JSON.stringify(layout)})`, () =>
        session.board.load(layout),
      );
    }
    return session.call('load', [layout], () => !!(session.model.state = structuredClone(state)));
  },
  reset(session) {
    if (!session.canPredictReset)
      return unpredicted(session, 'unpredictedReset', 'reset()', () => session.board.reset());
    return session.call('reset', [], () => session.model.reset());
  },
};

export const CALLS = {
  ...Object.fromEntries(
    Object.entries(CHANGES).map(([name, act]) => [
      name,
      (session, step) =>
        session.change(() => {
          const changed = act(session, step);
          if (name === 'load' || name === 'reset') session.checkReconciled();
          return changed;
        }),
    ]),
  ),
  async failedBatch(session, { calls }) {
    const { state, layout } = session.snapshot();
    const failure = new Error('the batch failed');
    let changed = false;
    await session.expectNoSave('batch {', () => {
      try {
        session.board.batch(() => {
          for (const call of calls) changed = METHODS[call.name](session, call) || changed;
          throw failure;
        });
      } catch (error) {
        if (error !== failure) throw error;
      }
    });
    session.log.push('throw }');
    session.model.state = state;
    same(session.board.toJSON(), layout, 'the layout, rolled back');
    return changed;
  },
  undo: (session) => session.undoOrRedo('undo'),
  redo: (session) => session.undoOrRedo('redo'),
  save: (session) => session.saved.push(session.snapshot()),
  async select(session, { kind, a }) {
    const { board, model } = session;
    const id =
      pick(
        within(model.rowContainer).filter((item) => item.kind === kind),
        a,
      )?.id ?? null;
    await session.expectNoSave(`selectItem(${id})`, () => board.selectItem(id));
    same(board.selectedItem?.itemId ?? null, id, 'the selection');
    return !!id;
  },
  async showPage(session, { a }) {
    const { model } = session;
    const id = pick(
      model.all('page').filter((page) => !model.isHidden(page)),
      a,
    )?.id;
    if (!id || id === model.state.activePage) return false;
    session.log.push(`activePage = ${id}`);
    session.board.activePage = model.state.activePage = id;
    await session.checkStore();
    return true;
  },
  async reattach(session, { a }) {
    await session.expectNoSave('detach and attach', async () => {
      session.board.remove();
      if (a % 2) await session.board.updateComplete;
      document.body.append(session.board);
    });
    return true;
  },
};
