import { createApp, createSSRApp, h, ref } from 'vue';
import type { Column } from '../columns';
import { given, moved, root } from '../page';
import Board from './Board.vue';
import Catalogue from './Catalogue.vue';
import FlatBoard from './FlatBoard.vue';
import Goals from './Goals.vue';
import OwnedBoard from './OwnedBoard.vue';

const columns = ref(given.columns);
const setColumns = (next: Column[]) => (columns.value = next);

const boards = {
  components: () => h(Catalogue),
  goals: () => h(Goals),
  flat: () => h(FlatBoard, { widgets: columns.value[0].widgets }),
  nested: () => h(Board, { columns: columns.value, onMoved: moved }),
  owned: () => h(OwnedBoard, { modelValue: columns.value, 'onUpdate:modelValue': setColumns }),
};

const app = (root.hasChildNodes() ? createSSRApp : createApp)({ render: boards[given.kind] });
app.mount(root);
window.app = { setColumns, unmount: () => app.unmount() };
