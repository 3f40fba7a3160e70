import { fingerprint } from '../../format/fingerprint.js';
import { isObject } from '../../format/json.js';
import type { Layout } from '../../format/layout.js';
import { onReturn } from '../../platform/page-lifecycle.js';
import { splitRevision } from '../revision.js';
import { LayoutConflictError, type InitialRead } from '../store.js';
import { isStrong, originalTagsOf } from './etags.js';
import { isWebPage, redirection, request, SIGN_IN_PAGE, type Reply, type RequestOptions } from './request.js';

const CONFLICT_STATUSES = [409, 412];

/** Long enough for a write that another device began at the same moment to arrive. */
const CHECK_DELAY_MS = 250;

/** For this long after a first write, in ms, a cache may still answer that there is no layout. */
const CACHED_NONE_MS = 3000;

/** A weak tag may never match, so it is left out after this many refusals. By then a stale cache has expired. */
const MAX_WEAK_REFUSALS = 10;

/** What the server had stored at its last response. No `digest` means that it had no layout. */
interface Version {
  digest?: string;
  etag?: string | null;
}

/**
 * The layout at one address. There is one way to write it: read it, unless the server has shown that it checks
 * `If-Match`, and then send a conditional `PUT`.
 */
export class RemoteLayout {
  readonly #url: string;
  readonly #absoluteUrl: string;
  #known?: Version;
  /** The headers of the last read, as a hash. */
  #readWith?: string;
  /** Whether someone else may have signed in since the last read. */
  #mayBeOtherUser = false;
  #createdAt = 0;
  /** Whether the server has refused an `If-Match`, and whether it has accepted one. */
  #hasRefused = false;
  #hasAccepted = false;
  /** How many writes the server has refused although its layout stayed the same. Each tried another form of the tag. */
  #refusals = 0;
  #channel?: BroadcastChannel;

  constructor(url: string, absoluteUrl: string) {
    this.#url = url;
    this.#absoluteUrl = absoluteUrl;
  }

  expectOtherUser(): void {
    this.#mayBeOtherUser = true;
  }

  async read(options: RequestOptions): Promise<string | null> {
    const { text, version } = await this.#get(options);
    if (version.digest !== this.#known?.digest && !this.#givesUpOnTag) this.#refusals = 0;
    this.#known = version;
    this.#readWith = options.hash;
    this.#mayBeOtherUser = false;
    return text;
  }

  assume({ layout, etag }: InitialRead, options: RequestOptions): string | null {
    this.#known = layout ? { digest: fingerprint(layout), etag } : {};
    this.#readWith = options.hash;
    return layout && withOwner(JSON.stringify(layout));
  }

  async write(layout: Layout, options: RequestOptions, isClosing: boolean): Promise<void> {
    if (this.#known && !this.#canSkipRead(options, isClosing)) {
      const { version } = await this.#get(options);
      if (version.digest !== this.#known.digest) throw new LayoutConflictError();
      this.#known = version;
      this.#readWith = options.hash;
    }

    const reply = await this.#put(layout, options);
    const written: Version = { digest: fingerprint(layout), etag: reply.response.headers.get('ETag') };
    await this.#checkArrived(reply, written, options);
    const mayBeOverwritten = !this.#checksConditions && !isStrong(written.etag ?? this.#known?.etag);
    if (!this.#known?.digest) this.#createdAt = Date.now();
    this.#known = written;
    this.#channel?.postMessage(null);
    if (mayBeOverwritten && !isClosing) await this.#checkNotOverwritten(written, options);
  }

  watch(changed: () => void): () => void {
    const watching = new AbortController();
    const channel = (this.#channel = new BroadcastChannel(`widget-interface ${this.#absoluteUrl}`));
    channel.onmessage = () => document.hidden || changed();
    onReturn(changed, watching.signal);
    return () => {
      watching.abort();
      channel.close();
      if (this.#channel === channel) this.#channel = undefined;
    };
  }

  get #checksConditions(): boolean {
    return this.#hasRefused && !this.#givesUpOnTag;
  }

  get #givesUpOnTag(): boolean {
    return this.#refusals >= MAX_WEAK_REFUSALS && !this.#hasAccepted && !isStrong(this.#known?.etag);
  }

  /** A page that is closing has time for one request only. It relies on a strong tag, which promises a check. */
  #canSkipRead({ hash }: RequestOptions, isClosing: boolean): boolean {
    const { digest, etag } = this.#known ?? {};
    if (hash !== this.#readWith || this.#mayBeOtherUser) return false;
    return (this.#checksConditions && !!etag) || (isClosing && (!digest || isStrong(etag)));
  }

  /** Each refusal tries the next form that the server may know its version by. */
  get #condition(): Record<string, string> {
    const { digest, etag } = this.#known ?? {};
    const tags = etag && !this.#givesUpOnTag ? originalTagsOf(etag) : [];
    const conditions: Record<string, string>[] = tags.map((tag) => ({ 'If-Match': tag }));
    if (this.#known && !digest) conditions.push({ 'If-None-Match': '*' });
    return conditions[this.#refusals % conditions.length] ?? {};
  }

  async #put(layout: Layout, options: RequestOptions): Promise<Reply> {
    const condition = this.#condition;
    const headers = { 'Content-Type': 'application/json', ...condition };
    const reply = await request(this.#url, options, headers, JSON.stringify(layout));
    const { status, ok } = reply.response;
    if (CONFLICT_STATUSES.includes(status)) {
      this.#refusals++;
      this.#hasRefused ||= 'If-Match' in condition;
      throw Object.assign(new LayoutConflictError(), { status });
    }
    if (!ok) throw this.#failure(reply.error());
    this.#hasAccepted ||= 'If-Match' in condition;
    if (!this.#givesUpOnTag) this.#refusals = 0;
    return reply;
  }

  /** A redirect or a web page in reply to a write may mean a sign-in form or a success. Only a read tells which. */
  async #checkArrived(
    { response, body, error }: Reply,
    written: Version,
    options: RequestOptions,
  ): Promise<void> {
    if (!response.redirected && !(isWebPage(body) && response.status !== 201)) return;
    const { version } = await this.#get(options);
    if (version.digest !== written.digest)
      throw error(response.redirected ? redirection(response) : SIGN_IN_PAGE);
    written.etag = version.etag;
  }

  /** Another device may have read the old layout just before this write, and written just after it. */
  async #checkNotOverwritten(written: Version, options: RequestOptions): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, CHECK_DELAY_MS));
    const { version } = await this.#get(options);
    if (version.digest !== written.digest) throw new LayoutConflictError();
    this.#known = version;
  }

  async #get(options: RequestOptions): Promise<{ text: string | null; version: Version }> {
    const { response, body, error } = await request(this.#url, options, { Accept: 'application/json' });
    const isMissing = response.status === 404;
    if (!response.ok && !isMissing) throw this.#failure(error());
    if (!isMissing && isWebPage(body)) throw this.#failure(error(SIGN_IN_PAGE));
    // The ETag of a 404 response belongs to the error page.
    const etag = isMissing ? undefined : response.headers.get('ETag');

    if (isMissing || ['', 'null'].includes(body.trim())) {
      const isSameUser = !this.#mayBeOtherUser && options.hash === this.#readWith;
      const isDoubtful = isMissing || Date.now() - this.#createdAt < CACHED_NONE_MS;
      // A proxy or a cache may wrongly answer that there is no layout. That must not empty the dashboard.
      if (this.#known?.digest && isSameUser && isDoubtful) throw Object.assign(error(), { retryAfter: 0 });
      return { text: null, version: { etag } };
    }
    const data = parseOrKeep(body);
    if (response.redirected && !(isObject(data) && 'version' in data))
      throw this.#failure(error(redirection(response)));
    return { text: withOwner(body), version: { digest: fingerprint(data), etag } };
  }

  #failure(error: ReturnType<Reply['error']>): Error {
    this.#mayBeOtherUser ||= error.isRefusal;
    return error;
  }
}

/** An earlier release gave each write a random `revision.mark`. The last one serves as the layout's owner. */
function withOwner(text: string): string {
  const { revision, layout } = splitRevision(text);
  return typeof revision?.mark === 'string'
    ? JSON.stringify({ sync: { owner: revision.mark }, ...layout })
    : text;
}

function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
