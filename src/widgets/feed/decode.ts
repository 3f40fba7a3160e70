import { readText } from '../../platform/read-text.js';

/** Reads a feed in the encoding that it declares. Its own declaration wins, since a server's `charset` is often a default. */
export async function decode(feed: Blob, contentType = ''): Promise<string> {
  const start = await feed.slice(0, 1024).text();
  const declared =
    /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/i.exec(start) ?? /charset\s*=\s*["']?([\w-]+)/i.exec(contentType);
  return readText(feed, declared?.[1]);
}
