// What the manual says a dashboard does, in plain arrays. It shares no code with the toolkit.

export const KINDS = ['page', 'row', 'column', 'widget'];
export const SIZES = ['colspan', 'rowspan', 'height'];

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
  /** What the host page has declared. */
  markup;
  /** Pairs such as `a no-move`. */
  locks;
  /** The ids of the host page's elements that have `hidden`. */
  hidden;
  /** The ids that the host page has removed. A load may generate a container under one, with none of its attributes. */
  removedByHost = new Set();
  /** The attributes that an override replaces and that are not saved, by id. */
  defaults;

  constructor(markup, locks, hidden, defaults) {
    this.defaults = defaults;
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

  declaredParentOf(id) {
    return within(this.markup).find(({ children }) => children.some((child) => child.id === id));
  }

  closest(item, kind) {
    return !item || item.kind === kind ? item : this.closest(this.parentOf(item), kind);
  }

  /** The parent of the visible rows. */
  get rowContainer() {
    const pages = this.all('page');
    const visible = pages.filter((page) => !this.isHidden(page));
    return (
      visible.find(({ id }) => id === this.state.activePage) ?? visible[0] ?? pages[0] ?? this.state.root
    );
  }

  isHidden({ id }) {
    return this.hidden.has(id) && !this.removedByHost.has(id);
  }

  /** The items of a kind within `scope`, without those that are hidden or in something hidden. */
  visible(kind, scope = this.rowContainer) {
    return scope.children
      .filter((child) => !this.isHidden(child))
      .flatMap((child) => (child.kind === kind ? [child] : this.visible(kind, child)));
  }

  has(item, lock) {
    return this.locks.includes(`${item.id} ${lock}`) && !this.removedByHost.has(item.id);
  }

  defaultOf({ id }, key) {
    return (!this.removedByHost.has(id) && this.defaults[id]?.[key]) || null;
  }

  /** The override, or else the default. */
  shownValue(item, key) {
    return item.values[key] === undefined ? this.defaultOf(item, key) : item.values[key];
  }

  isMoveLocked(item, root = this.state.root) {
    return !!item && (this.has(item, 'no-move') || this.isMoveLocked(this.parentOf(item, root), root));
  }

  accepts(container, item) {
    return (
      !this.isMoveLocked(container) && (container.children.includes(item) || !this.has(container, 'no-drop'))
    );
  }

  /** How many `no-move` widgets are at the top of a container, with the hidden ones between them. */
  leadingLockedCount({ children }) {
    const isLocked = (child) => child.kind === 'widget' && this.has(child, 'no-move');
    const free = children.findIndex((child) => !isLocked(child) && !this.isHidden(child));
    return children.slice(0, free < 0 ? undefined : free).findLastIndex(isLocked) + 1;
  }

  detach(item, root = this.state.root) {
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
    return this.#insert(item, place ? this.#slot(item, place) : this.#defaultSlot(item, this.get(selected)));
  }

  move(id, place) {
    const item = this.get(id);
    if (this.isMoveLocked(item)) return false;
    const slot = this.#slot(item, place);
    return slot?.parent.children[slot.index] === item || this.#insert(item, slot);
  }

  remove(id) {
    const { state } = this;
    const item = this.get(id);
    if (!item) return !!this.#takeFromClosed(id);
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
    if (item.kind === 'column') forgetFlexibleWidths(parent);
    this.detach(item);
    return true;
  }

  restore(id, place) {
    const { widget, column: columnId, index } = this.#takeFromClosed(id);
    const declaredIn = this.declaredParentOf(id);
    const declaredParent = this.get(declaredIn?.id);
    if (declaredParent && (this.has(widget, 'no-move') || this.isMoveLocked(declaredIn, this.markup))) {
      if (place && this.#slot(widget, place)?.parent !== declaredParent) return false;
      declaredParent.children.splice(besideNeighbours(id, declaredIn, declaredParent), 0, widget);
      return true;
    }
    if (place) return this.#insert(widget, this.#slot(widget, place));

    const column = this.get(columnId);
    if (column && (column === declaredParent || this.accepts(column, widget))) {
      column.children.splice(Math.max(index, this.leadingLockedCount(column)), 0, widget);
    } else {
      this.#placeAnywhere(widget);
    }
    return true;
  }

  edit(id, { settings, collapsed, ...plain }) {
    const item = this.get(id) ?? this.state.closed.find(({ widget }) => widget.id === id).widget;
    const values = { ...item.values, ...plain };
    // Only a base layout gives values other than widths to the markup's containers. Dropping an override returns to them.
    const base = item.kind === 'widget' ? {} : within(this.markup).find((each) => each.id === id)?.values;
    for (const key of Object.keys(plain)) if (plain[key] === undefined) values[key] = base?.[key];
    if (collapsed !== undefined && collapsed !== !!values.collapsed) {
      if (this.has(item, 'no-collapse')) return false;
      values.collapsed = collapsed;
    }
    const locked = [
      ...(this.has(item, 'no-resize') ? SIZES : []),
      ...(this.isMoveLocked(item) ? ['colstart'] : []),
    ];
    for (const key of locked) {
      if (this.shownValue({ id, values }, key) !== this.shownValue(item, key)) return false;
      values[key] = item.values[key];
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

  #takeFromClosed(id) {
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
    let parent = place.in === '' && item.kind === 'row' ? this.rowContainer : this.get(place.in);
    if (item.kind === 'widget' && parent.kind === 'page') parent = this.#firstColumnFor(item, parent);
    return parent && { parent, index: Math.min(place.index ?? Infinity, others(parent).length) };
  }

  #defaultSlot(item, selected) {
    const endOf = (parent) => parent && { parent, index: parent.children.length };
    const sibling = item.kind !== 'widget' && this.closest(selected, item.kind);
    if (sibling) {
      const parent = this.parentOf(sibling);
      return { parent, index: parent.children.indexOf(sibling) + 1 };
    }
    const scope = this.closest(selected, 'page') ?? this.rowContainer;
    const row = this.closest(selected, 'row');
    if (item.kind === 'page') return endOf(this.state.root);
    if (item.kind === 'row') return endOf(scope);
    if (item.kind === 'column') {
      const rows = this.visible('row', scope);
      return endOf(
        row ?? rows.findLast((row) => this.accepts(row, item)) ?? rows.at(-1) ?? create('row', scope),
      );
    }
    const near = this.closest(selected, 'column') ?? row;
    return endOf((near && this.#firstColumnFor(item, near)) ?? this.#firstColumnFor(item, scope));
  }

  #firstColumnFor(widget, scope) {
    const columns = scope.kind === 'column' ? [scope] : this.visible('column', scope);
    if (columns.length) return columns.find((column) => this.accepts(column, widget));
    return create(
      'column',
      scope.kind === 'row' ? scope : (this.visible('row', scope)[0] ?? create('row', scope)),
    );
  }

  #placeAnywhere(widget) {
    const { root } = this.state;
    const newColumn = () => {
      const open = this.visible('page', root).find((page) => !this.isMoveLocked(page));
      const page = this.all('page').length ? (open ?? create('page', root)) : root;
      return create('column', create('row', page));
    };
    (
      this.visible('column', root).find((column) => this.accepts(column, widget)) ?? newColumn()
    ).children.push(widget);
  }

  #insert(item, slot) {
    if (!slot || !this.accepts(slot.parent, item)) return false;
    const above = slot.parent.children
      .slice(0, this.leadingLockedCount(slot.parent))
      .filter((child) => child !== item);
    if (slot.index < above.length) return false;
    const from = this.parentOf(item);
    this.detach(item);
    slot.parent.children.splice(slot.index, 0, item);
    if (item.kind === 'column' && from !== slot.parent) [from, slot.parent].forEach(forgetFlexibleWidths);
    return true;
  }
}

function create(kind, parent) {
  parent.children.push(node(kind));
  return parent.children.at(-1);
}

/** Adding or removing a column changes the percentages, and may give one to an `fr` column. The model predicts neither. */
function forgetFlexibleWidths(row) {
  for (const { values } of row?.children ?? []) if (!values.width?.endsWith('px')) values.width = undefined;
}

/** After the nearest earlier neighbour from the markup that is there, else before the nearest later one. */
function besideNeighbours(id, declaredIn, declaredParent) {
  const places = declaredIn.children.map((each) =>
    declaredParent.children.findIndex((child) => child.id === each.id),
  );
  const own = declaredIn.children.findIndex((child) => child.id === id);
  if (own === 0) return 0;
  const earlier = places.slice(0, own).findLast((place) => place >= 0);
  return earlier === undefined
    ? (places.find((place) => place >= 0) ?? declaredParent.children.length)
    : earlier + 1;
}
