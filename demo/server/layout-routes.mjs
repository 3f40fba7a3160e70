// The protocol of docs/server.md.
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
// An app imports this from 'widget-interface/layout'.
import { LayoutError, parseLayout } from '../../dist/layout/index.js';
import { identifyVisitor } from './visitor.mjs';

/** The format's own limit: whatever a dashboard can hold, it can save. */
const MAX_BYTES = 5 * 1024 * 1024;

const refuse = (context, status, error) => context.json({ error }, status);

function checkRequest(context, next) {
  // The answer depends on who asks, so no cache may keep it. A proxy that compressed it would weaken its tag.
  context.header('Cache-Control', 'no-store, no-transform');
  context.header('X-Content-Type-Options', 'nosniff');
  if (!/^[\w-]{1,64}$/.test(context.req.param('name'))) {
    return refuse(context, 400, 'A name is 1 to 64 letters, digits, hyphens or underscores.');
  }
  return next();
}

async function requireVisitor(context, next) {
  const visitor = await identifyVisitor(context);
  if (!visitor) return refuse(context, 401, 'The request does not say who the visitor is.');
  context.set('visitor', visitor);
  return next();
}

/** A write that does not say what it replaces could undo another tab's. */
function requirePrecondition(context, next) {
  const tags = context.req.header('If-Match')?.split(/\s*,\s*/);
  const mustBeNew = context.req.header('If-None-Match') === '*';
  if (!tags && !mustBeNew)
    return refuse(context, 428, 'Send If-Match, or If-None-Match: * for a first write.');
  context.set('allows', (etag) => (etag ? !mustBeNew && (tags.includes(etag) || tags.includes('*')) : !tags));
  return next();
}

/** Goes by Content-Length if there is one, and otherwise stops reading at the limit. */
const limitBody = bodyLimit({
  maxSize: MAX_BYTES,
  onError: (context) => refuse(context, 413, 'The layout is larger than the limit of 5 MB.'),
});

export function layoutRoutes(database) {
  function read(context) {
    const stored = database.read(context.get('visitor'), context.req.param('name'));
    // 404 would do too, but browsers log it as an error.
    if (!stored) return context.body(null, 204);
    return context.body(stored.json, 200, { 'Content-Type': 'application/json', ETag: stored.etag });
  }

  async function write(context) {
    const json = await context.req.text();
    try {
      parseLayout(json);
    } catch (error) {
      if (error instanceof LayoutError) return refuse(context, 422, error.message);
      throw error;
    }
    // Stored as it was sent: only then may the answer to a PUT carry a strong tag.
    const etag = database.writeIf(
      context.get('visitor'),
      context.req.param('name'),
      json,
      context.get('allows'),
    );
    if (!etag) return refuse(context, 412, 'The layout was changed elsewhere.');
    return context.body(null, 204, { ETag: etag });
  }

  return new Hono()
    .use('/:name', checkRequest, requireVisitor)
    .get('/:name', read)
    .put('/:name', requirePrecondition, limitBody, write)
    .all('/:name', (context) => context.json({ error: 'Use GET or PUT.' }, 405, { Allow: 'GET, HEAD, PUT' }));
}
