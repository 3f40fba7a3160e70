// What each scenario compares. The page for a subject is `page/<scenario>/<subject>.js`.
import * as columnSteps from './column-steps.mjs';
import * as freeSteps from './free-steps.mjs';
import * as gridSteps from './grid-steps.mjs';
import { BASELINE, FLAT, OURS, PEERS } from './site.mjs';

/** `order` lists the steps of a sample, and `growth` those whose growth is reported. */
export const SCENARIOS = {
  columns: {
    subjects: [OURS, FLAT, ...PEERS, BASELINE],
    measures: ['mount', 'drag', 'load', 'heap', 'growth', 'idle', 'visit', 'typing', 'merge'],
    steps: columnSteps,
    order: ['mount', 'drag', 'load', 'serialise', 'idle', 'add'],
    growth: ['mount', 'load', 'serialise', 'add'],
  },
  grid: {
    subjects: [OURS, FLAT, 'gridstack', 'react-grid-layout'],
    measures: ['mount', 'drag', 'resize', 'heap', 'growth', 'idle', 'renders'],
    steps: gridSteps,
    order: ['mount', 'drag', 'resize', 'idle'],
    growth: ['mount', 'drag', 'resize'],
  },
  free: {
    subjects: [OURS, FLAT, 'gridstack', 'react-grid-layout'],
    measures: ['mount', 'drag', 'resize', 'heap', 'growth', 'idle'],
    steps: freeSteps,
    order: ['mount', 'drag', 'resize', 'idle'],
    growth: ['mount', 'drag', 'resize'],
  },
};
