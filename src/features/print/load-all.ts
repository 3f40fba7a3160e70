import type { ReactiveElement } from 'lit';
import { elementOf } from '../../markup/binding.js';
import { lazyContent } from '../content/lazy.js';
import type { Services } from '../services.js';

export type LoadAllHost = Services<'engine'> & {
  readonly dashboard: { readonly ready: Promise<void> };
  readonly persistence: { readonly loading: { readonly timedOut: Promise<void> } };
};

interface LoadableWidget extends ReactiveElement {
  readonly src?: string | null;
  readonly type: string | null;
}

/** Loads the widgets that are displayed, however far from the screen, and those of the dashboards in them. */
export async function loadAll({ dashboard, engine, persistence }: LoadAllHost): Promise<void> {
  await Promise.race([dashboard.ready, persistence.loading.timedOut]);
  const widgets = [...engine.tree.root.descendants()]
    .filter((item) => item.isWidget && !item.isUnresolved)
    .map(elementOf<LoadableWidget>);
  await Promise.all(widgets.map(load));
  await afterNextPaint();
}

async function load(widget: LoadableWidget): Promise<void> {
  await widget.updateComplete;
  if (widget.type || widget.src) {
    const { contentOf } = await lazyContent.load();
    await widget.updateComplete;
    await contentOf(widget)?.load();
  }
  const dashboards = widget.querySelectorAll<HTMLElement & { loadAll?(): Promise<void> }>('wi-dashboard');
  await Promise.all([...dashboards].map(async (inner) => inner.loadAll?.()));
}

/** Charts and free grids measure new content before it is painted. A tab that is hidden has no frames. */
function afterNextPaint(): Promise<void> {
  return new Promise((resolve) => {
    if (document.hidden) resolve();
    else requestAnimationFrame(() => setTimeout(resolve));
  });
}
