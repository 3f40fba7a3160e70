import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';

// Frameworks warn only in their development builds.
process.env.NODE_ENV = 'development';

const here = import.meta.dirname;

const plugins = () => [
  vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('wi-') } } }),
  svelte({ configFile: false }),
];

function bundle(framework, entry, options, alias) {
  const root = join(here, 'apps', framework);
  return build({
    root,
    configFile: false,
    mode: 'development',
    logLevel: 'error',
    plugins: plugins(),
    resolve: { alias },
    build: {
      target: 'esnext',
      minify: false,
      reportCompressedSize: false,
      rollupOptions: { treeshake: false, input: join(root, entry), output: { entryFileNames: '[name].js' } },
      ...options,
    },
  });
}

/** The app's scripts, by path. `alias` replaces packages, as with another version. */
export async function buildClient(framework, entry, alias) {
  const { output } = await bundle(framework, entry, { write: false }, alias);
  return new Map(output.map(({ fileName, code }) => [`/${fileName}`, code]));
}

/** The app's function from columns to HTML. It imports the toolkit here, where there is no DOM. */
export async function buildServer(framework, entry) {
  const outDir = join(here, 'dist', framework);
  await bundle(framework, entry, { ssr: true, outDir, emptyOutDir: true });
  return (await import(pathToFileURL(join(outDir, 'server.js')))).render;
}
