import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import type { Column } from '../columns';
import Board from './Board.vue';
import Catalogue from './Catalogue.vue';

export const render = (columns?: Column[]) =>
  renderToString(columns ? createSSRApp(Board, { columns }) : createSSRApp(Catalogue));
