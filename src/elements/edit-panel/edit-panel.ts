import { html, nothing, type TemplateResult } from 'lit';
import { checkedSettings } from '../../content/settings.js';
import type { SettingField } from '../../content/widget-type.js';
import { viewOf, type Binding } from '../../dom/binding.js';
import type { Json, Settings, WidgetValues } from '../../layout/format.js';
import type { Item } from '../../layout/item.js';
import { own, sameJson } from '../../layout/json.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import type { Context } from '../shared/context.js';
import { formStyles } from '../shared/form.styles.js';
import type { WiWidget } from '../widget/widget.js';
import { colorPicker } from './color-picker.js';
import { styles } from './edit-panel.styles.js';
import { readSetting, settingField, type Control } from './setting-field.js';
import { SlottedForm } from './slotted-form.js';

/**
 * Edits a widget's heading, colour and settings. What is chosen shows at once as a draft, which no layout
 * sees, and is then saved as one change or dropped.
 */
export class EditPanel {
  readonly #context: Context;
  readonly #item: Item;
  readonly #binding: Binding;
  readonly #widget: WiWidget;
  readonly #onClose: () => void;
  readonly #fields: Record<string, SettingField>;
  readonly #initial: { heading: string; color: string | null; settings: Settings };
  readonly #form?: SlottedForm;
  readonly #problems = new Map<string, string>();
  /** Only what differs from how the panel found it: the rest must not become overrides. */
  #draft: WidgetValues = {};

  constructor(context: Context, item: Item, onClose: () => void) {
    this.#context = context;
    this.#item = item;
    this.#binding = viewOf(item)!;
    this.#onClose = onClose;
    const widget = (this.#widget = this.#binding.element as WiWidget);
    const form = widget.querySelector<HTMLElement>(':scope > [slot=settings]');
    this.#fields = (!form && context.types.all.get(widget.type!)?.settings) || {};
    const settings = checkedSettings(this.#fields, widget.settings);
    this.#initial = { heading: widget.heading, color: widget.color, settings };
    if (form)
      this.#form = new SlottedForm(
        form,
        settings,
        (settings) => this.#preview({ settings }),
        () => this.#save(),
      );

    adoptStyles(widget.shadowRoot!, formStyles, styles);
    widget.requestUpdate();
    void widget.updateComplete.then(() => this.#control('heading')?.focus());
  }

  render(): TemplateResult {
    const { messages } = this.#context;
    const { heading, color, settings } = this.#initial;
    const chosen = 'color' in this.#draft ? this.#draft.color! : color;
    const pick = (picked: string | null): void =>
      this.#preview({ color: picked === color ? undefined : picked });

    return html`<div
      class="panel"
      part="edit-panel"
      role="group"
      aria-label=${messages.editItem(heading || messages.widget)}
      @keydown=${this.#keyDown}
    >
      <label class="field">
        ${messages.heading}
        <input name="heading" autocomplete="off" .value=${heading} @input=${this.#headingTyped} />
      </label>
      ${colorPicker(messages, this.#widget.colors, chosen, pick)}
      ${Object.entries(this.#fields).map(([key, field], index) =>
        settingField(
          messages,
          field,
          `setting-${index}`,
          settings[key],
          this.#problems.get(key),
          ({ type }) =>
            // A preview may fetch, so it waits until the typing is over.
            type === 'change' ? this.#read(key) : this.#check(key),
        ),
      )}
      ${this.#form ? html`<slot name="settings"></slot>` : nothing}
      <div class="buttons" @mousedown=${holdFocus}>
        <button class="button" @click=${() => this.close()}>${messages.cancel}</button>
        <button class="button primary" @click=${() => this.#save()}>${messages.save}</button>
      </div>
    </div>`;
  }

  close(): void {
    const root = this.#widget.shadowRoot!;
    if (root.querySelector('.panel:focus-within')) root.querySelector<HTMLElement>('.edit')?.focus();
    this.#form?.release();
    this.#binding.draft = undefined;
    this.#onClose();
  }

  readonly #headingTyped = ({ target }: Event): void => {
    const heading = (target as HTMLInputElement).value.trim();
    this.#preview({ heading: heading === this.#initial.heading ? undefined : heading });
  };

  readonly #keyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing) return;
    const submits =
      event.key === 'Enter' &&
      (event.target as Element).matches('input:not([type=color], [type=button], [type=submit])');
    if (!submits && event.key !== 'Escape') return;
    event.preventDefault();
    if (submits) this.#save();
    else this.close();
  };

  #preview(values: WidgetValues): void {
    const entries = Object.entries({ ...this.#draft, ...values }).filter(([, value]) => value !== undefined);
    this.#binding.draft = this.#draft = Object.fromEntries(entries);
    if (this.#draft.heading === '') {
      const heading = this.#binding.defaults.heading ?? this.#context.types.labelOf(this.#widget.type);
      this.#binding.draft = { ...this.#draft, heading: heading ?? '' };
    }
    this.#widget.requestUpdate();
  }

  #control(name: string): Control | null {
    return this.#widget.shadowRoot!.querySelector(`.panel [name="${name}"]`);
  }

  #controlOf(key: string): Control {
    return this.#control(`setting-${Object.keys(this.#fields).indexOf(key)}`)!;
  }

  /** Reads a field, and shows what is wrong with it, if anything. */
  #check(key: string): ReturnType<typeof readSetting> {
    const result = readSetting(this.#context.messages, this.#fields[key], this.#controlOf(key));
    if ('problem' in result) this.#problems.set(key, result.problem);
    else this.#problems.delete(key);
    this.#widget.requestUpdate();
    return result;
  }

  /** Takes a field's value into the draft, if it is right. */
  #read(key: string): void {
    const result = this.#check(key);
    const others = Object.entries(this.#draft.settings ?? {}).filter(([other]) => other !== key);
    const isNew = 'value' in result && !sameJson(result.value, own(this.#initial.settings, key));
    this.#preview({ settings: Object.fromEntries<Json>(isNew ? [...others, [key, result.value]] : others) });
  }

  #save(): void {
    for (const key of Object.keys(this.#fields)) this.#read(key);
    const wrong = Object.keys(this.#fields).find((key) => this.#problems.has(key));
    if (wrong !== undefined)
      return void this.#widget.updateComplete.then(() => this.#controlOf(wrong).focus());
    if (this.#form && !this.#form.submit()) return;

    const patch = { ...this.#draft };
    // No heading gives the default back. No colour needs saying only where there is a default to override.
    if (patch.heading === '') patch.heading = undefined;
    if (patch.color === null && !this.#binding.defaults.color) patch.color = undefined;
    this.#binding.draft = undefined;
    this.#context.commit({ kind: 'edit', item: this.#item, patch });
    this.close();
  }
}

/** Leaving a field shows what is wrong with it, which would push the button out from under the pointer. */
const holdFocus = (event: Event): void => event.preventDefault();
