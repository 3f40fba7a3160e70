import { bindingOf } from '../../dom/binding.js';
import type { Context } from '../shared/context.js';
import { moveTabStop, toolbarKeyDown } from '../shared/toolbar-keys.js';
import { undoKeyDown } from '../shared/undo-keys.js';

/** Handles the keys of all of a dashboard's own controls with one listener. Content's keys are left alone. */
export function listenForKeys({ dashboard, board }: Context): void {
  const ownControl = (event: Event): Element | undefined => {
    const control = event.composedPath()[0] as Element;
    const { host } = control.getRootNode() as ShadowRoot;
    return host && bindingOf(host)?.board === board ? control : undefined;
  };

  // `focusin` stops at a shadow root when the focus moves within it, so keys move the tab stop as well.
  dashboard.addEventListener('focusin', (event) => {
    const control = ownControl(event);
    if (control) moveTabStop(control);
  });
  dashboard.addEventListener('keydown', (event) => {
    const control = ownControl(event);
    if (!control || event.defaultPrevented || board.move) return;
    moveTabStop(control);
    toolbarKeyDown(event, control);
    undoKeyDown(event, dashboard);
  });
}
