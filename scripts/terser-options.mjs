/** For the build, and for the size check's own bundle. The `unsafe` options would save 0.2%, so none is on. */
export const terserOptions = () => ({
  ecma: 2022,
  compress: { passes: 2 },
  // A classic script is decoded as its page is, and a page from disk or an old CMS may not be UTF-8.
  format: { ascii_only: true, comments: false },
});
