import { elementOf, viewOf } from '../../dom/binding.js';
import { emit, type Source } from '../../dom/events.js';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';

/** Switches the page on show. That is saved, but is no undo step. */
export class Pages {
  readonly #context: Context;
  #shown?: Item;

  constructor(context: Context) {
    const { board } = (this.#context = context);
    board.followed.listen(() => this.#follow());
    board.changed.listen(({ item, source }) => this.#follow(item === board.tree.root ? undefined : source));
  }

  show(page: Item, source: Source): void {
    const { board } = this.#context;
    const { tree } = board;
    if (page === tree.activePage) return;
    const patch = { activePage: page.id };
    const steps = tree.plan(() => tree.assign(tree.root, { ...tree.root.values, ...patch }));
    board.apply(steps);
    board.committed.emit([{ change: { kind: 'edit', item: tree.root, patch }, steps }]);
    this.#follow(source);
    board.changes.fireLayoutChange(source);
  }

  /** With no source the switch came from markup or a load, which fire no event of their own for it. */
  #follow(source?: Source): void {
    const { board, dashboard, selection, maximizing } = this.#context;
    const { activePage, pages } = board.tree;
    const previous = this.#shown;
    if (activePage === previous) return;
    this.#shown = activePage;
    for (const page of pages) viewOf(page)?.refresh();
    if (!previous) return;

    board.move?.cancel();
    maximizing.check();
    if (!source || !activePage) return;
    const item = elementOf(activePage);
    emit(item, 'pagechange', { dashboard, source, item, previous: viewOf(previous)?.element ?? null });
    // The selection is where new items go, which should be somewhere that can be seen.
    if (selection.item?.closest('page') === previous) selection.select(undefined, source);
  }
}
