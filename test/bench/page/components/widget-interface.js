import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { componentWidget, Dashboard, Widget } from 'widget-interface/react';
import { heading, TRACKS } from '../card.js';
import { Figure } from './figure.js';

const figure = componentWidget({
  type: 'figure',
  settings: { metric: { kind: 'text', label: 'Metric', default: 'Sales' } },
  component: ({ settings, widget }) => h(Figure, { id: widget.id, metric: settings.metric }),
});

function App({ cells }) {
  const [layout, onLayoutChange] = useState();
  const widgets = cells.map(({ id, w }) =>
    h(Widget, { key: id, id, type: 'figure', colspan: w, heading: heading(id), 'data-widget': id }),
  );
  return h(Dashboard, { types: [figure], grid: TRACKS, layout, onLayoutChange }, widgets);
}

export const mount = (host, cells) => createRoot(host).render(h(App, { cells }));

export const configure = (host, metric) => host.firstElementChild.editItem('w0', { settings: { metric } });

export const resizeHandleOf = (widget) => widget.shadowRoot.querySelector('[part~=corner]');
