import type { CSSResult } from 'lit';

/** Adds styles to a shadow root. A part that loads on demand brings its own. */
export function adoptStyles(root: ShadowRoot, ...styles: CSSResult[]): void {
  root.adoptedStyleSheets = [
    ...new Set([...root.adoptedStyleSheets, ...styles.map(({ styleSheet }) => styleSheet!)]),
  ];
}
