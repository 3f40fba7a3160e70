// Checks the invariants in the header of `src/stores/store-sync.ts`. A failure starts with the invariant's number.
import { expect } from '@open-wc/testing';
import { itemsIn } from '../harness/index.js';
import { fakeFetch, holdTimers } from './http-server.js';
import { nextTask, picker } from './random-choices.js';
import { Device, FAULTS, markersIn, Server, SERVERS } from './random-world.js';

const SEEDS = Array.from({ length: 4 }, (_, index) => index + 1);
const STEPS = 120;

const COLUMNS = ['column-1-1', 'column-1-2', 'column-1-3'];

function changing(act) {
  return (device, { pick, number }) => {
    const marker = `${device.user}-${number}`;
    act(device.board, marker, pick);
    device.changes.push(marker);
    device.changedFor.add(device.user);
  };
}

const ACTIONS = {
  edit: changing((board, marker, pick) => board.editItem(pick([...'abc']), { settings: { [marker]: 1 } })),
  add: changing((board, itemId, pick) => board.addWidget({ itemId, type: 'note' }, { in: pick(COLUMNS) })),
  move(device, { pick }) {
    const { itemId } = pick(itemsIn(device.board, 'wi-widget'));
    device.board.moveItem(itemId, { in: pick(COLUMNS), index: 0 });
    device.changedFor.add(device.user);
  },
  wait: (_, { runTimers }) => runTimers(),
  returnToTab: () => document.dispatchEvent(new Event('visibilitychange')),
  fail: (device, { pick }) => (device.fault = pick(Object.values(FAULTS))),
  recover: (device) => (device.fault = undefined),
  delay: (device) => (device.delayed ??= []),
  resume: (device) => device.resume(),
  toggleVeto: (device) => (device.vetoes = !device.vetoes),
  switchUser: (device) => device.switchUser(),
  reload: (device) => device.reload(),
};

const WEIGHTS = { edit: 4, add: 2, move: 2, wait: 7, recover: 3, resume: 3 };
const CHOICES = Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name));

async function play(kind, seed) {
  const pick = picker(seed);
  const timers = holdTimers();
  const server = new Server(kind);
  const devices = {};
  fakeFetch((url, init) => {
    const [, name, user] = url.split('/');
    return devices[name].request(user, init);
  });
  for (const name of ['laptop', 'phone']) devices[name] = new Device(name, server);
  const both = Object.values(devices);
  await Promise.all(both.map(({ board }) => board.ready));

  const runTimers = async () => {
    for (const [id, { task }] of [...timers]) {
      if (timers.delete(id)) task();
      await nextTask();
    }
  };
  const check = async () => {
    await nextTask();
    expect(server.violations).to.deep.equal([]);
    for (const device of both) device.check();
  };
  const catchUp = async () => {
    ACTIONS.returnToTab();
    await check();
    // The first rounds also answer the questions about waiting changes, which come one at a time.
    for (let round = 0; round < 4 || (timers.size && round < 20); round++) await runTimers().then(check);
  };

  const log = [];
  try {
    for (let number = 0; number < STEPS; number++) {
      const [device, name] = [pick(both), pick(CHOICES)];
      log.push(`${device.name} ${name}`);
      await ACTIONS[name](device, { pick, number, runTimers });
      await check();
    }

    log.push('all is well again');
    for (const device of both) {
      device.fault = undefined;
      device.resume();
      await check();
    }
    await catchUp();
    for (const { board, changes, user } of both) {
      expect(board.saveState, '3: the final state').to.equal('saved');
      expect(markersIn(server.texts[user]), '3: stored').to.include.members(changes);
    }
    const { writeCount } = server;
    await catchUp();
    expect(server.writeCount, '5: writes with no change').to.equal(writeCount);
  } catch (error) {
    error.message += `\n${log.join(', ')}`;
    throw error;
  } finally {
    // Nothing may be left to reach the next test's server.
    for (const device of both) device.board.remove();
    await nextTask();
  }
}

describe('two devices keep the invariants of saving', () => {
  Object.entries(SERVERS).forEach(([name, kind], index) => {
    for (const seed of SEEDS) it(`with ${name}, seed ${seed}`, () => play(kind, seed * 10 + index));
  });
});
