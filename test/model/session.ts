import { expect } from '@open-wc/testing';
import { parseLayout } from '../../src/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { checkAgainstModel, checkDom, checkLocks, checkWidgets } from './checks.js';
import { Model, stateOf } from './plain/model.js';
import { same, textOf, withoutPage } from './same.js';

export const ITEMS = 'wi-page, wi-row, wi-column, wi-widget';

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

/** A dashboard with a store, its model, and what must hold between them after every step. */
export class Session {
  board = document.createElement('wi-dashboard');
  store = memoryStore();
  model;
  /** What has been done, to be read when something fails. */
  log = [];
  /** The page's own elements, which are never rebuilt, and the id of the container that it put each in. */
  own = new Map();
  homes = new Map();
  /** The elements that it has taken out. */
  withdrawn = [];
  /** Snapshots. A page edit empties the stacks, since the model does not know what older steps will then do. */
  history = { undo: [], redo: [] };
  saved = [];
  pageEdits = 0;
  /** Some markup is in a container made at run time, or mixes rows and pages: the model cannot foresee a reset. */
  hasLodgers = false;
  /** Those containers' elements, by id. */
  lodgings = new Map();
  hasHiddenPages = false;

  #start;
  #elements = new Map();
  #layoutChanges = 0;
  #ids = 0;

  constructor(markup, locks, hidden) {
    const { board } = this;
    this.model = new Model(structuredClone(markup), locks, hidden);
    board.append(...markup.children.map((child) => elementFor(child, locks)));
    for (const element of board.children) this.claim(element, '');
    for (const id of hidden) this.own.get(id)?.toggleAttribute('hidden');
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

  /** Notes an element, and all that is in it, as the page's own. */
  claim(element, home) {
    this.own.set(element.id, element);
    this.homes.set(element.id, home);
    for (const child of element.children) this.claim(child, element.id);
  }

  newId(prefix) {
    return `${prefix}${++this.#ids}`;
  }

  element(id) {
    return id === ''
      ? this.board
      : [...this.board.querySelectorAll(ITEMS)].find(({ itemId }) => itemId === id);
  }

  /** Another element has the id of a container that the page put markup in. The model, going by id, is then lost. */
  get hasRebuiltLodging() {
    return [...this.lodgings].some(([id, element]) => (this.element(id) ?? element) !== element);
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
    const { board } = this;
    this.log.push(`${method}(${JSON.stringify(args).slice(1, -1)})`);
    const before = textOf(board);
    const allowed = this.predict(predict);
    const given = args.map((arg) => (arg?.in === '' ? { ...arg, in: board } : arg));
    expect(!!board[method](...given), 'whether it was allowed').to.equal(allowed);
    checkAgainstModel(this);
    return textOf(board) !== before;
  }

  /** Changes the model, and takes that back if it ends in a refusal. */
  predict(act) {
    const before = structuredClone(this.model.state);
    const allowed = act();
    if (!allowed) this.model.state = before;
    return allowed;
  }

  /** Runs what should be one undo step, one `layoutchange` and one save if `act` says that it changed something. */
  async change(act) {
    const before = this.snapshot();
    const fired = this.#layoutChanges;
    const changed = await act();
    expect(this.#layoutChanges - fired, 'layoutchange events').to.equal(Number(changed));
    if (!changed) return false;
    if (withoutPage(before.layout) !== withoutPage(this.board.toJSON())) this.history.undo.push(before);
    else this.forgetHistory();
    this.history.redo = [];
    await this.checkStore();
    return true;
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

  /** `act` undoes or redoes, and returns whether it did. */
  async travel(direction, act = () => this.board[direction]()) {
    const { board, history, model } = this;
    this.log.push(`${direction}()`);
    const before = this.snapshot();
    const target = history[direction].pop();
    const offered = direction === 'undo' ? board.canUndo : board.canRedo;
    const done = await act();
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
    this.checkSoundness();
    checkLocks(this);
  }

  /** All but the locks, for which the model has to know where each item is declared. */
  checkSoundness() {
    const layout = this.board.toJSON();
    same(parseLayout(layout), layout, 'the layout, read back');
    checkAgainstModel(this);
    checkDom(this, layout);
    this.#elements = checkWidgets(this, layout, this.#elements);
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
    const next = new Session(model.markup, model.locks, model.hidden);
    try {
      next.store.data = store.data;
      document.body.append(next.board);
      await next.board.ready;
      // Hiding a page, or showing it again, can switch pages and saves nothing.
      const read = this.hasHiddenPages ? withoutPage : textOf;
      same(JSON.parse(read(next.board.toJSON())), JSON.parse(read(board.toJSON())), 'the next visit');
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
}
