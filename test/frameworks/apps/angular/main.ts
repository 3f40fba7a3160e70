// Without the CLI, templates are compiled in the browser.
import '@angular/compiler';
import { createApplication } from '@angular/platform-browser';
import { given, moved, root } from '../page';
import { Board } from './board';
import { OwnedBoard } from './owned-board';

const application = await createApplication();
const host = root.appendChild(document.createElement('div'));
const { instance } = application.bootstrap<Board | OwnedBoard>(
  given.owner === 'app' ? OwnedBoard : Board,
  host,
);
instance.columns.set(given.columns);
if (instance instanceof Board) instance.moved.subscribe((move) => moved(...move));
window.app = { setColumns: instance.columns.set, unmount: () => application.destroy() };
