import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { confirm, type Question } from '../../features/confirm/confirm.js';
import { editsBase, isViewOnly } from '../../features/persistence/storage-properties.js';
import { LayoutError } from '../../format/layout-error.js';
import { queryShadow } from '../../platform/shadow.js';
import { toolbarKeyDown } from '../../ui/arrow-keys.js';
import { toggleMenu, type MenuGroup, type MenuItem } from '../../ui/menu.js';
import { moveTabStop, tabStopIn } from '../../ui/toolbar-keys.js';
import { watchCancels } from '../dashboard-control/cancel-watcher.js';
import { DashboardControl } from '../dashboard-control/dashboard-control.js';
import { hasUserData } from '../dashboard-control/user-data.js';
import type { WiDashboard } from '../dashboard/dashboard.js';
import { draftButtons, editButton } from './draft-buttons.js';
import { importQuestion } from './import-question.js';
import { downloadLayout, readLayoutFile } from './layout-file.js';
import { OneLine } from './one-line.js';
import { overflowItem } from './overflow-item.js';
import { addPage, applyPreset, RefusedError } from './presets.js';
import { saveState } from './save-state.js';
import { styles } from './toolbar.styles.js';

type Panel = 'gallery' | 'toolbox' | 'outline';

/**
 * The ready-made controls of a dashboard: adding and reopening widgets, editing mode, the outline, presets for a row's
 * columns, undo and redo, a new page, print, export, import and reset. Buttons that do not fit on one line move into the More
 * menu. Under `readonly` it offers only print and export. With `manual-save` it has Edit, and in a draft Cancel and Save.
 *
 * @tag wi-toolbar
 * @slot - Your own controls. They come after the toolbar's buttons, and keep their own tab stops.
 * @csspart bar - The line of buttons, your own controls and the save state.
 * @csspart button - Each of the toolbar's buttons.
 * @csspart edit-button - Starts a draft.
 * @csspart cancel-button - Discards the draft.
 * @csspart save-button - Saves or publishes the draft.
 * @csspart gallery-button - Shows the gallery. It is left out while there are no widget types.
 * @csspart toolbox-button - Shows the closed widgets.
 * @csspart count - The number of closed widgets.
 * @csspart editing-button - Turns editing mode on and off.
 * @csspart outline-button - Shows the outline.
 * @csspart columns-button - Opens the column presets for the selected item's row, or else the first visible row.
 * @csspart undo-button - Undoes the last change.
 * @csspart redo-button - Redoes the last undone change.
 * @csspart more-button - Opens the menu that adds a page, prints, exports, imports and resets.
 * @csspart menu - The Columns menu and the More menu.
 * @csspart save-state - Shows whether the changes are saved, if the dashboard has a store. On a short line it is an icon.
 * @csspart problem - Says why a file or a change was refused.
 * @csspart panel - Holds the gallery, the toolbox or the outline.
 * @csspart gallery - The `<wi-gallery>`.
 * @csspart toolbox - The `<wi-toolbox>`.
 * @csspart outline - The `<wi-outline>`.
 * @csspart dialog - The dialog that asks before a reset, an import, discarding or publishing.
 */
export class WiToolbar extends DashboardControl {
  static override styles = styles;

  protected override readonly rendersOn = ['savestatechange'];

  readonly #line = new OneLine(this);
  #panel?: Panel;
  #problem?: string;
  #menu?: AbortController;
  #isPreparingPrint = false;
  /** The dashboard, while the user may edit it. When this changes, any open menu, panel or message closes. */
  #editable?: WiDashboard;
  #hadFocus = false;
  #firstControl?: Element | null;

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#menu?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { dashboard } = this;
    const editable = dashboard && !isViewOnly(dashboard) && !dashboard.deferHydration ? dashboard : undefined;
    const hasLostGallery = this.#panel === 'gallery' && !editable?.widgetTypes.length;
    if (editable === this.#editable && !hasLostGallery) return;
    this.#editable = editable;
    this.#hadFocus = !!this.shadowRoot?.activeElement;
    this.#panel = this.#problem = undefined;
    this.#menu?.abort();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { dashboard } = this;
    if (!dashboard) return nothing;
    const { messages } = dashboard;
    const canStartDraft = !dashboard.readonly && !dashboard.deferHydration;
    const hasDraft = this.#editable && dashboard.draftState !== 'none';

    return html`<div class="ruler"></div>
      <div class="frame" @keydown=${this.#closeOnEscape}>
        <div class="bar" part="bar">
          <div
            role="toolbar"
            aria-label=${messages.toolbar}
            @keydown=${(event: KeyboardEvent) => toolbarKeyDown(event, event.target as Element)}
            @focusin=${(event: Event) => moveTabStop(event.target as Element)}
          >
            ${this.#editable ? this.#editingButtons(dashboard) : canStartDraft ? editButton(dashboard) : nothing}
            ${this.#menuButton(dashboard, 'more', () => this.#moreMenu(dashboard))}
          </div>
          <slot @slotchange=${this.#line.refit}></slot>
          ${saveState(dashboard)} ${hasDraft ? draftButtons(dashboard, this) : nothing}
        </div>
        ${this.#isPreparingPrint ? html`<div class="progress" role="alert">${messages.preparingPrint}</div>` : nothing}
        ${this.#problem ? this.#problemNote(dashboard) : nothing}
        ${this.#panel ? html`<div part="panel" id="panel">${PANELS[this.#panel]}</div>` : nothing}
        <input type="file" accept=".json,.txt,application/json" hidden @change=${this.#import} />
      </div>`;
  }

  protected override updated(): void {
    // Add widget appears once a type is defined, which may be after the first render. Tab must still reach it first.
    const first = this.renderRoot.querySelector('[role=toolbar] [tabindex]');
    if (first && first !== this.#firstControl && !this.shadowRoot?.activeElement) moveTabStop(first);
    this.#firstControl = first;
    const tabStop = tabStopIn(this.renderRoot);
    // Edit, Save and Cancel each remove themselves.
    if (this.#hadFocus && !this.shadowRoot?.activeElement) tabStop?.focus({ preventScroll: true });
    this.#hadFocus = false;
  }

  #editingButtons(dashboard: WiDashboard): TemplateResult {
    const { messages, closedWidgets, widgetTypes } = dashboard;
    const count = html`<span class="count" part="count">${closedWidgets.length}</span>`;
    return html`${widgetTypes.length ? this.#panelButton('gallery', messages.addWidget) : nothing}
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
      ${this.#panelButton('outline', messages.arrange)}
      ${this.#menuButton(dashboard, 'columns', () => this.#presetMenu(dashboard))}
      ${this.#historyButton(dashboard, 'undo', dashboard.canUndo)}
      ${this.#historyButton(dashboard, 'redo', dashboard.canRedo)}`;
  }

  #panelButton(panel: Panel, label: TemplateResult | string): TemplateResult {
    const isOpen = this.#panel === panel;
    return html`<button
      class="button ${panel === 'gallery' && this.dashboard?.draftState === 'none' ? 'primary' : ''}"
      part="button ${panel}-button"
      tabindex="-1"
      aria-expanded=${isOpen}
      aria-controls=${isOpen ? 'panel' : nothing}
      @click=${() => this.#togglePanel(panel)}
    >
      ${label}
    </button>`;
  }

  #menuButton(
    { messages }: WiDashboard,
    name: 'columns' | 'more',
    groups: () => MenuGroup[],
  ): TemplateResult {
    return html`<button
      class="button"
      part="button ${name}-button"
      tabindex="-1"
      aria-haspopup="menu"
      aria-expanded="false"
      @click=${(event: Event) => this.#toggleMenu(event.currentTarget as HTMLElement, groups())}
    >
      ${messages[name]}
    </button>`;
  }

  /** Uses `aria-disabled`, because a `disabled` button would lose focus after the last step. */
  #historyButton(dashboard: WiDashboard, direction: 'undo' | 'redo', isPossible: boolean): TemplateResult {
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

  #problemNote({ messages }: WiDashboard): TemplateResult {
    const dismiss = (): void => {
      tabStopIn(this.renderRoot)?.focus();
      this.#showProblem(undefined);
    };
    return html`<div class="problem" part="problem">
      <span role="alert">${this.#problem}</span>
      <button class="icon remove" aria-label=${messages.dismiss} @click=${dismiss}></button>
    </div>`;
  }

  #presetMenu({ messages }: WiDashboard): MenuGroup[] {
    const preset = (label: string, widths: string[], asGrid?: boolean): MenuItem => ({
      label,
      act: () => this.#change((dashboard) => applyPreset(dashboard, widths, asGrid)),
    });
    return [
      [1, 2, 3, 4].map((count) => preset(messages.columnCount(count), Array<string>(count).fill('1fr'))),
      [preset(messages.wideLeft, ['2fr', '1fr']), preset(messages.wideRight, ['1fr', '2fr'])],
      [preset(messages.grid, ['1fr'], true)],
    ];
  }

  #moreMenu(dashboard: WiDashboard): MenuGroup[] {
    const { messages } = dashboard;
    const exporting = { label: messages.exportLayout, act: () => downloadLayout(dashboard.toJSON()) };
    const printing = { label: messages.print, act: () => void this.#print(dashboard) };
    if (!this.#editable) return [[printing, exporting]];
    return [
      this.#line.overflow.map((button) => overflowItem(button, dashboard)),
      [{ label: messages.addPage, act: () => this.#change(addPage) }],
      [printing, exporting, { label: messages.importLayout, act: () => queryShadow(this, 'input').click() }],
      [{ label: messages.resetLayout, act: () => void this.#reset(dashboard) }],
    ];
  }

  #toggleMenu(button: HTMLElement, groups: MenuGroup[]): void {
    this.#menu = toggleMenu(this.#line.visibleFor(button), groups);
  }

  #togglePanel(panel: Panel): void {
    // Focus the button: Escape may close the panel that has focus, and Safari does not focus a clicked button.
    this.#line.visibleFor(queryShadow(this, `[part~=${panel}-button]`)).focus();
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
    try {
      this.#changeOrExplain(act);
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      this.#showProblem(this.requireDashboard().messages.layoutTooLarge);
    }
  }

  /** Makes a change as the user, and says so if a lock or a listener refuses it. */
  #changeOrExplain(act: (dashboard: WiDashboard) => void): void {
    const dashboard = this.requireDashboard();
    const { changeRefused, presetRefused } = dashboard.messages;
    this.#showProblem(undefined);
    watchCancels(dashboard, (wasCanceled) => {
      try {
        this.changeAsUser(act);
        if (wasCanceled()) this.#showProblem(changeRefused);
      } catch (error) {
        if (!(error instanceof RefusedError)) throw error;
        this.#showProblem(wasCanceled() ? changeRefused : presetRefused);
      }
    });
  }

  async #print(dashboard: WiDashboard): Promise<void> {
    if (this.#isPreparingPrint) return;
    this.#isPreparingPrint = true;
    this.requestUpdate();
    // If a part of the script cannot be loaded, the printout says which widgets lack their content.
    await dashboard.loadAll().catch(() => {});
    this.#isPreparingPrint = false;
    this.requestUpdate();
    await this.updateComplete;
    if (this.isConnected) print();
  }

  async #reset(dashboard: WiDashboard): Promise<void> {
    const { messages } = dashboard;
    const effect = editsBase(dashboard) ? messages.resetForEveryone : messages.resetExplained;
    let erase = false;
    const question: Question = {
      title: messages.confirmReset,
      detail: effect,
      yes: messages.resetLayout,
      no: messages.cancel,
      ...(hasUserData(dashboard) && {
        detail: [effect, messages.userDataStays],
        checkbox: { label: messages.eraseUserData, onChange: (isChecked) => (erase = isChecked) },
      }),
    };
    const isConfirmed = await confirm(dashboard, question, this);
    if (isConfirmed && dashboard === this.#editable) this.#change(() => dashboard.reset({ erase }));
  }

  async #import(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    const dashboard = this.#editable;
    // Clear the input, or choosing the same file again after fixing it would fire no `change` event.
    input.value = '';
    if (!file || !dashboard) return;
    this.#showProblem(undefined);
    try {
      const layout = await readLayoutFile(file);
      if (dashboard !== this.#editable) return;
      if (!layout) return this.#showProblem(dashboard.messages.notALayout(file.name));
      const isConfirmed = await confirm(dashboard, importQuestion(dashboard, file.name, layout), this);
      if (isConfirmed && dashboard === this.#editable)
        this.#changeOrExplain(() => dashboard.load(layout, { erase: false }));
    } catch (error) {
      this.#showProblem(dashboard.messages.importFailed(file.name, (error as Error).message));
    }
  }

  #showProblem(problem: string | undefined): void {
    this.#problem = problem;
    this.requestUpdate();
    // Render synchronously, so that repeating the same message creates a new alert, which is read out again.
    this.performUpdate();
  }
}

const PANELS: Record<Panel, TemplateResult> = {
  gallery: html`<wi-gallery part="gallery"></wi-gallery>`,
  toolbox: html`<wi-toolbox part="toolbox"></wi-toolbox>`,
  outline: html`<wi-outline part="outline"></wi-outline>`,
};
