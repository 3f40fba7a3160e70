import { LONGEST_TIMEOUT } from '../dom/longest-timeout.js';
import { warnOnce } from '../dom/warn.js';
import type { Settings } from '../layout/format.js';
import { defined, sameJson } from '../layout/json.js';
import type { Messages } from '../locales/en.js';
import { fetchFragment } from './fragment.js';
import { checkedSettings } from './settings.js';
import { watchSight } from './sight.js';
import { Stage } from './stage.js';
import type { WidgetDefinition } from './widget-type.js';

/** What a widget's content is made from. A change to any of it calls for a new render. */
export interface Recipe {
  src?: string | null;
  type?: string | null;
  definition?: WidgetDefinition;
  settings: Settings;
  messages: Messages;
}

export interface LoaderHost {
  readonly widget: HTMLElement;
  /** The box whose being seen starts a load. */
  readonly body: Element;
  recipe(): Recipe;
  /** In seconds. */
  refresh(): number | undefined;
  save(settings: Settings, run: unknown): boolean;
  /** `isLoading`, `hasContent` or `failure` has changed. */
  changed(): void;
  finished(failure?: { error: unknown }): void;
}

/** Loads one widget's content when it is seen, and again when it is out of date. */
export class Loader {
  isLoading = false;
  failure?: { error: unknown };

  readonly #host: LoaderHost;
  readonly #stage: Stage;
  /** What the latest render was made from. There is none when a new one is due regardless. */
  #rendered?: Recipe;
  /** What the content on show was made from. */
  #shown?: Recipe;
  #render?: AbortController;
  #finishedAt = 0;
  #isSeen = false;
  #timer = 0;
  #stopWatching?: () => void;

  constructor(host: LoaderHost) {
    this.#host = host;
    this.#stage = new Stage(host.widget);
  }

  get hasContent(): boolean {
    return this.#stage.hasContent;
  }

  /** Call whenever the widget has rendered. */
  update(): void {
    this.#stopWatching ??= watchSight(this.#host.body, (isSeen) => {
      this.#isSeen = isSeen;
      this.#step();
    });
    this.#step();
  }

  reload(): void {
    this.#rendered = undefined;
    // Asked for by name, it need not wait to be scrolled to.
    if (this.#isDisplayed) void this.#load(this.#host.recipe());
  }

  /** The widget has left the page. Its content stays, and is rendered again if it comes back. */
  stop(): void {
    this.#stopWatching?.();
    this.#stopWatching = this.#rendered = undefined;
    this.#isSeen = this.isLoading = false;
    this.#render?.abort();
    this.#stage.abandon();
    clearTimeout(this.#timer);
  }

  clear(): void {
    this.stop();
    this.#stage.clear();
  }

  /** The observer tells of a collapse or a change of page only a frame later. */
  get #isDisplayed(): boolean {
    return !document.hidden && this.#host.body.checkVisibility();
  }

  #step(): void {
    clearTimeout(this.#timer);
    if (!this.#isSeen) return;
    const recipe = this.#host.recipe();
    const seconds = this.#host.refresh() ?? 0;
    // New content would take the focus from someone who is typing in the old, or going through it by key.
    if (this.#stage.isInUse) this.#finishedAt = Date.now();
    const wait = seconds > 0 && !this.isLoading ? this.#finishedAt + seconds * 1000 - Date.now() : Infinity;

    if (wait <= 0 || !isSame(recipe, this.#rendered)) {
      if (this.#isDisplayed) void this.#load(recipe);
    } else if (wait < Infinity) {
      this.#timer = setTimeout(() => this.#step(), Math.min(wait, LONGEST_TIMEOUT));
    }
  }

  async #load(recipe: Recipe): Promise<void> {
    const host = this.#host;
    this.#render?.abort();
    this.#stage.abandon();
    const { signal } = (this.#render = new AbortController());
    this.#rendered = recipe;
    this.failure = undefined;
    // A type may yet be defined.
    this.isLoading = !!(recipe.src || recipe.definition);
    this.#finishedAt = Date.now();
    host.changed();
    if (!this.isLoading) return this.#stage.clear();

    let failure: { error: unknown } | undefined;
    let result: unknown;
    const body = this.#stage.prepare();
    try {
      result = this.#fill(body, recipe, signal);
      if (result) result = await result;
    } catch (error) {
      failure = { error };
    }
    if (signal.aborted) return;

    if (failure) {
      // The widget shows only the message. Its developer needs the stack.
      if (!recipe.src) console.error(`widget-interface: render of "${recipe.type}" failed.`, failure.error);
      this.#stage.abandon();
      // What a refresh failed to renew is still worth seeing. What other settings made is not.
      if (!isSame(recipe, this.#shown)) this.#stage.clear();
    } else {
      if (isContent(result) && !body.firstChild && !body.shadowRoot)
        warnOnce(host.widget, `render of "${recipe.type}" must fill its first argument, not return content.`);
      this.#stage.reveal();
      this.#shown = recipe;
    }
    this.failure = failure;
    this.isLoading = false;
    this.#finishedAt = Date.now();
    host.changed();
    host.finished(failure);
  }

  #fill(body: HTMLElement, { src, definition, settings, messages }: Recipe, signal: AbortSignal): unknown {
    if (src) return fetchFragment(src, signal).then((fragment) => body.append(fragment));
    const { widget } = this.#host;
    const save = (values: Settings): boolean => !signal.aborted && this.#save(values, signal);
    const checked = checkedSettings(definition!.settings, structuredClone(settings));
    return definition!.render(body, { settings: checked, save, signal, widget, messages });
  }

  #save(values: Settings, run: unknown): boolean {
    const saved = this.#host.save(values, run);
    // The content shows these values already. Any other difference still calls for a render.
    const { settings } = this.#host.recipe();
    const shown = Object.fromEntries(Object.keys(values).map((key) => [key, settings[key]]));
    if (this.#rendered) this.#rendered.settings = defined({ ...this.#rendered.settings, ...shown });
    return saved;
  }
}

/** Whether what a render returned looks meant for showing, and is not shown. */
const isContent = (result: unknown): boolean =>
  result instanceof Node ? !result.isConnected : !!result && typeof result === 'string';

const isSame = (a: Recipe, b: Recipe | undefined): boolean =>
  !!b &&
  a.src === b.src &&
  a.type === b.type &&
  a.definition === b.definition &&
  (!!a.src || a.messages === b.messages) &&
  sameJson(a.settings, b.settings);
