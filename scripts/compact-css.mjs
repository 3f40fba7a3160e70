import { editedCode } from './edited-code.mjs';

/**
 * A Rollup plugin that takes comments and needless spaces out of `css` literals. A real minifier wants whole
 * style sheets, and ours are put together from tokens that are single values.
 */
export const compactCss = {
  name: 'compact-css',
  transform: {
    filter: { code: /\bcss ?`/ },
    handler: (code) =>
      editedCode(code, (text) => text.replace(/\bcss ?`([^`]*)`/g, (_, css) => `css\`${compact(css)}\``)),
  },
};

const compact = (css) =>
  css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    // Keep the space after the brace that ends a `${token}` and before a colon, where it is significant.
    .replace(/ ?([{;,]) ?|(:) | (})/g, '$1$2$3')
    .replace(/;}/g, '}')
    .replace(/ (>) | (!important)/g, '$1$2')
    .trim();
