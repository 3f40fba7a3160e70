export { mount, resizeHandleOf } from '../grid/react-grid-layout.js';
