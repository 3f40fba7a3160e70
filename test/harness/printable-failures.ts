// A failure's `actual` and `expected` are cloned on their way to the runner, which waits for ever if that throws.

function printable(value: unknown, depth = 0): unknown {
  if (value instanceof Element) return `<${value.localName}${value.id && ` id="${value.id}"`}>`;
  if (typeof value === 'function' || typeof value === 'symbol') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof EventTarget || value instanceof Event || depth > 12)
    return `[${value.constructor.name}]`;
  if (Symbol.iterator in value) return [...(value as unknown[])].map((each) => printable(each, depth + 1));
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, printable(each, depth + 1)]));
}

afterEach(function () {
  const error = this.currentTest?.err as { actual?: unknown; expected?: unknown } | undefined;
  if (error) Object.assign(error, { actual: printable(error.actual), expected: printable(error.expected) });
});
