import { bindingOf, viewOf, type Binding } from '../dom/binding.js';
import type { Board } from '../dom/board.js';
import { emit } from '../dom/events.js';
import { frameOf } from '../dom/flat-tree.js';
import type { Item } from '../layout/item.js';
import { isPinned } from '../layout/locks.js';
import type { Place } from '../layout/places.js';
import { Preview } from './preview.js';
import { sameTarget, Targets, type Target } from './targets.js';

export interface MoveOptions {
  board: Board;
  item: Item;
  /** What is lifted: the item's own element, or a likeness of one that comes from outside. */
  element: HTMLElement;
  animation: number;
  /** Makes the change. Returns false on a refusal. */
  commit(place: Place): boolean;
  /** The move cannot go on: have the pointer or the keys let go, and call `end`. */
  interrupt(): void;
}

/** An item from its lifting to its landing, by pointer or by key. The light DOM is untouched until the drop. */
export class Move {
  readonly board: Board;
  readonly item: Item;
  readonly frame: HTMLElement;
  readonly preview: Preview;
  targets: Targets;
  target?: Target;

  readonly #options: MoveOptions;
  readonly #stopWatching: () => void;
  /** Views, not items: one that the page takes out is parted from its item, and must still lose its state. */
  #invited: Binding[] = [];

  constructor(options: MoveOptions) {
    const { board, item, element } = (this.#options = options);
    this.board = board;
    this.item = item;
    this.frame = frameOf(element);
    this.targets = new Targets(board.tree, item);
    this.preview = new Preview(item, element, options.animation);
    this.#setStates(true);

    const { parent } = item;
    this.#stopWatching = board.watch(() => {
      const stranded =
        item.isGhost || (this.targets.home && (isPinned(item) || !this.frame.checkVisibility()));
      if (item.parent !== parent || stranded) return options.interrupt();
      this.targets = new Targets(board.tree, item);
      this.#setStates(true);
      const { container, index = 0 } = this.target ?? {};
      const isOnShow = container && this.targets.containers.includes(container);
      this.aim(isOnShow ? this.targets.nearest(container, index) : undefined);
    });
    board.move = { cancel: options.interrupt };
  }

  /** Call once the frame has been lifted. A listener may cancel the move before this returns. */
  begin(): void {
    this.aim(undefined);
    this.#emit('movestart');
  }

  /** Shows the item landing at a target. With none, it would go back to where it was. */
  aim(target: Target | undefined): void {
    this.target = target;
    this.preview.show(this.targets, target ?? this.targets.home);
  }

  /** `lower` puts the frame back in the flow; `elsewhere` stands in for a target. Returns whether the item moved. */
  end(dropped: boolean, lower: () => void, elsewhere?: Place): boolean {
    const { board, frame, target, targets } = this;
    const from = frame.getBoundingClientRect();
    this.#stopWatching();
    this.#setStates(false);
    this.preview.remove();
    lower();
    board.move = undefined;

    const stays = sameTarget(target, targets.home);
    let moved = false;
    try {
      const place = elsewhere ?? (target && !stays ? targets.placeOf(target) : undefined);
      moved = dropped && !!place && this.#options.commit(place);
    } finally {
      this.#glide(from);
      this.#emit('moveend', { canceled: !moved && !(dropped && target && stays) });
      board.landed.emit();
    }
    return moved;
  }

  #setStates(isLifted: boolean): void {
    const { targets } = this;
    const open = isLifted ? targets.containers.filter((container) => targets.isOpen(container)) : [];
    bindingOf(this.#options.element)!.setState('lifted', isLifted);
    for (const view of this.#invited) view.setState('droppable', false);
    this.#invited = open.map((container) => viewOf(container)!);
    for (const view of this.#invited) view.setState('droppable', true);
  }

  #glide(from: DOMRect): void {
    const { animation } = this.#options;
    if (!animation || !this.frame.checkVisibility()) return;
    const to = this.frame.getBoundingClientRect();
    this.frame.animate(
      { translate: [`${from.x - to.x}px ${from.y - to.y}px`, '0 0'] },
      { duration: animation, easing: 'ease-out' },
    );
  }

  #emit(name: 'movestart' | 'moveend', more?: { canceled: boolean }): void {
    const { host } = this.board;
    const item = viewOf(this.item)?.element ?? this.#options.element;
    emit(host.contains(item) ? item : host, name, { dashboard: host, source: 'user', item, ...more });
  }
}
