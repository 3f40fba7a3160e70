import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import type { Column } from '../columns';
import Board from './Board.vue';

export const render = (columns: Column[]) => renderToString(createSSRApp(Board, { columns }));
