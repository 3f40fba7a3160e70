// The results, as Markdown tables.
import { SCENARIOS } from './scenarios.mjs';
import { BASELINE, FLAT, OURS, PEERS } from './site.mjs';

const LABELS = {
  [FLAT]: 'Flat markup',
  muuri: 'Muuri',
  'jquery-ui': 'jQuery UI Sortable',
  [BASELINE]: 'Plain HTML',
};

/** Each row has the measure that enables it, the step that records it, the figure's key and a title. */
const COMPARISONS = [
  ['mount', 'mount', 'mount', 'Mount (ms)'],
  ['drag', 'drag', 'drag', 'Drag (ms)'],
  ['drag', 'drag', 'task', 'Longest task while the pointer moves (ms)'],
  ['resize', 'resize', 'resize', 'Resize by the corner (ms)'],
  ['resize', 'resize', 'resizeTask', 'Longest task while the corner moves (ms)'],
  ['load', 'load', 'load', 'Load a shuffled layout (ms)'],
  ['heap', 'mount', 'heap', 'JavaScript heap for a widget (KB)'],
];
const STEP_LABELS = {
  mount: 'Mount',
  drag: 'Drag',
  resize: 'Resize',
  load: 'Load',
  serialise: 'Serialise',
  add: 'Add one by one',
};

export function median(values) {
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

export function report(resultOf, { scenario, names, sizes, measures }) {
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
    const rows = SCENARIOS[scenario].growth.map((step) => {
      const times = pair.map((size) => figure(OURS, size, step));
      return [STEP_LABELS[step], ...times.map(format), ratio(times[1], times[0])];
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

/** `samples` maps each row's label to its samples, and `columns` each key of a sample to its heading. */
function tableOfMedians(title, firstHeading, columns, samples) {
  const rows = [...samples].map(([name, taken]) => [
    name,
    ...Object.keys(columns).map((key) => format(median(taken.map((sample) => sample[key])))),
  ]);
  return rows.length ? table(title, [firstHeading, ...Object.values(columns)], rows) : '';
}

export function reportRenders(rows) {
  const head = ['Widgets', 'Library', 'Mount', 'Drag', 'Resize', 'A changed setting'];
  const cells = rows.map(({ size, name, mount, drag, resize, configure }) => [
    count(size),
    name,
    mount,
    drag,
    resize,
    configure,
  ]);
  return rows.length ? table('Renders of React components', head, cells) : '';
}

export function reportVisits(samples) {
  if (!samples.size) return '';
  const names = [...samples.keys()];
  const valuesOf = (name, key) => samples.get(name)?.map((sample) => sample[key]) ?? [];
  const medians = Object.entries({
    readable: 'First visit, until the widgets can be read in their places (ms)',
    draggable: 'First visit, until a drag works (ms)',
    kilobytes: 'Scripts and styles by then (KB)',
    returned: "Return visit, until the reader's own layout shows (ms)",
  }).map(([key, label]) => {
    const of = (name) => median(valuesOf(name, key));
    return [label, ...names.map(of).map(format), ratio(of(OURS), of('gridstack'))];
  });
  const frames = names.map((name) => Math.max(...valuesOf(name, 'otherFrames')));
  return table(
    'Visits on a slow phone, with 12 widgets',
    ['Measure', ...names, 'Ours to gridstack'],
    [...medians, ['Return visit, frames that show another layout (the most in any run)', ...frames, '']],
  );
}

export function reportTyping(samples) {
  const columns = { key: 'One key', script: "The toolkit's part", write: 'The write afterwards' };
  return tableOfMedians('Typing in a note (ms)', 'Dashboard', columns, samples);
}

export function reportMerges(samples) {
  return tableOfMedians(
    'Merging two edits of 100 KB (ms)',
    'Each side replaces',
    { merge: 'Merge' },
    samples,
  );
}
