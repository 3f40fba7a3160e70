// A seeded random run that tracks words. Two users write unique words and links in two tabs of a laptop and on a
// phone, while the server misbehaves. No word may reach the other user, and none may be lost unless it was deleted.
import { expect } from '@open-wc/testing';
import { frames } from '../harness/index.js';
import { fakeFetch, holdTimers } from '../stores/http-server.js';
import { returnToTab, setText } from '../stores/notes.js';
import { nextTask, picker } from '../stores/random-choices.js';
import { controlChance, controlTime, Device, FAULTS, Server, USERS, wordsIn } from './word-world.js';

const MINUTE_MS = 60_000;

const minuteOf = (time) =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const contentOf = (widget) => widget?.querySelector('[slot=content]:not([inert])')?.shadowRoot;

/** What a user does in a tab. Each returns the words that they meant to delete, if any. */
const IN_TAB = {
  type(tab, { pick, newWord }) {
    const field = contentOf(pick(tab.widgets('note')))?.querySelector('textarea');
    if (!field) return;
    const { value } = field;
    const at = pick([value.length, value.length, 0, ...[...value.matchAll(/\s/g)].map(({ index }) => index)]);
    const [space, word] = [pick([' ', ' ', '\n']), newWord()];
    setText(
      field,
      at ? value.slice(0, at) + space + word + value.slice(at) : word + (value && space) + value,
    );
  },
  deleteWord(tab, { pick }) {
    const field = contentOf(pick(tab.widgets('note')))?.querySelector('textarea');
    const word = pick([...wordsIn(field?.value)]);
    if (word) setText(field, field.value.replace(new RegExp(`\\s?${word}`), ''));
    return word ? [word] : [];
  },
  addLink(tab, { pick, newWord }) {
    const content = contentOf(pick(tab.widgets('links')));
    content?.querySelector('#add').click();
    if (!content) return;
    content.querySelector('#url').value = `https://example.com/${newWord()}`;
    content.querySelector('form').requestSubmit();
  },
  addNote: ({ board }, { pick }) => void board.addWidget({ type: pick(['note', 'note', 'links']) }),
  move(tab, { pick }) {
    const [widget, other] = [pick(tab.widgets()), pick(tab.widgets())];
    if (widget) tab.board.moveItem(widget, { after: other });
  },
  close: (tab, { pick }) => void (tab.widgets().length && tab.board.removeItem(pick(tab.widgets()))),
  reopen: ({ board }, { pick }) =>
    void (board.closedWidgets.length && board.restoreItem(pick(board.closedWidgets))),
  deleteClosed({ board }, { pick }) {
    const widget = pick(board.closedWidgets);
    const words = wordsIn(widget?.settings);
    if (widget) board.removeItem(widget);
    return words;
  },
  reset: ({ board }) => void board.reset(),
  export: ({ board, device }, { files }) => void files[device.person].push(board.toJSON()),
  import: ({ board, device }, { pick, files }) =>
    void board.load(pick(files[device.person]), { erase: false }),
  undo: (tab) => throughHistory(tab, 'undo'),
  redo: (tab) => throughHistory(tab, 'redo'),
};

function throughHistory(tab, direction) {
  const before = countsIn(tab);
  tab.board[direction]();
  const after = countsIn(tab);
  return [...tab.ownWords].filter((word) => (after.get(word) ?? 0) < before.get(word));
}

/** A word may be in a note and in a closed copy of it. */
function countsIn({ board }) {
  const counts = new Map();
  for (const word of JSON.stringify(board.toJSON()).match(/(ann|bob)\d+w/g) ?? [])
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

const AROUND_TAB = {
  wait: (_, { runTimers }) => runTimers(),
  render: () => frames(2),
  leave: () => dispatchEvent(new Event('pagehide')),
  returnToTab,
  reload: (tab) => tab.reload(),
  fail: ({ device }, { pick }) => (device.fault = pick(Object.values(FAULTS))),
  recover: ({ device }) => (device.fault = undefined),
  delay: ({ device }) => (device.delayed ??= []),
  resume: ({ device }) => device.resume(),
  signOut: ({ device }) => (device.isSignedIn = false),
  signIn: ({ device }, { signIn }) => device.isSignedIn || signIn(device, device.person),
  handOver: ({ device }, { pick, signIn }) => signIn(device, pick(USERS)),
};

const WEIGHTS = { type: 14, addLink: 4, addNote: 2, undo: 3, reopen: 2, wait: 10, render: 5, returnToTab: 2 };
const RECOVERY_WEIGHTS = { recover: 4, resume: 4, signIn: 4 };
const CHOICES = Object.keys({ ...IN_TAB, ...AROUND_TAB }).flatMap((name) =>
  Array({ ...WEIGHTS, ...RECOVERY_WEIGHTS }[name] ?? 1).fill(name),
);

const OTHER_DASHBOARD = {
  version: 1,
  rows: [{ id: 'x', columns: [{ id: 'y', widgets: [{ id: 'z', type: 'note' }] }] }],
};

/** Plays one run, and adds what happened in it to `totals`. */
export async function playWords(seed, steps, totals = {}) {
  const pick = picker(seed);
  const timers = holdTimers();
  const clock = controlTime();
  controlChance(seed);
  const server = new Server();
  const tabs = [];
  fakeFetch((_, init) => {
    const tab = tabs.find(({ name }) => name === init.headers.get('Tab'));
    return tab.device.request(tab, init);
  });
  const devices = [new Device('laptop', server, pick, 2), new Device('phone', server, pick, 1)];
  tabs.push(...devices.flatMap((device) => device.tabs));
  const [written, deleted] = [new Set(), new Set()];
  const files = Object.fromEntries(USERS.map((user) => [user, [OTHER_DASHBOARD]]));
  const count = (name, by = 1) => (totals[name] = (totals[name] ?? 0) + by);

  const settle = async () => {
    await nextTask();
    for (const tab of tabs) {
      if (!tab.dialog || !tab.device.isSignedIn) continue;
      const { person, people } = tab.device;
      const isTheirs = [...people].some(
        ([minute, who]) => who === person && tab.dialog.textContent.includes(minute),
      );
      // A question that was put to the last person is not this one's to answer.
      if (tab.readInTurn !== tab.device.turn) tab.dialog.close();
      else tab.dialog.querySelector(isTheirs ? '.primary' : '[autofocus]').click();
      count('questions');
      await nextTask();
    }
    expect(server.leaks, 'words that reached another user').to.deep.equal([]);
  };
  const runTimers = async () => {
    for (const [id, { task, delay = 0 }] of [...timers]) {
      clock.time += delay;
      if (timers.delete(id)) task();
      await settle();
    }
  };
  /** Signing in takes the user to another page, and takes longer than any request. */
  const signIn = async (device, person) => {
    AROUND_TAB.leave();
    device.isSignedIn = false;
    device.resume();
    await settle();
    clock.time += 2 * MINUTE_MS;
    if (person !== device.person) device.turn++;
    Object.assign(device, { person, isSignedIn: true });
    returnToTab();
  };

  const log = [];
  try {
    await frames(3);
    for (let number = 0; number < steps; number++) {
      const [tab, name] = [pick(tabs), pick(CHOICES)];
      const { person, people } = tab.device;
      const newWord = () => (written.add(`${person}${number}w`), `${person}${number}w`);
      const world = { pick, newWord, files, runTimers, signIn };
      clock.time += 50;
      people.set(minuteOf(clock.time), person);
      if (name in AROUND_TAB) {
        log.push(`${number} ${tab.name} ${name}`);
        await AROUND_TAB[name](tab, world);
      } else if (tab.isUsable) {
        log.push(`${number} ${tab.name} ${name}`);
        const before = countsIn(tab);
        for (const word of IN_TAB[name](tab, world) ?? []) deleted.add(word);
        const after = countsIn(tab);
        for (const word of [...before.keys(), ...after.keys()])
          if (before.get(word) !== after.get(word) && name !== 'undo' && name !== 'redo')
            tab.ownWords.add(word);
        expect(
          [...after.keys()].filter((word) => !word.startsWith(person)),
          'words shown to another user',
        ).to.deep.equal([]);
      }
      await settle();
    }

    // All is well again, and each user comes back to each device.
    for (const device of devices) device.fault = undefined;
    for (const device of devices) device.resume();
    for (const user of USERS) {
      for (const device of devices) await signIn(device, user);
      for (const tab of tabs) {
        tab.reload();
        await settle();
        for (let round = 0; round < 4 || (timers.size && round < 30); round++) await settle().then(runTimers);
        expect(tab.board.saveState, `the last state of ${tab.name}`).to.equal('saved');
      }
      const stored = wordsIn(server.textOf(user));
      const lost = [...written].filter(
        (word) => word.startsWith(user) && !deleted.has(word) && !stored.has(word),
      );
      expect(lost, 'words that were lost').to.deep.equal([]);
      count('kept', stored.size);
    }
    count('steps', steps);
    count('written', written.size);
    count('deleted', deleted.size);
    return totals;
  } catch (error) {
    error.message += `\nSeed ${seed}: ${log.join(', ')}`;
    throw error;
  } finally {
    // Nothing may be left to reach the next run's server.
    for (const tab of tabs) tab.board.remove();
    await nextTask();
  }
}
