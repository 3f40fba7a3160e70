import { LayoutConflictError } from '../../src/index.js';

/** A stored layout without its record of the defaults and its `sync` record, which is what `toJSON()` gives. */
export const withoutRecords = ({ madeFrom, sync, ...layout }) => layout;

/** A custom store, as a developer would write it, that a test can change from outside or delay. */
export function memoryStore(initial = null) {
  const watchers = new Set<() => void>();
  let seen = initial;
  const store = {
    data: initial,
    writes: [],
    watchers,
    /** Awaited before each answer. */
    gate: undefined,
    async read() {
      await store.gate;
      return (seen = store.data);
    },
    async write(layout) {
      await store.gate;
      if (store.data !== seen) throw new LayoutConflictError();
      store.writes.push(layout);
      store.data = seen = layout;
    },
    watch(changed) {
      watchers.add(changed);
      return () => watchers.delete(changed);
    },
    changeElsewhere(data) {
      store.data = data;
      for (const changed of watchers) changed();
    },
    /** Returns the function that lets the store answer again. */
    hold() {
      let open;
      store.gate = new Promise((resolve) => (open = resolve));
      return open;
    },
  };
  return store;
}
