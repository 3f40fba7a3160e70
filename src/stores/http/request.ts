/** One request to a layout's address. */

import { byteLengthOf } from '../../format/limits.js';
import type { StoreFailure } from '../store.js';

export interface HttpOptions {
  /** Sent with every request. A function is called for each request, which suits a token that expires. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  credentials?: RequestCredentials;
}

/** The options, with the headers as they are for one read or write. */
export interface RequestOptions {
  headers: Headers;
  /** A hash of the headers. */
  hash: string;
  credentials?: RequestCredentials;
}

export interface Reply {
  response: Response;
  body: string;
  /** An error that names this request. By default it says which status was answered. */
  error(problem?: string): HttpError;
}

/** Browsers allow 64 KiB in total for all of a page's `keepalive` requests. */
const KEEPALIVE_BYTES = 60_000;

/** A request with a smaller body is unlikely to have failed because of the `keepalive` limit. */
const LARGE_BODY_BYTES = 2000;

/** The base timeout. A large layout gets extra time, or it could never be sent over a slow connection. */
const TIMEOUT_MS = 30_000;
const SLOWEST_BYTES_PER_MS = 10;

class HttpError extends Error implements StoreFailure {
  readonly status: number;
  readonly retryAfter: number;
  /** Whether the server turned the user away, by its status or with a page for signing in. */
  readonly isRefusal: boolean;
  /** Whether nobody is signed in. A refused write does not prove that, since it may only lack a CSRF token. */
  readonly isSignedOut: boolean;

  constructor(method: string, url: string, { status, headers }: Response, problem?: string) {
    super(`${method} ${url} ${problem ?? `answered ${status}`}.`);
    this.isRefusal = status === 401 || status === 403 || !!problem;
    this.isSignedOut = status === 401 || (this.isRefusal && method === 'GET');
    this.status = status;
    const after = headers.get('Retry-After') ?? '';
    const wait = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
    this.retryAfter = status === 408 || status === 429 || status >= 500 ? wait || 0 : Infinity;
  }
}

/** Sends a `PUT` if there is `content`, else a `GET`. */
export async function request(
  url: string,
  { headers: given, credentials }: RequestOptions,
  ownHeaders: Record<string, string>,
  content?: string,
): Promise<Reply> {
  const headers = new Headers(given);
  for (const [name, value] of Object.entries(ownHeaders)) headers.set(name, value);
  const method = content ? 'PUT' : 'GET';
  const bytes = byteLengthOf(content ?? '');
  const signal = AbortSignal.timeout(TIMEOUT_MS + Math.ceil(bytes / SLOWEST_BYTES_PER_MS));
  const send = (keepalive: boolean): Promise<Response> =>
    fetch(url, { method, body: content, headers, credentials, cache: 'no-store', keepalive, signal });

  const keepalive = !!content && bytes <= KEEPALIVE_BYTES;
  const response = await send(keepalive).catch((error: unknown) => {
    // Other requests may have used the allowance up. That fails just as a dropped connection does.
    if (keepalive && bytes > LARGE_BODY_BYTES && error instanceof TypeError) return send(false);
    throw error;
  });
  const body = await response.text();
  return { response, body, error: (problem) => new HttpError(method, url, response, problem) };
}

export const isWebPage = (body: string): boolean => body.trimStart().startsWith('<');

export const SIGN_IN_PAGE = 'answered with a web page, perhaps for signing in, and not with JSON';

export const redirection = ({ url }: Response): string => `was redirected to ${url}, perhaps for signing in`;
