/**
 * Changes a form control as a user would, so that a framework which holds its value follows. React ignores a value
 * that was assigned through the element, and hears of a checkbox only by a click.
 */

function notify(control: Element): void {
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}

export function setValue(control: HTMLInputElement | HTMLTextAreaElement, value: string): void {
  if (control.value === value) return;
  Reflect.set(Object.getPrototypeOf(control) as object, 'value', value, control);
  notify(control);
}

export function setChecked(control: HTMLInputElement, isChecked: boolean): void {
  if (control.checked === isChecked) return;
  if (isChecked || control.type === 'checkbox') control.click();
  // A click neither reaches a disabled control nor clears a radio button.
  if (control.checked !== isChecked) control.checked = isChecked;
}

export function setSelected(select: HTMLSelectElement, values: string[]): void {
  const options = [...select.options];
  if (options.every(({ selected, value }) => selected === values.includes(value))) return;
  for (const option of options) option.selected = values.includes(option.value);
  notify(select);
}
