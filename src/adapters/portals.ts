import type { RenderContext, Settings, WidgetDefinition } from '../index.js';
import {
  isComponentWidget,
  type ComponentRole,
  type ComponentWidget,
  type SettingsProps,
  type WidgetProps,
} from './component-widget.js';

/** A place in a widget that a component should fill. An update replaces the object, and keeps its `key`. */
export interface Portal {
  key: number;
  type: string;
  role: ComponentRole;
  container: HTMLElement;
  props: WidgetProps | SettingsProps;
  slot?: RenderContext['slot'];
  /** Call once the component is in the container. */
  mounted(): void;
  failed(error: unknown): void;
}

type Renderers = Required<Pick<WidgetDefinition, 'render' | 'update' | 'renderSettings'>>;

/** Lists the places that one dashboard wants filled, so that a framework can render them inside the app's own tree. */
export class Portals {
  readonly #byContainer = new Map<HTMLElement, Portal>();
  readonly #listeners = new Set<() => void>();
  readonly #renderers = new Map<string, Renderers>();
  #list?: Portal[];
  #lastKey = 0;

  readonly list = (): Portal[] => (this.#list ??= [...this.#byContainer.values()]);

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** A type has the same functions for as long as the dashboard lives, whichever components it names. */
  definitionOf(given: ComponentWidget | WidgetDefinition): WidgetDefinition {
    if (!isComponentWidget(given)) return given;
    const { component, settingsComponent, ...description } = given;
    const renderers = this.#renderers.get(given.type) ?? this.#createRenderers(given.type);
    this.#renderers.set(given.type, renderers);
    const { renderSettings, ...forBody } = renderers;
    return { ...description, ...forBody, ...(!!settingsComponent && { renderSettings }) };
  }

  #createRenderers(type: string): Renderers {
    return {
      render: (container, context) => {
        const portal = { type, container, props: this.#propsOf(container, context), slot: context.slot };
        return this.#open({ ...portal, role: 'component' }, context);
      },
      update: (container, context) => this.#setProps(container, this.#propsOf(container, context)),
      renderSettings: (container, context) => {
        const change: SettingsProps['change'] = (values) => {
          context.change(values);
          this.#showSettings(container, values);
        };
        const portal = { type, container, props: { settings: context.settings, change } };
        return this.#open({ ...portal, role: 'settingsComponent' }, context);
      },
    };
  }

  #propsOf(container: HTMLElement, context: RenderContext): WidgetProps {
    const { settings, params, widget } = context;
    const save: WidgetProps['save'] = (values) => {
      const isSaved = context.save(values);
      if (isSaved) this.#showSettings(container, values);
      return isSaved;
    };
    // `save` stays the same function, so that an effect can depend on it.
    return { save, ...this.#byContainer.get(container)?.props, settings, params, widget };
  }

  /** No update follows a `save` or a `change`, since plain content already shows what it passes. A component does not. */
  #showSettings(container: HTMLElement, values: Partial<Settings>): void {
    const portal = this.#byContainer.get(container);
    if (!portal) return;
    const settings = { ...portal.props.settings, ...values } as Settings;
    // An effect that saves what is there already must not run for ever.
    if (JSON.stringify(settings) !== JSON.stringify(portal.props.settings))
      this.#setProps(container, { ...portal.props, settings });
  }

  /** Resolves once the component is mounted, so the widget shows its loading state until then. */
  #open(
    portal: Omit<Portal, 'key' | 'mounted' | 'failed'>,
    { signal, fail }: Pick<RenderContext, 'signal' | 'fail'>,
  ): Promise<void> {
    return new Promise((resolve) => {
      signal.addEventListener('abort', () => {
        this.#byContainer.delete(portal.container);
        this.#changed();
        resolve();
      });
      this.#byContainer.set(portal.container, {
        ...portal,
        key: ++this.#lastKey,
        mounted: () => resolve(),
        failed: fail,
      });
      this.#changed();
    });
  }

  #setProps(container: HTMLElement, props: Portal['props']): void {
    const portal = this.#byContainer.get(container);
    if (!portal) return;
    this.#byContainer.set(container, { ...portal, props });
    this.#changed();
  }

  #changed(): void {
    this.#list = undefined;
    for (const listener of this.#listeners) listener();
  }
}
