import { css as litCss, unsafeCSS, type CSSResult } from 'lit';
import { withSupportedColors } from '../platform/light-dark.js';

/** Lit's `css` tag, which also takes the plain strings of `theme/tokens.ts`. Never pass it text from outside. */
export const css = (strings: TemplateStringsArray, ...tokens: string[]): CSSResult =>
  litCss(strings, ...tokens.map((token) => unsafeCSS(withSupportedColors(token))));

/** Joins styles into one sheet. Each sheet adds to the cost of a shadow root, and every widget has one. */
export const oneSheet = (...styles: CSSResult[]): CSSResult => unsafeCSS(styles.join(''));
