import { createApp, createSSRApp, h, ref } from 'vue';
import type { Column } from '../columns';
import { given, moved, root } from '../page';
import Board from './Board.vue';
import OwnedBoard from './OwnedBoard.vue';

const columns = ref(given.columns);
const setColumns = (next: Column[]) => (columns.value = next);

const app = (root.hasChildNodes() ? createSSRApp : createApp)({
  render: () =>
    given.owner === 'app'
      ? h(OwnedBoard, { modelValue: columns.value, 'onUpdate:modelValue': setColumns })
      : h(Board, { columns: columns.value, onMoved: moved }),
});
app.mount(root);
window.app = { setColumns, unmount: () => app.unmount() };
