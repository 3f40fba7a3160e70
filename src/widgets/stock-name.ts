import type { Messages } from '../core.js';
import { stockNames } from '../locales/stock-names.js';

/** A text in the dashboard's language. At the first paint, the dashboard may not have its English yet. */
export const stockName =
  (key: keyof typeof stockNames) =>
  (messages: Partial<Messages>): string =>
    messages[key] ?? stockNames[key];
