import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import type { Source } from '../../engine/outcome.js';
import { isEmpty, own, sameJson } from '../../format/json.js';
import type { Json, Settings, WidgetValues } from '../../format/layout.js';
import { elementOf, requireView, type Binding } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { isUserData } from '../../model/user-data.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { formStyles } from '../../ui/form.styles.js';
import type { Services } from '../services.js';
import type { SettingField } from '../widget-types/definition.js';
import { checkedSettings } from '../widget-types/settings.js';
import type { WidgetTypes } from '../widget-types/widget-types.js';
import { colorPicker } from './color-picker.js';
import { styles } from './edit-panel.styles.js';
import { readSetting, settingField, type Control } from './setting-field.js';
import { SlottedForm } from './slotted-form.js';
import { TypeForm } from './type-form.js';

export type EditPanelHost = Services<'engine' | 'messages' | 'commit'> & {
  readonly types: Pick<WidgetTypes, 'all' | 'labelOf'>;
};

interface EditableWidget extends ReactiveElement {
  readonly heading: string;
  readonly color: string | null;
  readonly colors?: string | null;
  readonly type: string | null;
  readonly settings: Settings;
}

/**
 * Edits a widget's heading, colour and settings. The user's input shows at once as a draft, which is in no
 * layout. The draft is then either committed as one change or discarded.
 */
export class EditPanel {
  readonly #host: EditPanelHost;
  readonly #item: Item;
  readonly #binding: Binding;
  readonly #widget: EditableWidget;
  readonly #onClose: (source: Source) => void;
  readonly #fields: Record<string, SettingField>;
  readonly #initial: { heading: string; color: string | null; settings: Settings };
  /** The settings that the fields were filled from. Another tab may change them while the panel is open. */
  readonly #basedOn: Settings;
  readonly #form?: SlottedForm | TypeForm;
  readonly #stopListening: () => void;
  readonly #problems = new Map<string, string>();
  /** Only the values that the user has changed. The others must not become overrides. */
  #draft: WidgetValues = {};
  #isClosed = false;
  #isRefused = false;

  constructor(host: EditPanelHost, item: Item, onClose: (source: Source) => void) {
    this.#host = host;
    this.#item = item;
    this.#binding = requireView(item);
    this.#onClose = onClose;
    const widget = (this.#widget = elementOf<EditableWidget>(item));
    const form = widget.querySelector<HTMLElement>(':scope > [slot=settings]');
    const definition = host.types.all.get(widget.type ?? '');
    const fields = (!form && definition?.settings) || {};
    this.#basedOn = widget.settings;
    const settings = checkedSettings(fields, this.#basedOn);
    this.#initial = { heading: widget.heading, color: widget.color, settings };
    const preview = (changed: Settings): void => this.#preview({ settings: changed });
    const save = (): void => this.save();
    if (form) {
      this.#form = new SlottedForm(form, settings, preview, save);
    } else if (definition?.renderSettings) {
      const close = (): void => this.close('api');
      this.#form = new TypeForm(
        { widget, messages: host.messages, settings, preview, save, close },
        definition,
      );
    }
    this.#fields = this.#form ? {} : fields;

    this.#stopListening = host.engine.changed.listen(({ source, action }) => {
      // A store's `reset` empties the layout for another user, who must get nothing of this.
      if (source === 'store' && action !== 'reset' && item.parent === host.engine.tree.closed)
        this.#saveUserData();
    });
    adoptStyles(shadowOf(widget), formStyles, styles);
    widget.requestUpdate();
    void widget.updateComplete.then(() =>
      shadowOf(widget).querySelector<Control>('.panel .field:not([hidden]) input, .panel :checked')?.focus(),
    );
  }

  render(): TemplateResult {
    const { messages } = this.#host;
    const { heading, color, settings } = this.#initial;
    const chosen = this.#draft.color === undefined ? color : this.#draft.color;
    const pick = (picked: string | null): void =>
      this.#preview({ color: picked === color ? undefined : picked });

    return html`<div
      class="panel"
      part="edit-panel"
      role="group"
      aria-label=${messages.editItem(heading || messages.widget)}
      @keydown=${this.#keyDown}
    >
      <label class="field" ?hidden=${!!this.#widget.querySelector(':scope > [slot=heading]')}>
        ${messages.heading}
        <input name="heading" autocomplete="off" .value=${heading} @input=${this.#headingTyped} />
      </label>
      ${colorPicker(messages, this.#widget.colors, this.#binding.defaultValue('color'), chosen, pick)}
      ${Object.entries(this.#fields).map(([key, field], index) =>
        settingField(
          messages,
          field,
          `setting-${index}`,
          settings[key],
          this.#problems.get(key),
          ({ type }) =>
            // A preview may fetch, so it waits until the typing is over.
            type === 'change' ? this.#read(key) : this.#validate(key),
        ),
      )}
      ${this.#form?.render()}
      ${this.#isRefused ? html`<div class="help wrong" role="alert">${messages.changeRefused}</div>` : nothing}
      <div class="buttons" @mousedown=${keepFocusInField}>
        <button class="button" @click=${() => this.close()}>${messages.cancel}</button>
        <button class="button primary" @click=${() => this.save()}>${messages.save}</button>
      </div>
    </div>`;
  }

  close(source: Source = 'user'): void {
    // A listener for the edit may have closed the panel already.
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#stopListening();
    const root = shadowOf(this.#widget);
    const opener = root.querySelector<HTMLElement>('.edit') ?? root.querySelector<HTMLElement>('.menu');
    if (root.querySelector('.panel:focus-within')) opener?.focus();
    this.#binding.draft = undefined;
    this.#form?.release(this.#widget.settings);
    this.#onClose(source);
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
    if (submits) this.save();
    else this.close();
  };

  #preview(values: WidgetValues): void {
    const entries = Object.entries({ ...this.#draft, ...values }).filter(([, value]) => value !== undefined);
    this.#binding.draft = this.#draft = Object.fromEntries(entries);
    if (this.#draft.heading === '') {
      const heading = this.#binding.defaultValue('heading') ?? this.#host.types.labelOf(this.#widget.type);
      this.#binding.draft = { ...this.#draft, heading: heading ?? '' };
    }
    this.#widget.requestUpdate();
  }

  #controlOf(key: string): Control {
    return queryShadow(this.#widget, `.panel [name=setting-${Object.keys(this.#fields).indexOf(key)}]`);
  }

  /** Reads a field, and shows its error if it has one. */
  #validate(key: string): ReturnType<typeof readSetting> {
    const result = readSetting(this.#host.messages, this.#fields[key], this.#controlOf(key));
    if ('problem' in result) this.#problems.set(key, result.problem);
    else this.#problems.delete(key);
    this.#widget.requestUpdate();
    return result;
  }

  /** Takes a field's value into the draft, if it is valid. */
  #read(key: string): void {
    const result = this.#validate(key);
    const others = Object.entries(this.#draft.settings ?? {}).filter(([other]) => other !== key);
    const isNew = 'value' in result && !sameJson(result.value, own(this.#initial.settings, key));
    this.#preview({ settings: Object.fromEntries<Json>(isNew ? [...others, [key, result.value]] : others) });
  }

  save(): void {
    for (const key of Object.keys(this.#fields)) this.#read(key);
    const invalid = Object.keys(this.#fields).find((key) => this.#problems.has(key));
    if (invalid !== undefined)
      return void this.#widget.updateComplete.then(() => this.#controlOf(invalid).focus());
    if (this.#form && !this.#form.submit()) return;

    const patch = { ...this.#draft };
    // An empty heading restores the default. So does the default colour, which may be none.
    if (patch.heading === '') patch.heading = undefined;
    if (patch.color === (this.#binding.defaultValue('color') || null)) patch.color = undefined;
    this.#binding.draft = undefined;
    const basedOn = isEmpty(patch.settings ?? {}) ? undefined : this.#basedOn;
    const isSaved = this.#host.commit({ type: 'edit', item: this.#item, patch, basedOn });
    // After a refusal, what the user wrote exists only in the panel.
    if (isSaved || this.#isClosed || isEmpty(this.#userData)) return this.close();
    this.#isRefused = true;
    this.#preview({});
  }

  /** Another tab has closed the widget, and so the panel. What the user has written stays with the widget. */
  #saveUserData(): void {
    for (const key of Object.keys(this.#fields)) this.#read(key);
    this.#form?.report();
    const settings = this.#userData;
    this.close('api');
    if (!isEmpty(settings))
      this.#host.commit({ type: 'edit', item: this.#item, patch: { settings }, basedOn: this.#basedOn });
  }

  /** The part of the draft that is user data. */
  get #userData(): Settings {
    const { tree } = this.#host.engine;
    const entries = Object.entries(this.#draft.settings ?? {});
    return Object.fromEntries(entries.filter(([key]) => isUserData(tree, this.#item, key)));
  }
}

/** Leaving a field shows its error, which would move the button away from the pointer before the click. */
const keepFocusInField = (event: Event): void => event.preventDefault();
