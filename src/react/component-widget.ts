import type { ComponentType } from 'react';
import {
  checkComponents,
  type ComponentWidget,
  type Description,
  type SettingsProps,
  type WidgetProps,
} from '../adapters/component-widget.js';
import type { SettingFields, SettingsOf } from '../index.js';

interface Components<Values> {
  component: ComponentType<WidgetProps<Values>>;
  /** The type's own form, in the edit panel. */
  settingsComponent?: ComponentType<SettingsProps<Values>>;
}

/** Describes a type of widget that is a component. The type of its settings follows from the fields. */
export function componentWidget<const Fields extends SettingFields = Record<never, never>>(
  definition: Description<Fields> & NoInfer<Components<SettingsOf<Fields>>>,
): ComponentWidget;
/** Describes a type of widget that is a component. The type of its settings is the type argument. */
export function componentWidget<Values extends object>(
  definition: Description & NoInfer<Components<Values>>,
): ComponentWidget;
export function componentWidget(definition: ComponentWidget): ComponentWidget {
  return checkComponents(definition);
}
