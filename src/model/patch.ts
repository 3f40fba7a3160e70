/** Edits of an item's values. */

import { defined, isEmpty, isObject, own, sameJson, type Fields } from '../format/json.js';
import type { Settings, Values } from '../format/layout.js';

/** `undefined` drops an override, both here and among the keys of `settings`. */
export type Patch = Omit<Values, 'settings'> & { settings?: Fields };

/** On a container `settings` is an unknown key, and may hold anything. Unless it is an object, it stays in `rest`. */
export function splitSettings(values: Values): [settings: Settings, rest: Values] {
  const { settings, ...rest } = values;
  return isObject(settings) ? [settings, rest] : [{}, values];
}

/** The reverse of `splitSettings`. */
export const joinSettings = (settings: Fields, rest: object): Values =>
  isEmpty(settings) ? rest : { ...rest, settings: settings as Settings };

export const withSettings = (patch: Patch, settings: Fields): Patch =>
  isEmpty(settings) ? patch : { ...patch, settings: { ...patch.settings, ...settings } };

export function patched(values: Values, patch: Patch): Values {
  const [[settings, rest], [edits, others]] = [values, patch as Values].map(splitSettings);
  const dropsSettings = 'settings' in others;
  return joinSettings(
    dropsSettings ? {} : defined({ ...settings, ...edits }),
    defined({ ...rest, ...others }),
  );
}

/** The patch that turns `from` into `to`. With `current`, it skips keys whose current value is not that of `from`. */
export function difference(from: Values, to: Values, current?: Values): Patch {
  const changedKeys = (from: object = {}, to: object = {}, current?: object): Fields =>
    Object.fromEntries(
      Object.keys({ ...from, ...to })
        .filter((key) => !sameJson(own(from, key), own(to, key)))
        .filter((key) => !current || sameJson(own(current, key), own(from, key)))
        .map((key) => [key, own(to, key)]),
    );

  const [before, after, now] = [from, to, current].map((values) => values && splitSettings(values));
  const [settings, rest] = [0, 1].map((part) => changedKeys(before?.[part], after?.[part], now?.[part]));
  return joinSettings(settings, rest);
}
