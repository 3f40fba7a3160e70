import { expect } from '@open-wc/testing';
import { lazyDrafts } from '../../src/features/drafts/lazy.js';
import { dashboard, markupOf, mount } from '../harness/index.js';

it('loads the code for drafts only with manual-save, and before ready', async () => {
  const plain = await dashboard('a | b', 'storage-key="plain"');
  await plain.ready;
  await plain.saveDraft();
  const requests = performance.getEntriesByType('resource').map(({ name }) => name);
  expect([lazyDrafts.module, requests.filter((name) => name.includes('drafts/drafts'))]).to.deep.equal([
    undefined,
    [],
  ]);

  const board = mount(`<wi-dashboard manual-save>${markupOf('c | d')}</wi-dashboard>`);
  await board.ready;
  board.startDraft();
  expect(board.draftState).to.equal('unchanged');
});
