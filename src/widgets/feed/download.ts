import type { Messages } from '../../core.js';

export interface FeedOptions {
  /** Given the address of a feed on another origin, returns the address to fetch it from. */
  proxy?: (url: string) => string | URL | undefined;
}

export interface Download {
  bytes: Blob;
  /** Whether the response was longer than `bytes`. */
  isCutShort: boolean;
  contentType: string;
  /** The base URL for the feed's relative links. */
  base: string;
}

/** A podcast feed can be far longer than this, but its newest items come first, so the rest is not needed. */
export const MAX_MEGABYTES = 5;
const MAX_BYTES = MAX_MEGABYTES * 1_000_000;
const TIMEOUT_MS = 30_000;
/** The event for a blocked request may come just after the fetch has failed. */
const VIOLATION_DELAY_MS = 50;

let options: FeedOptions = {};

/** Sets how all `feed` widgets fetch their feeds. It takes effect on each widget's next load. */
export function configureFeeds({ proxy }: FeedOptions = {}): void {
  if (proxy !== undefined && typeof proxy !== 'function') {
    throw new TypeError(
      'configureFeeds: proxy must be a function from a feed’s address to the one to fetch.',
    );
  }
  options = { proxy };
}

const isCrossOrigin = (url: URL): boolean => url.origin !== location.origin;

export async function download(address: string, abort: AbortSignal, messages: Messages): Promise<Download> {
  const proxied = isCrossOrigin(new URL(address)) ? options.proxy?.(address) : undefined;
  const url = new URL(proxied || address, document.baseURI);
  const signal = AbortSignal.any([abort, AbortSignal.timeout(TIMEOUT_MS)]);

  const response = await fetchUnlessBlocked(url, signal).catch((cause: unknown) => {
    // Browsers do not tell a script whether a fetch failed because of CORS or the network.
    const mayBeCors = !proxied && isCrossOrigin(url) && navigator.onLine && !signal.aborted;
    throw new Error(mayBeCors ? messages.feedRefused(url.host) : messages.feedUnreachable, { cause });
  });
  if (!response) throw new Error(messages.feedBlocked(url.host));
  if (!response.ok) throw new Error(messages.feedAnswered(response.status));
  const body = await readUpToLimit(response).catch((cause: unknown) => {
    throw new Error(messages.feedUnreachable, { cause });
  });
  const contentType = response.headers.get('Content-Type') ?? '';
  return { ...body, contentType, base: proxied ? address : response.url || address };
}

/** Gives no response if the host page's Content Security Policy blocks the request. Only an event tells of that. */
async function fetchUnlessBlocked(url: URL, signal: AbortSignal): Promise<Response | undefined> {
  let isBlocked = false;
  const onViolation = ({
    disposition,
    effectiveDirective,
    blockedURI,
  }: SecurityPolicyViolationEvent): void => {
    // A browser may report only the origin.
    const isThisRequest =
      effectiveDirective === 'connect-src' && `${blockedURI}/`.startsWith(`${url.origin}/`);
    if (isThisRequest && disposition === 'enforce') isBlocked = true;
  };
  document.addEventListener('securitypolicyviolation', onViolation);
  try {
    return await fetch(url, { signal, cache: 'no-cache' });
  } catch (error) {
    await new Promise((resolve) => setTimeout(resolve, VIOLATION_DELAY_MS));
    if (isBlocked) return undefined;
    throw error;
  } finally {
    document.removeEventListener('securitypolicyviolation', onViolation);
  }
}

async function readUpToLimit(response: Response): Promise<Pick<Download, 'bytes' | 'isCutShort'>> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; reader && size <= MAX_BYTES;) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  await reader?.cancel();
  const received = new Blob(chunks);
  return { bytes: received.slice(0, MAX_BYTES), isCutShort: received.size > MAX_BYTES };
}
