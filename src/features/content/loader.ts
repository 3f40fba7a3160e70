import type { ReactiveElement } from 'lit';
import { LONGEST_TIMEOUT } from '../../platform/longest-timeout.js';
import { warnOnce } from '../../platform/warn.js';
import { ContentBuffer } from './content-buffer.js';
import type { ContentSource } from './content-source.js';
import { Rendering, type RenderingHost } from './rendering.js';
import { watchVisibility } from './visibility.js';

const LIMIT_SECONDS = 30;

interface Failure {
  error: unknown;
}

export interface LoaderHost extends RenderingHost {
  readonly widget: ReactiveElement;
  /** Loading starts when this element becomes visible. */
  readonly body: Element;
  /** Whether the latest change was made in another tab or on another device. */
  isChangedElsewhere(): boolean;
  /** In seconds. */
  refresh(): number | undefined;
  finished(failure?: Failure): void;
}

/** Loads one widget's content when it becomes visible, and again when it is out of date. */
export class Loader {
  failure?: Failure;

  readonly #host: LoaderHost;
  readonly #buffer: ContentBuffer;
  /** The content on screen. */
  #shown?: Rendering;
  /** The content that was last rendered: it is shown, is pending, or has failed. */
  #latest?: Rendering;
  #isReloadDue = false;
  #isComposing = false;
  #finishedAt = 0;
  #isVisible = false;
  #timer = 0;
  /** Ends a load that takes too long. */
  #limitTimer = 0;
  #stopWatching?: () => void;

  constructor(host: LoaderHost) {
    this.#host = host;
    this.#buffer = new ContentBuffer(host.widget, () => {
      this.#discardAll();
      this.reload();
      host.changed();
    });
    const listen = (type: string, listener: () => void): void =>
      host.widget.addEventListener(type, listener, { capture: true });
    listen('compositionstart', () => (this.#isComposing = this.#buffer.hasFocus));
    for (const type of ['compositionend', 'focusout']) listen(type, () => this.#inputEnded());
  }

  get hasContent(): boolean {
    return this.#buffer.hasContent;
  }

  get isLoading(): boolean {
    return !!this.#latest?.isBusy;
  }

  get isStarted(): boolean {
    return !!this.#stopWatching;
  }

  /** Whether there is neither a failure nor content for the present source. */
  get isMissing(): boolean {
    const source = this.#host.source();
    return !!(source.src || source.definition) && !this.failure && !this.#shown?.isMadeFrom(source);
  }

  /** Call whenever the widget has rendered. */
  update(): void {
    this.#stopWatching ??= watchVisibility(this.#host.body, (isVisible) => {
      this.#isVisible = isVisible;
      this.#loadIfDue();
    });
    this.#loadIfDue();
  }

  /** Loads what is due, even far from the screen or in a browser tab that is hidden. */
  loadUnseen(): void {
    if (this.isStarted) this.#loadIfDue({ isUnseenWanted: true });
  }

  reload(): void {
    this.#isReloadDue = true;
    // An explicit reload does not wait for the widget to be scrolled into view.
    this.#load();
  }

  /** The widget has left the document. Its content stays, inert, and is rendered again if it comes back. */
  stop(): void {
    // This is the content's last chance to save what the user has typed.
    this.#shown?.abort();
    this.#discardAll();
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#isVisible = this.#isComposing = false;
    this.#buffer.makeInert();
    this.#buffer.discardPending();
    clearTimeout(this.#timer);
  }

  /** Stops the content, and removes it. */
  clear(): void {
    this.stop();
    this.#buffer.clear();
    this.failure = undefined;
  }

  /** As `clear`, but the content cannot save anything more. */
  discard(): void {
    this.#discardAll();
    this.clear();
  }

  #discardAll(): void {
    const renderings = [this.#shown, this.#latest];
    this.#shown = this.#latest = undefined;
    clearTimeout(this.#limitTimer);
    for (const rendering of renderings) rendering?.discard();
  }

  /** Waits for the events that follow: the last `input` of a composition, or the next element's `focus`. */
  #inputEnded(): void {
    this.#isComposing = false;
    if (!this.#stopWatching) return;
    const source = this.#host.source();
    if (!this.#isReloadDue && this.#latest?.isMadeFrom(source)) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#loadIfDue());
  }

  #loadIfDue({ isUnseenWanted = false } = {}): void {
    clearTimeout(this.#timer);
    // The user can type in content that has been scrolled out of view.
    if (!this.#isVisible && !this.#buffer.hasFocus && !isUnseenWanted) return;
    const source = this.#host.source();
    const seconds = this.#host.refresh() ?? 0;
    const isReplaced = !this.#latest?.canUpdateTo(source);
    // Postpone the refresh, since new content would interrupt the user.
    if (this.#isComposing || (isReplaced && this.#buffer.isInUse)) this.#finishedAt = Date.now();
    const wait = seconds > 0 && !this.isLoading ? this.#finishedAt + seconds * 1000 - Date.now() : Infinity;

    if (wait <= 0 || this.#isReloadDue) {
      this.#load({ isUnseenWanted });
    } else if (!this.#latest?.isMadeFrom(source)) {
      const losesInput = isReplaced && this.#shown?.hasUnsavedInput && this.#buffer.hasFocus;
      if (!losesInput || !this.#host.isChangedElsewhere()) this.#load({ isUnseenWanted });
    } else if (wait < Infinity) {
      this.#timer = setTimeout(() => this.#loadIfDue(), Math.min(wait, LONGEST_TIMEOUT));
    }
  }

  /** Updates the content if its type can, and otherwise renders it again. */
  #load({ isUnseenWanted = false } = {}): void {
    // The observer reports a collapse or a page switch only a frame later, so check directly.
    const isDisplayed = (isUnseenWanted || !document.hidden) && this.#host.body.checkVisibility();
    // Changing a field would end the composition of an input method, and lose its text.
    if (!isDisplayed || this.#isComposing) return;
    const source = this.#host.source();
    const updatable = this.#latest?.canUpdateTo(source) ? this.#latest : undefined;
    // Calls on one body never overlap. The widget renders when this one ends, and that starts the next.
    if (updatable?.isBusy) return;
    const hasChanged = !!this.failure || this.hasContent || this.isLoading;
    this.#isReloadDue = false;
    this.failure = undefined;
    this.#finishedAt = Date.now();
    if (updatable) {
      void this.#update(updatable, source);
    } else if (source.src || source.definition) {
      void this.#render();
    } else if (hasChanged) {
      // The widget waits for its type to be defined.
      this.clear();
      this.#host.changed();
    }
  }

  async #render(): Promise<void> {
    const host = this.#host;
    if (this.#latest !== this.#shown) this.#latest?.discard();
    // An `abort` listener may save, so the source is read after this.
    this.#shown?.abort();
    const body = this.#buffer.createPending();
    const rendering: Rendering = new Rendering(host, body, host.source(), {
      slot: (name) => this.#buffer.slotOf(body, name),
      fail: (error) => this.#fail(rendering, error),
    });
    this.#latest = rendering;
    const { src, type } = rendering.source;
    host.changed();

    let failure: Failure | undefined;
    let result: unknown;
    try {
      result = rendering.render();
      if (result) result = await this.#withinLimit(rendering, result);
    } catch (error) {
      failure = { error };
    }
    if (rendering.isAborted) return;
    rendering.finish(!failure);

    if (failure) {
      // The widget shows only the message. Its developer needs the stack.
      if (!src) console.error(`widget-interface: render of "${type}" failed.`, failure.error);
      this.#dropPending(rendering);
    } else if (this.#isComposing) {
      // The user has begun to compose text in the old content, so render again once that ends.
      rendering.discard();
      this.#buffer.discardPending();
      this.#isReloadDue = true;
      return host.changed();
    } else {
      if (isUnusedContent(result) && !body.firstChild && !body.shadowRoot)
        warnOnce(host.widget, `render of "${type}" must fill its first argument, not return content.`);
      this.#replaceShown(rendering);
    }
    this.#finish(failure);
  }

  async #update(rendering: Rendering, source: ContentSource): Promise<void> {
    this.#host.changed();
    let failure: Failure | undefined;
    try {
      const result = rendering.update(source);
      if (result) await this.#withinLimit(rendering, result);
    } catch (error) {
      failure = { error };
    }
    if (rendering.isAborted) return;
    rendering.finish(!failure);
    if (failure) console.error(`widget-interface: update of "${source.type}" failed.`, failure.error);
    else this.#buffer.showSlotted();
    this.#finish(failure);
  }

  /** Waits for what `render` or `update` has returned. If that takes too long, the load is aborted and fails. */
  async #withinLimit(rendering: Rendering, result: unknown): Promise<unknown> {
    if (rendering.isAborted) return result;
    clearTimeout(this.#limitTimer);
    const timer = (this.#limitTimer = setTimeout(() => {
      if (rendering.isAborted) return;
      rendering.finish(false);
      // An update may still be writing to its body, so the next try is a new render.
      if (rendering === this.#shown) rendering.abort();
      else this.#dropPending(rendering);
      this.#finish({
        error: new DOMException(`There was no answer within ${LIMIT_SECONDS} seconds.`, 'TimeoutError'),
      });
    }, LIMIT_SECONDS * 1000));
    try {
      return await result;
    } finally {
      clearTimeout(timer);
    }
  }

  /** The content has reported that it is broken, during a load or at any time after it. */
  #fail(rendering: Rendering, error: unknown): void {
    if (rendering.isAborted) return;
    console.error(`widget-interface: the content of "${rendering.source.type}" failed.`, error);
    clearTimeout(this.#limitTimer);
    rendering.finish(false);
    // This is the content's last chance to save what the user has typed.
    rendering.abort();
    if (rendering === this.#shown) this.#replaceShown(undefined);
    else this.#dropPending(rendering);
    this.#finish({ error });
  }

  /** After a failed refresh the old content stays, unless it was made from other settings or parameters. */
  #dropPending(rendering: Rendering): void {
    rendering.discard();
    this.#buffer.discardPending();
    if (!this.#shown?.isMadeFrom(rendering.source)) this.#replaceShown(undefined);
  }

  #replaceShown(rendering: Rendering | undefined): void {
    this.#shown?.discard();
    this.#shown = rendering;
    if (rendering) this.#buffer.showPending();
    else this.#buffer.clear();
  }

  #finish(failure: Failure | undefined): void {
    this.failure = failure;
    this.#finishedAt = Date.now();
    this.#host.changed();
    this.#host.finished(failure);
  }
}

/** Whether a render returned content, as if the caller would show that. */
const isUnusedContent = (result: unknown): boolean =>
  result instanceof Node ? !result.isConnected : !!result && typeof result === 'string';
