/** What a person needs only once they start to rearrange things. It loads when the page is idle, or on need. */

export { confirm } from './confirm.js';
export { EditPanel } from '../edit-panel/edit-panel.js';
export { describe } from './describe.js';
export { addRowButton, columnHandle, rowHandle } from './handles.js';
export { heightResizer } from './height-resizer.js';
export { isolate } from './isolate.js';
export { toggleItemMenu } from './item-menu.js';
export { liftByKeyboard } from './keyboard-move.js';
export { showNotice } from './notice.js';
export { splitters, updateSplitters } from './splitters.js';
export { renameWidget } from './rename.js';
