import { lazyDescribe } from '../../features/announcements/announcer.js';
import { lazyPointerDrag } from '../../features/drag/drag-controller.js';
import { lazyEditPanel } from '../../features/edit-panel/panel-toggle.js';
import { lazyGridResize } from '../../features/grid/corner.js';
import { lazyItemMenu, lazyKeyboardMove } from '../../features/item-controls/item-controls.js';
import { lazyIsolate } from '../../features/maximize/maximize.js';
import { lazyNotice } from '../../features/notices/notices.js';
import { bindingOf } from '../../markup/binding.js';
import type { LazyModule } from '../../platform/lazy-module.js';

/** The modules that each control needs. */
export const NEEDED_BY: [control: string, LazyModule<unknown>][] = [
  ['[part=header], [data-drag]', lazyDescribe],
  ['[data-drag], [data-wi-handle]', lazyPointerDrag],
  ['[part=grip]', lazyKeyboardMove],
  ['[part=menu-button]', lazyItemMenu],
  ['[part=edit-button]', lazyEditPanel],
  ['[part=maximize-button]', lazyIsolate],
  ['[part=remove-button]', lazyNotice],
  ['[part=corner]', lazyGridResize],
];

function preload(event: Event): void {
  const path = event.composedPath();
  for (const [control, lazy] of NEEDED_BY)
    if (!lazy.module && path.some((node) => node instanceof Element && node.matches(control))) lazy.preload();
  // The event for a step between two controls does not leave their shadow root.
  for (const node of path) if (node instanceof ShadowRoot && bindingOf(node.host)) preloadOnApproach(node);
}

/** Starts to load a control's code when the pointer or the focus reaches it, so that it is usually there in time. */
export function preloadOnApproach(target: EventTarget): void {
  target.addEventListener('pointerover', preload);
  target.addEventListener('focusin', preload);
}
