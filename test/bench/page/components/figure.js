// The component that every widget shows. It counts its renders.
import { createElement as h } from 'react';

window.renders = 0;

export function Figure({ id, metric }) {
  window.renders++;
  return h('p', null, `${metric} of `, h('b', null, id), ' are up this week.');
}
