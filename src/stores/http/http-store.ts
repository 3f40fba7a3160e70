import { fingerprint } from '../../format/fingerprint.js';
import type { Layout } from '../../format/layout.js';
import type { InitialRead, LayoutStore } from '../store.js';
import { RemoteLayout } from './remote-layout.js';
import type { HttpOptions, RequestOptions } from './request.js';

/** Keeps a layout on a server, by `GET` and conditional `PUT`. The dashboard retries temporary failures. */
export class HttpLayoutStore implements LayoutStore {
  /** @internal */
  readonly debounceMs: number = 200;
  /** @internal */
  readonly layoutAddress: string;
  /** @internal */
  readonly madeWith?: string;

  readonly #options: HttpOptions;
  #remote: RemoteLayout;
  /** True just after `hurry()`, so that the write that follows knows that the page may be closing. */
  #isClosing = false;

  constructor(url: string | URL, options: HttpOptions = {}) {
    if (!url) throw new TypeError('HttpLayoutStore: url is missing');
    const base = globalThis.document?.baseURI;
    this.layoutAddress = URL.canParse(url, base) ? new URL(url, base).href : String(url);
    this.#options = options;
    this.#remote = new RemoteLayout(String(url), this.layoutAddress);
    // JSON leaves a `headers` function out. What that returns is compared later.
    if (new.target === HttpLayoutStore) this.madeWith = JSON.stringify(['url', this.layoutAddress, options]);
  }

  async read(): Promise<string | null> {
    return this.#remote.read(await this.#requestOptions());
  }

  async write(layout: Layout): Promise<void> {
    const isClosing = this.#isClosing;
    this.#isClosing = false;
    return this.#remote.write(layout, await this.#requestOptions(), isClosing);
  }

  /** Calls `changed` when another tab of this browser writes, and when the user returns to this tab. */
  watch(changed: () => void): () => void {
    return this.#remote.watch(changed);
  }

  /** @internal */
  async assume(initial: InitialRead): Promise<string | null> {
    return this.#remote.assume(initial, await this.#requestOptions());
  }

  /** @internal */
  hurry(): void {
    this.#isClosing = true;
    // If the page outlives this task, it has time for more requests.
    setTimeout(() => (this.#isClosing = false));
  }

  /** @internal */
  hashCredentials(): Promise<string | undefined> {
    return this.#requestOptions().then(
      ({ hash }) => hash,
      // The request reports the error.
      () => undefined,
    );
  }

  /** @internal */
  continueFrom(previous: this): boolean {
    this.#remote = previous.#remote;
    const hasHeadersFunction = typeof this.#options.headers === 'function';
    if (!hasHeadersFunction) this.#remote.expectOtherUser();
    return hasHeadersFunction;
  }

  async #requestOptions(): Promise<RequestOptions> {
    const { headers: given, credentials } = this.#options;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    return { headers, credentials, hash: fingerprint([...headers]) };
  }
}
