import { html, type TemplateResult } from 'lit';
import { own, sameJson } from '../../format/json.js';
import type { Json, Settings } from '../../format/layout.js';
import { setChecked, setSelected, setValue } from '../../platform/set-control.js';
import type { Control } from './setting-field.js';

/** Leaves out passwords, which must not be saved in a layout, and files, which cannot be. */
const CONTROLS =
  ':is(input, select, textarea)[name]:not([type=password], [type=file], [type=submit], [type=button], [type=reset])';

const isToggle = (control: Control): control is HTMLInputElement => /^(checkbox|radio)$/.test(control.type);

/** For each form, its own values of the fields that show a setting. They return when that setting is removed. */
const replacedValues = new WeakMap<Element, Settings>();

/** Binds the named fields of an author's `<form slot="settings">` to a widget's settings. */
export class SlottedForm {
  readonly #form: HTMLElement;
  /** The form's controls, grouped by name. */
  readonly #groups = new Map<string, Control[]>();
  readonly #listeners = new AbortController();
  readonly #onChange: (changed: Settings) => void;
  readonly #pristine: Settings;
  readonly #initial: Settings;

  constructor(
    form: HTMLElement,
    settings: Settings,
    onChange: (changed: Settings) => void,
    onSubmit: () => void,
  ) {
    this.#form = form;
    this.#onChange = onChange;
    for (const control of form.querySelectorAll<Control>(CONTROLS)) {
      this.#groups.set(control.name, [...(this.#groups.get(control.name) ?? []), control]);
    }
    this.#pristine = { ...this.#read(), ...replacedValues.get(form) };
    this.#write(settings);
    this.#initial = this.#read();

    const { signal } = this.#listeners;
    const submit = (event: Event): void => {
      event.preventDefault();
      onSubmit();
    };
    form.addEventListener('submit', submit, { signal });
    form.addEventListener(
      'change',
      () => this.#controls.every((control) => control.validity.valid) && this.report(),
      { signal },
    );
  }

  render(): TemplateResult {
    return html`<slot name="settings"></slot>`;
  }

  /** Passes the changed values to `onChange`. If a field is invalid, shows its error and returns false instead. */
  submit(): boolean {
    const isValid = this.#controls.every((control) => control.reportValidity());
    if (isValid) this.report();
    return isValid;
  }

  /** Passes the changed values to `onChange`, valid or not. */
  report(): void {
    const changed = Object.entries(this.#read()).filter(
      ([key, value]) => !sameJson(value, this.#initial[key]),
    );
    this.#onChange(Object.fromEntries(changed));
  }

  /** Leaves the form with the settings that the widget now has, whether the edit was saved or cancelled. */
  release(settings: Settings): void {
    this.#listeners.abort();
    this.#write(settings);
    const replaced = Object.entries(this.#pristine).filter(([name]) => own(settings, name) !== undefined);
    replacedValues.set(this.#form, Object.fromEntries(replaced));
  }

  get #controls(): Control[] {
    return [...this.#groups.values()].flat();
  }

  #read(): Settings {
    return Object.fromEntries([...this.#groups].map(([name, controls]) => [name, valueOf(controls)]));
  }

  #write(settings: Settings): void {
    for (const [name, controls] of this.#groups) {
      const setting = own(settings, name);
      // No field can show an object, and `String()` may throw on one from an untrusted layout.
      const canShow =
        setting !== undefined && ![setting].flat().some((each) => each && typeof each === 'object');
      const value = canShow ? setting : own(this.#pristine, name);
      const chosen = [value].flat().map(String);
      for (const control of controls) {
        if (control instanceof HTMLSelectElement) setSelected(control, chosen);
        else if (!isToggle(control)) setValue(control, String(value ?? ''));
        else
          setChecked(
            control,
            (value === true && control.type === 'checkbox') || chosen.includes(control.value),
          );
      }
    }
  }
}

function valueOf(controls: Control[]): Json {
  const [first] = controls;
  const ticked = controls.filter((control) => isToggle(control) && control.checked).map(({ value }) => value);
  if (first.type === 'radio') return ticked[0] ?? null;
  if (first.type === 'checkbox') return controls.length > 1 ? ticked : ticked.length > 0;
  if (first instanceof HTMLSelectElement && first.multiple)
    return [...first.selectedOptions].map(({ value }) => value);
  if (first.type === 'number' || first.type === 'range') return first.value ? Number(first.value) : null;
  return first.value;
}
