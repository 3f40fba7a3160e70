// The results, as Markdown tables.
import { BASELINE, OURS, PEERS } from './site.mjs';

const LABELS = { muuri: 'Muuri', 'jquery-ui': 'jQuery UI Sortable', [BASELINE]: 'Plain HTML' };

/** Each row has the measure that asks for it, the step that takes it, the figure and a title. */
const COMPARISONS = [
  ['mount', 'mount', 'mount', 'Mount (ms)'],
  ['drag', 'drag', 'drag', 'Drag (ms)'],
  ['drag', 'drag', 'task', 'Longest task while the pointer moves (ms)'],
  ['load', 'load', 'load', 'Load a shuffled layout (ms)'],
  ['heap', 'mount', 'heap', 'JavaScript heap for a widget (KB)'],
];
const GROWTH = { mount: 'Mount', load: 'Load', serialise: 'Serialise', add: 'Add one by one' };

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function format(value) {
  if (typeof value === 'string') return value;
  const digits = value < 10 ? 2 : value < 100 ? 1 : 0;
  return value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

const count = (size) => size.toLocaleString('en');
const ratio = (a, b) => (Number.isFinite(a) && Number.isFinite(b) ? `${(a / b).toFixed(2)}×` : '–');

function table(title, head, rows) {
  const lines = [head, head.map(() => '---:'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `### ${title}\n\n${lines.join('\n')}`;
}

export function report(resultOf, { names, sizes, measures }) {
  /** A median, or why there is none. */
  const figure = (name, size, step, key = step) => {
    const { figures, stopped } = resultOf(name, size);
    return stopped[step] ?? (figures[key] ? median(figures[key]) : '–');
  };

  const tables = COMPARISONS.filter(([measure]) => measures.includes(measure)).map(([, step, key, title]) =>
    table(
      title,
      ['Widgets', ...names.map((name) => LABELS[name] ?? name), 'Ours to the best peer'],
      sizes.map((size) => {
        const of = (name) => figure(name, size, step, key);
        const best = Math.min(...PEERS.map(of).filter(Number.isFinite));
        return [count(size), ...names.map(of).map(format), ratio(of(OURS), best)];
      }),
    ),
  );

  if (names.includes(OURS) && measures.includes('growth')) {
    const pair = sizes.slice(-2);
    const rows = Object.entries(GROWTH).map(([step, label]) => {
      const times = pair.map((size) => figure(OURS, size, step));
      return [label, ...times.map(format), ratio(times[1], times[0])];
    });
    tables.push(table(`Growth of ${OURS} (ms)`, ['Widgets', ...pair.map(count), 'Growth'], rows));
  }

  if (names.includes(OURS) && measures.includes('idle')) {
    const rows = sizes.map((size) => {
      const { figures } = resultOf(OURS, size);
      return [
        count(size),
        ...[figures.timers, figures.frames].map((seen) => (seen ? Math.max(...seen) : '–')),
      ];
    });
    tables.push(
      table(`${OURS} in an idle second (the most in any run)`, ['Widgets', 'Timers', 'Frames'], rows),
    );
  }
  return tables.join('\n\n');
}
