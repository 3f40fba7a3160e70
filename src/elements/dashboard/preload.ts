/**
 * Loads what answers the user's input, straight after the first paint. So the first touch works, and so does a page
 * that has lost its connection. `scripts/interaction-chunk.mjs` makes one file of the lazy modules that this file imports.
 */

import { lazyAnimator } from '../../features/animation/lazy.js';
import { lazyAnnounceChange } from '../../features/announcements/announcer.js';
import { lazyContentFit } from '../../features/content-fit/lazy.js';
import { lazyPointerDrag } from '../../features/drag/drag-controller.js';
import { lazyEditPanel } from '../../features/edit-panel/panel-toggle.js';
import { lazyMoveFocus } from '../../features/focus/keep-focus.js';
import { lazyGridResize } from '../../features/grid/corner.js';
import { lazyItemMenu, lazyKeyboardMove } from '../../features/item-controls/item-controls.js';
import { lazyIsolate } from '../../features/maximize/maximize.js';
import { lazyNotice } from '../../features/notices/notices.js';
import { lazyRename } from '../../features/rename/lazy.js';
import { lazyReveal } from '../../features/reveal/find-in-page.js';
import type { Services } from '../../features/services.js';
import { lazyArrowKeys } from '../../features/shortcuts/shortcuts.js';
import { lazyConfirm } from '../../features/user-actions/user-actions.js';
import { lazyKeptNotices } from '../../features/user-data/kept-notices.js';
import { lazyAdvice } from '../../markup/advice/lazy.js';
import { lazySilence } from '../../platform/lazy-silence.js';
import { lazyLaterFeatures } from './lazy.js';

const FOR_READING = [
  lazyAdvice,
  lazyAnimator,
  lazyAnnounceChange,
  lazyArrowKeys,
  lazyContentFit,
  lazyIsolate,
  lazyItemMenu,
  lazyKeptNotices,
  lazyLaterFeatures,
  lazyMoveFocus,
  lazyNotice,
  lazyReveal,
  lazySilence,
];
const FOR_EDITING = [
  lazyConfirm,
  lazyEditPanel,
  lazyGridResize,
  lazyKeyboardMove,
  lazyPointerDrag,
  lazyRename,
];

export const PRELOADED = [...FOR_READING, ...FOR_EDITING];

/** Each render asks for what is missing, since a load may have failed, or `readonly` may have been turned off. */
export function preloadAfterPaint(host: Services<'dashboard' | 'isEditable'>): void {
  host.dashboard.addController({
    hostUpdated() {
      const missing = (host.isEditable ? PRELOADED : FOR_READING).filter((lazy) => !lazy.module);
      // A frame's callbacks run before its paint, and a task that they queue runs after it.
      if (missing.length)
        requestAnimationFrame(() => setTimeout(() => missing.forEach((lazy) => lazy.preload())));
    },
  });
}
