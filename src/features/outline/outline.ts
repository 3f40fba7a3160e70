import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { LayoutError } from '../../format/layout-error.js';
import '../../locales/en.js';
import { requireBinding } from '../../markup/binding.js';
import { isSameTarget, type DropTarget } from '../../model/drop-targets.js';
import type { Item } from '../../model/item.js';
import { focusedElement, isRightToLeft } from '../../platform/flat-tree.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { required } from '../../primitives/required.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { announce } from '../announcements/announcer.js';
import { describePlace } from '../announcements/describe.js';
import { nameOf } from '../language/item-names.js';
import { directionOf, targetTowards, widgetTowards } from './keys.js';
import type { ListSorting } from './list-sorting.js';
import { Lists, type Sign } from './lists.js';
import { styles } from './outline.styles.js';
import { itemOf, renderLists, renderSlider, type Lifted } from './template.js';

type Dashboard = HTMLElementTagNameMap['wi-dashboard'];

const lazySorting = new LazyModule(() => import('./list-sorting.js'));

/** The content of a `<wi-outline>`. It reads the model, and moves widgets only by the dashboard's `moveItem`. */
export class Outline implements ReactiveController {
  readonly #element: ReactiveElement;
  readonly #changeAsUser: (change: () => void) => void;
  /** What was last rendered. */
  #shown?: { dashboard: Dashboard; lists: Lists };
  #sorting?: ListSorting;
  #current?: Item;
  #lifted?: Lifted;
  /** Set during a render: the part that had the focus. */
  #focusedPart?: string;

  constructor(element: ReactiveElement, changeAsUser: (change: () => void) => void) {
    this.#element = element;
    this.#changeAsUser = changeAsUser;
    adoptStyles(shadowOf(element), ...styles);
    element.addController(this);
  }

  /** `dashboard` is undefined while the user may not edit it. */
  render(dashboard: Dashboard | undefined): unknown {
    const owner = dashboard && requireBinding(dashboard).owner;
    owner?.sync();
    const lists = owner && new Lists(owner.tree);
    const previous = this.#shown?.lists;
    const index = Math.max(0, previous?.movable.findIndex((widget) => widget === this.#current) ?? 0);
    const focused = shadowOf(this.#element).activeElement;
    this.#focusedPart = focused?.role === 'slider' ? 'name' : focused?.part[0];
    if (!lists || !previous?.isSameAs(lists)) {
      // Lit must find its nodes where it left them.
      this.#sorting?.cancel();
      this.#cancelLift();
    }
    this.#shown = dashboard && lists && { dashboard, lists };
    if (!dashboard || !lists) return nothing;

    const { messages } = dashboard;
    const { movable } = lists;
    if (!this.#current || !movable.includes(this.#current)) this.#current = movable[index] ?? movable.at(-1);
    return html`<div
      class="frame"
      part="frame"
      role="group"
      aria-label=${messages.outline}
      @keydown=${this.#keyDown}
      @focusin=${this.#focusIn}
      @focusout=${this.#focusOut}
    >
      <p part="hint">${lists.containers.length ? messages.outlineHint : messages.emptyPage}</p>
      ${this.#lifted ? renderSlider(messages, this.#lifted) : nothing}
      ${renderLists({
        lists,
        messages,
        current: this.#current,
        lifted: this.#lifted,
        toggleLift: (widget) => this.#toggleLift(widget),
        step: (widget, sign) => this.#step(widget, sign),
      })}
    </div>`;
  }

  hostConnected(): void {
    this.#element.requestUpdate();
  }

  hostUpdated(): void {
    if (this.#lifted) {
      queryShadow(this.#element, '[role=slider]').focus({ preventScroll: true });
      queryShadow(this.#element, '[data-lifted]').scrollIntoView({ block: 'nearest' });
    }
    // An entry loses the focus when it is moved, and in another list it is a new element.
    if (this.#focusedPart && !focusedElement()) this.#focus(this.#current, this.#focusedPart);
    this.#focusedPart = undefined;
    if (!this.#shown && !this.#sorting) return;
    lazySorting.require(({ ListSorting }) => {
      this.#sorting ??= new ListSorting(this.#element, (widget, target) => this.#move(widget, target));
      this.#sorting.update(this.#element.isConnected ? this.#shown : undefined);
    });
  }

  hostDisconnected(): void {
    this.#sorting?.update(undefined);
    this.#lifted = undefined;
  }

  get #dashboard(): Dashboard {
    return required(this.#shown, 'dashboard').dashboard;
  }

  get #lists(): Lists {
    return required(this.#shown, 'dashboard').lists;
  }

  readonly #keyDown = (event: KeyboardEvent): void => {
    const lifted = this.#lifted;
    if (lifted && ['Escape', 'Enter', ' '].includes(event.key)) {
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape') this.#cancelLift();
      else if (!event.repeat) this.#toggleLift(lifted.widget);
      return;
    }
    // Tab then goes on from the name, out of the outline.
    if (lifted && event.key === 'Tab') return this.#focus(lifted.widget, 'name');
    const widget = lifted?.widget ?? itemOf(event.target as Element);
    const direction = directionOf(event.key, isRightToLeft(this.#element));
    if (!widget || !direction || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const lists = this.#lists;
    if (!lifted && !event.altKey) return this.#focus(widgetTowards(lists, widget, direction), 'name');

    const from = lifted?.target ?? lists.placeOf(widget);
    const target = from && targetTowards(lists, widget, from, direction);
    if (!lifted) return this.#move(widget, target);
    lifted.target = target ?? lifted.target;
    this.#element.requestUpdate();
    announce(this.#dashboard, this.#describe(lifted));
  };

  readonly #focusIn = ({ target }: Event): void => {
    const widget = itemOf(target as Element);
    if (!widget || widget === this.#current) return;
    this.#current = widget;
    this.#element.requestUpdate();
  };

  readonly #focusOut = (): void => {
    if (!this.#focusedPart) this.#cancelLift();
  };

  #focus(widget: Item | undefined, part: string): void {
    const controls = shadowOf(this.#element).querySelectorAll<HTMLElement>(`button[part=${part}]`);
    [...controls].find((control) => itemOf(control) === widget)?.focus();
  }

  #toggleLift(widget: Item): void {
    const lifted = this.#lifted;
    const target = this.#lists.placeOf(widget);
    this.#lifted = undefined;
    this.#element.requestUpdate();
    if (lifted?.widget === widget) return this.#move(widget, lifted.target);
    if (!target) return;
    // A screen reader can click a button without focusing it.
    this.#focus(widget, 'name');
    this.#lifted = { widget, target };
    const { messages } = this.#dashboard;
    announce(this.#dashboard, messages.lifted(nameOf(messages, widget), this.#describe(this.#lifted)));
  }

  #cancelLift(): void {
    const lifted = this.#lifted;
    if (!lifted) return;
    this.#lifted = undefined;
    this.#element.requestUpdate();
    this.#move(lifted.widget, undefined);
  }

  #step(widget: Item, sign: Sign): void {
    // Safari does not focus a clicked button, and the focus shows which entry has moved.
    this.#focus(widget, sign > 0 ? 'down-button' : 'up-button');
    const from = this.#lists.placeOf(widget);
    this.#move(widget, from && this.#lists.step(widget, from, sign));
  }

  /** The dashboard announces a move itself. With no target, the widget stays. */
  #move(widget: Item, target: DropTarget | undefined): void {
    const dashboard = this.#dashboard;
    const lists = this.#lists;
    const { messages } = dashboard;
    let refusal: string | undefined = messages.moveCanceled(nameOf(messages, widget));
    try {
      if (target && !isSameTarget(target, lists.placeOf(widget))) {
        this.#changeAsUser(() => {
          if (dashboard.moveItem(widget.id, lists.toPlace(widget, target))) refusal = undefined;
        });
      }
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      refusal = messages.layoutTooLarge;
    }
    if (refusal) announce(dashboard, refusal);
  }

  #describe({ widget, target }: Lifted): string {
    const { messages } = this.#dashboard;
    const place = describePlace(messages, widget, target);
    const page = target.container.closest('page');
    return page ? messages.inSection(place, nameOf(messages, page)) : place;
  }
}
