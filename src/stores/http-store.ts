import type { Layout } from '../layout/format.js';
import { freshId } from '../layout/item.js';
import { isResetLayout, splitRevision } from './revision.js';
import { fingerprint, Stash } from './stash.js';
import { LayoutConflictError, type LayoutStore, type RetryAdvice } from './store.js';
import { onReturn } from './visibility.js';

export interface HttpOptions {
  /** Sent with every request. A function is asked each time, which suits a token that expires. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  credentials?: RequestCredentials;
}

/** A page's requests that outlive it may carry 64 KiB between them. */
const KEEPALIVE_BYTES = 60_000;

/** In ms, and a large layout gets longer, or it could never be sent over a slow line. */
const TIMEOUT = 30_000;
const SLOWEST_BYTES_PER_MS = 10;

/** What the server held when it last answered. With no `print`, it held nothing. */
interface Version {
  print?: string;
  etag?: string | null;
  /** Random, and new with each write. Two people can have the same layout and tag, but not the same mark. */
  mark?: string;
}

class HttpError extends Error implements RetryAdvice {
  readonly status: number;
  readonly retryAfter: number;

  constructor(request: string, { status, headers }: Response, problem = `answered ${status}`) {
    super(`${request} ${problem}.`);
    this.status = status;
    const after = headers.get('Retry-After') ?? '';
    const wait = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
    this.retryAfter = status === 408 || status === 429 || status >= 500 ? wait || 0 : Infinity;
  }
}

/** Keeps a layout on a server, by `GET` and conditional `PUT`. The dashboard retries what is worth retrying. */
export class HttpLayoutStore implements LayoutStore {
  /** @internal */
  readonly patience: number = 200;

  readonly #url: string;
  readonly #options: HttpOptions;
  readonly #stash: Stash;
  #known?: Version;
  /** The marks of writes that got no answer, and so may have arrived. */
  #unanswered: string[] = [];
  /** A tag that the server refused. If it then serves the same one again, its tags are no use for writing. */
  #refusedTag?: string | null;
  #trustsTags = true;
  /** Set when a layout is stashed, for the write that begins straight after. */
  #isLeaving = false;
  #channel?: BroadcastChannel;

  constructor(url: string | URL, options: HttpOptions = {}) {
    if (!url) throw new TypeError('HttpLayoutStore: url is missing');
    this.#url = String(url);
    this.#options = options;
    this.#stash = new Stash(URL.parse(url, globalThis.document?.baseURI)?.href ?? this.#url);
  }

  async read(): Promise<string | null> {
    const { text, version } = await this.#get();
    if (version.etag?.startsWith('W/') && version.etag === this.#refusedTag) this.#trustsTags = false;
    this.#known = version;
    this.#unanswered = [];
    return text;
  }

  async write(layout: Layout): Promise<void> {
    const print = fingerprint(JSON.stringify(layout));
    const mark = isResetLayout(layout) ? undefined : freshId() + freshId();
    const text = JSON.stringify(mark ? { ...layout, revision: { mark } } : layout);
    // With no tag to send, looking first is the next best thing. A page that is closing has no time for that.
    if (this.#known?.print && !this.#tag && !this.#isLeaving) {
      const { version } = await this.#get();
      if (version.print !== this.#known.print) throw new LayoutConflictError();
      this.#known = version;
    }

    const headers: Record<string, string> = { 'Content-Type': 'application/json' };
    if (this.#tag) headers['If-Match'] = this.#tag;
    else if (this.#known && !this.#known.print) headers['If-None-Match'] = '*';
    const keepalive = new Blob([text]).size <= KEEPALIVE_BYTES;

    if (mark) this.#unanswered = [...this.#unanswered.slice(-99), mark];
    const { response } = await this.#request({ method: 'PUT', body: text, keepalive }, headers, [412]);
    if (response.status === 412) {
      this.#refusedTag = this.#known?.etag;
      throw new LayoutConflictError();
    }
    this.#known = { print, mark, etag: response.headers.get('ETag') };
    this.#unanswered = [];
    this.#channel?.postMessage(null);
  }

  /** Hears of writes by this browser's other tabs, and looks for any others when the person comes back. */
  watch(changed: () => void): () => void {
    const watching = new AbortController();
    const channel = (this.#channel = new BroadcastChannel(`widget-interface ${this.#url}`));
    channel.onmessage = () => document.hidden || changed();
    onReturn(changed, watching.signal);
    return () => {
      watching.abort();
      channel.close();
      if (this.#channel === channel) this.#channel = undefined;
    };
  }

  /** @internal */
  stash(layout: Layout): void {
    this.#isLeaving = true;
    queueMicrotask(() => (this.#isLeaving = false));
    const after = [this.#known?.mark ?? [], this.#unanswered].flat();
    if (after.length) this.#stash.put(layout, after);
  }

  /** @internal */
  takeStash(): unknown {
    return this.#stash.take(this.#known ?? {});
  }

  /** @internal */
  dropStash(): void {
    this.#stash.clear();
  }

  /** A proxy that compresses a response weakens its tag, and `If-Match` never matches a weak one. */
  get #tag(): string | undefined {
    return this.#trustsTags ? this.#known?.etag?.replace(/^W\//, '') : undefined;
  }

  async #get(): Promise<{ text: string | null; version: Version }> {
    const { response, body } = await this.#request({ method: 'GET' }, { Accept: 'application/json' }, [404]);
    const isNone = response.status === 404 || !body.trim() || body.trim() === 'null';
    // A 404 page often has a tag of its own.
    const etag = response.status === 404 ? null : response.headers.get('ETag');
    if (isNone) return { text: null, version: { etag } };
    const { text, mark } = withoutMark(body);
    return { text, version: { print: fingerprint(text), mark, etag } };
  }

  async #request(
    init: RequestInit & { body?: string },
    own: Record<string, string>,
    expected: number[],
  ): Promise<{ response: Response; body: string }> {
    const { headers: given, credentials } = this.#options;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    for (const [name, value] of Object.entries(own)) headers.set(name, value);

    const signal = AbortSignal.timeout(TIMEOUT + Math.ceil((init.body?.length ?? 0) / SLOWEST_BYTES_PER_MS));
    const response = await fetch(this.#url, { ...init, headers, credentials, cache: 'no-store', signal });
    const body = await response.text();
    const request = `${init.method} ${this.#url}`;
    if (!response.ok && !expected.includes(response.status)) throw new HttpError(request, response);
    if (response.ok && body.trimStart().startsWith('<')) {
      throw new HttpError(
        request,
        response,
        'answered with a web page, perhaps for signing in, and not with JSON',
      );
    }
    return { response, body };
  }
}

function withoutMark(body: string): { text: string; mark?: string } {
  const { revision, layout } = splitRevision(body);
  return typeof revision?.mark === 'string'
    ? { text: JSON.stringify(layout), mark: revision.mark }
    : { text: body };
}
