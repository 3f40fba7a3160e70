// The page on which text is typed and merged: what the runner calls, as `window.bench`.
import { defineWidget } from '/cdn/widget-interface.js';
import '/cdn/widgets.js';
import { widget } from './markup.js';
import { drawn, hasWork } from './schedule.js';

const host = document.querySelector('main');

/** It shows nothing, so that a merge is timed without the layout of its result. */
let save;
defineWidget({ type: 'unseen', userData: ['text'], render: (_body, context) => void (save = context.save) });

const dashboard = () => host.querySelector('wi-dashboard');

/** The time of each `input` event, from its first listener to its last. That includes the renders that it causes. */
const inputTimes = [];
let inputStart;
addEventListener('input', () => (inputStart = performance.now()), { capture: true });
addEventListener('input', () => inputTimes.push(performance.now() - inputStart));

window.bench = {
  drawn,
  hasWork,
  inputTimes: () => inputTimes,

  /** Each entry of `types` is a widget's type, or null for a card. `texts` are stored in the widgets after the first. */
  async mount(types, texts) {
    localStorage.clear();
    const widgets = types.map((type, index) =>
      type ? `<wi-widget id="w${index}" type="${type}"></wi-widget>` : widget(`w${index}`),
    );
    const column = (x) => `<wi-column>${widgets.filter((_, index) => index % 3 === x).join('')}</wi-column>`;
    host.innerHTML = `<wi-toolbar for="dashboard"></wi-toolbar>
      <wi-dashboard id="dashboard" storage-key="layout"><wi-row>${[0, 1, 2].map(column).join('')}</wi-row></wi-dashboard>`;
    await dashboard().ready;
    for (const [index, text] of texts.entries())
      dashboard().editItem(`w${index + 1}`, { settings: { text } });
  },

  stored: (text) => ({ length: localStorage.layout.length, hasText: localStorage.layout.includes(text) }),

  setText: (text) => void dashboard().editItem('w0', { settings: { text } }),

  /** Keeps the two edits in the page, so that sending them is not timed. */
  prepareMerge(theirs, ours) {
    // The content has not shown `theirs` when it saves, so the two are merged.
    this.merge = () => {
      this.setText(theirs);
      save({ text: ours });
    };
  },

  merged: () => ({
    text: host.querySelector('#w0').settings.text,
    copies:
      dashboard()
        .toJSON()
        .closed?.map(({ settings }) => settings.text) ?? [],
  }),
};
