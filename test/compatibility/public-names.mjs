// A list of names is an object from a group, such as "slots of <wi-widget>", to the names in it.
import { browserNames } from './browser-names.mjs';
import { moduleNames } from './module-names.mjs';
import { packageNames, readEntries } from './package-names.mjs';
import { typeNames } from './type-names.mjs';

/** The public names of the build and the manifest as they are now. */
export async function readPublicNames() {
  const entries = readEntries();
  return {
    ...(await browserNames(entries)),
    ...(await moduleNames(entries)),
    ...typeNames(entries),
    ...packageNames(entries),
  };
}

/** The names of `list` that `other` lacks, sorted, with no empty groups. */
export function subtract(list, other) {
  const groups = Object.entries(list).map(([group, names]) => [
    group,
    [...new Set(names)].filter((name) => !other[group]?.includes(name)).sort(),
  ]);
  return Object.fromEntries(groups.filter(([, names]) => names.length > 0));
}
