import { importFailed, retries } from './lazy-module.js';

/**
 * A new release's `dist/cdn` has chunks with other names, so an entry from the browser's cache can load none of them.
 * When a chunk fails, this fetches the entry past the cache. The next load of the page then has the new release.
 */
export function refreshEntryOnFailure(): void {
  // `scripts/cdn-chunks.mjs` puts a hash of the build here, which no other build's entry contains.
  const build = (import.meta as ImportMeta & { build: string }).build;
  const refresh = async (): Promise<void> => {
    const response = await fetch(import.meta.url, { cache: 'reload' });
    retries.needReload = response.ok && !(await response.text()).includes(build);
  };
  // One refresh at a time. It fails too if the page is offline.
  const watch = (): void => void importFailed.next().then(refresh).then(watch, watch);
  watch();
}
