// Starts the server. PORT, HOST and DATABASE override where it listens and where it keeps layouts.
import { fileURLToPath } from 'node:url';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { signInLink } from './administrator.mjs';
import { LayoutDatabase } from './database.mjs';
import { demoRoutes } from './demo-routes.mjs';
import { baseLayoutRoutes, layoutRoutes } from './layout-routes.mjs';

const hostname = process.env.HOST || '127.0.0.1';
const port = process.env.PORT || '8100';
const file = process.env.DATABASE || fileURLToPath(new URL('layouts.sqlite', import.meta.url));

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`PORT: "${port}" is not a port number.`);

const database = new LayoutDatabase(file);
const app = new Hono()
  .route('/layouts', layoutRoutes(database))
  .route('/base-layouts', baseLayoutRoutes(database))
  .route('/', demoRoutes(database));

serve({ fetch: app.fetch, hostname, port: Number(port) }, ({ address, family, port }) => {
  const host = family === 'IPv6' ? `[${address}]` : address;
  console.log(`The demo is at http://${host}:${port}/ (Ctrl+C stops it)`);
  const printLink = () => {
    // A key that was chosen is known already, and should stay out of logs.
    const key = process.env.ADMIN_KEY ? '<ADMIN_KEY>' : signInLink.key;
    console.log(`The administrator signs in at http://${host}:${port}/sign-in?key=${key}`);
  };
  printLink();
  signInLink.on('renewed', printLink);
}).on('error', (error) => fail(`${error.message}. Set another PORT or HOST.`));
