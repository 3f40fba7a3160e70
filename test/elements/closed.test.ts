import { expect } from '@open-wc/testing';
import { afterTest, click, dashboard, item, settled, until } from '../harness/index.js';

/** A muted video, which may play without a user's gesture. */
function videoIn(parent, autoplay = false) {
  const canvas = document.createElement('canvas');
  const stream = canvas.captureStream();
  const timer = setInterval(() => canvas.getContext('2d').fillRect(0, 0, 1, 1), 50);
  afterTest(() => clearInterval(timer));
  const video = Object.assign(document.createElement('video'), { muted: true, autoplay, srcObject: stream });
  parent.append(video);
  video.play().catch(() => {});
  return video;
}

function frameIn(parent) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>Radio</p>' });
  parent.append(frame);
  return frame;
}

const isLoaded = (frame) => !!frame.contentDocument?.querySelector('p');
const isBlank = (frame) => frame.contentDocument?.URL === 'about:blank';
const shadowRootIn = (parent) =>
  parent.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });

describe('a closed widget', () => {
  for (const [where, parentIn] of Object.entries({
    itself: (widget) => widget,
    'a shadow root': shadowRootIn,
  })) {
    it(`pauses the media in ${where}, and resumes what plays by itself`, async () => {
      const board = await dashboard('a b');
      await click(item('b'));
      const parent = parentIn(item('a'));
      const videos = [videoIn(parent), videoIn(parent, true)];
      const other = videoIn(item('b'));
      board.removeItem('a');
      expect([...videos, other].map(({ paused }) => paused)).to.deep.equal([true, true, false]);
      videos[0].play().catch(() => {});
      await until(() => videos[0].paused);
      board.restoreItem('a');
      expect(videos.map(({ paused }) => paused)).to.deep.equal([true, false]);
    });

    it(`unloads the frames in ${where}, and loads them again when it is reopened`, async () => {
      const board = await dashboard('a b');
      const frame = frameIn(parentIn(item('a')));
      await until(() => isLoaded(frame));
      const { length } = history;
      board.removeItem('a');
      await until(() => isBlank(frame));
      board.undo();
      await until(() => isLoaded(frame));
      expect([frame.srcdoc, history.length]).to.deep.equal(['<p>Radio</p>', length]);
    });

    it(`silences what a script puts in ${where} later`, async () => {
      const board = await dashboard('a b');
      const widget = item('a');
      board.removeItem(widget);
      const parent = parentIn(widget);
      const [video, frame] = [videoIn(parent), frameIn(parent)];
      // A frame that is left alone shows when the first would have loaded.
      const control = frameIn(item('b'));
      await until(() => video.paused && isLoaded(control));
      expect(isLoaded(frame)).to.equal(false);
      board.restoreItem(widget);
      await until(() => isLoaded(frame));
      expect(video.paused).to.equal(true);
    });
  }

  it('keeps a page that a script has written in a frame', async () => {
    const board = await dashboard('a b');
    board.removeItem('a');
    const frame = board.querySelector('#a').appendChild(document.createElement('iframe'));
    await settled();
    frame.contentDocument.body.append('Draft');
    const video = videoIn(frame.contentDocument.body);
    await until(() => video.paused);
    expect(frame.contentDocument.body.textContent).to.equal('Draft');
  });
});
