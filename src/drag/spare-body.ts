/**
 * In Safari, SortableJS sets `user-select` on the page's `body` when a drag starts, and clears it after every
 * press, with whatever value the page had put there. It leaves an element with no `style` alone, so that is what
 * it sees for the length of those two calls, in which none of the page's code runs.
 */
export function spareBody(sortable: object): void {
  const methods = sortable as Record<string, (...args: unknown[]) => void>;
  for (const name of ['_onDragStart', '_onDrop']) {
    const method = methods[name]!;
    methods[name] = (...args) => {
      const { body } = document;
      Object.defineProperty(body, 'style', { configurable: true });
      try {
        method(...args);
      } finally {
        Reflect.deleteProperty(body, 'style');
      }
    };
  }
}
