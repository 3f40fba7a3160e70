import type { Engine } from '../../engine/engine.js';

interface Member {
  /** Throws away what was shown for the last user. */
  discard(): void;
}

/** The loaded content of one dashboard. It listens to the engine once, so a change costs the same with any number. */
export class ContentGroup {
  static readonly #groups = new WeakMap<Engine, ContentGroup>();

  /** The content of the widgets that are in the document. */
  readonly members = new Set<Member>();
  /** How often the layout has been emptied for another store or another user. */
  timesCleared = 0;
  /** Whether the latest change was made in another tab or on another device. */
  isChangedElsewhere = false;

  static of(engine: Engine): ContentGroup {
    const group = this.#groups.get(engine) ?? new ContentGroup(engine);
    this.#groups.set(engine, group);
    return group;
  }

  private constructor(engine: Engine) {
    engine.changed.listen(({ source }) => (this.isChangedElsewhere = source === 'store'));
    engine.cleared.listen(() => this.#discardAll());
    // Emptying the layout fires events before `cleared`, and a save from their listeners would reach the next user.
    engine.changing.listen(({ isCancelable }) => isCancelable || this.#discardAll());
  }

  #discardAll(): void {
    this.timesCleared++;
    for (const member of [...this.members]) member.discard();
  }
}
