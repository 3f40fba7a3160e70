import type { RenderContext, WidgetDefinition } from '../core.js';
import { styledRoot } from './view.js';

/** What a widget shows. It is made once, and then updated. */
export interface View {
  update(context: RenderContext): void;
}

/** The `render` and `update` of a type. `update` is also called on a view that has just been made. */
export function updatable(
  create: (root: ShadowRoot, context: RenderContext) => View,
): Pick<WidgetDefinition, 'render' | 'update'> {
  const views = new WeakMap<Element, View>();
  return {
    render(body, context) {
      const view = create(styledRoot(body), context);
      views.set(body, view);
      view.update(context);
    },
    update: (body, context) => views.get(body)?.update(context),
  };
}
