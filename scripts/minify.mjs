import swc from '@swc/core';
import { transform } from 'esbuild';

/** SWC's output is as small as Terser's, in a fraction of the time. None of its `unsafe` options is on. */
export const minify = (code, options) =>
  swc.minify(code, {
    ecma: 2022,
    module: true,
    compress: { passes: 3 },
    mangle: true,
    // A classic script is decoded as its page is, and a page from disk or an old CMS may not be UTF-8.
    format: { asciiOnly: true, comments: false },
    ...options,
  });

/**
 * Rollup plugins that minify each chunk. SWC would give each `#private` name in a file its own letters. esbuild uses
 * the same few in every class, which gzips 2% smaller.
 */
export const minifyChunks = [
  {
    name: 'shorten-private-names',
    renderChunk: (code) => transform(code, { minifyIdentifiers: true, sourcemap: true }),
  },
  {
    name: 'minify-chunks',
    renderChunk: (code, _chunk, { format }) =>
      minify(code, { module: format === 'es', sourceMap: true, mangle: { keep_private_props: true } }),
  },
];
