import { html, nothing, type PropertyValues } from 'lit';
import { isFree, isGrid, usesCssGrid } from '../../containers/column-layout.js';
import { shownHeightOf } from '../../containers/shown-cells.js';
import type { Content } from '../../features/content/content.js';
import { lazyContent } from '../../features/content/lazy.js';
import { refreshAction } from '../../features/content/refresh-action.js';
import { skeleton } from '../../features/content/skeleton.js';
import type { ContentFit } from '../../features/content-fit/content-fit.js';
import { lazyContentFit } from '../../features/content-fit/lazy.js';
import { PanelToggle } from '../../features/edit-panel/panel-toggle.js';
import { canResizeInGrid } from '../../features/grid/corner.js';
import { maximizedStyles } from '../../features/maximize/maximized.styles.js';
import { MIN_HEIGHT } from '../../format/sizes.js';
import { firstMessages } from '../../locales/first-messages.js';
import { frameOf } from '../../markup/binding.js';
import { silenceWhenLoaded } from '../../platform/lazy-silence.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { setHostStyle } from '../../ui/host-style.js';
import { property } from '../../ui/property.js';
import { tabStopIn } from '../../ui/toolbar-keys.js';
import { DeferredHeader } from './deferred-header.js';
import { Frame } from './frame.js';
import { Header, type HeaderState } from './header.js';
import { WidgetProperties } from './widget-properties.js';
import { styles } from './widget.styles.js';

/**
 * A box of content that users can drag, collapse and close.
 *
 * `heading`, `color`, `height`, `colstart`, `colspan`, `rowspan` and `settings` set defaults. A value from the user or from a layout overrides
 * the default, and reading the property gives the value in effect.
 *
 * @tag wi-widget
 * @slot - The content. With a `type` or a `src`, it is shown until that has loaded.
 * @slot icon - Goes before the heading.
 * @slot heading - Rich content in place of the heading's text. The `heading` attribute still names the widget.
 * @slot menu - Your own buttons and links, as items of the widget's menu.
 * @slot actions - Your own controls in the header.
 * @slot footer - Goes below the content.
 * @slot settings - A `<form>` whose named fields the edit panel binds to `settings`.
 * @csspart frame - The whole box.
 * @csspart header - The bar at the top, by which the widget is dragged.
 * @csspart heading - The heading.
 * @csspart body - Holds the content.
 * @csspart footer - Holds the `footer` slot.
 * @csspart placeholder - Marks where the lifted widget would be dropped.
 * @csspart grip - The button that moves the widget.
 * @csspart collapse-button - Collapses and expands it.
 * @csspart maximize-button - Fills the viewport with it, and restores it.
 * @csspart refresh-button - Loads its content again, if `controls` lists it.
 * @csspart menu-button - Opens its menu.
 * @csspart menu - The menu.
 * @csspart edit-button - Opens its edit panel.
 * @csspart edit-panel - The edit panel.
 * @csspart skeleton - Reserves space for content that has not loaded yet.
 * @csspart error - Says why content could not be loaded.
 * @csspart resizer - Its lower edge, in editing mode. In a grid it has a corner instead.
 * @csspart corner - The corner by which it is resized, in a grid.
 * @csspart start-corner - In a free grid, its other lower corner. That has the part `corner` too.
 * @csspart remove-button - Closes it.
 * @csspart transfer-status - Says why it is `refused` or `leaving`.
 * @cssstate lifted - It is being moved.
 * @cssstate refused - It is dragged over another dashboard, where it cannot go.
 * @cssstate leaving - It has been moved to another dashboard, which has yet to save it.
 * @cssstate collapsed - Only its header shows.
 * @cssstate selected - It is the selected item.
 * @cssstate maximized - It fills the viewport.
 * @cssstate closed - The user has closed it.
 * @cssstate type-NAME - Its `type` is NAME, as in `:state(type-kpi)`.
 */
export class WiWidget extends WidgetProperties {
  static override styles = styles;

  readonly #header = new Header(this);
  readonly #editPanel = new PanelToggle();
  readonly #deferredHeader = new DeferredHeader(this.binding);
  #fit?: ContentFit;
  #frame?: Frame;
  #content?: Content;
  /** The `type` that has its state. */
  #shownType: string | null = null;
  /** Set while the widget is closed, or its type is not available. */
  #endSilence?: () => void;
  #maximized = false;
  /** The widget's height before it was maximised. `#spacer` keeps that much room in its column. */
  #heightInColumn = 0;
  #spacer?: HTMLElement;
  /** The body's scroll position before it was maximised. A larger body scrolls less, and would lose it. */
  #scrollInColumn = 0;
  /** The values that the column's layout last used. */
  #layoutInputs?: string;

  constructor() {
    super('widget');
  }

  /** Whether it fills the viewport. This is not saved. */
  @property({ type: Boolean })
  get maximized(): boolean {
    return this.#maximized;
  }

  set maximized(maximized: boolean) {
    if (this.#maximized === !!maximized) return;
    if (maximized) {
      this.#deferredHeader.complete();
      this.#heightInColumn = this.offsetHeight;
      this.#scrollInColumn = this.shadowRoot?.querySelector('.body')?.scrollTop ?? 0;
    }
    this.#maximized = !!maximized;
    this.binding.reflect('maximized', this.#maximized);
    this.inDashboard((context, item) => context.maximize.propertyChanged(item));
  }

  /** Loads the content again: at once if the widget is displayed, else when it next is. */
  reload(): void {
    this.#content?.reload();
  }

  protected override itemChanged(): void {
    const { item } = this.binding;
    const isUnavailable = (this.binding.isUnavailable = this.context?.types.isAvailable(this) === false);
    if (this.#updateTooNarrow() || isUnavailable) this.maximized = false;
    super.itemChanged();
    const isClosed = !!item?.parent && !item.isInLayout;
    this.binding.setState('closed', isClosed);
    if (isClosed || isUnavailable) {
      this.#endSilence ??= silenceWhenLoaded(this);
    } else {
      this.#endSilence?.();
      this.#endSilence = undefined;
    }
    if (this.#maximized) this.inDashboard((context, item) => context.maximize.propertyChanged(item));
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.type !== this.#shownType) this.#typeChanged();
    if (changed.has('hideBelow')) this.itemChanged();
    const { item, isUnavailable } = this.binding;
    if (this.noEdit || !this.context?.isEditable || !item?.isInLayout || isUnavailable)
      this.#editPanel.panel?.close('api');
    if (this.maximized) adoptStyles(shadowOf(this), maximizedStyles);
    if (!this.#content && (this.type || this.src)) {
      lazyContent.require(({ Content }) => (this.#content ??= new Content(this, () => this.context)));
    }
  }

  protected override render(): unknown {
    const { context, maximized } = this;
    const isCollapsed = this.#showsCollapsed;
    const isOpen = !isCollapsed && !maximized;
    const ratio = isOpen && this.aspectRatio;
    // The edit panel needs room, so no height applies while it is open.
    const hasLimits = isOpen && !this.#editPanel.isOpen;
    const height = shownHeightOf(this.binding, context);
    const fills = isOpen && this.#isInCssGrid && !ratio;
    const ignoresContent = fills && !!context?.isFilling;
    const deferred = this.#deferredHeader.isDeferred ? this.#deferredHeader : undefined;
    const headerState = this.#headerState(deferred);
    const floating = this.#showsHeader ? undefined : this.#header.renderFloating(headerState);
    const editPanel = this.#editPanel.panel?.render();
    const isResizable = isOpen && !deferred && !this.noResize;

    return (this.#frame ??= new Frame(this)).render({
      classes: [
        isCollapsed && 'collapsed',
        maximized && 'maximized',
        this.selected && 'selected',
        context?.isEditing && 'editing',
        fills && 'fills',
        hasLimits && !!height && 'sized',
        !!ratio && 'has-ratio',
        ignoresContent && 'shares-height',
        (this.height ?? MIN_HEIGHT) < MIN_HEIGHT && 'short',
        deferred && 'deferred',
        deferred?.isSkipped && 'skipped',
      ],
      deferred,
      isCollapsed,
      isLocked: this.noCollapse,
      scrolls:
        !isCollapsed &&
        (maximized || !!(height || ratio || this.maxHeight) || ignoresContent || !!this.#fit?.isTooWide),
      heading: this.heading,
      isLoading: this.#content?.isLoading,
      hidesChildren: this.#content?.hidesChildren,
      leastHeight: isOpen && Math.max(hasLimits ? height : 0, this.minHeight ?? 0),
      maxHeight: hasLimits && this.maxHeight,
      ratio,
      color: this.#validColor,
      header: this.#showsHeader ? this.#header.render(headerState) : undefined,
      aboveBody: (floating || editPanel) && html`${floating}${editPanel}`,
      loadedContent: this.#loadedContent,
      hasCorner: isResizable && !!this.inDashboard(canResizeInGrid),
      resizer: isResizable && this.#resizer,
    });
  }

  protected override updated(): void {
    if (this.#deferredHeader.isDeferred) this.#deferredHeader.rendered();
    else tabStopIn(this.renderRoot);
    // There is nothing to measure while the browser skips the content's layout.
    if (!this.#fit && !this.#deferredHeader.isSkipped)
      lazyContentFit.whenLoaded(({ ContentFit }) => (this.#fit ??= new ContentFit(this)));
    this.#updateSpacer();
    this.#updateColumn();
    if (this.maximized || !this.#scrollInColumn) return;
    queryShadow(this, '.body').scrollTop = this.#scrollInColumn;
    this.#scrollInColumn = 0;
  }

  #updateTooNarrow(): boolean {
    const { binding, context } = this;
    const isTooNarrow = !!context && context.width < (this.hideBelow ?? 0);
    if (isTooNarrow !== binding.isTooNarrow) {
      this.refreshContainer();
      context?.dashboard.requestUpdate();
    }
    return (binding.isTooNarrow = isTooNarrow);
  }

  #typeChanged(): void {
    this.binding.setState(`type-${this.#shownType}`, false);
    this.#shownType = this.type;
    this.binding.setState(`type-${this.type}`, !!this.type);
    this.itemChanged();
    if (!this.hasUpdated) return;
    this.#editPanel.panel?.close('api');
    this.refreshContainer();
  }

  #headerState(deferred?: EventListenerObject): HeaderState {
    const { context } = this;
    const { item } = this.binding;
    const state = { hasColor: !!this.#validColor, deferred, context, item };
    if (!context || !item || deferred) return state;
    return {
      ...state,
      edit: context.isEditable && !this.noEdit ? this.#editPanel.action(context, item) : undefined,
      refresh: this.type || this.src ? refreshAction(context, item, () => this.#content) : undefined,
    };
  }

  #updateSpacer(): void {
    if (!this.maximized) return this.#spacer?.remove();
    const spacer = (this.#spacer ??= document.createElement('div'));
    spacer.style.height = `${this.#heightInColumn}px`;
    if (!spacer.parentNode) frameOf(this).after(spacer);
  }

  /** A column that uses CSS grid places its widgets, and must do so again when one's size changes. */
  #updateColumn(): void {
    if (!this.#isInCssGrid) return setHostStyle(this, '');
    // A line only needs to know whether it has a height, unless `fill` scales that.
    const needsHeight = this.context?.isFilling || isFree(this.binding.item?.parent);
    const height = needsHeight ? this.height : !shownHeightOf(this.binding, this.context);
    const limits = [this.minWidth, this.maxColspan, this.maxHeight, this.aspectRatio];
    const inputs = [this.colspan, this.rowspan, height, this.collapsed, this.colstart, limits].join();
    if (inputs !== this.#layoutInputs) this.refreshContainer();
    this.#layoutInputs = inputs;
  }

  get #isInCssGrid(): boolean {
    return !!this.inDashboard((context, item) => usesCssGrid(item.parent, context));
  }

  get #resizer(): unknown {
    if (isGrid(this.binding.item?.parent)) return nothing;
    return this.inEditingMode(({ heightResizer }, context, item) => heightResizer(context, item));
  }

  get #loadedContent(): unknown {
    if (!this.type && !this.src) return nothing;
    return this.#content?.render() ?? skeleton(this, this.context?.messages ?? firstMessages);
  }

  get #showsHeader(): boolean {
    return !this.noHeader || this.maximized || !!this.context?.isEditing;
  }

  /** A collapsed widget with no header would be invisible, and could not be expanded. */
  get #showsCollapsed(): boolean {
    return this.collapsed && this.#showsHeader && !this.maximized;
  }

  get #validColor(): string | undefined {
    const { color } = this;
    return color && CSS.supports('color', color) ? color : undefined;
  }
}
