import { createElement, forwardRef, useEffect, useInsertionEffect, useRef, useState } from 'react';
import type { DashboardElementProps } from '../adapters/element-props.js';
import { checkNoOtherStore, LayoutState } from '../adapters/layout-state.js';
import { Portals } from '../adapters/portals.js';
import { WiDashboard, type Layout, type WiEventMap } from '../index.js';
import type { EventProps } from './events.js';
import { PortalList } from './portals.js';
import { wrapElement, type ElementComponent, type WithHtmlProps } from './wrap-element.js';

interface LayoutProps {
  /** Gets the layout after each change. With `layout`, it gets each layout that a store would be given. */
  onLayoutChange?: ((layout: Layout) => void) | undefined;
}

export type DashboardProps = WithHtmlProps<
  WiDashboard,
  DashboardElementProps & Omit<EventProps, 'onLayoutChange'> & LayoutProps
>;

const DashboardElement = wrapElement('wi-dashboard', WiDashboard);

function useLayoutState(layout: DashboardProps['layout'], onChange: LayoutProps['onLayoutChange']) {
  const latest = useRef(onChange);
  // React 18 warns of `useLayoutEffect` on a server.
  useInsertionEffect(() => void (latest.current = onChange));
  const [state] = useState(() => new LayoutState(layout, (changed) => latest.current?.(changed)));
  useEffect(() => state.set(layout), [state, layout]);
  return state;
}

/** A flat `<wi-dashboard>`, which renders the components of its `types` inside your React tree. */
export const Dashboard: ElementComponent<WiDashboard, DashboardProps> = forwardRef(
  function Dashboard(props, ref) {
    const { types, layout, onLayoutChange, children, ...others } = props;
    const [portals] = useState(() => new Portals());
    const store = useLayoutState(layout, onLayoutChange);
    const isLayoutInState = 'layout' in props;
    if (isLayoutInState) checkNoOtherStore(others);
    const listener =
      onLayoutChange && (({ detail }: WiEventMap['layoutchange']) => onLayoutChange(detail.layout));

    return createElement(
      DashboardElement,
      {
        ...others,
        ...(isLayoutInState ? { store } : { onLayoutChange: listener }),
        ref,
        flat: true,
        // `createComponent` removes the attribute once it has set the properties.
        deferHydration: true,
        types: types?.map((type) => portals.definitionOf(type)),
      },
      children,
      createElement(PortalList, { portals, types }),
    );
  },
);
