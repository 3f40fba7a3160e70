/** Callbacks and settings that the browser or Lit uses. They are public only in the language's sense. */
const PLUMBING = /Callback$|^(styles|properties|shadowRootOptions|observedAttributes|render)$/;

const isPublic = ({ name, privacy = 'public' }) =>
  privacy === 'public' && !name.startsWith('#') && !PLUMBING.test(name);

/** The base class is not in the manifest, so what it gave is shown as the tag's own. */
const asOwn = ({ inheritedFrom, ...entry }) => entry;

function publicTag(tag) {
  const result = { ...tag, members: tag.members?.filter(isPublic) };
  for (const list of ['members', 'attributes', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates']) {
    result[list] &&= result[list].map(asOwn);
  }
  return result;
}

/** Cuts an analysis down to the tags and what a page may use of them. The analyzer has dropped `@internal`. */
export function keepPublicApi(analysis) {
  const modules = analysis.modules.flatMap((module) => {
    const tags = module.declarations.filter((declaration) => declaration.tagName);
    const exports = module.exports.filter(
      ({ kind, declaration }) =>
        kind === 'custom-element-definition' || tags.some((tag) => tag.name === declaration.name),
    );
    return exports.length > 0 ? [{ ...module, declarations: tags.map(publicTag), exports }] : [];
  });
  return { ...analysis, modules };
}
