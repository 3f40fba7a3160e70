// A file of its own: whatever the toolkit creates once for the page is created for this dashboard.
import { expect } from '@open-wc/testing';
import { isCollected, markupOf, mount, settled } from '../harness/index.js';

/** A function of its own, since one that is still running may keep the elements that it has handled. */
async function showAndRemove() {
  const wrapper = mount(`<div><wi-dashboard>${markupOf('news | map')}</wi-dashboard></div>`);
  await settled();
  const reference = new WeakRef(wrapper.firstElementChild);
  wrapper.replaceChildren();
  return reference;
}

describe('the first dashboard of a page', () => {
  it('is garbage-collected after its removal', async () => {
    expect(await isCollected(await showAndRemove())).to.equal(true);
  });
});
