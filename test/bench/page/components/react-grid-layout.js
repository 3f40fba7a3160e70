import { createElement as h, memo, useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';
import GridLayout from 'react-grid-layout';
import { OPTIONS } from '../grid/react-grid-layout.js';
import { Card } from '../react-card.js';
import { Figure } from './figure.js';

export { resizeHandleOf } from '../grid/react-grid-layout.js';

// The app keeps the settings, and takes the same care as the adapter does to render little.
const MemoFigure = memo(Figure);
let setMetrics;

function App({ cells, width }) {
  const [layout, onLayoutChange] = useState(() => cells.map(({ id, ...cell }) => ({ i: id, ...cell })));
  const [metrics, set] = useState({});
  setMetrics = set;
  const children = useMemo(
    () =>
      cells.map(({ id }) =>
        h('div', { key: id }, h(Card, { id }, h(MemoFigure, { id, metric: metrics[id] ?? 'Sales' }))),
      ),
    [cells, metrics],
  );
  return h(GridLayout, { ...OPTIONS, width, layout, onLayoutChange }, children);
}

export const mount = (host, cells) => createRoot(host).render(h(App, { cells, width: host.clientWidth }));

export const configure = (_, metric) => setMetrics({ w0: metric });
