// A dashboard with no DOM. In a sketch, spaces separate widgets, `|` columns, `/` rows and `//` pages: `a b | c / d`.
// Containers are named by their position in the sketch: `page-1`, `row-1`, `column-1-2`.
import source from './source.mjs';

const { assertInvariants, emptyLayout, Engine, Item, movedItems, parseLayout, parseWidth, reconcile } =
  source;
const { ChangeLog, followBase, SavedItems, toJSON, toStoredJSON, Tree, withFewestMoves } = source;

class FakeView {
  defaults = {};
  hidden = false;
  locks = new Set();

  hasLock(lock) {
    return this.locks.has(lock);
  }
}

/** The layout that a sketch describes. `more` adds top-level keys, such as `closed`. */
export function layoutOf(sketch, more) {
  let rowCount = 0;
  const rowOf = (row) => {
    const number = ++rowCount;
    const columns = row.split('|').map((column, index) => ({
      id: `column-${number}-${index + 1}`,
      widgets: (column.match(/\S+/g) ?? []).map((id) => ({ id })),
    }));
    return { id: `row-${number}`, columns };
  };
  const pages = sketch
    .split('//')
    .map((page, index) => ({ id: `page-${index + 1}`, rows: page.split('/').map(rowOf) }));
  return { version: 1, ...(pages.length > 1 ? { pages } : { rows: pages[0].rows }), ...more };
}

const SEPARATORS = { page: ' // ', row: ' / ', column: ' | ', widget: ' ' };

const sketchOf = (item) =>
  item.isWidget ? item.id : item.children.map(sketchOf).join(SEPARATORS[item.childKind]);

/** It is both the `TreeHost` and the `EngineHost`. Its methods take ids, and check the invariants when they end. */
export class FakeDashboard {
  tree = new Tree(this);
  engine = new Engine(this.tree, new SavedItems(), this);
  unsaved = new ChangeLog();
  /** What the engine has asked of its host and signalled, in order. */
  log = [];
  /** Listeners by the name that they have in `log`. One for `beforeChange` cancels by returning false. */
  on = {};
  /** How often the engine has called `readMarkup`. */
  reads = 0;

  #pendingEdits = [];

  /** `markup` is a sketch, or a layout whose values become defaults. `locks` has one for each id: `{ a: 'noMove' }`. */
  constructor(markup, locks = {}) {
    const { tree, engine } = this;
    tree.root.view = new FakeView();
    this.#declareAll(tree.root, typeof markup === 'string' ? layoutOf(markup) : markup);
    for (const [id, lock] of Object.entries(locks)) this.lock(id, lock);

    engine.committed.listen((transactions) => transactions.forEach((each) => this.unsaved.append(each)));
    for (const name of ['changing', 'changed', 'committed', 'pageSwitched', 'synced'])
      engine[name].listen((value) => this.#notify(name, value));
  }

  get sketch() {
    return sketchOf(this.tree.root).replace(/ +/g, ' ').trim();
  }

  get layout() {
    return toJSON(this.tree);
  }

  /** What a store would get. */
  get stored() {
    return toStoredJSON(this.tree);
  }

  /** The ids in `closed`, `removed` or `absent`, as they are saved. */
  idsIn(list) {
    return (this.layout[list] ?? []).map((entry) => entry.id ?? entry);
  }

  item(id) {
    const item = id === '' ? this.tree.root : this.tree.get(id);
    if (!item) throw new Error(`There is no item "${id}".`);
    return item;
  }

  lock(id, lock) {
    this.item(id).view.locks.add(lock);
  }

  /** Returns the entries of `log`, and empties it. */
  takeLog() {
    return this.log.splice(0);
  }

  // Changes

  add(kind, id, place, values) {
    const item = new Item(kind, id, values);
    if (item.isWidget) item.view = new FakeView();
    return this.#commit({ type: 'add', item, place: this.#placeOf(place) });
  }

  move(id, place) {
    return this.#commit({ type: 'move', item: this.item(id), place: this.#placeOf(place) });
  }

  remove(id) {
    return this.#commit({ type: 'remove', item: this.item(id) });
  }

  restore(id, place) {
    return this.#commit({ type: 'restore', item: this.item(id), place: this.#placeOf(place) });
  }

  edit(id, patch, undoGroup) {
    return this.#commit({ type: 'edit', item: this.item(id), patch }, undoGroup);
  }

  setWidths(id, widths) {
    return this.#commit({ type: 'setWidths', item: this.item(id), widths: widths.map(parseWidth) });
  }

  load(layout, { erase = true } = {}) {
    return this.#commit({
      type: 'load',
      item: this.tree.root,
      layout: parseLayout(layout),
      keepsUserData: !erase,
    });
  }

  reset({ erase } = {}) {
    return this.#commit({
      type: 'reset',
      item: this.tree.root,
      layout: emptyLayout(),
      keepsUserData: !erase,
    });
  }

  undo() {
    return this.#checked(this.engine.undoOrRedo('undo'));
  }

  redo() {
    return this.#checked(this.engine.undoOrRedo('redo'));
  }

  /** Shows a store's layout with the unsaved changes on top, as `StoreSync` does. */
  showStored(stored) {
    const { engine, tree } = this;
    const layout = parseLayout(stored);
    const isApplied = engine.applyFromStore(
      { type: 'load', item: tree.root, layout },
      () => withFewestMoves(tree, () => this.unsaved.replayOnto(tree, layout)),
      () => (engine.unchangedLayout = this.unsaved.hasUnsaved ? undefined : layout),
    );
    return this.#checked(isApplied);
  }

  /** Switches to another base layout, or to none, as `BaseLayout` does. */
  showBase(layout) {
    const { engine, tree } = this;
    const base = layout && parseLayout({ ...layout, activePage: undefined });
    const change = { type: 'load', item: tree.root, layout: emptyLayout() };
    this.#checked(
      engine.applyFromStore(
        change,
        () => followBase(tree, base, engine.unchangedLayout),
        () => (tree.defaults.base = base),
      ),
    );
  }

  /** Empties the unsaved changes, and returns the layout that a store would now hold. */
  save() {
    this.unsaved.seal();
    this.unsaved.markSaved(this.unsaved.positions);
    return this.layout;
  }

  // The host page's edits. The tree gets them at the next sync.

  /** Declares a widget last in a column. One that the layout already has keeps its saved place. */
  hostAdds(id, columnId) {
    this.#pendingEdits.push(() => {
      this.#declare('widget', id, this.item(columnId));
      reconcile(this.tree);
      return [];
    });
  }

  hostMoves(id, columnId) {
    this.#pendingEdits.push(() => {
      this.tree.detach(this.item(id));
      return [this.#declare('widget', id, this.item(columnId))];
    });
  }

  /** Removes a column's element, and those of the widgets that are declared in it. */
  hostRemovesColumn(id) {
    this.#pendingEdits.push(() => {
      const { tree } = this;
      const column = this.item(id);
      for (const item of [...column.declaredChildren, column]) {
        tree.declare(item, undefined);
        tree.detach(item);
        item.view = undefined;
      }
      reconcile(tree);
      return [];
    });
  }

  /** Declares a new, empty column last in a row. */
  hostAddsColumn(id, rowId) {
    this.#pendingEdits.push(() => [this.#declare('column', id, this.item(rowId))]);
  }

  // TreeHost

  accepts() {
    return true;
  }

  canAdd() {
    return true;
  }

  /** No type is defined, so all the settings of a typed widget are user data. */
  settingsOf() {}

  mergeValues(...versions) {
    return source.mergeValues(...versions);
  }

  /** Only a widget with a type can be created. There is no `resolveWidget` to ask about an absent one. */
  resolve(widget, isListedAsAbsent) {
    return widget.type && !isListedAsAbsent ? new FakeView() : undefined;
  }

  // EngineHost

  readMarkup() {
    this.reads++;
    const edits = this.#pendingEdits.splice(0);
    return edits.length ? new Set(edits.flatMap((edit) => edit())) : undefined;
  }

  render(steps) {
    for (const item of movedItems(steps)) if (item.isInLayout && !item.isWidget) item.view ??= new FakeView();
    if (steps.length) this.#notify('render', steps);
  }

  beforeChange(outcome, getLayout) {
    return this.#notify('beforeChange', outcome, getLayout) !== false;
  }

  afterChange(outcome) {
    this.#notify('afterChange', outcome);
  }

  layoutChanged(changeSource, getLayout) {
    this.#notify('layoutChanged', changeSource, getLayout);
  }

  #notify(name, ...details) {
    this.log.push(name);
    return this.on[name]?.(...details);
  }

  #declareAll(parent, entry) {
    const kind = Object.keys(SEPARATORS).find((kind) => entry[`${kind}s`]);
    for (const child of entry[`${kind}s`] ?? []) {
      const { id, rows, columns, widgets, ...defaults } = child;
      const item = this.#declare(kind, id, parent);
      item.view.defaults = defaults;
      this.#declareAll(item, child);
    }
  }

  #declare(kind, id, parent) {
    const { tree } = this;
    const item = tree.get(id) ?? new Item(kind, id);
    item.view ??= new FakeView();
    parent.declaredChildren = [...parent.declaredChildren.filter((child) => child !== item), item];
    tree.declare(item, parent);
    if (!item.parent) tree.append(item, parent);
    return item;
  }

  #placeOf(place) {
    if (!place) return undefined;
    const key = ['in', 'before', 'after'].find((key) => key in place);
    return { ...place, [key]: this.item(place[key]) };
  }

  #commit(change, undoGroup) {
    return this.#checked(this.engine.commit(change, undefined, undoGroup));
  }

  #checked(result) {
    assertInvariants(this.tree);
    return result;
  }
}

export const dashboard = (sketch, locks) => new FakeDashboard(sketch, locks);

/** A dashboard whose markup has only these widgets, as `FlatMarkup` declares them. */
export function flatDashboard(widgets) {
  const board = dashboard(widgets);
  for (const id of ['row-1', 'column-1-1']) board.item(id).isFallback = true;
  return board;
}
