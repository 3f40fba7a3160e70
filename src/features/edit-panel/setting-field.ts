import { html, nothing, type TemplateResult } from 'lit';
import type { Json } from '../../format/layout.js';
import type { Messages } from '../../locales/en.js';
import { localize, type SettingField } from '../widget-types/definition.js';
import { isValidSetting, valueOf } from '../widget-types/settings.js';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The control for one declared setting. `value` is only its initial value. */
export function settingField(
  messages: Messages,
  field: SettingField,
  name: string,
  value: Json,
  problem: string | undefined,
  onChange: (event: Event) => void,
): TemplateResult {
  const label = localize(field.label, messages) || name;
  const help = problem ?? localize(field.hint, messages);
  // While an error is shown, validate on every keystroke, so that it disappears as soon as it is fixed.
  const onInput = problem ? onChange : nothing;
  return html`<div @change=${onChange} @input=${onInput}>
    <label class="field ${field.kind}">${label}${control(messages, field, name, value, !!problem)}</label>
    <div id="${name}-help" class="help ${problem ? 'wrong' : ''}" aria-live="polite">${help}</div>
  </div>`;
}

function control(
  messages: Messages,
  field: SettingField,
  name: string,
  value: Json,
  isWrong: boolean,
): TemplateResult {
  const text = String(value ?? '');
  const help = `${name}-help`;
  if (field.kind === 'choice') {
    const options = field.options.map((choice) => {
      const label = typeof choice === 'object' ? localize(choice.label, messages) : choice;
      return html`<option ?selected=${valueOf(choice) === value}>${label}</option>`;
    });
    return html`<select name=${name} aria-describedby=${help}>
      ${options}
    </select>`;
  }

  const limits: { maxLength?: number; min?: number; max?: number; step?: number } = field as object;
  if (field.kind === 'longtext') {
    return html`<textarea
      name=${name}
      rows="5"
      aria-describedby=${help}
      aria-invalid=${isWrong}
      maxlength=${limits.maxLength ?? nothing}
      ?required=${field.required}
      .value=${text}
    ></textarea>`;
  }

  // `type="url"` would reject a relative URL, and `type="color"` a colour name, so those use a text input.
  const type = { boolean: 'checkbox', number: 'number' }[field.kind as string] ?? 'text';
  return html`<input
    name=${name}
    type=${type}
    autocomplete="off"
    inputmode=${field.kind === 'url' ? 'url' : nothing}
    dir=${field.kind === 'url' || field.kind === 'color' ? 'ltr' : nothing}
    aria-describedby=${help}
    aria-invalid=${isWrong}
    maxlength=${limits.maxLength ?? nothing}
    min=${limits.min ?? nothing}
    max=${limits.max ?? nothing}
    step=${type === 'number' ? (limits.step ?? 'any') : nothing}
    ?required=${field.required}
    ?checked=${value === true}
    .value=${text}
  />`;
}

export function readSetting(
  messages: Messages,
  field: SettingField,
  control: Control,
): { value: Json } | { problem: string } {
  const { validity, validationMessage } = control;
  const text = control.value;
  if (validity.valueMissing || (field.required && !text.trim())) return { problem: messages.required };
  if (field.kind === 'number' && !validity.valid)
    return { problem: messages.badNumber(field.min, field.max, field.step) };
  if (!validity.valid) return { problem: validationMessage };

  switch (field.kind) {
    case 'boolean':
      return { value: (control as HTMLInputElement).checked };
    case 'number':
      return { value: text ? Number(text) : null };
    case 'choice':
      return { value: field.options.map(valueOf)[(control as HTMLSelectElement).selectedIndex] ?? null };
    case 'color':
      return isValidSetting(field, text) ? { value: text.trim() } : { problem: messages.badColor };
    case 'url': {
      const value = withScheme(text.trim());
      const isAddress = isValidSetting(field, value) && !/\s/.test(value) && !EMAIL_ADDRESS.test(value);
      return isAddress ? { value } : { problem: messages.badAddress };
    }
    default:
      return { value: text };
  }
}

/** It would pass as a relative address. */
const EMAIL_ADDRESS = /^[^/:?#]+@[^/]+$/;

/** Adds `https://` to what looks like a host (`example.com/news`), but not to a relative file name (`news.xml`). */
function withScheme(address: string): string {
  const ending = /^[\w-]+(?:\.[\w-]+)*\.([a-z]+)(?::\d+)?(?:[/?#]|$)/i.exec(address)?.[1];
  return ending && !/^(xml|rss|atom|json|html?|php|aspx)$/i.test(ending) ? `https://${address}` : address;
}
