import type { Messages } from '../../core.js';

export interface FeedOptions {
  /** Given the address of a feed on another origin, returns the address to fetch it from. */
  proxy?: (url: string) => string | URL | undefined;
}

export interface Download {
  bytes: Uint8Array;
  contentType: string;
  /** What the feed's relative links start from. */
  base: string;
}

/** A podcast's whole archive can be far longer, but its newest items come first. */
const MOST_BYTES = 5_000_000;
const PATIENCE = 30_000;

let options: FeedOptions = {};

/** Sets how every `feed` widget of the page fetches, from its next load on. */
export function configureFeeds({ proxy }: FeedOptions = {}): void {
  if (proxy !== undefined && typeof proxy !== 'function') {
    throw new TypeError(
      'configureFeeds: proxy must be a function from a feed’s address to the one to fetch.',
    );
  }
  options = { proxy };
}

const isForeign = (url: URL): boolean => url.origin !== location.origin;

export async function download(address: string, abort: AbortSignal, messages: Messages): Promise<Download> {
  const proxied = isForeign(new URL(address)) ? options.proxy?.(address) : undefined;
  const url = new URL(proxied || address, document.baseURI);
  const signal = AbortSignal.any([abort, AbortSignal.timeout(PATIENCE)]);

  const response = await fetch(url, { signal, cache: 'no-cache' }).catch((cause: unknown) => {
    // A browser does not tell a script whether it was CORS or the network.
    const mayBeCors = !proxied && isForeign(url) && navigator.onLine && !signal.aborted;
    throw new Error(mayBeCors ? messages.feedRefused(url.host) : messages.feedUnreachable, { cause });
  });
  if (!response.ok) throw new Error(messages.feedAnswered(response.status));
  const bytes = await firstBytes(response).catch((cause: unknown) => {
    throw new Error(messages.feedUnreachable, { cause });
  });
  const contentType = response.headers.get('Content-Type') ?? '';
  return { bytes, contentType, base: proxied ? address : response.url || address };
}

async function firstBytes(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; reader && size < MOST_BYTES;) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  await reader?.cancel();
  return new Uint8Array(await new Blob(chunks).slice(0, MOST_BYTES).arrayBuffer());
}
