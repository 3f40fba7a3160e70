import { readFile } from 'node:fs/promises';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { identifyVisitor } from './visitor.mjs';

/** Each address and its file. A list, not a folder, so that the database beside them cannot be fetched. */
const FILES = {
  '/': 'public/index.html',
  '/page.css': 'public/page.css',
  '/page.js': 'public/page.js',
  '/shared/logo.svg': '../shared/logo.svg',
  '/shared/page.css': '../shared/page.css',
  '/shared/theme-switch.js': '../shared/theme-switch.js',
  '/widget-interface.min.js': '../../dist/widget-interface.min.js',
};

export function demoRoutes() {
  const routes = new Hono().get('/', async (context, next) => {
    // With the page, or each of its dashboards would be handed a different cookie by its first read.
    await identifyVisitor(context);
    return next();
  });
  for (const [path, file] of Object.entries(FILES)) {
    routes.get(path, async (context) =>
      context.body(await readFile(new URL(file, import.meta.url)), 200, {
        'Content-Type': getMimeType(file),
        'Content-Security-Policy': "default-src 'self'",
        'Cache-Control': 'private, no-cache',
      }),
    );
  }
  return routes;
}
