// Two devices work in drafts on one server. Each change leaves a unique marker, such as `ann-7`, in the layout.
import { expect } from '@open-wc/testing';
import { itemsIn, markupOf, mount, part, sketch } from '../harness/index.js';
import { fakeFetch, holdTimers } from '../stores/http-server.js';
import { nextTask, picker } from '../stores/random-choices.js';
import { FAULTS, markersIn, Server, SERVERS } from '../stores/random-world.js';
import './drafts.js';

const SEEDS = [1, 2];
const STEPS = 150;
const COLUMNS = ['column-1-1', 'column-1-2', 'column-1-3'];
/** The type is not defined, so all of its settings are user data. */
const MARKUP = markupOf('a b | c |').replace(/id="a"/, '$& type="memo"');

class Device {
  board;
  fault;
  /** The markers of the open draft. */
  inDraft = [];

  constructor(
    readonly name,
    readonly run,
  ) {}

  async reload() {
    this.board?.remove();
    await nextTask();
    this.board = mount(`<wi-dashboard manual-save storage-url="/${this.name}">${MARKUP}</wi-dashboard>`);
    await this.board.ready;
  }

  /** Makes a change that belongs to the draft, if one is open. */
  change(act) {
    const marker = this.run.newMarker();
    act(marker);
    if (this.board.draftState === 'none') return this.run.kept.add(marker);
    this.inDraft.push(marker);
    this.run.forbidden.add(marker);
  }
}

const ACTIONS = {
  start: ({ board }) => board.startDraft(),
  edit: (device, { pick }) =>
    device.change((marker) => device.board.editItem(pick([...'bc']), { settings: { [marker]: 1 } })),
  add: (device, { pick }) =>
    device.change((itemId) => device.board.addWidget({ itemId, type: 'memo' }, { in: pick(COLUMNS) })),
  move: ({ board }, { pick }) =>
    board.moveItem(pick(itemsIn(board, 'wi-widget')).itemId, { in: pick(COLUMNS), index: 0 }),
  /** User data in a widget from before the draft. */
  write({ board }, run) {
    const marker = run.newMarker();
    board.editItem('a', { settings: { [marker]: 1 } });
    run.kept.add(marker);
  },
  async save(device, run) {
    const { board, inDraft } = device;
    if (board.draftState === 'none') return;
    for (const marker of inDraft) run.forbidden.delete(marker);
    let isSaved;
    void board.saveDraft().then((result) => (isSaved = result));
    while (isSaved === undefined) await run.runTimers();
    const stored = markersIn(run.server.texts.ann);
    if (isSaved) expect(stored, 'said to be saved').to.include.members(inDraft);
    else expect(board.draftState, 'after a failure').not.to.equal('none');
    // A write whose response was lost has arrived all the same.
    for (const marker of inDraft) (stored.includes(marker) ? run.kept : run.forbidden).add(marker);
    device.inDraft = inDraft.filter((marker) => !stored.includes(marker));
  },
  discard(device) {
    device.board.discardDraft();
    const left = markersIn(JSON.stringify(device.board.toJSON())).filter((id) => device.inDraft.includes(id));
    expect(left, 'shown after discarding').to.deep.equal([]);
    device.inDraft = [];
  },
  wait: (_, run) => run.runTimers(),
  returnToTab: () => document.dispatchEvent(new Event('visibilitychange')),
  fail: (device, { pick }) => (device.fault = pick(Object.values(FAULTS))),
  recover: (device) => (device.fault = undefined),
  reload: (device) => device.fault || device.reload(),
};

const WEIGHTS = { start: 4, edit: 3, add: 2, move: 3, write: 2, save: 2, wait: 4, recover: 3 };
const CHOICES = Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name));

async function play(kind, seed) {
  const timers = holdTimers();
  const server = new Server(kind);
  let count = 0;
  const run = {
    server,
    pick: picker(seed),
    newMarker: () => `ann-${++count}`,
    /** The markers that must reach the server, and those that must not. */
    kept: new Set(),
    forbidden: new Set(),
    async runTimers() {
      await nextTask();
      for (const [id, { task }] of [...timers]) {
        if (timers.delete(id)) task();
        await nextTask();
      }
    },
  };
  const devices = ['laptop', 'phone'].map((name) => new Device(name, run));
  fakeFetch((url, init) => {
    const { fault } = devices.find(({ name }) => url === `/${name}`);
    const handle = () => server.answer('ann', init);
    return fault ? fault(handle) : handle();
  });
  const check = async () => {
    await nextTask();
    expect(server.violations).to.deep.equal([]);
    const written = markersIn(server.texts.ann).filter((marker) => run.forbidden.has(marker));
    expect(written, 'written without saving').to.deep.equal([]);
    for (const { board, inDraft } of devices) {
      expect(part(board, 'dialog') ?? null, 'a question').to.equal(null);
      expect(markersIn(JSON.stringify(board.toJSON())), 'the draft shows').to.include.members(inDraft);
    }
  };

  const log = [];
  try {
    // The layout gets an owner first. `keeping.test.ts` has the questions that come without one.
    await devices[0].reload();
    ACTIONS.write(devices[0], run);
    while (!server.texts.ann) await run.runTimers();
    await devices[1].reload();

    for (let step = 0; step < STEPS; step++) {
      const [device, name] = [run.pick(devices), run.pick(CHOICES)];
      log.push(`${device.name} ${name}`);
      await ACTIONS[name](device, run);
      await check();
    }

    for (const device of devices) device.fault = undefined;
    for (const device of devices) await ACTIONS[run.pick(['save', 'discard'])](device, run);
    for (let round = 0; round < 6; round++) {
      ACTIONS.returnToTab();
      await run.runTimers().then(check);
    }
    expect(markersIn(server.texts.ann), 'stored').to.have.members([...run.kept]);
    const stored = JSON.parse(server.texts.ann).rows;
    for (const { board } of devices) expect(board.toJSON().rows, sketch(board)).to.deep.equal(stored);
  } catch (error) {
    error.message += `\n${log.join(', ')}`;
    throw error;
  } finally {
    for (const { board } of devices) board?.remove();
    await nextTask();
  }
}

describe('a discarded draft leaves no trace, and a saved one loses neither device’s changes', () => {
  Object.entries(SERVERS).forEach(([name, kind], index) => {
    for (const seed of SEEDS) it(`with ${name}, seed ${seed}`, () => play(kind, seed * 10 + index));
  });
});
