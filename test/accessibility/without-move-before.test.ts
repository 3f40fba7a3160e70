import '../harness/without-move-before.js';
import { keyboardMoves } from './keyboard-moves.js';

describe('moving by keyboard without moveBefore', keyboardMoves);
