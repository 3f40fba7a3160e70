import type { CSSResult } from 'lit';

/** Adds styles to a shadow root, so that a feature's are parsed and matched only where it is used. */
export function adoptStyles({ adoptedStyleSheets }: ShadowRoot, ...styles: CSSResult[]): void {
  for (const { styleSheet } of styles)
    if (styleSheet && !adoptedStyleSheets.includes(styleSheet)) adoptedStyleSheets.push(styleSheet);
}
