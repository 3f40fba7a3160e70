import { css } from 'lit';

/**
 * The tokens, with their defaults. Each is read where it is used, so it can be set on a page, on a dashboard
 * or on a single item. They are documented on `<wi-dashboard>`.
 */
export const gap = css`var(--wi-gap, 16px)`;
export const radius = css`var(--wi-radius, 10px)`;
export const accent = css`var(--wi-accent, light-dark(#2563eb, #7aa7ff))`;
export const surface = css`var(--wi-widget-background, light-dark(#fff, #1b1f27))`;
export const text = css`var(--wi-widget-color, light-dark(#1a202c, #e6e9ef))`;
export const muted = css`var(--wi-muted-color, light-dark(#5b6577, #a0a9b8))`;
export const line = css`var(--wi-border-color, light-dark(#dde1e8, #333a47))`;
export const danger = css`var(--wi-danger, light-dark(#c42b2b, #ff9191))`;
export const columnColor = css`var(--wi-column-color, light-dark(#0b7268, #4fd1c0))`;
export const rowColor = css`var(--wi-row-color, light-dark(#6d3fd6, #b9a0ff))`;
export const zIndex = css`var(--wi-z-index, 1000)`;
export const padding = css`var(--wi-padding, 14px)`;
export const raised = css`0 12px 32px rgb(0 0 0 / 0.2), 0 2px 6px rgb(0 0 0 / 0.12)`;

/** The declarations of a box that floats over the page. */
export const raisedBox = css`
  border: 1px solid ${line};
  border-radius: ${radius};
  background: ${surface};
  color: ${text};
  box-shadow: ${raised};
`;

/** Black or white, whichever has more contrast with `--_color`. Either gives 4.58:1 at a luminance of 0.179. */
const ink = css`clamp(0, (0.179 - 0.2126 * r - 0.7152 * g - 0.0722 * b) * 99999, 1)`;
export const onColor = css`color(from var(--_color) srgb-linear ${ink} ${ink} ${ink} / 1)`;
