import {
  Component,
  createContext,
  createElement,
  memo,
  Suspense,
  useContext,
  useLayoutEffect,
  useSyncExternalStore,
  type ComponentType,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { componentFor, isInline, type WidgetTypes } from '../adapters/component-widget.js';
import type { Portal, Portals } from '../adapters/portals.js';
import type { SlotName } from '../index.js';

const SlotContext = createContext<Portal['slot']>(undefined);

/** Inside a widget's component, renders its children into one of that widget's slots. */
export function Slot({ name, children }: { name: SlotName; children?: ReactNode }): ReactNode {
  const slot = useContext(SlotContext);
  if (!slot) throw new Error(`<Slot name="${name}"> must be inside the component of a componentWidget`);
  return createPortal(children, slot(name));
}

/** Hands an error to the widget, which shows it with a button to retry. */
class Boundary extends Component<{ portal: Portal; children?: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  override componentDidCatch(error: unknown): void {
    this.props.portal.failed(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** Owns the hooks of an inline component, which React would otherwise mount again for each new function. */
const Inline = ({ render, props }: { render(props: object): ReactNode; props: object }) => render(props);

interface ContentProps {
  portal: Portal;
  component: unknown;
}

function Content({ portal: { props, role, mounted }, component }: ContentProps): ReactNode {
  useLayoutEffect(mounted, [mounted]);
  // A function with other code may have other hooks.
  return isInline<ReactNode>(component, role)
    ? createElement(Inline, { key: String(component), render: component, props })
    : createElement(component as ComponentType<object>, props);
}

const PortalView = memo(function PortalView({ portal, component }: ContentProps) {
  const content = createElement(Suspense, null, createElement(Content, { portal, component }));
  const guarded = createElement(Boundary, { portal }, content);
  return createPortal(createElement(SlotContext.Provider, { value: portal.slot }, guarded), portal.container);
});

const NONE: Portal[] = [];

/** It alone follows the list, so a widget that loads or changes renders nothing else again. */
export function PortalList({ portals, types }: { portals: Portals; types?: WidgetTypes }) {
  return useSyncExternalStore(portals.subscribe, portals.list, () => NONE).map((portal) => {
    const component = componentFor(types, portal);
    return component ? createElement(PortalView, { key: portal.key, portal, component }) : null;
  });
}
