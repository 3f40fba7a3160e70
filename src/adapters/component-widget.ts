import type { Params, SettingFields, Settings, WidgetDefinition, WiWidget } from '../index.js';

/** The props of a widget's component. `Values` is the type of its settings. */
export interface WidgetProps<Values = Settings> {
  /** A new object each time that the widget is updated or refreshed. */
  settings: Values;
  /** The dashboard's `params`. */
  params: Params;
  /** Stores some of the settings, and returns false if that is refused. */
  save(values: Partial<Values>): boolean;
  widget: WiWidget;
}

/** The props of a type's own form in the edit panel. */
export interface SettingsProps<Values = Settings> {
  /** With the changes that have been made in the form. */
  settings: Values;
  /** Previews some of the settings. The panel's Save stores them. */
  change(values: Partial<Values>): void;
}

/** All of a definition but what renders it. */
export type Description<Fields = SettingFields> = Omit<
  WidgetDefinition<Settings, Fields>,
  'render' | 'update' | 'renderSettings'
>;

/** A type of widget that is a component, for the `types` of a `<Dashboard>`. */
export interface ComponentWidget extends Description {
  component: unknown;
  settingsComponent?: unknown;
}

export type ComponentRole = 'component' | 'settingsComponent';

export type WidgetTypes = readonly (ComponentWidget | WidgetDefinition)[];

/** The dashboard checks the other keys when it gets the type. */
export function checkComponents(definition: ComponentWidget): ComponentWidget {
  for (const role of ['component', 'settingsComponent'] as const) {
    const given = definition[role];
    const isLeftOut = role === 'settingsComponent' && given === undefined;
    if (!isLeftOut && Object(given) !== given)
      throw new TypeError(`componentWidget: ${role} of "${definition.type}" must be a component`);
  }
  return definition;
}

export const isComponentWidget = (definition: WidgetTypes[number]): definition is ComponentWidget =>
  'component' in Object(definition);

/** As in the dashboard, the last type of a name wins. */
export function componentFor(
  types: WidgetTypes | undefined,
  wanted: { type: string; role: ComponentRole },
): unknown {
  const definition = types?.findLast(({ type }) => type === wanted.type);
  return definition && isComponentWidget(definition) ? definition[wanted.role] : undefined;
}

/** Whether a function is written in the definition itself, where JavaScript names it after its key. */
export const isInline = <Result>(
  component: unknown,
  role: ComponentRole,
): component is (props: object) => Result =>
  typeof component === 'function' && component.name === role && !component.prototype?.render;
