import { copyJson, defined, own, sameJson } from '../../format/json.js';
import type { Settings } from '../../format/layout.js';
import type { RenderContext } from '../widget-types/definition.js';
import { isSameSource, settingsFor, type ContentSource } from './content-source.js';
import { fetchFragment } from './fragment.js';

export interface RenderingHost {
  readonly widget: HTMLElement;
  source(): ContentSource;
  /** `basedOn` has the settings that the content showed before the user's edit. */
  save(settings: Settings, basedOn: Settings, undoGroup: unknown): boolean;
  /** What the widget shows may have changed, or its content may be out of date. */
  changed(): void;
}

/** The parts of a type's context that the loader provides. */
type LoaderContext = Pick<RenderContext, 'slot' | 'fail'>;

/** One body, from the `render` that fills it, through any `update`, until it is discarded. */
export class Rendering {
  /** The source of the latest `render` or `update`, with what the content has saved since. */
  source: ContentSource;
  /** Whether a `render` or an `update` is running. */
  isBusy = false;
  /** Whether the user has typed something since the content last saved. */
  hasUnsavedInput = false;

  readonly #host: RenderingHost;
  readonly #loaderContext: LoaderContext;
  readonly #controller = new AbortController();
  /** The settings that the body is known to show. An update changes them only once it has succeeded. */
  #shown: Settings;
  #wasUsedWhileBusy = false;
  #hasReadParams = false;
  #isDiscarded = false;
  /** The undo group of the saves that type in one text. */
  #typing?: { path: string[] };

  constructor(
    host: RenderingHost,
    readonly body: HTMLElement,
    source: ContentSource,
    loaderContext: LoaderContext,
  ) {
    this.#loaderContext = loaderContext;
    this.#host = host;
    this.source = source;
    this.#shown = source.settings;
    const used = ({ type }: Event): void => {
      this.#wasUsedWhileBusy = true;
      this.hasUnsavedInput ||= type === 'input';
    };
    for (const type of ['input', 'click']) body.addEventListener(type, used, { capture: true });
  }

  get isAborted(): boolean {
    return this.#controller.signal.aborted;
  }

  /** A new `render` would lose the content's state, so new parameters cause one only if the content has read them. */
  isMadeFrom(source: ContentSource): boolean {
    const usesParams = this.#hasReadParams || !!source.definition?.update;
    return isSameSource(source, this.source) && (!usesParams || sameJson(source.params, this.source.params));
  }

  canUpdateTo({ type, definition }: ContentSource): boolean {
    const isSameType = type === this.source.type && definition?.render === this.source.definition?.render;
    return isSameType && !!definition?.update && !this.isAborted;
  }

  /** Returns what the type's `render` returns. Call `finish` once that has settled. */
  render(): unknown {
    const { src, definition } = this.source;
    this.isBusy = true;
    if (!src) return definition?.render(this.body, this.#context);
    return fetchFragment(src, this.#controller.signal).then((fragment) => this.body.append(fragment));
  }

  /** Returns what the type's `update` returns. Call `finish` once that has settled. */
  update(source: ContentSource): unknown {
    if (!sameJson(source.settings, this.#shown)) this.#typing = undefined;
    this.source = source;
    this.isBusy = true;
    this.#wasUsedWhileBusy = false;
    return source.definition?.update?.(this.body, this.#context);
  }

  finish(hasSucceeded: boolean): void {
    this.isBusy = false;
    if (hasSucceeded) this.#shown = this.source.settings;
  }

  /** Stops the content's work. It can still save, since the user can type in it until it is replaced. */
  abort(): void {
    this.#controller.abort();
  }

  /** Stops the content's work, and refuses its saves, even one from an `abort` listener. */
  discard(): void {
    this.#isDiscarded = true;
    this.abort();
  }

  get #context(): RenderContext {
    const { params, messages } = this.source;
    const readParams = (): RenderContext['params'] => {
      // They may have changed since this context was made.
      if (!this.#hasReadParams && !this.isBusy) this.#host.changed();
      this.#hasReadParams = true;
      return params;
    };
    return {
      ...this.#loaderContext,
      settings: settingsFor(this.source),
      get params() {
        return readParams();
      },
      save: this.#save,
      signal: this.#controller.signal,
      widget: this.#host.widget,
      messages,
    };
  }

  readonly #save = (values: Settings): boolean => {
    const host = this.#host;
    if (this.#isDiscarded || host.source().type !== this.source.type) return false;
    if (!host.save(values, this.#shown, this.#undoGroupFor(values))) return false;

    // The content shows what it passed. If a merge gave something else, it is now out of date. But a `render` or an
    // `update` that saves is taken to show the result, or it would run again for ever.
    const stored = host.source().settings;
    const passed =
      this.isBusy && !this.#wasUsedWhileBusy ? stored : (copyJson(values, 'settings') as Settings);
    const shown = Object.fromEntries(
      Object.keys(values).map((key) => [key, own(Object.hasOwn(passed, key) ? passed : stored, key)]),
    ) as Settings;
    this.#shown = defined({ ...this.#shown, ...shown });
    // An update that began before the user's edit may yet overwrite it on screen, so another must follow.
    if (!this.isBusy || !this.#wasUsedWhileBusy)
      this.source = { ...this.source, settings: defined({ ...this.source.settings, ...shown }) };
    this.hasUnsavedInput = false;
    host.changed();
    return true;
  };

  #undoGroupFor(values: Settings): unknown {
    const settings = { ...this.#shown, ...values };
    if (sameJson(settings, this.#shown)) return this.#typing;
    const path = editedText(this.#shown, settings);
    if (!sameJson(path, this.#typing?.path)) this.#typing = path && { path };
    return this.#typing;
  }
}

/** The path to the one string in which two JSON values differ. It is undefined if they differ in any other way. */
function editedText(before: unknown, after: unknown): string[] | undefined {
  if (typeof after === 'string') return [];
  if (!before || !after || typeof before !== 'object' || typeof after !== 'object') return undefined;
  if (Array.isArray(after) && after.length !== (before as unknown[]).length) return undefined;
  const keys = Object.keys({ ...before, ...after }).filter(
    (key) => !sameJson(own(before, key), own(after, key)),
  );
  const path = keys.length === 1 ? editedText(own(before, keys[0]), own(after, keys[0])) : undefined;
  return path && [...keys, ...path];
}
