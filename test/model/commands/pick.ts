/** A command names its items by number, so that it fits whatever the commands before it have left. */
export const pick = (list, n) => list[n % list.length];
