import { html } from 'lit';
import { ButtonGroup } from '../../ui/button-group.js';
import { ClonedTree, ROOT } from '../../ui/cloned-tree.js';
import { createHeading } from '../../ui/heading.js';
import { IconButton, type Action } from '../../ui/icon-button.js';

const MARKUP = html`<div part="header">
  <slot name="icon"></slot>
  <h2 part="heading"><slot name="heading"></slot></h2>
  <slot name="actions"></slot>
</div>`;

export interface HeaderBarState {
  heading: string;
  headingTag: string;
  hasColor: boolean;
  canDrag?: boolean;
  /** Given while the header is deferred. It is then a tab stop, and this listens for its focus. */
  deferred?: EventListenerObject;
  /** A bar with controls is a toolbar, and `name` names it. */
  controls?: { name: string; grip?: Action; buttons: Action[] };
  /** A Lit template. */
  menuSlot?: unknown;
  rename?(): void;
}

/** The elements of a widget's header. `Header` decides what is in it. */
export class HeaderBar {
  readonly #tree = new ClonedTree(MARKUP);
  readonly #slotChanged: () => void;
  readonly #text = new Text();
  #headingTag = 'h2';
  #grip?: IconButton;
  #buttons?: ButtonGroup;
  #rename?: () => void;

  constructor(root: ShadowRoot, slotChanged: () => void) {
    this.#slotChanged = slotChanged;
    // A screen reader may call an element that has this listener clickable.
    root.addEventListener(
      'click',
      (click) => this.#buttons?.actionOf(click.target)?.act(click as MouseEvent),
      true,
    );
    this.#tree.find('[name=heading]').append(this.#text);
  }

  render(state: HeaderBarState): HTMLElement {
    const { controls, deferred } = state;
    this.#rename = state.rename;
    this.#tree.update(ROOT, {
      class: state.hasColor ? 'header colored' : 'header',
      role: controls && 'toolbar',
      'aria-label': controls?.name,
      'data-drag': state.canDrag,
      tabindex: deferred && 0,
      '@focus': deferred,
      '@dblclick': state.rename && this.#doubleClicked,
      '@mouseover': !deferred && showFullHeading,
      '@slotchange': this.#slotChanged,
    });
    this.#renderHeading(state);
    this.#renderGrip(controls?.grip);
    this.#renderButtons(controls?.buttons);
    this.#tree.render(state.menuSlot, 'inside', ROOT);
    return this.#tree.root;
  }

  #renderHeading({ heading, headingTag }: HeaderBarState): void {
    if (this.#text.data !== heading) this.#text.data = heading;
    if (headingTag === this.#headingTag) return;
    this.#headingTag = headingTag;
    const before = this.#tree.find('[part=heading]');
    before.replaceWith(createHeading(headingTag, this.#tree.find('[name=heading]')));
  }

  #renderGrip(action?: Action): void {
    if (!action) {
      this.#grip?.element.remove();
      this.#grip = undefined;
    } else if (this.#grip) {
      this.#grip.update(action);
    } else {
      this.#grip = new IconButton(action);
      this.#tree.root.prepend(this.#grip.element);
    }
  }

  #renderButtons(actions?: Action[]): void {
    if (!actions) {
      this.#buttons?.element.remove();
      this.#buttons = undefined;
    } else if (this.#buttons) {
      this.#buttons.update(actions);
    } else {
      this.#buttons = new ButtonGroup(actions);
      this.#tree.find('[name=actions]').after(this.#buttons.element);
    }
  }

  readonly #doubleClicked = (event: Event): void => {
    if (headingAt(event)) this.#rename?.();
  };
}

const headingAt = ({ target }: Event): HTMLElement | null => (target as Element).closest('[part=heading]');

function showFullHeading(event: Event): void {
  const element = headingAt(event);
  if (element) element.title = element.scrollWidth > element.clientWidth ? element.textContent : '';
}
