import type { Layout } from '../../format/layout.js';
import { toStoredJSON } from '../../model/serialize.js';
import { advise } from '../advice/lazy.js';
import { elementOf, type Binding } from '../binding.js';
import type { MarkupHost } from '../markup-host.js';

export const REARRANGED = 'data-wi-rearranged';

/**
 * Once a dashboard with a store has changed its nested markup, the DOM is no longer what the author wrote. An
 * attribute on the top-level containers says so, which reveals two things that would otherwise corrupt the store:
 *
 * - A morph removes the attribute. Its edits restore the author's markup, and are not the host page's own moves.
 * - A snapshot of the page keeps the attribute. Its arrangement is the user's, and must not be taken for the defaults.
 */
export class RearrangedMark {
  readonly #host: MarkupHost;
  #layoutBeforeMorph?: Layout;

  constructor(host: MarkupHost) {
    this.#host = host;
  }

  get isMorphing(): boolean {
    return !!this.#layoutBeforeMorph;
  }

  /** Call after a change. */
  add(): void {
    const { tree, element: dashboard } = this.#host;
    if (!dashboard.store && !dashboard.storageKey && !dashboard.storageUrl) return;
    for (const container of tree.root.declaredChildren)
      elementOf(container).toggleAttribute(REARRANGED, true);
  }

  /** Call when the attribute is removed. A morph does that before it changes the container's children. */
  removed(): void {
    const { tree, element: dashboard } = this.#host;
    this.#layoutBeforeMorph ??= toStoredJSON(tree);
    advise(({ warnAboutMorph }) => warnAboutMorph(dashboard));
  }

  /** The layout to return to, if there has been a morph since the last call. */
  takeLayoutBeforeMorph(): Layout | undefined {
    const layout = this.#layoutBeforeMorph;
    this.#layoutBeforeMorph = undefined;
    return layout;
  }
}

export const isSnapshot = (topLevel: Binding[]): boolean =>
  topLevel.some(({ element, lastId }) => !lastId && element.hasAttribute(REARRANGED));
