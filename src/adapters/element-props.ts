import type { Layout, Messages, Target, WiDashboard } from '../index.js';
import type { WidgetTypes } from './component-widget.js';

/** What every one of the elements inherits from Lit and from `HTMLElement`. */
type Inherited = keyof HTMLElementTagNameMap['wi-outline'] & keyof WiDashboard;

type IfEqual<A, B, Then> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? Then : never;

/** A property that holds a function is optional, and a method is not. */
type Settable<Element, Key extends keyof Element> = Element[Key] extends (...args: never[]) => unknown
  ? never
  : IfEqual<Pick<Element, Key>, { -readonly [Same in Key]: Element[Key] }, Key>;

/** A property's type is that of its getter. These setters accept more. */
interface Setters {
  activePage: Target | null;
  grid: number | boolean | null;
  messages: Partial<Messages> | null;
}

/** The properties that an element declares and that can be set. */
export type ElementProps<Element> = {
  [Key in keyof Element as Key extends Inherited ? never : Settable<Element, Key>]?:
    (Key extends keyof Setters ? Setters[Key] : Element[Key]) | undefined;
};

export type DashboardElementProps = Omit<ElementProps<WiDashboard>, 'flat' | 'deferHydration' | 'types'> & {
  /** The types of widget for this dashboard: from `componentWidget`, or plain definitions. */
  types?: WidgetTypes | undefined;
  /** Keeps the layout in your own state, in place of a store. Null or undefined shows the defaults. */
  layout?: Layout | null | undefined;
};
