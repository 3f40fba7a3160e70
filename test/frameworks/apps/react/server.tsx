import { renderToString } from 'react-dom/server';
import type { Column } from '../columns';
import { Board } from './Board';

export const render = (columns: Column[]) => renderToString(<Board columns={columns} />);
