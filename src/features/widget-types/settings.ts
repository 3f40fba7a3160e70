/** Settings come from saved layouts, which are untrusted. A type gets only values of the kinds it declared. */

import { COLOR } from '../../format/color.js';
import { own } from '../../format/json.js';
import type { Json, Settings } from '../../format/layout.js';
import type { Choice, SettingField } from './definition.js';

export const valueOf = (choice: Choice): string | number =>
  typeof choice === 'object' ? choice.value : choice;

const ANY_PAGE = 'https://base.invalid';

/** An http or https address, which may be relative to the page. */
export const isWebAddress = (text: string): boolean =>
  URL.canParse(text, ANY_PAGE) && /^https?:$/.test(new URL(text, ANY_PAGE).protocol);

export function isValidSetting(field: SettingField, value: unknown): boolean {
  switch (field.kind) {
    case 'boolean':
      return typeof value === 'boolean';
    case 'number':
      return (
        typeof value === 'number' && value >= (field.min ?? -Infinity) && value <= (field.max ?? Infinity)
      );
    case 'choice':
      return field.options.some((choice) => valueOf(choice) === value);
    case 'color':
      return typeof value === 'string' && (!value || COLOR.test(value));
    case 'url':
      return typeof value === 'string' && isWebAddress(value);
    default:
      return typeof value === 'string';
  }
}

function defaultOf(field: SettingField): Json {
  if (field.default !== undefined) return field.default;
  if (field.kind === 'choice') return field.options.map(valueOf)[0] ?? null;
  return field.kind === 'boolean' ? false : field.kind === 'number' ? null : '';
}

export function checkedSettings(fields: Record<string, SettingField> = {}, settings: Settings): Settings {
  const checked = Object.entries(fields).map(([key, field]) => {
    const value = own(settings, key);
    return [key, isValidSetting(field, value) ? value : defaultOf(field)];
  });
  return { ...settings, ...(Object.fromEntries(checked) as Settings) };
}
