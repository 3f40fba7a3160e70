import { expect } from '@open-wc/testing';
import { parseLayout } from '../../src/index.js';
import { bindingOf } from '../../src/markup/binding.js';
import { assertInvariants, LOCK_INVARIANTS, RECONCILE_INVARIANTS } from '../../src/model/invariants.js';
import { isFlatSuite, itemsIn } from '../harness/index.js';
import { memoryStore, withoutRecords } from '../stores/memory-store.js';
import { checkAgainstModel, checkDom, checkLocks, checkWidgets } from './checks.js';
import { layoutOf, needsBase, widgetsIn, withBaseValues } from './plain/flat-markup.js';
import { Model, stateOf } from './plain/model.js';
import { same, textOf, withoutPage } from './same.js';

export const ITEMS = 'wi-page, wi-row, wi-column, wi-widget';

export function elementFor({ kind, id, values, children }, locks = [], defaults = {}) {
  const element = document.createElement(`wi-${kind}`);
  element.id = id;
  if (kind === 'widget') element.setAttribute('heading', id);
  if (values.width) element.setAttribute('width', values.width);
  for (const [name, value] of Object.entries(defaults[id] ?? {})) element.setAttribute(name, value);
  for (const [owner, lock] of locks.map((pair) => pair.split(' '))) {
    if (owner === id) element.setAttribute(lock, '');
  }
  element.append(...children.map((child) => elementFor(child, locks, defaults)));
  return element;
}

/** A dashboard with a store, its model, and what must hold between them after every step. */
export class Session {
  board = document.createElement('wi-dashboard');
  store = memoryStore();
  model;
  /** In flat markup, the arrangement that the base layout or the default column gives. */
  base;
  /** What has been done, to be read when something fails. */
  log = [];
  /** The host page's elements, which are never rebuilt, and the id of each one's declared parent. */
  hostElements = new Map();
  declaredParentIds = new Map();
  /** The elements that the host page has removed. */
  removedElements = [];
  /** Snapshots. An edit by the host page empties the stacks, since the model does not know what older steps will then do. */
  history = { undo: [], redo: [] };
  saved = [];
  hostEdits = 0;
  /** False once the markup mixes rows and pages, or some of it is declared in a generated container. */
  canPredictReset = true;
  /** The item of each such container, and its node in the model's markup. */
  generatedParents = new Map();
  hasHiddenPages = false;
  /** How often each comparison in `SKIPS` was left out. */
  skips;

  #start;
  #elements = new Map();
  #layoutChanges = 0;
  #ids = 0;

  constructor(markup, locks, hidden, defaults = {}, skips = {}) {
    const { board } = this;
    this.skips = skips;
    if (isFlatSuite) {
      this.base = withBaseValues(markup, defaults);
      Object.assign(board, { flat: true, grid: defaults['column-1-1']?.grid });
      if (needsBase(markup)) board.baseLayout = layoutOf(this.base);
    }
    this.model = new Model(structuredClone(this.base ?? markup), locks, hidden, defaults);
    const children = isFlatSuite ? widgetsIn(markup) : markup.children;
    board.append(...children.map((child) => elementFor(child, locks, defaults)));
    for (const element of board.children) this.recordMarkup(element, '');
    for (const id of hidden) this.hostElements.get(id)?.toggleAttribute('hidden');
    board.resolveWidget = ({ id }) => (id.startsWith('made') ? {} : undefined);
    board.store = this.store;
    board.addEventListener('layoutchange', () => this.#layoutChanges++);
  }

  get tree() {
    return bindingOf(this.board).owner.engine.tree;
  }

  async open() {
    document.body.append(this.board);
    await this.board.ready;
    this.#start = this.snapshot();
    this.check();
  }

  /** Records an element and its descendants as the host page's markup. */
  recordMarkup(element, parentId) {
    this.hostElements.set(element.id, element);
    this.declaredParentIds.set(element.id, parentId);
    for (const child of element.children) this.recordMarkup(child, element.id);
  }

  newId(prefix) {
    return `${prefix}${++this.#ids}`;
  }

  element(id) {
    return id === '' ? this.board : itemsIn(this.board, ITEMS).find(({ itemId }) => itemId === id);
  }

  /** Call wherever a comparison is left out, with its name in `SKIPS`. */
  skip(name) {
    this.skips[name] = (this.skips[name] ?? 0) + 1;
  }

  /**
   * The model knows containers by id, but markup is declared in one particular container. When a load or the host
   * page gives a generated container's id to another, the model's node for the first gets an id that is in no layout.
   * It gets its own id back if an undo returns the container.
   */
  updateGeneratedParents() {
    const { tree } = this;
    for (const [item, markup] of this.generatedParents) {
      const existing = tree.get(item.id);
      if (existing === item) markup.id = item.id;
      else if (existing && markup.id === item.id) markup.id = this.newId(`${item.id}, replaced `);
      for (const { id } of markup.children) this.declaredParentIds.set(id, markup.id);
      if (item.declaredParent) this.generatedParents.delete(item);
    }
  }

  snapshot() {
    return {
      state: structuredClone(this.model.state),
      layout: this.board.toJSON(),
      hostEdits: this.hostEdits,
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
    assertInvariants(this.tree);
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
    if (withoutPage(before.layout) !== withoutPage(this.board.toJSON())) {
      this.history.undo.push(before);
    } else {
      this.skip('forgottenHistory');
      this.forgetHistory();
    }
    this.history.redo = [];
    await this.checkStore();
    return true;
  }

  /** Runs what should fire nothing and save nothing. */
  async expectNoSave(what, act) {
    this.log.push(what);
    await this.#saved();
    const before = [this.#layoutChanges, this.store.writes.length];
    await act();
    await this.#saved();
    same([this.#layoutChanges, this.store.writes.length], before, 'events and writes');
  }

  /** Runs an edit that the host page makes to its markup. */
  async hostEdit(what, act) {
    this.hostEdits++;
    this.forgetHistory();
    await this.expectNoSave(`the host page ${what}`, act);
    return true;
  }

  /** `act` undoes or redoes, and returns whether it did. */
  async undoOrRedo(direction, act = () => this.board[direction]()) {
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
    } else {
      this.skip('unpredictedUndo');
      if (done) {
        this.forgetHistory();
        this.resync();
      }
    }
    if (done) await this.checkStore();
    return done;
  }

  /** The dashboard may then have undo steps that the model has no snapshot for. */
  forgetHistory() {
    this.history = { undo: [], redo: [], isPartial: true };
  }

  /** Copies the dashboard's layout into the model, where that makes no prediction. Count that with `skip`. */
  resync() {
    const layout = this.board.toJSON();
    const present = this.board.closedWidgets.map(({ itemId }) => itemId);
    this.model.state = stateOf({
      ...layout,
      closed: layout.closed?.filter(({ id }) => present.includes(id)),
    });
  }

  /** Call right after a load or a reset. */
  checkReconciled() {
    assertInvariants(this.tree, RECONCILE_INVARIANTS);
  }

  check() {
    assertInvariants(this.tree);
    assertInvariants(this.tree, LOCK_INVARIANTS);
    this.updateGeneratedParents();
    const layout = this.board.toJSON();
    same(parseLayout(layout), layout, 'the layout, read back');
    checkAgainstModel(this);
    checkDom(this, layout);
    this.#elements = checkWidgets(this, layout, this.#elements);
    checkLocks(this);
  }

  async checkStore() {
    await this.#saved();
    const { board, store } = this;
    // A reset stores a layout that says nothing.
    if (JSON.stringify(withoutSync(store.data ?? { version: 1, rows: [] })) !== '{"version":1,"rows":[]}') {
      same(withoutRecords(store.data), board.toJSON(), 'the store');
    } else if (!this.hostEdits) {
      same(withoutPage(board.toJSON()), withoutPage(this.#start.layout), 'the layout, with nothing stored');
    } else {
      this.skip('emptyStore');
    }
  }

  /** Undoes everything. If the host page made no edits, that returns to the start, and the next visit is checked too. */
  async finish() {
    const { board } = this;
    if (this.hostEdits) this.skip('nextVisit');
    else await this.#checkNextVisit();

    this.log.push('undo everything');
    while (board.undo()) assertInvariants(this.tree);
    if (!this.hostEdits) {
      same(withoutPage(board.toJSON()), withoutPage(this.#start.layout), 'the layout, all undone');
    }
    this.#elements.clear();
    this.resync();
    this.check();
  }

  async #checkNextVisit() {
    const { board, model, store } = this;
    this.log.push('the next visit');
    const next = new Session(model.markup, model.locks, model.hidden, model.defaults);
    try {
      next.store.data = store.data;
      document.body.append(next.board);
      await next.board.ready;
      assertInvariants(next.tree);
      next.checkReconciled();
      // Hiding a page, or showing it again, can switch pages and saves nothing.
      if (this.hasHiddenPages) this.skip('nextVisitPage');
      const read = this.hasHiddenPages ? withoutPage : textOf;
      same(JSON.parse(read(next.board.toJSON())), JSON.parse(read(board.toJSON())), 'the next visit');
    } finally {
      next.board.remove();
    }
  }

  async #saved() {
    // A store that answers at once is written within microtasks, so no frame is spent on it.
    for (let turn = 0; turn < 12 || this.board.saveState !== 'saved'; turn++) {
      if (turn > 1000) throw new Error(`saveState is still "${this.board.saveState}"`);
      await (turn < 100 ? undefined : new Promise((resolve) => setTimeout(resolve)));
    }
  }
}

const withoutSync = ({ sync, ...layout }) => layout;
