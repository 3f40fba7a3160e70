/** Makes an element. Strings among its children stay text, whatever a person typed into them. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
