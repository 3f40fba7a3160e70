// Builds a production page for each subject, in memory, and serves them on loopback.
import { build } from 'esbuild';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export const OURS = 'widget-interface';
export const BASELINE = 'plain';
export const PEERS = ['gridstack', 'react-grid-layout', 'muuri', 'jquery-ui'];

export const versionOf = (name) =>
  JSON.parse(readFileSync(join(HERE, 'node_modules', name, 'package.json'), 'utf8')).version;

async function bundle(name) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { stage } from './stage.js';
        import * as subject from './subjects/${name}.js';
        import './card.css';
        stage(subject);`,
      resolveDir: join(HERE, 'page'),
    },
    outfile: `${name}.js`,
    external: [`/${OURS}.min.js`],
    define: { 'process.env.NODE_ENV': '"production"' },
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  const html = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="${name}.css">
    <main></main><script type="module" src="${name}.js"></script>`;
  return [
    [`/${name}.html`, html],
    ...outputFiles.map(({ path, text }) => [`/${name}${extname(path)}`, text]),
  ];
}

export async function serve(names, dist) {
  const files = new Map((await Promise.all(names.map(bundle))).flat());
  // Read once, so that a build during the run changes nothing.
  if (names.includes(OURS)) files.set(`/${OURS}.min.js`, readFileSync(join(dist, `${OURS}.min.js`)));
  const server = createServer(({ url }, response) => {
    response.writeHead(files.has(url) ? 200 : 404, { 'content-type': TYPES[extname(url)] ?? 'text/plain' });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    urlOf: (name) => `http://127.0.0.1:${server.address().port}/${name}.html`,
    close: () => server.close(),
  };
}
