import { settle } from '../layout/settle.js';
import { Arrivals } from './arrivals.js';
import { bindingOf, viewOf, type Binding } from './binding.js';
import type { Board } from './board.js';
import { dissolve, findDepartures, release } from './departures.js';
import { itemsIn } from './scan.js';

/**
 * Keeps the tree in step with what the page does to the light DOM. It watches the child lists of containers
 * only, so whatever goes on inside a widget costs nothing.
 */
export class Markup {
  readonly #board: Board;
  readonly #observer = new MutationObserver((records) => this.#note(records));
  readonly #inserted = new Set<Node>();
  #stale = true;
  #scheduled = false;
  #busy = false;

  constructor(board: Board) {
    this.#board = board;
  }

  /** The markup may have changed in a way that no observer sees. */
  invalidate(): void {
    this.#stale = true;
    if (this.#scheduled) return;
    this.#scheduled = true;
    const follow = (): void => {
      this.#scheduled = false;
      this.follow();
    };
    if (document.readyState !== 'loading') return queueMicrotask(follow);
    // The parser runs microtasks after every element. Once a frame is enough, and still before the paint.
    requestAnimationFrame(follow);
    document.addEventListener('readystatechange', follow, { once: true });
  }

  watch(element: Element): void {
    this.#observer.observe(element, { childList: true });
  }

  /** Runs our own changes to the DOM, which are not markup. */
  unwatched(act: () => void): void {
    const wasBusy = this.#busy;
    if (!wasBusy) this.#note(this.#observer.takeRecords());
    this.#busy = true;
    try {
      act();
    } finally {
      this.#observer.takeRecords();
      this.#busy = wasBusy;
    }
  }

  /** Brings the tree up to date. It costs next to nothing when the page has changed nothing. */
  follow(): void {
    if (this.#busy) return;
    this.#note(this.#observer.takeRecords());
    if (!this.#stale) return;
    this.#stale = false;
    this.unwatched(() => this.#read());
    this.#board.changes.markupChanged();
    this.#board.followed.emit();
  }

  #note(records: MutationRecord[]): void {
    for (const { addedNodes } of records) for (const node of addedNodes) this.#inserted.add(node);
    if (records.length) this.invalidate();
  }

  #read(): void {
    const board = this.#board;
    const { tree } = board;
    const wasInserted = (node: Node): boolean =>
      this.#inserted.has(node) ||
      (!!node.parentNode && !bindingOf(node.parentNode) && wasInserted(node.parentNode));

    const { gone, swept } = findDepartures(board, wasInserted);
    release(board, gone);
    const { moved, misplaced, replaced } = new Arrivals(board, this.#scan(), wasInserted);
    this.#inserted.clear();

    const vacated = [...gone].filter((item) => item.kind !== 'widget' && !item.view);
    const mixed = new Set(tree.root.members.map(({ kind }) => kind)).size > 1;
    const steps = tree.plan(() => {
      dissolve(board, vacated);
      if (misplaced.size || vacated.length || mixed) settle(tree);
    });
    board.apply(steps, [...misplaced, ...swept]);

    for (const standIn of replaced) {
      standIn.unbind();
      standIn.element.remove();
    }
    board.history.forgetMoves(moved);
  }

  /** The children of every container, parents first. The page may still be filling one that a layout removed. */
  #scan(): Map<Binding, Binding[]> {
    const { tree, binding: root, host } = this.#board;
    const found = new Map<Binding, Binding[]>();

    const visit = (container: Binding): void => {
      if (container.kind === 'widget' || found.has(container)) return;
      const onWrapper = (wrapper: HTMLElement): void => {
        this.watch(wrapper);
        // Columns must be cells of their row's grid.
        if (container.kind === 'row' && !host.deferHydration) wrapper.style.display = 'contents';
      };
      const children = [...itemsIn(container, onWrapper)];
      this.watch(container.element);
      found.set(container, children);
      children.forEach(visit);
    };

    visit(root);
    for (const item of tree.items) if (item.home && !tree.isLive(item)) visit(viewOf(item)!);
    return found;
  }
}
