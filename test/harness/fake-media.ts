import { afterTest } from './clean-up.js';

/**
 * For a driver that cannot emulate media. Until the test is over, `matchMedia()` and the `@media` rules of
 * the shadow roots now in the page take the type and each of the features to match.
 */
export function pretendMedia(type: string | undefined, features: Record<string, string>) {
  const queries = [type, ...Object.entries(features).map(([name, value]) => `(${name}: ${value})`)];
  const original = matchMedia;
  window.matchMedia = (query) => original(queries.includes(query) ? 'all' : query);
  afterTest(() => (window.matchMedia = original));

  for (const { media } of [...sheetsIn(document)].flatMap((sheet) => [sheet, ...mediaRulesIn(sheet)])) {
    const query = media.mediaText;
    if (!queries.includes(query)) continue;
    media.mediaText = 'all';
    afterTest(() => (media.mediaText = query));
  }
}

function sheetsIn(root: Document | ShadowRoot, sheets = new Set<CSSStyleSheet>()) {
  for (const sheet of root.adoptedStyleSheets) sheets.add(sheet);
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) sheetsIn(shadowRoot, sheets);
  return sheets;
}

function mediaRulesIn(parent: CSSStyleSheet | CSSRule): CSSMediaRule[] {
  const nested = 'cssRules' in parent ? [...parent.cssRules].flatMap(mediaRulesIn) : [];
  return parent instanceof CSSMediaRule ? [parent, ...nested] : nested;
}
