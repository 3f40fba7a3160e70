/** `setTimeout` takes a longer delay as none. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;
