import { markRaw, type Component, type VNodeChild } from 'vue';
import {
  checkComponents,
  type ComponentWidget,
  type Description,
  type SettingsProps,
  type WidgetProps,
} from '../adapters/component-widget.js';
import type { SettingFields, SettingsOf } from '../index.js';

/** A component that can take `Props`. Vue's own `Component<Props>` does not check those that a component declares. */
type Taking<Props, Given> =
  | ((props: Props) => VNodeChild)
  | (Given extends new (...args: never[]) => { $props: infer Declared }
      ? Pick<Props, keyof Declared & keyof Props> extends Declared
        ? Given
        : never
      : Given extends (...args: never[]) => unknown
        ? never
        : Given);

interface Components<Values, Body = Component, Form = Component> {
  component: Taking<WidgetProps<Values>, Body>;
  /** The type's own form, in the edit panel. */
  settingsComponent?: Taking<SettingsProps<Values>, Form>;
}

/** Describes a type of widget that is a component. The type of its settings follows from the fields. */
export function componentWidget<
  const Fields extends SettingFields = Record<never, never>,
  Body = never,
  Form = never,
>(definition: Description<Fields> & Components<NoInfer<SettingsOf<Fields>>, Body, Form>): ComponentWidget;
/** Describes a type of widget that is a component. The type of its settings is the type argument. */
export function componentWidget<Values extends object = never>(
  definition: [Values] extends [never] ? never : Description & NoInfer<Components<Values>>,
): ComponentWidget;
export function componentWidget(definition: ComponentWidget): ComponentWidget {
  // In a `ref`, Vue would make the components reactive.
  return markRaw(checkComponents(definition));
}
