import MagicString from 'magic-string';

/** What a Rollup hook returns after `edit` has changed a `MagicString` of the code: the result and its source map. */
export function editedCode(code, edit) {
  const text = new MagicString(code);
  edit(text);
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
}
