import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import GridLayout from 'react-grid-layout';
import 'react-grid-layout/css/styles.css';
import { fastVerticalCompactor } from 'react-grid-layout/extras';
import { GAP, HEIGHT, TRACKS } from '../card.js';
import { Card } from '../react-card.js';

// Its README advises children that keep their identity, and the fast compactor for large layouts.
export const OPTIONS = {
  gridConfig: { cols: TRACKS, rowHeight: HEIGHT, margin: [GAP, GAP], containerPadding: [0, 0] },
  dragConfig: { handle: '.header', cancel: 'button' },
  compactor: fastVerticalCompactor,
};

export function mount(host, cells) {
  const layout = cells.map(({ id, ...cell }) => ({ i: id, ...cell }));
  const children = cells.map(({ id }) => h('div', { key: id }, h(Card, { id })));
  const grid = h(GridLayout, { ...OPTIONS, width: host.clientWidth, layout }, children);
  flushSync(() => createRoot(host).render(grid));
}

export const resizeHandleOf = (card) => card.parentElement.querySelector('.react-resizable-handle');
