import { trustedHtml } from '../../content/trusted-html.js';

const XML_ENTITIES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};

/** Decodes the entities of HTML, once. Unknown ones and a bare `&` stay as they are. */
export const decodeEntities = (text: string): string =>
  text.replace(/&#?[a-z\d]{1,32};/gi, (entity) => XML_ENTITIES[entity] ?? askBrowser(entity));

let template: HTMLTemplateElement | undefined;

/** Saves shipping a table of two thousand names. The parser only ever sees one entity, never a tag. */
function askBrowser(entity: string): string {
  template ??= document.createElement('template');
  template.innerHTML = trustedHtml(entity);
  const text = template.content.textContent;
  // HTML reads `&notes;` as `¬es;`.
  return text.length > 1 && text.endsWith(';') ? entity : text;
}
