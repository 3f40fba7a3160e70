// Without the CLI, templates are compiled in the browser.
import '@angular/compiler';
import { createApplication } from '@angular/platform-browser';
import type { Column } from '../columns';
import { given, moved, root } from '../page';
import { Board } from './board';
import { Catalogue } from './catalogue';
import { FlatBoard } from './flat-board';
import { OwnedBoard } from './owned-board';

const application = await createApplication();
const host = root.appendChild(document.createElement('div'));
const boards = { components: Catalogue, flat: FlatBoard, nested: Board, owned: OwnedBoard };
const component = boards[given.kind as keyof typeof boards];
const { instance } = application.bootstrap<Catalogue | FlatBoard | Board | OwnedBoard>(component, host);

function setColumns(columns: Column[]) {
  if (instance instanceof FlatBoard) instance.widgets.set(columns[0].widgets);
  else if ('columns' in instance) instance.columns.set(columns);
}

setColumns(given.columns);
if (instance instanceof Board) instance.moved.subscribe((move) => moved(...move));
window.app = { setColumns, unmount: () => application.destroy() };
