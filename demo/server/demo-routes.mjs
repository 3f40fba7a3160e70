import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { isAdministrator, signInAdministrator } from './administrator.mjs';
import { identifyVisitor } from './visitor.mjs';

/** Maps each URL to its file. Serving the whole folder would expose the database next to them. */
const FILES = {
  '/': 'public/index.html',
  '/intranet': 'public/intranet.html',
  '/intranet.css': 'public/intranet.css',
  '/intranet.js': 'public/intranet.js',
  '/page.css': 'public/page.css',
  '/page.js': 'public/page.js',
  '/shared/logo.svg': '../shared/logo.svg',
  '/shared/page.css': '../shared/page.css',
  '/shared/theme-switch.js': '../shared/theme-switch.js',
};

/** The chunks in this folder have other names after each build. */
const CDN = '../../dist/cdn/';

const NOT_SIGNED_IN = 'To sign in as the administrator, open the last link that the server printed.';

async function sendFile(context, file, edit = (text) => text) {
  const type = getMimeType(file);
  // Set the cookie with the page. Otherwise each dashboard's first read would get a different one.
  if (type.startsWith('text/html')) await identifyVisitor(context);
  return context.body(edit(await readFile(new URL(file, import.meta.url), 'utf8')), 200, {
    'Content-Type': type,
    'Content-Security-Policy': "default-src 'self'",
    'Cache-Control': 'private, no-cache',
  });
}

/** The administrator gets the readers' page, except that it saves to the base layout. */
async function sendAdministratorPage(context) {
  if (!(await isAdministrator(context))) return context.text(NOT_SIGNED_IN, 403);
  return sendFile(context, FILES['/intranet'], (html) =>
    html.replace('storage-url="/layouts/', 'storage-url="/base-layouts/'),
  );
}

async function signIn(context) {
  const isSignedIn =
    signInAdministrator(context, context.req.query('key')) || (await isAdministrator(context));
  return isSignedIn ? context.redirect('/admin', 303) : context.text(NOT_SIGNED_IN, 403);
}

export function demoRoutes() {
  const routes = new Hono().get('/admin', sendAdministratorPage).get('/sign-in', signIn);
  for (const [path, file] of Object.entries(FILES)) routes.get(path, (context) => sendFile(context, file));
  return routes.get('/cdn/:name', (context) => {
    const name = context.req.param('name');
    const isBuilt = readdirSync(new URL(CDN, import.meta.url)).includes(name);
    return isBuilt ? sendFile(context, CDN + name) : context.notFound();
  });
}
