/** Joins a widget to its loader, and shows how loading goes. Only a widget with a `type` or a `src` needs it. */

import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { Loader, type Recipe } from '../../content/loader.js';
import { CONTENT_SLOT } from '../../content/stage.js';
import { typesFor } from '../../content/type-registry.js';
import { Arguments } from '../../dom/arguments.js';
import type { Binding } from '../../dom/binding.js';
import { emit } from '../../dom/events.js';
import { defined } from '../../layout/json.js';
import { en } from '../../locales/en.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import { contextOf } from '../shared/context.js';
import { formStyles } from '../shared/form.styles.js';
import { muted } from '../shared/tokens.js';
import { skeleton } from './skeleton.js';
import type { WiWidget } from './widget.js';

const styles = css`
  .problem {
    display: grid;
    justify-items: center;
    gap: 6px;
    padding-block: 8px;
    font-size: 0.875rem;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .problem span {
    color: ${muted};
  }
`;

export class Content implements ReactiveController {
  readonly #widget: WiWidget;
  readonly #binding: Binding;
  readonly #loader: Loader;

  constructor(widget: WiWidget, binding: Binding) {
    this.#widget = widget;
    this.#binding = binding;
    this.#loader = new Loader({
      widget,
      get body() {
        return widget.shadowRoot!.querySelector('.body')!;
      },
      recipe: () => this.#recipe,
      refresh: () => widget.refresh ?? this.#recipe.definition?.refresh,
      save: (settings, run) => {
        const { board, item } = binding;
        const patch = board && new Arguments(board, 'save').patch({ settings }, 'widget');
        return !!patch && board.changes.commit({ kind: 'edit', item: item!, patch }, 'api', run);
      },
      changed: () => widget.requestUpdate(),
      finished: (failure) => {
        const detail = { dashboard: binding.board?.host ?? widget, source: 'api', item: widget } as const;
        if (failure) emit(widget, 'contenterror', { ...detail, ...failure });
        else emit(widget, 'contentload', detail);
      },
    });
    widget.addController(this);
    widget.requestUpdate();
  }

  /** Whether the widget's own children have been replaced. */
  get hidesChildren(): boolean {
    return this.#loader.hasContent;
  }

  get isLoading(): boolean {
    return this.#loader.isLoading;
  }

  hostConnected(): void {
    this.#widget.requestUpdate();
  }

  hostUpdated(): void {
    const { src, type, isConnected } = this.#widget;
    const hadContent = this.#loader.hasContent;
    if (!src && !type) this.#loader.clear();
    else if (isConnected && !this.#binding.board?.host.deferHydration) this.#loader.update();
    if (hadContent && !this.#loader.hasContent) this.#widget.requestUpdate();
  }

  hostDisconnected(): void {
    // Without `moveBefore`, a move takes the widget out and puts it straight back. That is no removal.
    queueMicrotask(() => this.#widget.isConnected || this.#loader.stop());
  }

  reload(): void {
    if (this.#widget.hasUpdated && (this.#widget.src || this.#widget.type)) this.#loader.reload();
  }

  render(): unknown {
    const { hasContent, failure } = this.#loader;
    const { src, type, definition, messages } = this.#recipe;
    let status: unknown = hasContent ? nothing : skeleton(this.#widget, messages);
    if (!src && !definition) status = type ? this.#problem(messages.unknownType(type)) : nothing;
    else if (failure) status = this.#problem(messages.loadFailed, failure);
    return html`${status}<slot name=${CONTENT_SLOT}></slot>`;
  }

  #problem(title: string, failure?: { error: unknown }): TemplateResult {
    adoptStyles(this.#widget.shadowRoot!, formStyles, styles);
    const retry = (): void => {
      // The button is about to go.
      this.#widget.shadowRoot!.querySelector<HTMLElement>('.header [tabindex="0"]')?.focus();
      this.reload();
    };
    const { error } = failure ?? {};
    return html`<div class="problem" part="error">
      <strong>${title}</strong>
      ${
        failure
          ? html`<span>${error instanceof Error ? error.message : String(error)}</span>
              <button class="button" @click=${retry}>${this.#recipe.messages.retry}</button>`
          : nothing
      }
    </div>`;
  }

  get #recipe(): Recipe {
    const { src, type, settings } = this.#widget;
    const context = contextOf(this.#binding);
    const definition = type && !src ? (context?.types.all ?? typesFor(null)).get(type) : undefined;
    return { src, type, definition, settings: defined(settings), messages: context?.messages ?? en };
  }
}
