const isSupported = globalThis.CSS?.supports('color', 'light-dark(red, red)') ?? true;

/** Safari 17.4 lacks `light-dark()`, and would leave widgets and menus transparent. It gets the light colours. */
export const withSupportedColors = (css: string): string =>
  isSupported ? css : css.replace(/light-dark\((#\w+),[^)]*\)/g, '$1');
