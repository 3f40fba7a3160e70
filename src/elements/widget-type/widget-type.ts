import { css, LitElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fetchFragment } from '../../content/fragment.js';
import { declareType } from '../../content/type-registry.js';

/**
 * Declares a kind of widget in markup. Inside a dashboard it serves that one, and elsewhere all of the page's.
 *
 * Its content is its `<template>` child, or comes from `src`.
 *
 * @tag wi-widget-type
 */
export class WiWidgetType extends LitElement {
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  /** What a widget's `type` and a saved layout know it by. */
  @property() name = '';

  /** Its name in the gallery, and the heading of a widget that has no other. */
  @property() label = '';

  /** A sentence for the gallery. */
  @property() description = '';

  /** The gallery's group for it. */
  @property() category = '';

  /** A character such as an emoji, or the address of an image. */
  @property() icon?: string;

  /** The address of an image that shows it in the gallery. */
  @property() preview?: string;

  /** Lets a dashboard have only one. */
  @property({ type: Boolean }) unique = false;

  /** The address of a fragment of HTML on the page's own origin. */
  @property() src?: string;

  /** How often to load it again, in seconds. */
  @property({ type: Number }) refresh?: number;

  /** What was last declared, and for which dashboard. Declaring it again would reload its widgets. */
  #declared = '';
  #scope?: Element | null;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Without `moveBefore`, a move takes it out and puts it straight back. Its widgets need not hear of that.
    queueMicrotask(() => this.isConnected || this.#withdraw());
  }

  protected override updated(): void {
    const { name: type, label, description, category, icon, preview, unique, src, refresh } = this;
    const values = { type, label, description, category, icon, preview, unique, refresh };
    const declared = JSON.stringify([values, src]);
    if (!type || !this.isConnected) return this.#withdraw();
    const scope = this.closest('wi-dashboard');
    if (declared === this.#declared && scope === this.#scope) return;
    this.#declared = declared;
    this.#scope = scope;

    declareType(this, {
      ...values,
      render: async (body, { signal }) =>
        body.append(src ? await fetchFragment(src, signal) : await this.#stamp()),
    });
  }

  #withdraw(): void {
    this.#declared = '';
    declareType(this);
  }

  async #stamp(): Promise<DocumentFragment> {
    // The parser may be in the middle of the template.
    if (document.readyState === 'loading') {
      await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
    }
    const template = this.querySelector('template');
    if (!template)
      throw new Error(`<wi-widget-type name="${this.name}"> has neither a <template> nor a src.`);
    const content = document.importNode(template.content, true);
    // React and Vue put a template's children in the element, where the parser puts them in its content.
    for (const child of template.childNodes) content.append(child.cloneNode(true));
    return content;
  }
}
