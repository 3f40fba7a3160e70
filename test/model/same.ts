import { expect } from '@open-wc/testing';

/** Chai takes many times longer to find two things equal, which they nearly always are. */
export function same(actual, expected, what) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual, what).to.deep.equal(expected);
}

const sortKeys = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** A layout's text, whatever the order of its keys. */
export const textOf = (layout) => JSON.stringify(layout, sortKeys);

/** The active page is saved, but not undone. */
export const withoutPage = (layout) => textOf({ ...layout, activePage: undefined });
