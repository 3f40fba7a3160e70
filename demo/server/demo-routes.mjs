import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { isAdministrator, signInAdministrator } from './administrator.mjs';
import { homeDashboard } from './home-dashboard.mjs';
import { printDashboard } from './print-dashboard.mjs';
import { identifyVisitor } from './visitor.mjs';

/** Maps each URL to its file. Serving the whole folder would expose the database next to them. */
const FILES = {
  '/intranet': 'public/intranet.html',
  '/intranet.css': 'public/intranet.css',
  '/intranet.js': 'public/intranet.js',
  '/page.css': 'public/page.css',
  '/shared/logo.svg': '../shared/logo.svg',
  '/shared/page.css': '../shared/page.css',
  '/shared/theme-switch.js': '../shared/theme-switch.js',
  '/top-bar.js': 'public/top-bar.js',
  '/widget-interface.css': '../../dist/widget-interface.css',
};

/** The chunks in this folder have other names after each build. */
const CDN = '../../dist/cdn/';

/** Users choose the addresses of their feeds and frames. Scripts and styles come only from this server. */
const POLICY = "default-src 'self'; connect-src *; frame-src *";

/** `edit` gets the text, and for a page the visitor. */
async function sendFile(context, file, { edit = (text) => text, status = 200 } = {}) {
  const type = getMimeType(file);
  const isPage = type.startsWith('text/html');
  // Set the cookie with the page. Otherwise each dashboard's first read would get a different one.
  const visitor = isPage ? await identifyVisitor(context) : undefined;
  return context.body(edit(await readFile(new URL(file, import.meta.url), 'utf8'), visitor), status, {
    'Content-Type': type,
    'Content-Security-Policy': POLICY,
    // A page may hold a visitor's layout. No cache may keep it: not a proxy's, and not that of a shared browser.
    'Cache-Control': isPage ? 'private, no-store' : 'private, no-cache',
  });
}

function sendHomePage(context, database) {
  const edit = (html, visitor) =>
    // With a string as the replacement, a `$` in the layout would have a meaning.
    html.replace('<!-- dashboard -->', () =>
      printDashboard({ ...homeDashboard, stored: database.read(visitor, 'home') }),
    );
  return sendFile(context, 'public/index.html', { edit });
}

const sendNotSignedIn = (context) => sendFile(context, 'public/not-signed-in.html', { status: 403 });

/** The administrator gets the readers' page, except that it saves to the base layout. */
async function sendAdministratorPage(context) {
  if (!(await isAdministrator(context))) return sendNotSignedIn(context);
  const edit = (html) => html.replace('storage-url="/layouts/', 'storage-url="/base-layouts/');
  return sendFile(context, FILES['/intranet'], { edit });
}

async function signIn(context) {
  const isSignedIn =
    signInAdministrator(context, context.req.query('key')) || (await isAdministrator(context));
  return isSignedIn ? context.redirect('/admin', 303) : sendNotSignedIn(context);
}

export function demoRoutes(database) {
  const routes = new Hono()
    .get('/', (context) => sendHomePage(context, database))
    .get('/admin', sendAdministratorPage)
    .get('/sign-in', signIn);
  for (const [path, file] of Object.entries(FILES)) routes.get(path, (context) => sendFile(context, file));
  return routes.get('/cdn/:name', (context) => {
    const name = context.req.param('name');
    const isBuilt = readdirSync(new URL(CDN, import.meta.url)).includes(name);
    return isBuilt ? sendFile(context, CDN + name) : context.notFound();
  });
}
