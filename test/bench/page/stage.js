// The page's side of the benchmark: what the runner calls, as `window.bench`.
import { drawn, hasWork, idleActivity, nextTask } from './schedule.js';

const host = document.querySelector('main');

/** The layout as it is seen, whatever a library's own model says. */
function seenColumns() {
  const columns = [[], [], []];
  for (const widget of host.querySelectorAll('[data-widget]')) {
    const { x, y, width } = widget.getBoundingClientRect();
    if (width)
      columns[Math.floor(((x + width / 2) / innerWidth) * 3)]?.push({ id: widget.dataset.widget, y });
  }
  return columns.map((column) => column.sort((a, b) => a.y - b.y).map(({ id }) => id));
}

export function stage(subject) {
  window.bench = {
    drawn,
    hasWork,
    idleActivity,
    seenColumns,
    async run(action, columns) {
      await nextTask();
      await subject[action](host, columns);
    },
    serialise: (times) => Array.from({ length: times }, () => subject.serialise().length),
    corner(id) {
      const { x, y } = host.querySelector(`[data-widget="${id}"]`).getBoundingClientRect();
      return { x, y };
    },
  };
}
