// Import this before anything else to run a test file as Safari would, with no `moveBefore`.
for (const { prototype } of [Element, Document, DocumentFragment]) {
  Reflect.deleteProperty(prototype, 'moveBefore');
}
