import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { copyJson, isObject, own, sameJson } from '../../format/json.js';
import { quote } from '../../format/layout-error.js';
import type { Settings } from '../../format/layout.js';
import type { Messages } from '../../locales/en.js';
import { appendGenerated, isGenerated } from '../../markup/generated.js';
import { queryShadow } from '../../platform/shadow.js';
import type { WidgetDefinition } from '../widget-types/definition.js';
import type { Control } from './setting-field.js';

interface Panel {
  readonly widget: ReactiveElement;
  readonly messages: Messages;
  /** The settings when the panel opened. */
  readonly settings: Settings;
  /** Gets all the settings that differ from those. */
  preview(changed: Settings): void;
  save(): void;
  close(): void;
}

/** The form that a type's `renderSettings` makes. It is in the light DOM, where the page's CSS and portals reach it. */
export class TypeForm implements ReactiveController {
  readonly #panel: Panel;
  readonly #definition: WidgetDefinition;
  readonly #container = document.createElement('div');
  readonly #controller = new AbortController();
  #changed: Settings = {};
  #failure?: { error: unknown };

  constructor(panel: Panel, definition: WidgetDefinition) {
    this.#panel = panel;
    this.#definition = definition;
    this.#container.slot = 'settings';
    this.#container.addEventListener('submit', (event) => {
      event.preventDefault();
      panel.save();
    });
    panel.widget.addController(this);
  }

  /** The container is added once the panel shows, so that the form can measure itself. */
  hostUpdated(): void {
    const { widget } = this.#panel;
    if (this.#controller.signal.aborted || this.#container.parentNode) return;
    const isNew = !isGenerated(this.#container);
    appendGenerated(widget, this.#container);
    if (isNew) void this.#fill();
  }

  hostDisconnected(): void {
    // Without `moveBefore`, a move disconnects the widget and connects it again at once.
    queueMicrotask(() => this.#panel.widget.isConnected || this.#panel.close());
  }

  render(): TemplateResult {
    if (!this.#failure) return html`<slot name="settings"></slot>`;
    const { error } = this.#failure;
    return html`<div class="help wrong" role="alert">
      <strong>${this.#panel.messages.loadFailed}</strong>
      <div>${error instanceof Error ? error.message : String(error)}</div>
    </div>`;
  }

  /** Returns false, and shows the error, if a field is invalid. */
  submit(): boolean {
    this.report();
    const controls = this.#container.querySelectorAll<Control>('input, select, textarea');
    return !!this.#failure || [...controls].every((control) => control.reportValidity());
  }

  /** Takes the focus out of the form, since a field fires `change` only then. */
  report(): void {
    if (this.#container.matches(':focus-within')) queryShadow(this.#panel.widget, '.panel .primary').focus();
  }

  release(): void {
    this.#panel.widget.removeController(this);
    this.#stop();
  }

  async #fill(): Promise<void> {
    const { widget, messages, settings } = this.#panel;
    try {
      await this.#definition.renderSettings?.(this.#container, {
        settings: structuredClone(settings),
        change: (values) => this.#change(values),
        fail: (error) => this.#fail(error),
        signal: this.#controller.signal,
        widget,
        messages,
      });
    } catch (error) {
      this.#fail(error);
    }
  }

  #change(values: unknown): void {
    if (this.#controller.signal.aborted) return;
    if (!isObject(values)) throw new TypeError(`change: settings must be an object, not ${quote(values)}`);
    // The copy leaves out an `undefined`, which stays in the change and restores the default.
    const all = { ...this.#changed, ...values, ...(copyJson(values, 'settings') as Settings) };
    const changed = Object.entries(all).filter(
      ([key, value]) => !sameJson(value, own(this.#panel.settings, key)),
    );
    this.#panel.preview((this.#changed = Object.fromEntries(changed) as Settings));
  }

  /** What the user has entered so far stays in the preview, where they can still save it. */
  #fail(error: unknown): void {
    if (this.#controller.signal.aborted) return;
    console.error(`widget-interface: renderSettings of "${this.#definition.type}" failed.`, error);
    this.report();
    this.#failure = { error };
    this.#stop();
    this.#panel.widget.requestUpdate();
  }

  #stop(): void {
    this.#controller.abort();
    this.#container.remove();
  }
}
