import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { LayoutError } from '../../layout/layout-error.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import { Companion } from '../shared/companion.js';
import { toggleMenu, type MenuGroup, type MenuItem } from '../shared/menu.js';
import { moveTabStop, tabStopIn, toolbarKeyDown } from '../shared/toolbar-keys.js';
import { confirm } from '../tools/confirm.js';
import { downloadLayout, readLayoutFile } from './layout-file.js';
import { addPage, applyPreset, Refusal } from './reshape.js';
import { styles } from './toolbar.styles.js';

type Panel = 'gallery' | 'toolbox';

/**
 * The ready-made controls of a dashboard: adding and reopening widgets, editing mode, presets for a row's columns,
 * undo and redo, a new page, export, import and reset. Under `readonly` it offers only export.
 *
 * @tag wi-toolbar
 * @slot - Controls of your own. They follow the toolbar's, and keep their own tab stops.
 * @csspart bar - The line of buttons, your own controls and the save state.
 * @csspart button - Each of the toolbar's buttons.
 * @csspart gallery-button - Shows the gallery.
 * @csspart toolbox-button - Shows the closed widgets.
 * @csspart count - How many of those there are.
 * @csspart editing-button - Turns editing mode on and off.
 * @csspart columns-button - Opens the presets for the selected item's row, else the first row on show.
 * @csspart undo-button - Takes back the last change.
 * @csspart redo-button - Makes it again.
 * @csspart more-button - Opens the menu that adds a page, exports, imports and resets.
 * @csspart menu - Either menu.
 * @csspart save-state - Says whether all is saved, if the dashboard has a store.
 * @csspart problem - Says why a file or a preset was refused.
 * @csspart panel - Holds the gallery or the toolbox.
 * @csspart gallery - The `<wi-gallery>`.
 * @csspart toolbox - The `<wi-toolbox>`.
 * @csspart dialog - The dialog that asks before a reset.
 */
export class WiToolbar extends Companion {
  static override styles = styles;

  #panel?: Panel;
  #problem?: string;
  #menu?: AbortController;
  /** What a menu, a panel or a message was opened on. They close when that is no longer so. */
  #editable?: WiDashboard;

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#menu?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { dashboard } = this;
    const editable = dashboard?.readonly || dashboard?.deferHydration ? undefined : dashboard;
    if (editable === this.#editable) return;
    this.#editable = editable;
    this.#panel = this.#problem = undefined;
    this.#menu?.abort();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { dashboard } = this;
    if (!dashboard) return nothing;
    const { messages } = dashboard;

    return html`<div class="frame" @keydown=${this.#closeOnEscape}>
      <div class="bar" part="bar">
        <div
          role="toolbar"
          aria-label=${messages.toolbar}
          @keydown=${(event: KeyboardEvent) => toolbarKeyDown(event, event.target as Element)}
          @focusin=${(event: Event) => moveTabStop(event.target as Element)}
        >
          ${this.#editable ? this.#editingButtons(dashboard) : nothing}
          ${this.#menuButton('more', () => this.#moreMenu(dashboard))}
        </div>
        <slot></slot>
        ${this.#saveState(dashboard)}
      </div>
      ${this.#problem ? this.#problemNote(dashboard) : nothing}
      ${this.#panel ? html`<div part="panel" id="panel">${PANELS[this.#panel]}</div>` : nothing}
      <input type="file" accept=".json,.txt,application/json" hidden @change=${this.#import} />
    </div>`;
  }

  protected override updated(): void {
    tabStopIn(this.renderRoot);
  }

  #editingButtons(dashboard: WiDashboard): TemplateResult {
    const { messages, closedWidgets } = dashboard;
    const count = html`<span class="count" part="count">${closedWidgets.length}</span>`;
    return html`${this.#panelButton('gallery', messages.addWidget)}
      ${this.#panelButton('toolbox', html`${messages.closedWidgets} ${count}`)}
      <button
        class="button"
        part="button editing-button"
        tabindex="-1"
        aria-pressed=${dashboard.editing}
        @click=${() => (dashboard.editing = !dashboard.editing)}
      >
        ${messages.editLayout}
      </button>
      ${this.#menuButton('columns', () => this.#presetMenu(dashboard))}
      ${this.#historyButton('undo', dashboard.canUndo)} ${this.#historyButton('redo', dashboard.canRedo)}`;
  }

  #panelButton(panel: Panel, label: TemplateResult | string): TemplateResult {
    const isOpen = this.#panel === panel;
    return html`<button
      class="button ${panel === 'gallery' ? 'primary' : ''}"
      part="button ${panel}-button"
      tabindex="-1"
      aria-expanded=${isOpen}
      aria-controls=${isOpen ? 'panel' : nothing}
      @click=${() => this.#togglePanel(panel)}
    >
      ${label}
    </button>`;
  }

  #menuButton(name: 'columns' | 'more', groups: () => MenuGroup[]): TemplateResult {
    return html`<button
      class="button"
      part="button ${name}-button"
      tabindex="-1"
      aria-haspopup="menu"
      aria-expanded="false"
      @click=${(event: Event) => (this.#menu = toggleMenu(event.currentTarget as HTMLElement, groups()))}
    >
      ${this.dashboard!.messages[name]}
    </button>`;
  }

  /** Not `disabled`, which would drop the focus at the last step. */
  #historyButton(direction: 'undo' | 'redo', isPossible: boolean): TemplateResult {
    const dashboard = this.dashboard!;
    const label = dashboard.messages[direction];
    return html`<button
      class="button icon ${direction}"
      part="button ${direction}-button"
      tabindex="-1"
      title=${label}
      aria-label=${label}
      aria-disabled=${!isPossible}
      @click=${() => dashboard[direction]()}
    ></button>`;
  }

  /** No live region: it would speak twice after every change, and the dashboard announces a failure itself. */
  #saveState({ store, storageUrl, storageKey, saveState, messages }: WiDashboard): unknown {
    if (!this.#editable || !(store || storageUrl || storageKey)) return nothing;
    const words = messages[saveState === 'failed' ? 'saveFailed' : saveState];
    return html`<span class="state ${saveState}" part="save-state">${words}</span>`;
  }

  #problemNote({ messages }: WiDashboard): TemplateResult {
    const dismiss = (): void => {
      tabStopIn(this.renderRoot)!.focus();
      this.#say(undefined);
    };
    return html`<div class="problem" part="problem">
      <span role="alert">${this.#problem}</span>
      <button class="icon remove" aria-label=${messages.dismiss} @click=${dismiss}></button>
    </div>`;
  }

  #presetMenu({ messages }: WiDashboard): MenuGroup[] {
    const preset = (label: string, widths: string[]): MenuItem => ({
      label,
      act: () => this.#change((dashboard) => applyPreset(dashboard, widths)),
    });
    return [
      [1, 2, 3, 4].map((count) => preset(messages.columnCount(count), Array<string>(count).fill('1fr'))),
      [preset(messages.wideLeft, ['2fr', '1fr']), preset(messages.wideRight, ['1fr', '2fr'])],
    ];
  }

  #moreMenu(dashboard: WiDashboard): MenuGroup[] {
    const { messages } = dashboard;
    const exporting = { label: messages.exportLayout, act: () => downloadLayout(dashboard.toJSON()) };
    if (!this.#editable) return [[exporting]];
    return [
      [{ label: messages.addPage, act: () => this.#change(addPage) }],
      [
        exporting,
        { label: messages.importLayout, act: () => this.renderRoot.querySelector('input')!.click() },
      ],
      [{ label: messages.resetLayout, act: () => void this.#reset(dashboard) }],
    ];
  }

  #togglePanel(panel: Panel): void {
    // Escape takes the focus from the panel, and in Safari a click gives a button none.
    this.renderRoot.querySelector<HTMLElement>(`[part~=${panel}-button]`)!.focus();
    this.#panel = this.#panel === panel ? undefined : panel;
    this.requestUpdate();
  }

  #closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || !this.#panel) return;
    if (event.composedPath().some((node) => node instanceof HTMLDialogElement && !node.contains(this)))
      return;
    event.preventDefault();
    this.#togglePanel(this.#panel);
  }

  #change(act: (dashboard: WiDashboard) => void): void {
    const { messages } = this.dashboard!;
    this.#say(undefined);
    try {
      this.forPerson(act);
    } catch (error) {
      if (error instanceof Refusal) this.#say(messages.presetRefused);
      else if (error instanceof LayoutError) this.#say(messages.layoutTooLarge);
      else throw error;
    }
  }

  async #reset(dashboard: WiDashboard): Promise<void> {
    const { confirmReset, resetExplained, resetLayout, cancel } = dashboard.messages;
    const question = { title: confirmReset, detail: resetExplained, yes: resetLayout, no: cancel };
    const isConfirmed = await confirm(this.shadowRoot!, question);
    if (isConfirmed && dashboard === this.#editable) this.#change(() => dashboard.reset());
  }

  async #import(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const [file] = input.files!;
    const dashboard = this.#editable;
    // Else choosing the same file, once it has been mended, would be no change.
    input.value = '';
    if (!file || !dashboard) return;
    this.#say(undefined);
    try {
      const text = await readLayoutFile(file);
      if (dashboard === this.#editable) this.forPerson(() => dashboard.load(text));
    } catch (error) {
      this.#say(dashboard.messages.importFailed(file.name, (error as Error).message));
    }
  }

  #say(problem: string | undefined): void {
    this.#problem = problem;
    this.requestUpdate();
    // At once, so that the same refusal twice running is a new alert, and is spoken again.
    this.performUpdate();
  }
}

const PANELS: Record<Panel, TemplateResult> = {
  gallery: html`<wi-gallery part="gallery"></wi-gallery>`,
  toolbox: html`<wi-toolbox part="toolbox"></wi-toolbox>`,
};
