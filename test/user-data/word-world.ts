// The people, browsers and server of `word-run.ts`. Each word names its user, as `ann17w` does.
import { afterTest, itemsIn, markupOf, mount, part } from '../harness/index.js';
import { dropped, reply, signIn } from '../stores/http-server.js';
import { picker } from '../stores/random-choices.js';

export const USERS = ['ann', 'bob'];

export const wordsIn = (data) => new Set(JSON.stringify(data ?? '').match(/(ann|bob)\d+w/g));

const PAGE = markupOf('note links | news')
  .replace('id="note"', '$& type="note"')
  .replace('id="links"', '$& type="links"');

/** Each gets the function that answers as usual, and the one that answers with an earlier version. */
export const FAULTS = {
  offline: dropped,
  lostResponse: (answer) => answer() && dropped(),
  overloaded: () => reply(503),
  notFound: () => reply(404),
  staleReads: (_, answerStale) => answerStale(),
};

/** It follows the protocol, and keeps each user's versions for stale reads. */
export class Server {
  versions = { ann: [], bob: [] };
  /** A request cannot fail the test by throwing, so these are collected. */
  leaks = [];
  #writeCount = 0;

  textOf(user) {
    return this.versions[user].at(-1)?.text;
  }

  /** `age` counts the versions back from the latest, for a read. */
  answer(user, { body, headers }, age = 0) {
    const versions = this.versions[user];
    if (!body) {
      const version = versions[versions.length - 1 - age];
      return version ? reply(200, version.text, { ETag: version.etag }) : reply(204);
    }
    if (!headers.has('If-Match') && !headers.has('If-None-Match')) return reply(428);
    if ((headers.get('If-Match') ?? undefined) !== versions.at(-1)?.etag) return reply(412);
    this.leaks.push(...[...wordsIn(body)].filter((word) => !word.startsWith(user)));
    const etag = `"${++this.#writeCount}"`;
    versions.push({ text: body, etag });
    return reply(204, '', { ETag: etag });
  }
}

/** One browser. Its tabs share a sign-in, a network and `localStorage`. */
export class Device {
  /** Who is at the keyboard. */
  person = USERS[0];
  isSignedIn = true;
  /** Counts the people, so that a tab can tell whether it has been read for the present one. */
  turn = 0;
  /** For each minute, who was at the keyboard. A user recognises their own changes by their time. */
  people = new Map();
  fault;
  /** While this is a list, requests wait in it. */
  delayed;
  tabs;

  constructor(
    readonly name,
    readonly server,
    readonly pick,
    tabCount,
  ) {
    this.tabs = Array.from({ length: tabCount }, (_, index) => new Tab(this, `${name}-${index}`));
  }

  resume() {
    for (const proceed of this.delayed?.splice(0) ?? []) proceed();
    this.delayed = undefined;
  }

  async request(tab, init) {
    const { turn } = this;
    const user = this.isSignedIn && this.person;
    if (this.delayed) await new Promise((resolve) => this.delayed.push(resolve));
    const answer = (age) =>
      user ? this.server.answer(user, init, age) : this.pick([() => reply(401), signIn])();
    const respond = () => (this.fault ? this.fault(answer, () => answer(this.pick([0, 1, 2]))) : answer());
    // A closed page's request still arrives, but nobody hears the response.
    if (init.headers.get('Visit') !== String(tab.visit))
      return new Promise(() => Promise.resolve(respond()).catch(() => {}));
    if (user && !this.fault && !init.body) tab.readInTurn = turn;
    return respond();
  }
}

export class Tab {
  board;
  visit = 0;
  readInTurn;
  /** The words that this visit has added or removed. Its undo and redo may remove these, and no others. */
  ownWords;

  constructor(
    readonly device,
    readonly name,
  ) {
    this.reload();
  }

  /**
   * Nobody types in a tab that still shows the last person's page. No script can prevent that, since it cannot see
   * that a cookie has changed before the server has answered.
   */
  get isUsable() {
    return this.readInTurn === this.device.turn && !this.dialog;
  }

  get dialog() {
    return part(this.board, 'dialog');
  }

  get words() {
    return wordsIn(this.board.toJSON());
  }

  widgets(type?) {
    return itemsIn(this.board, 'wi-widget').filter(
      (widget) => (!type || widget.type === type) && !this.board.closedWidgets.includes(widget),
    );
  }

  /** Each device has its own address, since they share this page's `localStorage`. */
  reload() {
    this.board?.remove();
    const headers = JSON.stringify({ Tab: this.name, Visit: String(++this.visit) });
    this.board = mount(
      `<wi-dashboard storage-url="/${this.device.name}" storage-headers='${headers}'>${PAGE}</wi-dashboard>`,
    );
    this.readInTurn = this.device.turn;
    this.ownWords = new Set();
  }
}

/** Replaces the clock, and the channel between tabs, whose timing would differ from run to run. */
export function controlTime() {
  const { now } = Date;
  const { BroadcastChannel } = window;
  const clock = { time: Date.UTC(2030, 0, 1) };
  const channels = new Set();
  Date.now = () => clock.time;
  window.BroadcastChannel = class {
    constructor(readonly name) {
      channels.add(this);
    }
    postMessage() {
      for (const other of channels)
        if (other !== this && other.name === this.name) queueMicrotask(other.onmessage);
    }
    close() {
      channels.delete(this);
    }
  };
  afterTest(() => {
    Date.now = now;
    window.BroadcastChannel = BroadcastChannel;
  });
  return clock;
}

/** Makes ids and the jitter of retries follow the seed, so that a failure can be played again. */
export function controlChance(seed) {
  const pick = picker(-seed);
  const bytes = [...Array(256).keys()];
  const { random } = Math;
  Math.random = () => pick(bytes) / bytes.length;
  crypto.getRandomValues = (array) => array.map(() => pick(bytes));
  afterTest(() => {
    Math.random = random;
    delete crypto.getRandomValues;
  });
}
