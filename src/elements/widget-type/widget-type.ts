import { css } from 'lit';
import { lazyFragment } from '../../features/content/lazy.js';
import type { RenderContext, WidgetDefinition } from '../../features/widget-types/definition.js';
import { declareType } from '../../features/widget-types/registry.js';
import { SIZES, type SizeKey } from '../../format/sizes.js';
import { checkForTypos } from '../../markup/advice/lazy.js';
import { property } from '../../ui/property.js';
import { BaseElement } from '../base/base-element.js';

/** Other text is kept, so that `240px` can be read and a warning can quote a mistake. */
const toNumberIfPossible = (text: string | null): unknown => Number(text) || text || undefined;

/**
 * Declares a widget type in markup. Inside a dashboard, the type is available to that dashboard only. Elsewhere, it
 * is available to every dashboard in the document.
 *
 * Its content is its `<template>` child, or comes from `src`.
 *
 * @tag wi-widget-type
 */
export class WiWidgetType extends BaseElement {
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  /** The name that a widget's `type` attribute and saved layouts use for this type. */
  @property() name = '';

  /** The name shown in the gallery, and the default heading of its widgets. */
  @property() label = '';

  /** A sentence for the gallery. */
  @property() description = '';

  /** The category that the gallery lists it under. */
  @property() category = '';

  /** A character such as an emoji, or the address of an image. */
  @property() icon?: string;

  /** The address of an image that shows it in the gallery. */
  @property() preview?: string;

  /** Allows only one open widget of this type in a dashboard. */
  @property({ type: Boolean }) unique = false;

  /** The address of a fragment of HTML on the page's own origin. */
  @property() src?: string;

  /** How often to reload the content, in seconds. */
  @property({ type: Number }) refresh?: number;

  /** For the widgets that have no `colspan` of their own. */
  @property({ converter: toNumberIfPossible }) colspan?: number;

  /** In px, for the widgets that have no `height` of their own. */
  @property({ converter: toNumberIfPossible }) height?: number;

  /** In px, for the widgets that have no `min-width` of their own. */
  @property({ attribute: 'min-width', converter: toNumberIfPossible }) minWidth?: number;

  /** In px, for the widgets that have no `min-height` of their own. */
  @property({ attribute: 'min-height', converter: toNumberIfPossible }) minHeight?: number;

  /** For the widgets that have no `max-colspan` of their own. */
  @property({ attribute: 'max-colspan', converter: toNumberIfPossible }) maxColspan?: number;

  /** In px, for the widgets that have no `max-height` of their own. */
  @property({ attribute: 'max-height', converter: toNumberIfPossible }) maxHeight?: number;

  /** Such as `16/9`, for the widgets that have no `aspect-ratio` of their own. */
  @property({ attribute: 'aspect-ratio', converter: toNumberIfPossible }) aspectRatio?: number | string;

  /** In px, for the widgets that have no `hide-below` of their own. */
  @property({ attribute: 'hide-below', converter: toNumberIfPossible }) hideBelow?: number;

  /** The values last declared, and for which dashboard. */
  #declared = '';
  #scope?: Element | null;
  /** A new `render` reloads the type's widgets, so only a new `src` gets one. */
  #render?: WidgetDefinition['render'];
  #renderedSrc?: string;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Without `moveBefore`, a move disconnects and reconnects this element. Wait, so that its widgets do not reload.
    queueMicrotask(() => this.isConnected || this.#unregister());
  }

  protected override firstUpdated(): void {
    checkForTypos(this);
  }

  protected override updated(): void {
    const { name: type, label, description, category, icon, preview, unique, src, refresh } = this;
    const sizes = Object.fromEntries(Object.keys(SIZES).map((key) => [key, this[key as SizeKey]]));
    const values = { type, label, description, category, icon, preview, unique, refresh, ...sizes };
    const declared = JSON.stringify([values, src]);
    if (!type || !this.isConnected) return this.#unregister();
    const scope = this.closest('wi-dashboard');
    if (declared === this.#declared && scope === this.#scope) return;
    this.#declared = declared;
    this.#scope = scope;

    if (!this.#render || src !== this.#renderedSrc)
      this.#render = (body, context) => this.#fill(body, context, src);
    this.#renderedSrc = src;
    declareType(this, { ...values, render: this.#render });
  }

  async #fill(body: HTMLElement, context: RenderContext, src?: string): Promise<void> {
    if (!src) return body.append(await this.#cloneTemplate());
    const { fetchFragment, fillParams } = await lazyFragment.load();
    body.append(await fetchFragment(fillParams(src, context), context.signal));
  }

  #unregister(): void {
    this.#declared = '';
    declareType(this);
  }

  async #cloneTemplate(): Promise<DocumentFragment> {
    // The HTML parser may not have reached the end of the template yet.
    if (document.readyState === 'loading') {
      await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
    }
    const template = this.querySelector('template');
    if (!template)
      throw new Error(`<wi-widget-type name="${this.name}"> has neither a <template> nor a src.`);
    const content = document.importNode(template.content, true);
    // React and Vue append children to the `<template>` element itself, not to its `content`.
    for (const child of template.childNodes) content.append(child.cloneNode(true));
    return content;
  }
}
