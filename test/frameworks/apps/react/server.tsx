import { renderToString } from 'react-dom/server';
import type { Column } from '../columns';
import { Board } from './Board';
import { Catalogue } from './Catalogue';

export const render = (columns?: Column[]) =>
  renderToString(columns ? <Board columns={columns} /> : <Catalogue />);
