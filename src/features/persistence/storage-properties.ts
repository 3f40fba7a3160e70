/** Reads the dashboard's properties that say where its layouts are. */

import type { Layout } from '../../format/layout.js';
import { LazyModule } from '../../platform/lazy-module.js';
import { LocalLayoutStore } from '../../stores/local-store.js';
import { type BuiltInStore, type DraftState, type LayoutStore } from '../../stores/store.js';

export const lazyUrlStores = new LazyModule(() => import('./url-stores.js'));

export interface StorageProperties {
  readonly store?: LayoutStore | null;
  readonly storageUrl?: string | null;
  readonly storageKey?: string | null;
  readonly storageHeaders?: Record<string, string> | string | null;
  readonly baseLayout?: Layout | string | null;
  readonly baseUrl?: string | null;
}

export interface StoreChoice {
  /** Equal for two choices of the same store. */
  identity: unknown;
  open(): LayoutStore | Promise<LayoutStore>;
}

export interface BaseSource {
  layout?: unknown;
  url?: string;
}

export function chooseStore(properties: StorageProperties): StoreChoice | undefined {
  const { store, storageUrl, storageKey } = properties;
  if (store) return { identity: (store as BuiltInStore).madeWith ?? store, open: () => store };
  if (storageUrl)
    return { identity: `url ${storageUrl}`, open: () => openStorageUrl(storageUrl, properties) };
  return storageKey
    ? { identity: `key ${storageKey}`, open: () => new LocalLayoutStore(storageKey) }
    : undefined;
}

const absolute = (url: string | null | undefined): URL | null =>
  url && URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI) : null;

/** Whether the dashboard saves to its own base layout, as an administrator's does. */
export const editsBase = ({ store, storageUrl, baseUrl }: StorageProperties): boolean =>
  !store && !!storageUrl && !!baseUrl && absolute(storageUrl)?.href === absolute(baseUrl)?.href;

export interface DraftProperties extends StorageProperties {
  readonly readonly: boolean;
  readonly manualSave: boolean;
  readonly draftState: DraftState;
}

/** Whether the user's changes wait for a command to save them. */
export const usesDrafts = (properties: DraftProperties): boolean =>
  properties.manualSave || editsBase(properties);

/** Whether the user cannot rearrange the dashboard: it is `readonly`, or it needs a draft and has none. */
export const isViewOnly = (properties: DraftProperties): boolean =>
  properties.readonly || (properties.draftState === 'none' && usesDrafts(properties));

export function chooseBase(properties: StorageProperties): BaseSource | undefined {
  const { baseLayout: layout, baseUrl: url } = properties;
  if (editsBase(properties)) return undefined;
  return layout ? { layout } : url ? { url } : undefined;
}

function openStorageUrl(url: string, properties: StorageProperties): Promise<LayoutStore> {
  let headers = properties.storageHeaders;
  // A write that ends after a switch to another address must not carry the next user's token.
  return openUrl(url, () =>
    url === properties.storageUrl ? (headers = properties.storageHeaders) : headers,
  );
}

/** The headers may hold a token, so they go only to the origin of `storage-url`. */
export const openBaseUrl = (url: string, properties: StorageProperties): Promise<LayoutStore> =>
  openUrl(
    url,
    () => absolute(url)?.origin === absolute(properties.storageUrl)?.origin && properties.storageHeaders,
  );

async function openUrl(url: string, getHeaders: () => unknown): Promise<LayoutStore> {
  return (await lazyUrlStores.load()).storeAt(url, getHeaders);
}
