import swc from '@swc/core';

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

/** The same as a Rollup plugin. */
export const minifyChunks = {
  name: 'minify-chunks',
  renderChunk: (code, _chunk, { format }) => minify(code, { module: format === 'es', sourceMap: true }),
};
