export { mount, resizeHandleOf } from '../grid/gridstack.js';
