import type { ReactiveController } from 'lit';
import { bindingOf, viewOf } from '../../dom/binding.js';
import { emit, type Source } from '../../dom/events.js';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';
import type { ItemElement } from '../shared/item-element.js';

/** Keeps at most one item selected, and follows clicks and Escape. */
export class Selection implements ReactiveController {
  item?: Item;

  readonly #context: Context;
  /** Kept apart from `item`, which loses its element when the page takes that out. */
  #element?: ItemElement;

  constructor(context: Context) {
    const { dashboard, board } = (this.#context = context);
    dashboard.addController(this);
    // In the capture phase, since content may stop its clicks.
    dashboard.addEventListener('click', (event) => this.#clicked(event), true);
    board.followed.listen(() => this.#isGone && this.#show(undefined));
    board.changed.listen(({ item, source }) => {
      if (!this.#isGone) return;
      if (item === board.tree.root) this.#show(undefined);
      else this.select(undefined, source);
    });
  }

  hostConnected(): void {
    this.#listenForEscape();
  }

  hostDisconnected(): void {
    this.#listenForEscape();
  }

  select(item: Item | undefined, source: Source): void {
    if (item === this.item) return;
    const { dashboard } = this.#context;
    const previous = this.#element ?? null;
    this.#show(item);
    emit(this.#element ?? dashboard, 'select', { dashboard, source, item: this.#element ?? null, previous });
  }

  /** What the page sets is markup, and fires nothing. */
  follow(item: Item): void {
    const { selected } = viewOf(item)!.element as ItemElement;
    if (selected && this.#context.board.tree.isLive(item)) this.#show(item);
    else if (item === this.item && !selected) this.#show(undefined);
  }

  get #isGone(): boolean {
    const { item } = this;
    return !!item && (viewOf(item)?.element !== this.#element || !this.#context.board.tree.isLive(item));
  }

  #show(item: Item | undefined): void {
    const previous = this.#element;
    this.item = item;
    this.#element = item && (viewOf(item)!.element as ItemElement);
    if (previous === this.#element) return;
    if (previous) previous.selected = false;
    if (this.#element) this.#element.selected = true;
    this.#listenForEscape();
  }

  #clicked(event: MouseEvent): void {
    const { board, dashboard, isEditing } = this.#context;
    const path = event.composedPath() as Element[];
    const depth = path.findIndex((node) => bindingOf(node)?.board === board);
    const { element, kind, item } = bindingOf(path[depth])!;
    const ownParts = path.slice(0, depth).filter((node) => node.getRootNode() === element.shadowRoot);
    // A pointer's click on the grip selects. A key's lifts the item, and does no more.
    const controls = event.detail ? CONTROLS : `${CONTROLS}, .grip`;
    if (dashboard.deferHydration || ownParts.some((part) => part.matches?.(controls))) return;

    // A click on a container's other children, such as a toolbar, is neither on an item nor on empty space.
    const onBackground = path[0] === element || ownParts.includes(path[0]);
    if (kind === 'widget') this.select(item, 'user');
    else if (onBackground)
      this.select(isEditing && (kind === 'row' || kind === 'column') ? item : undefined, 'user');
  }

  // On the window: a click on a widget need not put the focus in the dashboard, and all else gets Escape first.
  #listenForEscape(): void {
    if (this.item && this.#context.dashboard.isConnected) addEventListener('keydown', this.#keyDown);
    else removeEventListener('keydown', this.#keyDown);
  }

  readonly #keyDown = (event: KeyboardEvent): void => {
    const closesDialog = event.composedPath().some((node) => node instanceof HTMLDialogElement);
    if (event.key === 'Escape' && !event.defaultPrevented && !closesDialog) this.select(undefined, 'user');
  };
}

const CONTROLS = 'button:not(.grip), input, form, dialog, [popover], [role=separator]';
