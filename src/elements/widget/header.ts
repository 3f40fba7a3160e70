import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { collapseAction } from '../../features/collapse/collapse-action.js';
import { canDuplicate } from '../../features/duplicate/duplicate.js';
import { canResizeInGrid } from '../../features/grid/corner.js';
import {
  grip,
  gripAction,
  isMovable,
  menuAction,
  menuButton,
  removeAction,
} from '../../features/item-controls/item-controls.js';
import { customItemsOf } from '../../features/custom-menu/custom-items.js';
import { lazyRename } from '../../features/rename/lazy.js';
import type { Item } from '../../model/item.js';
import { sectionAround } from '../../model/sections.js';
import { focusedElement } from '../../platform/flat-tree.js';
import { shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { headingTag, validLevel } from '../../ui/heading.js';
import type { Action } from '../../ui/icon-button.js';
import { tabStopIn } from '../../ui/toolbar-keys.js';
import type { ItemContext } from '../base/item-context.js';
import { controlsOf } from './controls.js';
import { floatingHeaderStyles } from './floating-header.styles.js';
import { HeaderBar, type HeaderBarState } from './header-bar.js';
import { HeaderFit } from './header-fit.js';

interface HeaderWidget extends ReactiveElement {
  readonly heading: string;
  readonly maximized: boolean;
  readonly noEdit: boolean;
  readonly controls?: string | null;
}

export interface HeaderState {
  hasColor: boolean;
  /** The actions that depend on the widget's own state. */
  edit?: Action;
  refresh?: Action;
  /** Given while the header is deferred. It then has no buttons, and this listens for its focus. */
  deferred?: EventListenerObject;
  /** A widget outside a dashboard has neither of these, and shows no controls. */
  context?: ItemContext;
  item?: Item;
}

interface Controls {
  buttons: Action[];
  /** Whether the `menu` slot may decide if there is a menu. */
  watchesMenuSlot: boolean;
}

const BUTTON_ORDER = ['refresh', 'collapse', 'maximize', 'edit', 'menu', 'remove'];

/** A widget's header, or with `no-header` the grip and the menu that float in its place. */
export class Header implements ReactiveController {
  readonly #widget: HeaderWidget;
  readonly #fit: HeaderFit;
  /** What the header's fit depends on, besides its width. */
  #contents = '';
  #bar?: HeaderBar;
  #slotChanges = 0;
  #focused?: Element | null;

  constructor(widget: HeaderWidget) {
    this.#widget = widget;
    this.#fit = new HeaderFit(() => widget.requestUpdate());
    widget.addController(this);
  }

  hostConnected(): void {
    if (this.#widget.hasUpdated) this.hostUpdated();
  }

  hostUpdate(): void {
    if (this.#widget.hasUpdated) this.#focused = this.#widget.shadowRoot?.activeElement;
  }

  hostUpdated(): void {
    const widget = this.#widget;
    const root = shadowOf(widget);
    // A header that has never had buttons has nothing to fit.
    if (!this.#contents && !this.#focused) return;
    this.#fit.observe(widget.isConnected ? root.querySelector('.header[role]') : null, this.#contents);
    // The focused button may have moved into the menu.
    if (this.#focused?.matches('.icon') && !focusedElement())
      (root.querySelector<HTMLElement>('.menu') ?? tabStopIn(root))?.focus({ preventScroll: true });
    this.#focused = undefined;
  }

  hostDisconnected(): void {
    this.#fit.observe(null);
  }

  render(state: HeaderState): HTMLElement {
    const { heading, maximized } = this.#widget;
    const { hasColor, deferred, context, item } = state;
    const isRich = this.#hasSlotted('heading');
    const bar: HeaderBarState = {
      heading,
      headingTag: headingTag(isRich || !!heading, headingLevel(context, item)),
      hasColor,
      canDrag: context && item && !maximized && isMovable(context, item),
      deferred,
    };
    if (context && item && !deferred) {
      const { buttons, watchesMenuSlot } = this.#controls(state, context, item);
      const grip = bar.canDrag ? gripAction(context, item) : undefined;
      bar.controls = { name: context.nameOf(item), grip, buttons };
      if (watchesMenuSlot) bar.menuSlot = this.#menuSlot;
      if (state.edit && !isRich)
        bar.rename = () => lazyRename.use(({ renameItem }) => renameItem(context, item));
    }
    return (this.#bar ??= new HeaderBar(shadowOf(this.#widget), this.#slotChanged)).render(bar);
  }

  /** For a widget that has no header. A read-only one gets a menu only for the host page's own items. */
  renderFloating(state: HeaderState): unknown {
    const { context, item, deferred } = state;
    if (!context || !item) return nothing;
    if (!context.isEditable && !this.#hasCustomItems(context, item)) return this.#menuSlot;
    const actions = this.#actions(state, context, item).filter(({ icon }) => icon !== 'collapse');
    adoptStyles(shadowOf(this.#widget), floatingHeaderStyles);
    return html`<div class="floating">
      <div
        class="header"
        role=${deferred ? nothing : 'toolbar'}
        aria-label=${deferred ? nothing : context.nameOf(item)}
        tabindex=${deferred ? 0 : nothing}
        ?data-drag=${isMovable(context, item)}
        @focus=${deferred}
      >
        ${deferred ? nothing : [grip(context, item), menuButton(context, item, { actions })]}
      </div>
    </div>`;
  }

  #actions({ edit, refresh }: HeaderState, context: ItemContext, item: Item): Action[] {
    const { maximized } = this.#widget;
    return [
      !maximized && collapseAction(context, item),
      context.maximize.action(item),
      refresh,
      edit,
      !maximized && removeAction(context, item),
    ].filter((action) => !!action);
  }

  #controls(state: HeaderState, context: ItemContext, item: Item): Controls {
    const widget = this.#widget;
    const { maximized } = widget;
    const actions = this.#actions(state, context, item);
    const listed = new Set([...(maximized ? ['maximize'] : []), ...controlsOf(widget, context.dashboard)]);
    const wanted = [...listed].filter((name) => actions.some(({ icon }) => icon === name));
    const hasOtherItems =
      wanted.length < actions.length ||
      (!maximized && canArrange(context, item)) ||
      this.#hasCustomItems(context, item);
    this.#contents = [widget.heading, wanted, hasOtherItems, context.isEditable, this.#slotChanges].join();

    const { room } = this.#fit;
    const hasMenu = hasOtherItems || wanted.length > Math.max(room, 1);
    const shown = hasMenu ? wanted.slice(0, Math.max(room - 1, Number(maximized))) : wanted;
    const inMenu = actions.filter(({ icon }) => !shown.includes(icon));
    const buttons = actions.filter(({ icon }) => shown.includes(icon));
    if (hasMenu) buttons.push(menuAction(context, item, { actions: inMenu, canArrange: !maximized }));
    return {
      buttons: buttons.sort((a, b) => BUTTON_ORDER.indexOf(a.icon) - BUTTON_ORDER.indexOf(b.icon)),
      watchesMenuSlot: !hasMenu || maximized || !canArrange(context, item),
    };
  }

  /** Only reports that the host page has added or removed menu items. An open menu has a slot of its own. */
  get #menuSlot(): TemplateResult {
    return html`<slot name="menu" hidden @slotchange=${this.#slotChanged}></slot>`;
  }

  #hasCustomItems(context: ItemContext, item: Item): boolean {
    return this.#hasSlotted('menu') || customItemsOf(context, item).length > 0;
  }

  #hasSlotted(name: string): boolean {
    let child = this.#widget.firstElementChild;
    while (child && child.slot !== name) child = child.nextElementSibling;
    return !!child;
  }

  readonly #slotChanged = (): void => {
    this.#slotChanges++;
    this.#widget.requestUpdate();
  };
}

const canArrange = (context: ItemContext, item: Item): boolean =>
  context.isEditing ||
  isMovable(context, item) ||
  canResizeInGrid(context, item) ||
  (context.isEditable && canDuplicate(context, item));

/** The widgets in a section are one level below its heading. */
function headingLevel(context?: ItemContext, item?: Item): number {
  const level = validLevel(context?.dashboard.headingLevel);
  return sectionAround(item) ? Math.min(level + 1, 6) : level;
}
