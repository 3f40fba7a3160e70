// What the manual says a dashboard does, in plain arrays. It shares no code with the toolkit.

export const KINDS = ['page', 'row', 'column', 'widget'];

/** An id or a width that is left `undefined` is the dashboard's to choose. */
export const node = (kind, id?, values = {}, children = []) => ({ kind, id, values, children });

export const within = (parent) => parent.children.flatMap((child) => [child, ...within(child)]);

/** A layout in the model's terms. */
export function stateOf({ pages, rows, closed = [], activePage }) {
  const read = (kind) => (entry) => {
    const { id, rows, columns, widgets, ...values } = entry;
    const children = (rows ?? columns ?? widgets ?? []).map(read(KINDS[KINDS.indexOf(kind) + 1]));
    return node(kind, id, values, children);
  };
  return {
    root: node('root', '', {}, pages?.map(read('page')) ?? rows.map(read('row'))),
    closed: closed.map(({ column, index, ...entry }) => ({ widget: read('widget')(entry), column, index })),
    activePage,
  };
}

export class Model {
  state;
  /** What the page has declared. */
  markup;
  /** Pairs such as `a no-move`. */
  locks;
  /** The ids of the page's elements that have `hidden`. */
  hidden;
  /** The ids that the page has taken out. A load may make a container under one, with none of its attributes. */
  away = new Set();

  constructor(markup, locks, hidden) {
    this.markup = markup;
    this.locks = locks;
    this.hidden = new Set(hidden);
    this.reset();
  }

  all(kind?) {
    return within(this.state.root).filter((item) => !kind || item.kind === kind);
  }

  get(id) {
    return id === '' ? this.state.root : this.all().find((item) => item.id === id);
  }

  parentOf(item, root = this.state.root) {
    return [root, ...within(root)].find(({ children }) => children.includes(item));
  }

  homeOf(id) {
    return within(this.markup).find(({ children }) => children.some((child) => child.id === id));
  }

  closest(item, kind) {
    return !item || item.kind === kind ? item : this.closest(this.parentOf(item), kind);
  }

  /** The container of the rows on show. */
  get surface() {
    const pages = this.all('page');
    const shown = pages.filter((page) => !this.isHidden(page));
    return shown.find(({ id }) => id === this.state.activePage) ?? shown[0] ?? pages[0] ?? this.state.root;
  }

  isHidden({ id }) {
    return this.hidden.has(id) && !this.away.has(id);
  }

  /** The items of a kind within `scope`, less those that are hidden or in something hidden. */
  shown(kind, scope = this.surface) {
    return scope.children
      .filter((child) => !this.isHidden(child))
      .flatMap((child) => (child.kind === kind ? [child] : this.shown(kind, child)));
  }

  has(item, lock) {
    return this.locks.includes(`${item.id} ${lock}`) && !this.away.has(item.id);
  }

  isPinned(item, root = this.state.root) {
    return !!item && (this.has(item, 'no-move') || this.isPinned(this.parentOf(item, root), root));
  }

  takes(container, item) {
    return (
      !this.isPinned(container) && (container.children.includes(item) || !this.has(container, 'no-drop'))
    );
  }

  /** How many locked widgets lead a container, with the hidden ones between them. */
  leaders({ children }) {
    const isLocked = (child) => child.kind === 'widget' && this.has(child, 'no-move');
    const free = children.findIndex((child) => !isLocked(child) && !this.isHidden(child));
    return children.slice(0, free < 0 ? undefined : free).findLastIndex(isLocked) + 1;
  }

  takeOut(item, root = this.state.root) {
    const siblings = this.parentOf(item, root)?.children;
    siblings?.splice(siblings.indexOf(item), 1);
  }

  reset() {
    const root = structuredClone(this.markup);
    this.state = { root, closed: [], activePage: root.children.find(({ kind }) => kind === 'page')?.id };
    return true;
  }

  /** Like the methods below, it returns false on a refusal, and may by then have stopped halfway. */
  add(item, place, selected) {
    const { root } = this.state;
    if (item.kind === 'page' && root.children[0]?.kind === 'row') {
      root.children = [node('page', undefined, {}, root.children)];
    }
    return this.#enter(item, place ? this.#slot(item, place) : this.#defaultSlot(item, this.get(selected)));
  }

  move(id, place) {
    const item = this.get(id);
    if (this.isPinned(item)) return false;
    const slot = this.#slot(item, place);
    return slot?.parent.children[slot.index] === item || this.#enter(item, slot);
  }

  remove(id) {
    const { state } = this;
    const item = this.get(id);
    if (!item) return !!this.#unshelve(id);
    const going = [item, ...within(item)];
    if (going.some((each) => this.has(each, 'no-remove'))) return false;

    for (const widget of going.filter(({ kind }) => kind === 'widget')) {
      const column = this.parentOf(widget);
      state.closed.push({ widget, column: column.id, index: column.children.indexOf(widget) });
    }
    const parent = this.parentOf(item);
    const index = parent.children.indexOf(item);
    if (id === state.activePage)
      state.activePage = (parent.children[index + 1] ?? parent.children[index - 1])?.id;
    if (item.kind === 'column') freePercentages(parent);
    this.takeOut(item);
    return true;
  }

  restore(id, place) {
    const { widget, column: columnId, index } = this.#unshelve(id);
    const declaredIn = this.homeOf(id);
    const home = this.get(declaredIn?.id);
    if (home && (this.has(widget, 'no-move') || this.isPinned(declaredIn, this.markup))) {
      if (place && this.#slot(widget, place)?.parent !== home) return false;
      home.children.splice(besideNeighbours(id, declaredIn, home), 0, widget);
      return true;
    }
    if (place) return this.#enter(widget, this.#slot(widget, place));

    const column = this.get(columnId);
    if (column && (column === home || this.takes(column, widget))) {
      column.children.splice(Math.max(index, this.leaders(column)), 0, widget);
    } else {
      this.#shelter(widget);
    }
    return true;
  }

  edit(id, { settings, collapsed, ...plain }) {
    const item = this.get(id) ?? this.state.closed.find(({ widget }) => widget.id === id).widget;
    const values = { ...item.values, ...plain };
    if (collapsed !== undefined && collapsed !== !!values.collapsed) {
      if (this.has(item, 'no-collapse')) return false;
      values.collapsed = collapsed;
    }
    const merged = JSON.stringify({ ...values.settings, ...settings });
    values.settings = merged === '{}' ? undefined : JSON.parse(merged);
    item.values = JSON.parse(JSON.stringify(values));
    return true;
  }

  setWidths(id, widths) {
    this.get(id).children.forEach((column, index) => (column.values.width = widths[index]));
    return true;
  }

  #unshelve(id) {
    const { closed } = this.state;
    const index = closed.findIndex(({ widget }) => widget.id === id);
    return closed.splice(index, 1)[0];
  }

  /** A slot's `index` does not count the item itself. */
  #slot(item, place) {
    const others = (parent) => parent.children.filter((child) => child !== item);
    if (place.in === undefined) {
      const sibling = this.get(place.before ?? place.after);
      const parent = this.parentOf(sibling);
      if (sibling === item) return { parent, index: parent.children.indexOf(item) };
      return { parent, index: others(parent).indexOf(sibling) + (place.after ? 1 : 0) };
    }
    let parent = place.in === '' && item.kind === 'row' ? this.surface : this.get(place.in);
    if (item.kind === 'widget' && parent.kind === 'page') parent = this.#firstTaker(item, parent);
    return parent && { parent, index: Math.min(place.index ?? Infinity, others(parent).length) };
  }

  #defaultSlot(item, selected) {
    const endOf = (parent) => parent && { parent, index: parent.children.length };
    const sibling = item.kind !== 'widget' && this.closest(selected, item.kind);
    if (sibling) {
      const parent = this.parentOf(sibling);
      return { parent, index: parent.children.indexOf(sibling) + 1 };
    }
    const scope = this.closest(selected, 'page') ?? this.surface;
    const row = this.closest(selected, 'row');
    if (item.kind === 'page') return endOf(this.state.root);
    if (item.kind === 'row') return endOf(scope);
    if (item.kind === 'column') {
      const rows = this.shown('row', scope);
      return endOf(
        row ?? rows.findLast((row) => this.takes(row, item)) ?? rows.at(-1) ?? create('row', scope),
      );
    }
    const near = this.closest(selected, 'column') ?? row;
    return endOf((near && this.#firstTaker(item, near)) ?? this.#firstTaker(item, scope));
  }

  #firstTaker(widget, scope) {
    const columns = scope.kind === 'column' ? [scope] : this.shown('column', scope);
    if (columns.length) return columns.find((column) => this.takes(column, widget));
    return create(
      'column',
      scope.kind === 'row' ? scope : (this.shown('row', scope)[0] ?? create('row', scope)),
    );
  }

  #shelter(widget) {
    const { root } = this.state;
    const newColumn = () => {
      const open = this.shown('page', root).find((page) => !this.isPinned(page));
      const page = this.all('page').length ? (open ?? create('page', root)) : root;
      return create('column', create('row', page));
    };
    (this.shown('column', root).find((column) => this.takes(column, widget)) ?? newColumn()).children.push(
      widget,
    );
  }

  #enter(item, slot) {
    if (!slot || !this.takes(slot.parent, item)) return false;
    const above = slot.parent.children.slice(0, this.leaders(slot.parent)).filter((child) => child !== item);
    if (slot.index < above.length) return false;
    const from = this.parentOf(item);
    this.takeOut(item);
    slot.parent.children.splice(slot.index, 0, item);
    if (item.kind === 'column' && from !== slot.parent) [from, slot.parent].forEach(freePercentages);
    return true;
  }
}

function create(kind, parent) {
  parent.children.push(node(kind));
  return parent.children.at(-1);
}

/** When a column comes or goes, percentages are shared out anew, and a flexible column may be given one. */
function freePercentages(row) {
  for (const { values } of row?.children ?? []) if (!values.width?.endsWith('px')) values.width = undefined;
}

/** After the nearest earlier neighbour from the markup that is there, else before the nearest later one. */
function besideNeighbours(id, declaredIn, home) {
  const places = declaredIn.children.map((each) => home.children.findIndex((child) => child.id === each.id));
  const own = declaredIn.children.findIndex((child) => child.id === id);
  if (own === 0) return 0;
  const earlier = places.slice(0, own).findLast((place) => place >= 0);
  return earlier === undefined ? (places.find((place) => place >= 0) ?? home.children.length) : earlier + 1;
}
