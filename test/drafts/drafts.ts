import { lazyDrafts } from '../../src/features/drafts/lazy.js';
import { dashboard, settled } from '../harness/index.js';
import { NOTE_PAGE } from '../stores/notes.js';

before(() => lazyDrafts.load());

export const MANUAL = 'manual-save storage-url="/layout"';

export async function open(content = NOTE_PAGE, attributes = MANUAL, properties = {}) {
  const board = Object.assign(await dashboard(content, attributes), properties);
  await board.ready;
  await settled();
  return board;
}

export async function inDraft(...parameters: Parameters<typeof open>) {
  const board = await open(...parameters);
  board.startDraft();
  await settled();
  return board;
}

export const keptDrafts = () => Object.keys(sessionStorage).filter((key) => key.includes(' draft '));
