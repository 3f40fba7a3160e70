import { parseOrKeep } from '../../format/json.js';
import { unreadable } from '../../format/layout-error.js';
import type { Layout } from '../../format/layout.js';
import { parseLayout } from '../../format/parse.js';
import type { InitialRead } from '../../stores/store.js';

export interface InitialProperties {
  readonly initialLayout?: Layout | string | null;
  readonly initialEtag?: string | null;
}

/** The answer to the first read, if the host page gives one that can be read. */
export function initialRead(
  { initialLayout: data, initialEtag: etag }: InitialProperties,
  failed: (error: unknown, data: unknown) => void,
): InitialRead | undefined {
  if (data == null) return undefined;
  try {
    return {
      layout: typeof data === 'string' && parseOrKeep(data) === null ? null : parseLayout(data),
      etag,
    };
  } catch (cause) {
    failed(unreadable('initial-layout', cause), data);
    return undefined;
  }
}
