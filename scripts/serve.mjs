// Serves the demos from the source, to this machine only, and reloads them on an edit.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { posix } from 'node:path';
import { startDevServer } from '@web/dev-server';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { distFromSource } from './dist-from-source.mjs';

const LOOPBACK = '127.0.0.1';
const FIRST_PORT = 8000;

function isFree(port) {
  return new Promise((resolve) => {
    const probe = createServer().once('error', () => resolve(false));
    probe.listen(port, LOOPBACK, () => probe.close(() => resolve(true)));
  });
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function choosePort(requested) {
  if (requested) {
    const port = Number(requested);
    if (!Number.isInteger(port) || port < 1 || port > 65535)
      fail(`PORT: "${requested}" is not a port number.`);
    if (!(await isFree(port)))
      fail(`Port ${port} is not available. Set another PORT, or none to get a free one.`);
    return port;
  }
  for (let port = FIRST_PORT; port < FIRST_PORT + 100; port++) {
    if (await isFree(port)) return port;
  }
  fail(`Found no free port from ${FIRST_PORT} up. Set PORT to one.`);
}

/** The folders of the packages that the toolkit imports, directly or not. */
const libraries = Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages)
  .filter(([path, { dev }]) => path && !dev)
  .map(([path]) => path);

const PUBLIC_FOLDERS = ['demo', 'dist', 'src', 'node_modules/chart.js/dist', ...libraries];

/** The server adds this script to each page, to reload it. */
const RELOAD_SCRIPT = '/__web-dev-server__web-socket.js';

/** The server's root is the checkout, so restrict it to the folders that the demos need. */
function servePublicFolders(context, next) {
  if (context.path === '/' || context.path === '/demo') return context.redirect('/demo/');
  const path = posix.normalize(decodeURIComponent(context.path).replaceAll('\\', '/'));
  const isPublic = path === RELOAD_SCRIPT || PUBLIC_FOLDERS.some((folder) => path.startsWith(`/${folder}/`));
  // The reference server keeps its database in its own folder.
  if (isPublic && !/^\/demo\/server\//i.test(path)) return next();
  context.status = 404;
}

const port = await choosePort(process.env.PORT);

await startDevServer({
  config: {
    // Given "127.0.0.1" or "localhost" the server binds every interface. This short form binds loopback.
    hostname: '127.1',
    port,
    watch: true,
    clearTerminalOnReload: false,
    // The default condition, `development`, would show a build of Lit that users do not run.
    nodeResolve: { exportConditions: ['production'], browser: true },
    // A linked node_modules would otherwise resolve to outside the public folders.
    preserveSymlinks: true,
    middleware: [servePublicFolders],
    plugins: [distFromSource, esbuildPlugin({ ts: true, target: 'esnext', tsconfig: 'tsconfig.json' })],
  },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});

console.log(`\nThe demo is at http://${LOOPBACK}:${port}/demo/ (Ctrl+C stops it)`);
