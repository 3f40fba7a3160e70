import { given, root } from '../page';
import { OwnedBoard } from './owned-board';

const board = root.appendChild(new OwnedBoard());
board.columns = given.columns;
window.app = { setColumns: (columns) => (board.columns = columns), unmount: () => board.remove() };
