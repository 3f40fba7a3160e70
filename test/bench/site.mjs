// Builds a production page for each subject, in memory, and serves them on loopback.
import { build } from 'esbuild';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export const OURS = 'widget-interface';
/** Ours, with flat markup. */
export const FLAT = 'flat';
export const BASELINE = 'plain';
export const PEERS = ['gridstack', 'react-grid-layout', 'muuri', 'jquery-ui'];

export const versionOf = (name) =>
  JSON.parse(readFileSync(join(HERE, 'node_modules', name, 'package.json'), 'utf8')).version;

export const ENTRY = `/cdn/${OURS}.js`;

/** Returns `/<name>.js` and `/<name>.css`, as pairs of a path and its text. */
export async function bundle(name, contents, alias) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(HERE, 'page') },
    outfile: `${name}.js`,
    absWorkingDir: HERE,
    alias,
    external: ['/cdn/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles.map(({ path, text }) => [`/${name}${extname(path)}`, text]);
}

export async function pageOf(scenario, name, alias) {
  const script = `import { stage } from './stage.js';
    import * as subject from './${scenario}/${name}.js';
    import './card.css';
    stage(subject);`;
  const html = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="${name}.css">
    <main class="${scenario}"></main><script type="module" src="${name}.js"></script>`;
  return [[`/${name}.html`, html], ...(await bundle(name, script, alias))];
}

/** Read once, so that a build during the run changes nothing. For a release with no CDN entry, it is the single file. */
export function filesOfOurs(dist) {
  const cdn = join(dist, 'cdn');
  if (!existsSync(cdn)) return [[ENTRY, readFileSync(join(dist, `${OURS}.min.js`))]];
  return readdirSync(cdn).map((name) => [`/cdn/${name}`, readFileSync(join(cdn, name))]);
}

/** Serves pairs of a path and its text, gzipped. With `isCached`, a browser may keep all but the pages. */
export async function serveFiles(pairs, { isCached = false } = {}) {
  const files = new Map(pairs.map(([path, text]) => [path, gzipSync(text, { level: 9 })]));
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    if (isCached && extname(url) !== '.html') response.setHeader('cache-control', 'max-age=3600');
    response.writeHead(200, { 'content-type': TYPES[extname(url)], 'content-encoding': 'gzip' });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    urlOf: (name) => `http://127.0.0.1:${server.address().port}/${name}.html`,
    bytesOf: (url) => files.get(new URL(url).pathname)?.length ?? 0,
    close: () => server.close(),
  };
}

export async function serve(scenario, names, dist) {
  const pages = await Promise.all(names.map((name) => pageOf(scenario, name)));
  const needsOurs = names.includes(OURS) || names.includes(FLAT);
  return serveFiles([...pages.flat(), ...(needsOurs ? filesOfOurs(dist) : [])]);
}
