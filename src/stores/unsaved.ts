import { emptyLayout, type Layout } from '../layout/format.js';
import type { Deed } from '../layout/history.js';
import { merge } from '../layout/merge.js';
import { replay } from '../layout/replay.js';
import { settle } from '../layout/settle.js';
import type { Tree } from '../layout/tree.js';

const replacesAll = ({ change, reversed }: Deed): boolean => 'layout' in change && !reversed;

const isReset = (deed: Deed | undefined): boolean =>
  !!deed && replacesAll(deed) && deed.change.kind === 'reset';

/** The changes that a store has yet to get, kept so that they can be made again on whatever it turns out to hold. */
export class Unsaved {
  #deeds: Deed[] = [];

  get isEmpty(): boolean {
    return !this.#deeds.length;
  }

  /** Only a reset may overwrite what cannot be read. */
  get hasReset(): boolean {
    return this.#deeds.some(isReset);
  }

  /** What to write, if that is not simply the layout on show. */
  get resetLayout(): Layout | undefined {
    return isReset(this.#deeds.at(-1)) ? emptyLayout() : undefined;
  }

  get deeds(): readonly Deed[] {
    return this.#deeds;
  }

  add(deeds: readonly Deed[]): void {
    // Copies, since the history drops steps from its own.
    for (const deed of deeds) this.#deeds.push({ ...deed });
  }

  addEarlier(deeds: readonly Deed[]): void {
    this.#deeds = [...deeds, ...this.#deeds];
  }

  /** Takes one back, as when what it was made from is gone. */
  withdraw(deed: Deed | undefined): void {
    this.#deeds = this.#deeds.filter((other) => other !== deed);
  }

  /** The first so many have been written. */
  drop(count: number): void {
    this.#deeds.splice(0, count);
  }

  /** Arranges the tree as `base` with these changes on top. */
  replayOnto(tree: Tree, base: Layout): void {
    const last = this.#deeds.findLastIndex(replacesAll);
    const change = this.#deeds[last]?.change;
    merge(tree, change && 'layout' in change ? change.layout : base);
    const later = this.#deeds.slice(last + 1);
    for (const { steps } of later) replay(tree, steps, 'ours');
    if (later.length) settle(tree);
  }
}
