// What editors need to complete the tags, attributes, tokens and parts: VS Code's custom data and JetBrains' web-types.
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import { getVsCodeCssCustomData, getVsCodeHtmlCustomData } from 'custom-element-vs-code-integration';
import { tagsOf } from './manifest-analysis.mjs';

/**
 * The manifest gives an attribute the type of its property. The generators would offer a type's name, such as
 * `Layout`, as a value. Only a boolean attribute, `hidden`, has no type.
 */
function typeInMarkup(type = 'boolean') {
  const kinds = type.split(' | ').filter((kind) => kind !== 'null' && kind !== 'undefined');
  const isPlain = (kind) => /^(boolean|number|string|'.*')$/.test(kind);
  return kinds.every(isPlain) ? kinds.join(' | ') : 'string';
}

function forGenerators(manifest) {
  const copy = structuredClone(manifest);
  for (const tag of tagsOf(copy)) {
    // The generators add `---` on the next line, which would make a heading of the last paragraph.
    tag.description += '\n';
    for (const attribute of tag.attributes) attribute.type = { text: typeInMarkup(attribute.type?.text) };
  }
  return copy;
}

function htmlCustomData(manifest) {
  const data = JSON.parse(getVsCodeHtmlCustomData(manifest, {}));
  for (const { tagName, attributes } of tagsOf(manifest)) {
    const booleans = attributes.filter(({ type }) => type.text === 'boolean').map(({ name }) => name);
    // With this set of values, VS Code completes an attribute without `=""`.
    for (const attribute of data.tags.find(({ name }) => name === tagName).attributes)
      if (booleans.includes(attribute.name)) attribute.valueSet = 'v';
  }
  return data;
}

/** The contents of each file, by its name. */
export function editorData(manifest, { name, version }) {
  const source = forGenerators(manifest);
  return {
    'vscode.html-custom-data.json': htmlCustomData(source),
    'vscode.css-custom-data.json': JSON.parse(getVsCodeCssCustomData(source, {})),
    'web-types.json': { ...JSON.parse(getWebTypesData(source, {})), name, version },
  };
}
