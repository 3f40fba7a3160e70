import '../../src/index.js';
import './printable-failures.js';

export { announcement, expectAccessible, focused, focusedName, shownPart } from './accessibility.js';
export type { PointerType } from './actions.js';
export { afterTest } from './clean-up.js';
export { atRest, drag, isLifted, type HeldDrag } from './drag.js';
export { emulateMedia, setColorScheme, setViewport } from './environment.js';
export { lacks, needs } from './features.js';
export { dashboard, mount } from './fixtures.js';
export { press, type } from './keyboard.js';
export { isCollected, watchGlobalListeners, watchTimers } from './leaks.js';
export { click, hover, interruptTouch, Pointer, pointIn, wheel, type Point } from './pointer.js';
export { item, part } from './queries.js';
export { captureWarnings, recordEvents, type EventLog } from './recorders.js';
export { markupOf, sketch } from './sketch.js';
export type { Column, Dashboard, Item, Row, Widget } from './tags.js';
export { frames, settled, until } from './waiting.js';
