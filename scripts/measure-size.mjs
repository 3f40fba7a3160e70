import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from './minify.mjs';

/** The most that the CDN entry, and core before the first paint, may each weigh in gzipped bytes. */
export const CEILING = 75_000;

/** The most that an adapter may add to the toolkit and its framework. */
export const ADAPTER_CEILING = 5000;

const gzipped = (text) => gzipSync(text, { level: 9 }).length;

async function minifiedSize(code, options) {
  return gzipped((await minify(code, options)).code);
}

/** Bundles an app that is one bare import, and returns the chunks that it cannot start without. */
async function firstChunks(entry, output) {
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? `import '${entry}';` : null),
  };
  const bundle = await rollup({ input: 'app', plugins: [app, nodeResolve({ browser: true })] });
  const { output: chunks } = await bundle.generate({ generatedCode: 'es2015', ...output });
  const needed = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of needed)
    for (const name of imports) needed.add(chunks.find((chunk) => chunk.fileName === name));
  return [...needed];
}

const modulesOf = (chunks) => chunks.flatMap((chunk) => Object.entries(chunk.modules));

export const fileSize = (name) => gzipped(readFileSync(`dist/${name}`));

export const singleFileModules = async () =>
  modulesOf(await firstChunks('widget-interface', { inlineDynamicImports: true }));

/** What `import 'widget-interface/core'` loads before the first paint. Each chunk is gzipped by itself. */
export async function measureCore() {
  const chunks = await firstChunks('widget-interface/core');
  let size = 0;
  for (const { code } of chunks) size += await minifiedSize(code);
  return { size, modules: modulesOf(chunks) };
}

/** All of `widget-interface/react` or `widget-interface/vue`, with `@lit/react`, but not the toolkit or the framework. */
export async function measureAdapter(name) {
  const bundle = await rollup({
    input: `dist/${name}/index.js`,
    external: (id) => ['react', 'react-dom', 'vue'].includes(id) || /^\.\.\/(?!adapters\/)/.test(id),
    plugins: [nodeResolve({ browser: true })],
    onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
  });
  const { output } = await bundle.generate({ generatedCode: 'es2015' });
  return minifiedSize(output[0].code);
}

/**
 * Shares a total among the groups that `groupOf(path)` names. Gzip has no exact share for a part of a file, so
 * each group is weighed alone and the weights are scaled to the total.
 */
export async function shareOut(total, modules, groupOf) {
  const weights = new Map();
  for (const [path, { code }] of modules) {
    const group = groupOf(path.replaceAll('\\', '/'));
    if (code) weights.set(group, `${weights.get(group) ?? ''}\n${code}`);
  }
  // Compressing would drop what only the other groups use.
  for (const [group, code] of weights)
    weights.set(
      group,
      await minifiedSize(code, { module: false, compress: false, mangle: { toplevel: true } }),
    );
  const sum = [...weights.values()].reduce((a, b) => a + b);
  return new Map([...weights].map(([group, weight]) => [group, (weight * total) / sum]));
}
