// Random changes of every kind, in one draft. Cancel must give the layout from before, and Save must store what shows.
import { expect } from '@open-wc/testing';
import { itemsIn } from '../harness/index.js';
import { memoryStore, withoutRecords } from '../stores/memory-store.js';
import { nextTask, picker } from '../stores/random-choices.js';
import { open } from './drafts.js';

const ROUNDS = 30;

function changeAtRandom(board, pick, id, exported) {
  const any = (tag) => pick(itemsIn(board, tag));
  const [widget, column] = [any('wi-widget'), any('wi-column')];
  pick([
    () => widget && column && board.moveItem(widget, { in: column, index: 0 }),
    () => widget && board.editItem(widget, { heading: id }),
    () => widget && board.removeItem(widget),
    () => board.addWidget({ itemId: id, type: 'note', settings: pick([undefined, { text: id }]) }),
    () => board.closedWidgets[0] && board[pick(['restoreItem', 'removeItem'])](board.closedWidgets[0]),
    () => board.addRow({ columns: 2 }),
    () => column && board.removeItem(column),
    () => board.undo(),
    () => board.redo(),
    () => board.reset({ erase: pick([true, false]) }),
    () => board.load(pick(exported), { erase: pick([true, false]) }),
  ])();
}

for (const seed of [1, 2, 3, 4]) {
  const store = seed % 2 ? memoryStore() : undefined;
  it(`takes back or saves any draft, ${store ? 'with a' : 'with no'} store, seed ${seed}`, async () => {
    const pick = picker(seed);
    const board = await open('a b | c', 'manual-save', { store });
    const exported = [];
    for (let round = 0; round < ROUNDS; round++) {
      const before = board.toJSON();
      exported.push(before);
      board.startDraft();
      for (let step = 0; step < 5; step++) changeAtRandom(board, pick, `new-${round}-${step}`, exported);
      await nextTask();
      if (pick([true, false])) {
        board.discardDraft();
        expect(board.toJSON(), `discarded in round ${round}`).to.deep.equal(before);
      } else {
        const shown = board.toJSON();
        expect(await board.saveDraft()).to.equal(true);
        expect(board.toJSON(), `shown in round ${round}`).to.deep.equal(shown);
        // A reset is stored as an empty layout.
        if (store?.data?.rows.length)
          expect(withoutRecords(store.data), `saved in round ${round}`).to.deep.equal(shown);
      }
    }
  });
}
