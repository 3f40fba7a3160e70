// Two devices and a server, for `random-runs.test.ts`. Each change leaves a unique marker in the layout, such as
// `ann-7`, so the text of a layout shows which changes it has and whose they are.
import { expect } from '@open-wc/testing';
import { markupOf, mount, part } from '../harness/index.js';
import { dropped, reply, signIn } from './http-server.js';

export const USERS = ['ann', 'bob'];

export const markersIn = (text) => [...new Set(text?.match(/\b(ann|bob)-\d+/g))];

export const SERVERS = {
  'strong ETags': { tagOf: (n) => `"${n}"`, guards: true },
  'a compressing proxy': { tagOf: (n) => `"${n}-gzip"`, guards: true },
  'weakened ETags': { tagOf: (n) => `W/"${n}"`, guards: true },
  'weak ETags and no guard': { tagOf: (n) => `W/"${n}"` },
  'no ETags': {},
};

/** Each takes the function that handles the request as usual. */
export const FAULTS = {
  offline: dropped,
  lostResponse: (handle) => handle() && dropped(),
  overloaded: () => reply(503),
  signedOut: () => reply(401),
  redirected: signIn,
  signInPage: () => reply(200, '<!doctype html>'),
};

export class Server {
  /** By user. */
  texts = {};
  writeCount = 0;
  /** A request cannot fail the test by throwing, so the broken invariants are collected. */
  violations = [];
  #versions = { ann: 0, bob: 0 };

  constructor(readonly kind) {}

  answer(user, { body, headers }) {
    const { tagOf, guards } = this.kind;
    const stored = this.texts[user];
    if (body) {
      const [match, noneMatch] = ['If-Match', 'If-None-Match'].map((name) => headers.get(name));
      if (guards && (match ? match !== `"${this.#versions[user]}"` : noneMatch && stored)) return reply(412);
      const markers = markersIn(body);
      for (const marker of markersIn(stored))
        if (!markers.includes(marker)) this.violations.push(`1: ${marker} was overwritten`);
      for (const marker of markers)
        if (!marker.startsWith(user)) this.violations.push(`4: ${marker} was written for ${user}`);
      this.texts[user] = body;
      this.#versions[user]++;
      this.writeCount++;
    }
    if (!this.texts[user]) return reply(404);
    return reply(200, body ? '' : this.texts[user], tagOf && { ETag: tagOf(this.#versions[user]) });
  }
}

export class Device {
  board;
  user = USERS[0];
  /** The markers of the changes since the page was opened, or the user was switched. */
  changes = [];
  /** The users for whom this device has ever changed anything. */
  changedFor = new Set();
  /** What happens to every request at present: one of `FAULTS`, or nothing. */
  fault;
  vetoes = false;
  /** While this is a list, requests wait in it. */
  delayed;
  #visit = 0;
  #hasRead = false;
  #hasAsked = false;

  constructor(
    readonly name,
    readonly server,
  ) {
    this.reload();
  }

  /** The address differs by device, so that two share no stash and no `BroadcastChannel`. */
  get #url() {
    return `/${this.name}/${this.user}`;
  }

  /** The old page can still send one write, but hears nothing more. */
  reload() {
    this.board?.remove();
    this.board = mount(
      `<wi-dashboard storage-url="${this.#url}" storage-headers='{"Visit":"${++this.#visit}"}'>${markupOf('a b | c |')}</wi-dashboard>`,
    );
    this.board.addEventListener('beforechange', (event) => {
      // What comes before the first render is the base layout of the `flat` suite.
      if (this.vetoes && event.detail.source === 'store' && this.board.hasUpdated) event.preventDefault();
    });
    this.#startAgain();
  }

  switchUser() {
    this.user = USERS.find((user) => user !== this.user);
    this.board.storageUrl = this.#url;
    this.#startAgain();
  }

  resume() {
    for (const proceed of this.delayed?.splice(0) ?? []) proceed();
    this.delayed = undefined;
  }

  async request(user, init) {
    if (init.body && !this.changedFor.has(user)) this.server.violations.push('5: a write with no change');
    // With no guard, a delay between the read and the write is the race that no client can rule out.
    if (this.delayed && (this.server.kind.guards || !init.body))
      await new Promise((resolve) => this.delayed.push(resolve));
    const handle = () => this.server.answer(user, init);
    if (init.headers.get('Visit') !== String(this.#visit)) return new Promise(() => this.fault || handle());
    if (user === this.user) {
      this.#hasAsked = true;
      this.#hasRead ||= !this.fault;
    }
    return this.fault ? this.fault(handle) : handle();
  }

  check() {
    const { board, user } = this;
    // Changes with no owner wait after a refused sign-in. The run in `test/user-data` follows those to the end.
    const restore = part(board, 'dialog')?.querySelector('.primary');
    if (restore) this.changes = [];
    restore?.click();
    const foreign = markersIn(JSON.stringify(board.toJSON())).filter((marker) => !marker.startsWith(user));
    expect(foreign, '4: shown to another user').to.deep.equal([]);
    expect(markersIn(JSON.stringify(board.toJSON())), '3: shown').to.include.members(this.changes);
    if (board.saveState !== 'saved') return;
    expect(markersIn(this.server.texts[user]), '2: said to be saved').to.include.members(this.changes);
    expect(this.#hasAsked && !this.#hasRead, '2: said to be saved, but not read').to.equal(false);
  }

  #startAgain() {
    this.changes = [];
    this.#hasAsked = this.#hasRead = false;
  }
}
