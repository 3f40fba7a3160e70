/** Connects a widget to its loader, and shows the loading state. Only a widget with a `type` or a `src` needs it. */

import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { Arguments } from '../../api/arguments.js';
import type { Source } from '../../engine/outcome.js';
import { defined } from '../../format/json.js';
import { LayoutError } from '../../format/layout-error.js';
import type { Settings } from '../../format/layout.js';
import { en } from '../../locales/en.js';
import { bindingOf } from '../../markup/binding.js';
import { emit } from '../../markup/events.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { Signal } from '../../primitives/signal.js';
import { muted } from '../../theme/tokens.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { css } from '../../ui/css.js';
import { formStyles } from '../../ui/form.styles.js';
import type { LoadingState } from '../loading/loading-state.js';
import type { Notices } from '../notices/notices.js';
import type { Services } from '../services.js';
import { lazyMerge } from '../user-data/lazy.js';
import type { Params } from '../widget-types/definition.js';
import { typesFor } from '../widget-types/registry.js';
import type { WidgetTypes } from '../widget-types/widget-types.js';
import { CONTENT_SLOT } from './content-buffer.js';
import { ContentGroup } from './content-group.js';
import type { ContentSource } from './content-source.js';
import { fillParams } from './fragment.js';
import { Loader } from './loader.js';
import { skeleton } from './skeleton.js';

type Host = Services<'dashboard' | 'engine' | 'messages' | 'isHydrating' | 'nameOf' | 'announce'> & {
  readonly dashboard: { readonly params: Params; readonly ready: Promise<void> };
  readonly persistence: { readonly loading: Pick<LoadingState, 'timedOut'> };
  readonly types: Pick<WidgetTypes, 'all'>;
  readonly notices: Pick<Notices, 'show'>;
};

interface LoadingWidget extends ReactiveElement {
  readonly src?: string | null;
  readonly type: string | null;
  readonly refresh?: number | null;
  readonly settings: Settings;
}

const styles = css`
  .error {
    display: grid;
    justify-items: center;
    gap: 6px;
    padding-block: 8px;
    font-size: 0.875rem;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .error span {
    color: ${muted};
  }
`;

/** The `ready` promises of dashboards that are known to have resolved, or to have taken too long. */
const resolved = new WeakSet<Promise<void>>();

const contents = new WeakMap<Element, Content>();

export const contentOf = (widget: Element): Content | undefined => contents.get(widget);

export class Content implements ReactiveController {
  readonly #widget: LoadingWidget;
  readonly #getHost: () => Host | undefined;
  readonly #loader: Loader;
  /** Emits whenever a load may have ended. */
  readonly #progressed = new Signal();
  #announcesResult = false;
  /** The group that the content was loaded in, and its `timesCleared` at that time. */
  #group?: ContentGroup;
  #timesCleared = 0;
  #awaited?: { ready: Promise<void>; ended: Promise<void> };

  /** `getHost` returns nothing while the widget is outside a dashboard. */
  constructor(widget: LoadingWidget, getHost: () => Host | undefined) {
    this.#widget = widget;
    this.#getHost = getHost;
    this.#loader = new Loader({
      widget,
      get body() {
        return queryShadow(widget, '.body');
      },
      source: () => this.#source,
      refresh: () => widget.refresh ?? this.#source.definition?.refresh,
      save: (settings, basedOn, undoGroup) => this.#save(settings, basedOn, undoGroup),
      isChangedElsewhere: () => !!this.#group?.isChangedElsewhere,
      changed: () => widget.requestUpdate(),
      finished: (failure) => {
        if (this.#announcesResult) this.#announceResult(!!failure);
        this.#announcesResult = false;
        const detail = { dashboard: getHost()?.dashboard ?? widget, source: 'api', item: widget } as const;
        if (failure) emit(widget, 'contenterror', { ...detail, ...failure });
        else emit(widget, 'contentload', detail);
      },
    });
    contents.set(widget, this);
    widget.addController(this);
    widget.requestUpdate();
  }

  /** Whether the widget's own children have been replaced. */
  get hidesChildren(): boolean {
    return this.#loader.hasContent;
  }

  get isLoading(): boolean {
    return this.#loader.isLoading;
  }

  get isMissing(): boolean {
    return this.#loader.isMissing;
  }

  /** Starts a load if one is due, without waiting for the widget to be scrolled into view. */
  startLoading(): void {
    this.#loader.loadUnseen();
  }

  /** As `startLoading`. Resolves when the content shows, has failed or has been stopped. */
  async load(): Promise<void> {
    await this.#waitForLayout();
    // The settings may change during a load, which makes another one due.
    for (this.startLoading(); this.isLoading; this.startLoading()) await this.#progressed.next();
  }

  hostConnected(): void {
    this.#widget.requestUpdate();
  }

  hostUpdated(): void {
    const { src, type, isConnected } = this.#widget;
    if (type && !lazyMerge.module) lazyMerge.preload();
    if (isConnected) this.#joinGroup();
    const { hasContent, isLoading, failure } = this.#loader;
    if ((!src && !type) || this.#isStopped) {
      this.#loader.clear();
      if (hasContent || isLoading || failure) this.#widget.requestUpdate();
    } else if (isConnected && !this.#getHost()?.isHydrating && !this.#waitForLayout()) {
      this.#loader.update();
    }
    this.#progressed.emit();
  }

  hostDisconnected(): void {
    // Without `moveBefore`, a move disconnects the widget and connects it again at once. That is not a removal.
    // A morph may also take out a widget that the user added, and `sync` then puts the widget back.
    queueMicrotask(() => {
      this.#getHost()?.engine.sync();
      if (this.#widget.isConnected) return;
      this.#group?.members.delete(this);
      this.#loader.stop();
      this.#progressed.emit();
    });
  }

  /** Throws the content away at once, and refuses its saves. It is rendered afresh when it is next visible. */
  discard(): void {
    this.#timesCleared = this.#group?.timesCleared ?? 0;
    this.#loader.discard();
    this.#widget.requestUpdate();
  }

  /** A user who asks for a reload is told how it ends. */
  reload(source: Source = 'api'): void {
    this.#announcesResult = source === 'user';
    if (!this.#widget.hasUpdated || !(this.#widget.src || this.#widget.type) || this.#isStopped) return;
    this.#joinGroup();
    const waiting = this.#waitForLayout();
    if (waiting) void waiting.then(() => this.reload(source));
    else this.#loader.reload();
  }

  render(): unknown {
    const { hasContent, failure } = this.#loader;
    const { src, type, definition, messages } = this.#source;
    let status: unknown = hasContent ? nothing : skeleton(this.#widget, messages);
    // An app sets `types` as it hydrates the page.
    const awaitsType = type && this.#getHost()?.isHydrating;
    if (!src && !definition && !awaitsType)
      status = type ? this.#renderError(messages.unknownType(type)) : nothing;
    else if (failure) status = this.#renderError(messages.loadFailed, failure);
    return html`${status}<slot name=${CONTENT_SLOT}></slot>`;
  }

  /** The stored layout may close the widget or change its settings. Returns a promise while the first load must wait for it. */
  #waitForLayout(): Promise<void> | undefined {
    const host = this.#loader.isStarted ? undefined : this.#getHost();
    const ready = host?.dashboard.ready;
    if (!host || !ready || resolved.has(ready)) return undefined;
    if (ready !== this.#awaited?.ready) {
      const ended = Promise.race([ready, host.persistence.loading.timedOut]).then(() => {
        resolved.add(ready);
        this.hostUpdated();
      });
      this.#awaited = { ready, ended };
    }
    return this.#awaited.ended;
  }

  #joinGroup(): void {
    const engine = this.#getHost()?.engine;
    const group = engine && ContentGroup.of(engine);
    if (group !== this.#group) {
      this.#group?.members.delete(this);
      this.#group = group;
      this.#timesCleared = group?.timesCleared ?? 0;
    }
    // The user may have changed while the widget was out of the document.
    if (group && group.timesCleared !== this.#timesCleared) this.discard();
    group?.members.add(this);
  }

  #save(settings: Settings, basedOn: Settings, undoGroup: unknown): boolean {
    const host = this.#getHost();
    if (!host || this.#timesCleared !== this.#group?.timesCleared) return false;
    const { engine, messages } = host;
    const patch = new Arguments(engine.tree, 'save').patch({ settings }, 'widget');
    const item = bindingOf(this.#widget)?.item;
    if (!item?.parent || item.parent === engine.tree.removed) return false;
    try {
      return engine.commit({ type: 'edit', item, patch, basedOn }, 'api', undoGroup);
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      // The content still shows what the user wrote, so they must be told that it is not saved.
      host.announce(messages.layoutTooLarge);
      host.notices.show({ text: messages.layoutTooLarge });
      return false;
    }
  }

  #announceResult(hasFailed: boolean): void {
    const host = this.#getHost();
    const item = bindingOf(this.#widget)?.item;
    if (!host || !item) return;
    host.announce(hasFailed ? host.messages.loadFailed : host.messages.refreshed(host.nameOf(item)));
  }

  #renderError(title: string, failure?: { error: unknown }): TemplateResult {
    adoptStyles(shadowOf(this.#widget), formStyles, styles);
    const retry = (): void => {
      // The button is about to be removed, so move the focus first.
      shadowOf(this.#widget).querySelector<HTMLElement>('.header [tabindex="0"]')?.focus();
      this.reload('user');
    };
    const { error } = failure ?? {};
    return html`<div class="error" part="error">
      <strong>${title}</strong>
      ${
        failure
          ? html`<span>${error instanceof Error ? error.message : String(error)}</span>
              <button class="button" @click=${retry}>${this.#source.messages.retry}</button>`
          : nothing
      }
    </div>`;
  }

  /** A widget that is closed, deleted or not available may still be in the document. */
  get #isStopped(): boolean {
    const { item, isUnavailable } = bindingOf(this.#widget) ?? {};
    return !!isUnavailable || (!!item?.parent && !item.isInLayout);
  }

  get #source(): ContentSource {
    const { src, type, settings } = this.#widget;
    const host = this.#getHost();
    const definition = type && !src ? (host?.types.all ?? typesFor(null)).get(type) : undefined;
    const params = host?.dashboard.params ?? {};
    return {
      src: src && fillParams(String(src), { params }),
      type,
      definition,
      settings: defined(settings),
      params,
      messages: host?.messages ?? en,
    };
  }
}
