import { expect } from '@open-wc/testing';
import { parseLayout } from '../../src/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { Model, node, stateOf, within } from './model.js';

const ITEMS = 'wi-page, wi-row, wi-column, wi-widget';

export function elementFor({ kind, id, values, children }, locks = []) {
  const element = document.createElement(`wi-${kind}`);
  element.id = id;
  if (kind === 'widget') element.setAttribute('heading', id);
  if (values.width) element.setAttribute('width', values.width);
  for (const [owner, lock] of locks.map((pair) => pair.split(' '))) {
    if (owner === id) element.setAttribute(lock, '');
  }
  element.append(...children.map((child) => elementFor(child, locks)));
  return element;
}

/** Chai takes many times longer to find two things equal, which they nearly always are. */
export function same(actual, expected, what) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual, what).to.deep.equal(expected);
}

const sortKeys = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** A layout's text, whatever the order of its keys. */
export const textOf = (layout) => JSON.stringify(layout, sortKeys);

/** The active page is saved, but not undone. */
const withoutPage = (layout) => textOf({ ...layout, activePage: undefined });

/** A dashboard with a store, its model, and what must hold between them after every step. */
export class Session {
  board = document.createElement('wi-dashboard');
  store = memoryStore();
  model;
  /** What has been done, to be read when something fails. */
  log = [];
  /** The page's own widgets, which are never rebuilt, and those of them that it has taken out. */
  declared = new Map();
  withdrawn = [];
  /** Snapshots. A page edit empties the stacks, since the model does not know what older steps will then do. */
  history = { undo: [], redo: [] };
  saved = [];
  pageEdits = 0;
  drags = 0;
  /** Some of the markup is in a container made at run time, so the model cannot tell where a reset puts it. */
  hasLodgers = false;

  #start;
  #elements = new Map();
  #layoutChanges = 0;
  #ids = 0;

  constructor(markup, locks) {
    const { board } = this;
    this.model = new Model(structuredClone(markup), locks);
    board.append(...markup.children.map((child) => elementFor(child, locks)));
    for (const widget of board.querySelectorAll('wi-widget')) this.declared.set(widget.id, widget);
    board.resolveWidget = ({ id }) => (id.startsWith('made') ? {} : undefined);
    board.store = this.store;
    board.addEventListener('layoutchange', () => this.#layoutChanges++);
  }

  async open() {
    document.body.append(this.board);
    await this.board.ready;
    this.#start = this.snapshot();
    this.check();
  }

  newId(prefix) {
    return `${prefix}${++this.#ids}`;
  }

  element(id) {
    return id === ''
      ? this.board
      : [...this.board.querySelectorAll(ITEMS)].find(({ itemId }) => itemId === id);
  }

  snapshot() {
    return {
      state: structuredClone(this.model.state),
      layout: this.board.toJSON(),
      pageEdits: this.pageEdits,
    };
  }

  /** Makes one call on both. They must agree on whether it is refused. Returns whether it changed anything. */
  call(method, args, predict) {
    const { board, model } = this;
    this.log.push(`${method}(${JSON.stringify(args).slice(1, -1)})`);
    const before = this.snapshot();
    const allowed = predict();
    if (!allowed) model.state = before.state;
    const given = args.map((arg) => (arg?.in === '' ? { ...arg, in: board } : arg));
    expect(!!board[method](...given), 'whether it was allowed').to.equal(allowed);
    this.#compareWithModel();
    return textOf(board) !== textOf(before.layout);
  }

  /** Runs what should be one undo step, one `layoutchange` and one save if `act` says that it changed something. */
  async change(act) {
    const before = this.snapshot();
    const fired = this.#layoutChanges;
    const changed = await act();
    expect(this.#layoutChanges - fired, 'layoutchange events').to.equal(Number(changed));
    if (!changed) return;
    if (withoutPage(before.layout) !== withoutPage(this.board.toJSON())) this.history.undo.push(before);
    else this.forgetHistory();
    this.history.redo = [];
    await this.checkStore();
  }

  /** Runs what should fire nothing and save nothing. */
  async quietly(what, act) {
    this.log.push(what);
    await this.#saved();
    const before = [this.#layoutChanges, this.store.writes.length];
    await act();
    await this.#saved();
    same([this.#layoutChanges, this.store.writes.length], before, 'events and writes');
  }

  async travel(direction) {
    const { board, history, model } = this;
    this.log.push(`${direction}()`);
    const before = this.snapshot();
    const target = history[direction].pop();
    const offered = direction === 'undo' ? board.canUndo : board.canRedo;
    const done = board[direction]();
    expect(done, 'canUndo or canRedo').to.equal(offered);
    if (target) {
      expect(done, direction).to.equal(true);
      model.state = { ...target.state, activePage: undefined };
      history[direction === 'undo' ? 'redo' : 'undo'].push(before);
      same(JSON.parse(withoutPage(board.toJSON())), JSON.parse(withoutPage(target.layout)), 'the layout');
    } else if (!history.isPartial) {
      expect(done, direction).to.equal(false);
    } else if (done) {
      this.forgetHistory();
      this.adopt();
    }
    if (done) await this.checkStore();
    return done;
  }

  forgetHistory() {
    this.history = { undo: [], redo: [], isPartial: true };
  }

  /** Takes the dashboard's word where the model makes no prediction. Every other check still applies. */
  adopt() {
    const layout = this.board.toJSON();
    const present = this.board.closedWidgets.map(({ itemId }) => itemId);
    this.model.state = stateOf({
      ...layout,
      closed: layout.closed?.filter(({ id }) => present.includes(id)),
    });
  }

  check() {
    const layout = this.board.toJSON();
    same(parseLayout(layout), layout, 'the layout, read back');
    this.#compareWithModel();
    this.#compareWithDom(layout);
    this.#checkWidgets(layout);
    this.#checkLocks();
  }

  async checkStore() {
    await this.#saved();
    const { board, store } = this;
    // A reset stores a layout that says nothing.
    if (JSON.stringify(store.data ?? { version: 1, rows: [] }) !== '{"version":1,"rows":[]}') {
      same(store.data, board.toJSON(), 'the store');
    } else if (!this.pageEdits) {
      same(withoutPage(board.toJSON()), withoutPage(this.#start.layout), 'the layout, with nothing stored');
    }
  }

  /** Where the page made no edits, the next visit shows the same, and undoing everything returns to the start. */
  async finish() {
    if (this.pageEdits) return;
    const { board, model, store } = this;
    this.log.push('the next visit');
    const next = new Session(model.markup, model.locks);
    try {
      next.store.data = store.data;
      document.body.append(next.board);
      await next.board.ready;
      same(next.board.toJSON(), board.toJSON(), 'the next visit');
    } finally {
      next.board.remove();
    }
    this.log.push('undo everything');
    while (board.undo());
    same(withoutPage(board.toJSON()), withoutPage(this.#start.layout), 'the layout, all undone');
    this.#elements.clear();
    this.adopt();
    this.check();
  }

  async #saved() {
    // A store that answers at once is written within microtasks, so no frame is spent on it.
    for (let turn = 0; turn < 12 || this.board.saveState !== 'saved'; turn++) {
      if (turn > 1000) throw new Error(`saveState is still "${this.board.saveState}"`);
      await (turn < 100 ? undefined : new Promise((resolve) => setTimeout(resolve)));
    }
  }

  #compareWithModel() {
    const { state } = this.model;
    const actual = stateOf(this.board.toJSON());
    const fillIn = (expected, found = node('')) => {
      expected.id ??= found.id;
      if (expected.kind === 'column') expected.values.width ??= found.values.width;
      expected.children.forEach((child, index) => fillIn(child, found.children[index]));
    };
    fillIn(state.root, actual.root);
    state.activePage ??= actual.activePage;

    const present = actual.closed.filter(({ widget }) => !this.withdrawn.some(({ id }) => id === widget.id));
    const shelf = (closed) => closed.map(({ widget, column }) => ({ widget, column }));
    same(actual.root, state.root, 'toJSON() against the model');
    same(shelf(present), shelf(state.closed), 'closed widgets against the model');
    same(actual.activePage, state.activePage, 'the active page');
  }

  #compareWithDom(layout) {
    const { board, model } = this;
    const shown = (element) => [
      element.itemId,
      element.localName === 'wi-widget'
        ? [element.heading || '', element.color || '', element.collapsed]
        : [...element.children].map(shown),
    ];
    const wanted = ({ kind, id, values, children }) => {
      const { heading = this.declared.get(id)?.getAttribute('heading'), color, collapsed } = values;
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

  #checkWidgets({ removed = [] }) {
    const widgets = [...this.board.querySelectorAll('wi-widget'), ...this.board.closedWidgets];
    const elements = new Map(widgets.map((widget) => [widget.itemId, widget]));
    const isRebuilt = ([id, element]) =>
      (this.declared.get(id) ?? this.#elements.get(id) ?? element) !== element;
    const lost = [...this.declared.keys()].filter((id) => !elements.has(id) && !removed.includes(id));
    const rebuilt = [...elements].filter(isRebuilt).map(([id]) => id);
    const doubled = widgets.length - elements.size;
    same({ lost, rebuilt, doubled }, { lost: [], rebuilt: [], doubled: 0 }, 'widgets');
    this.#elements = elements;
  }

  #checkLocks() {
    const { model } = this;
    const isBroken = (declared) => {
      const item = model.get(declared.id);
      if (!item) return model.has(declared, 'no-remove');
      const home = model.get(model.homeOf(item.id)?.id);
      const isSealed = model.has(item, 'no-drop') || model.isPinned(declared, model.markup);
      return (
        (model.has(item, 'no-collapse') && item.values.collapsed) ||
        (model.isPinned(declared, model.markup) && home && !home.children.includes(item)) ||
        (isSealed && item.children.some(({ id }) => model.homeOf(id)?.id !== item.id))
      );
    };
    const broken = within(model.markup).filter(isBroken);
    same(
      broken.map(({ id }) => id),
      [],
      'items whose locks are broken',
    );
  }
}
