import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { frameOf } from '../../dom/flat-tree.js';
import { warnOnce } from '../../dom/warn.js';
import type { Settings } from '../../layout/format.js';
import { quote } from '../../layout/layout-error.js';
import { patched } from '../../layout/values.js';
import { en } from '../../locales/en.js';
import { ItemElement } from '../shared/item-element.js';
import { contentLoading } from '../shared/on-demand.js';
import type { Content } from './content.js';
import { Dormancy } from './dormancy.js';
import { header } from './header.js';
import { PanelSwitch } from './panel-switch.js';
import { skeleton } from './skeleton.js';
import { styles } from './widget.styles.js';

/**
 * A box of content that people can drag, collapse and close.
 *
 * `heading`, `color`, `height` and `settings` set defaults. What a person or a layout has chosen wins over
 * them, and reading one gives what shows.
 *
 * @tag wi-widget
 * @slot - The content. With a `type` or a `src`, it is what shows until that has loaded.
 * @slot icon - Goes before the heading.
 * @slot actions - Your own controls in the header.
 * @slot footer - Goes below the content.
 * @slot settings - A `<form>` whose named fields the edit panel binds to `settings`.
 * @csspart frame - The whole box.
 * @csspart header - The bar at the top, by which the widget is dragged.
 * @csspart heading - The heading.
 * @csspart body - Holds the content.
 * @csspart footer - Holds the `footer` slot.
 * @csspart placeholder - Marks where the lifted widget would land.
 * @csspart grip - The button that moves the widget.
 * @csspart collapse-button - Collapses and expands it.
 * @csspart maximize-button - Fills the viewport with it, and restores it.
 * @csspart menu-button - Opens its menu.
 * @csspart menu - The menu.
 * @csspart edit-button - Opens its edit panel.
 * @csspart edit-panel - The edit panel.
 * @csspart skeleton - Holds room for content that has yet to load.
 * @csspart error - Says why content could not be loaded.
 * @csspart resizer - Its lower edge, in editing mode.
 * @csspart remove-button - Closes it.
 * @cssstate lifted - It is being moved.
 */
export class WiWidget extends ItemElement {
  static override styles = styles;

  /** Keeps the widget from being collapsed or expanded. */
  @property({ type: Boolean, attribute: 'no-collapse', reflect: true, useDefault: true }) noCollapse = false;

  /** Hides the header, except in editing mode. */
  @property({ type: Boolean, attribute: 'no-header', reflect: true, useDefault: true }) noHeader = false;

  /** Hides the edit button, and turns off renaming by a double click. */
  @property({ type: Boolean, attribute: 'no-edit', reflect: true, useDefault: true }) noEdit = false;

  /** The edit panel's palette: colours parted by spaces or commas. */
  @property() colors?: string | null;

  /** The address of a fragment of HTML on the page's own origin, to show as the content. */
  @property() src?: string | null;

  /** How often to load the content again while it can be seen, in seconds. */
  @property({ type: Number }) refresh?: number | null;

  readonly #editing = new PanelSwitch(this.binding);
  readonly #dormancy = new Dormancy(this.binding);
  #content?: Content;
  #hasFooter = false;
  #maximized = false;
  /** The height that the widget had in the page, which is held for it while it is maximised. */
  #restingHeight = 0;
  /** How far its body was scrolled in the page. A larger body has less to scroll, and would forget. */
  #restingScroll = 0;
  #isReflecting = false;
  /** What was last written to the frame's style. */
  #painted = '';

  constructor() {
    super('widget');
  }

  /** The text in the header. By default it is the label of the widget's type. */
  @property()
  get heading(): string {
    const heading = this.binding.shown('heading');
    return (heading === undefined && this.type ? this.context?.types.labelOf(this.type) : heading) ?? '';
  }

  set heading(heading: string | null | undefined) {
    this.binding.defaults.heading = heading;
  }

  /** The header's colour. Its text turns black or white to stay readable. */
  @property()
  get color(): string | null {
    return this.binding.shown('color') || null;
  }

  set color(color: string | null | undefined) {
    if (color && !CSS.supports('color', color)) warnOnce(this, `${quote(color)} is not a colour.`);
    this.binding.defaults.color = color;
  }

  /** A fixed height in px, within which the body scrolls. Without one, the widget is as tall as its content. */
  @property()
  get height(): number | null {
    return this.binding.shown('height') ?? null;
  }

  set height(height: number | string | null | undefined) {
    const pixels = Number(String(height).replace(/px\s*$/i, ''));
    const isValid = pixels > 0 && Number.isFinite(pixels);
    if (height && !isValid) warnOnce(this, `${quote(height)} is not a height. Use a number of px.`);
    this.binding.defaults.height = isValid ? pixels : undefined;
  }

  /** Whether only the header shows. Setting it takes effect even after a person has chosen. */
  @property({ type: Boolean })
  get collapsed(): boolean {
    return !!this.binding.shown('collapsed');
  }

  set collapsed(collapsed: boolean) {
    if (this.#isReflecting) return;
    const { board, item, defaults } = this.binding;
    defaults.collapsed = !!collapsed;
    if (item) board!.tree.assign(item, patched(item.values, { collapsed: undefined }));
    this.#reflectCollapsed();
  }

  /** Whether it fills the viewport. This is not saved. */
  @property({ type: Boolean })
  get maximized(): boolean {
    return this.#maximized;
  }

  set maximized(maximized: boolean) {
    if (this.#maximized === !!maximized) return;
    if (maximized) {
      this.#dormancy.wake();
      this.#restingHeight = this.offsetHeight;
      this.#restingScroll = this.#body?.scrollTop ?? 0;
    }
    this.#maximized = !!maximized;
    this.toggleAttribute('maximized', this.#maximized);
    this.context?.maximizing.follow(this.binding.item!);
  }

  /** The name of the widget type that fills the body. */
  @property()
  get type(): string | null {
    return this.binding.defaults.type || null;
  }

  set type(type: string | null | undefined) {
    this.binding.defaults.type = type ?? undefined;
  }

  /** The widget's own data, as any JSON object. Each top-level key is a default or an override by itself. */
  @property({ type: Object })
  get settings(): Settings {
    const { defaults, item, draft } = this.binding;
    const chosen = item?.values.settings;
    return { ...defaults.settings, ...(chosen && structuredClone(chosen)), ...draft?.settings };
  }

  set settings(settings: Settings | null | undefined) {
    // Lit reads an attribute that is not JSON as null.
    if (settings === null && this.getAttribute('settings')) warnOnce(this, 'settings is not a JSON object.');
    this.binding.defaults.settings = settings ?? undefined;
  }

  /** Loads the content again: at once if the widget is displayed, else when it next is. */
  reload(): void {
    this.#content?.reload();
  }

  protected override itemChanged(): void {
    this.#reflectCollapsed();
    super.itemChanged();
    if (this.#maximized) this.context?.maximizing.follow(this.binding.item!);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { board, item } = this.binding;
    if (this.noEdit || !this.context?.isEditable || !board!.tree.isLive(item)) this.#editing.panel?.close();
    if (!this.#content && (this.type || this.src)) {
      contentLoading.use(({ Content }) => (this.#content ??= new Content(this, this.binding)));
    }
  }

  protected override render(): TemplateResult {
    const { context, editor, maximized } = this;
    const { item } = this.binding;
    const collapsed = this.#showsCollapsed;
    const scrolls = maximized || !!this.height;
    const sleeper = this.#dormancy.isDormant ? this.#dormancy : undefined;

    return html`<div
        class="frame ${collapsed ? 'collapsed' : ''} ${maximized ? 'maximized' : ''} ${sleeper?.classes}"
        part="frame"
        @contentvisibilityautostatechange=${sleeper}
      >
        ${this.#showsHeader ? header(this, { color: this.#validColor, panel: this.#editing, sleeper, context, item }) : nothing}
        ${this.#editing.panel?.render()}
        <div
          class="body"
          part="body"
          ?hidden=${collapsed}
          aria-busy=${this.#content?.isLoading || nothing}
          tabindex=${scrolls ? 0 : nothing}
          role=${scrolls ? 'group' : nothing}
          aria-label=${(scrolls && this.heading) || nothing}
        >
          <slot ?hidden=${this.#content?.hidesChildren}></slot>${this.#loaded}
        </div>
        <slot
          class="footer"
          part="footer"
          name="footer"
          ?hidden=${collapsed || !this.#hasFooter}
          @slotchange=${this.#footerChanged}
        ></slot>
        ${collapsed || maximized ? nothing : editor?.heightResizer(context!, item!)}
      </div>
      ${maximized ? html`<div class="vacancy"></div>` : nothing}`;
  }

  protected override updated(): void {
    if (this.#dormancy.isDormant) this.#dormancy.rendered();
    else super.updated();
    this.#paint();
    if (this.maximized || !this.#restingScroll) return;
    this.#body!.scrollTop = this.#restingScroll;
    this.#restingScroll = 0;
  }

  // Through the CSSOM, since a strict CSP forbids a `style` attribute.
  #paint(): void {
    if (this.maximized) {
      this.renderRoot.querySelector<HTMLElement>('.vacancy')!.style.height = `${this.#restingHeight}px`;
    }
    const color = this.#validColor ?? '';
    const height =
      this.height && !this.#showsCollapsed && !this.maximized && !this.#editing.isOpen
        ? `${this.height}px`
        : '';
    if (color + height === this.#painted) return;
    this.#painted = color + height;
    const { style } = frameOf(this);
    style.height = height;
    style.setProperty('--_color', color);
  }

  get #body(): Element | null | undefined {
    return this.shadowRoot?.querySelector('.body');
  }

  get #loaded(): unknown {
    if (!this.type && !this.src) return nothing;
    return this.#content?.render() ?? skeleton(this, this.context?.messages ?? en);
  }

  get #showsHeader(): boolean {
    return !this.noHeader || this.maximized || !!this.editor;
  }

  /** With no header there would be nothing left to see, and no way to expand it. */
  get #showsCollapsed(): boolean {
    return this.collapsed && this.#showsHeader && !this.maximized;
  }

  get #validColor(): string | undefined {
    const { color } = this;
    return color && CSS.supports('color', color) ? color : undefined;
  }

  #footerChanged(event: Event): void {
    this.#hasFooter = (event.currentTarget as HTMLSlotElement).assignedNodes().length > 0;
    this.requestUpdate();
  }

  /** The attribute shows the state for the page's CSS, without becoming the page's default. */
  #reflectCollapsed(): void {
    this.#isReflecting = true;
    this.toggleAttribute('collapsed', this.collapsed);
    this.#isReflecting = false;
  }
}
