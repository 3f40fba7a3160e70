/** Where a lifted item would land. It holds ids, since the model's items may be replaced meanwhile. */
export class Aim {
  container;
  /** Counts what a person sees in the container, less the item itself. */
  index;

  #model;
  #id;

  constructor(model, id) {
    this.#model = model;
    this.#id = id;
    this.#goHome();
  }

  get isHome() {
    const home = this.#home;
    return this.container === home?.container && this.index === home?.index;
  }

  /** The same spot as the methods name it. */
  get place() {
    const next = this.others(this.#model.get(this.container))[this.index];
    return next ? { before: next.id } : { in: this.container };
  }

  others({ children }) {
    return children.filter((child) => child.id !== this.#id && !this.#model.isHidden(child));
  }

  /** The containers on show that would take an item of this kind. */
  open(kind) {
    const model = this.#model;
    const all = kind === 'row' ? [model.surface] : model.shown(kind === 'widget' ? 'column' : 'row');
    return all.filter((container) => model.takes(container, model.get(this.#id)));
  }

  /** Goes as near to an index as the locks allow. */
  at(container, index) {
    const leaders = this.others({ children: container.children.slice(0, this.#model.leaders(container)) });
    this.container = container.id;
    this.index = Math.min(Math.max(index, leaders.length), this.others(container).length);
  }

  /** The layout has changed. The aim holds as well as it can, unless its container is no longer open and on show. */
  follow() {
    const container = this.open(this.#model.get(this.#id).kind).find(({ id }) => id === this.container);
    if (container) this.at(container, this.index);
    else this.#goHome();
  }

  press(key) {
    const model = this.#model;
    const { kind } = model.get(this.#id);
    const { index } = this;
    const container = model.get(this.container);
    const open = this.open(kind);
    const way = ['ArrowUp', 'ArrowLeft', 'Home'].includes(key) ? -1 : 1;
    const beyond = (items, item) => {
      const ordered = way > 0 ? items : items.toReversed();
      return ordered.slice(ordered.indexOf(item) + 1);
    };
    if (key === 'Home' || key === 'End') return this.at(container, way * Infinity);

    const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
    if (isSideways === (kind === 'column')) this.at(container, index + way);
    if (kind === 'row' || this.index !== index || (kind === 'column' && isSideways)) return;

    const row = model.closest(container, 'row');
    const rows = beyond(model.shown('row'), row);
    const columns = model.shown('column', row);
    if (kind === 'column' || isSideways) {
      const next = (isSideways ? beyond(columns, container) : rows).find((each) => open.includes(each));
      return next && this.at(next, index);
    }
    // In the next row with room, a widget takes the column whose number is nearest to its own.
    const number = columns.indexOf(container);
    const [next] = rows.flatMap((row) => {
      const others = model.shown('column', row);
      const distance = (column) => Math.abs(others.indexOf(column) - number);
      return others.filter((column) => open.includes(column)).sort((a, b) => distance(a) - distance(b));
    });
    if (next) this.at(next, -way * Infinity);
  }

  get #home() {
    const model = this.#model;
    const item = model.get(this.#id);
    const parent = item && model.parentOf(item);
    return parent && { container: parent.id, index: model.shown(item.kind, parent).indexOf(item) };
  }

  #goHome() {
    Object.assign(this, this.#home);
  }
}
