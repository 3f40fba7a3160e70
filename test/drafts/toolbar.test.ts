import { expect } from '@open-wc/testing';
import '../../src/locales/ar.js';
import '../../src/locales/de.js';
import '../../src/locales/es.js';
import '../../src/locales/fr.js';
import '../../src/locales/ja.js';
import {
  announcement,
  click,
  expectAccessible,
  focused,
  frames,
  part,
  press,
  setViewport,
  settled,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';
import { answerQuestion } from '../stores/http-server.js';
import { append, NOTE_PAGE, textsIn, userServer } from '../stores/notes.js';
import { MANUAL, open } from './drafts.js';

const ADMINISTRATOR = 'base-url="/layout" storage-url="/layout"';

async function withToolbar(attributes = MANUAL) {
  const server = userServer();
  const board = await open(`<wi-toolbar></wi-toolbar>${NOTE_PAGE}`, attributes);
  return { server, board, bar: board.querySelector('wi-toolbar') };
}

async function editAndMove(board, bar) {
  await click(part(bar, 'edit-button'));
  board.moveItem('news', { after: 'note' });
  await frames(3);
}

describe('the toolbar of a dashboard with drafts', () => {
  it('edits and saves by keyboard, keeps the focus, and announces each step', async () => {
    const { server, board, bar } = await withToolbar();
    expect(part(bar, 'bar').innerText.split(/\s+/).filter(Boolean)).to.deep.equal(['Edit', 'More']);
    part(bar, 'edit-button').focus();
    await press('Enter');
    await settled();
    expect(announcement(board)).to.contain('Editing');
    expect(focused()).to.equal(part(bar, 'gallery-button'));
    board.moveItem('news', { after: 'note' });
    await settled();
    expect(part(bar, 'save-state').textContent).to.equal('Unsaved changes');
    await expectAccessible(board);

    for (const key of ['Tab', 'Tab', 'Enter']) await press(key);
    await until(() => board.draftState === 'none');
    await settled();
    expect([announcement(board), part(bar, 'save-state').textContent]).to.deep.equal(['Changes saved', '']);
    expect(focused()).to.equal(part(bar, 'edit-button'));
    expect(server.texts.ann).to.contain('news');
  });

  it('asks before Cancel only if there are changes', async () => {
    const { board, bar } = await withToolbar();
    await click(part(bar, 'edit-button'));
    await click(part(bar, 'cancel-button'));
    expect(board.draftState).to.equal('none');
    await editAndMove(board, bar);
    for (const [answer, expected] of [
      ['Keep editing', 'note news |'],
      ['Discard', 'note | news'],
    ]) {
      await click(part(bar, 'cancel-button'));
      await answerQuestion(bar, answer);
      expect(sketch(board)).to.equal(expected);
    }
    await frames(4);
    expect(announcement(board)).to.equal('Changes discarded');
    expect(focused()).to.equal(part(bar, 'edit-button'));
  });

  it('has Publish for an administrator, and first says who will see user data', async () => {
    const { server, board, bar } = await withToolbar(ADMINISTRATOR);
    await editAndMove(board, bar);
    expect(part(bar, 'save-button').innerText).to.equal('Publish');
    await click(part(bar, 'save-button'));
    await until(() => board.draftState === 'none');

    await append(board, 'Welcome');
    await frames(3);
    await click(part(bar, 'save-button'));
    expect((await shownPart(bar, 'dialog')).textContent).to.contain('Everyone will see');
    expect(textsIn(server.texts.ann)).to.deep.equal([]);
    await answerQuestion(bar, 'Publish');
    await until(() => announcement(board) === 'Changes published');
    expect(textsIn(server.texts.ann)).to.deep.equal(['Welcome']);
  });

  for (const lang of ['en', 'de', 'fr', 'es', 'ja', 'ar']) {
    for (const attributes of [MANUAL, ADMINISTRATOR]) {
      it(`is one line at 375 px (${lang}, ${attributes})`, async () => {
        await setViewport(375);
        const { board, bar } = await withToolbar(
          `${attributes} lang="${lang}" dir="${lang === 'ar' ? 'rtl' : 'ltr'}"`,
        );
        await editAndMove(board, bar);
        const line = part(bar, 'bar');
        expect(line.offsetHeight).to.equal(part(bar, 'save-button').offsetHeight);
        expect(line.scrollWidth).to.be.at.most(line.clientWidth);
      });
    }
  }
});
