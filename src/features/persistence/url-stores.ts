/** What `storage-url` and `base-url` need. Only a dashboard that has one of them loads this. */

import { isObject } from '../../format/json.js';
import { quote } from '../../format/layout-error.js';
import { HttpLayoutStore } from '../../stores/http/http-store.js';
import { permanent } from '../../stores/store.js';

export { StoreWatcher } from '../../stores/store-watcher.js';

export const storeAt = (url: string, getHeaders: () => unknown): HttpLayoutStore =>
  new HttpLayoutStore(url, { headers: () => parseHeaders(getHeaders()) });

function parseHeaders(given: unknown): Headers {
  try {
    const headers: unknown = typeof given === 'string' && given ? JSON.parse(given) : given || {};
    if (!isObject(headers)) throw new TypeError('It must be an object, such as {"X-CSRFToken":"…"}');
    const [name, value] = Object.entries(headers).find(([, value]) => typeof value !== 'string') ?? [];
    if (name !== undefined) throw new TypeError(`${quote(name)} is ${quote(value)}, which is not text`);
    return new Headers(headers as Record<string, string>);
  } catch (cause) {
    throw permanent(new TypeError(`storage-headers cannot be read: ${(cause as Error).message}`, { cause }));
  }
}
