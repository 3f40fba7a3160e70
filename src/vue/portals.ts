import {
  defineComponent,
  h,
  inject,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  provide,
  shallowRef,
  Teleport,
  toRaw,
  type Component,
  type ComponentOptions,
  type InjectionKey,
  type VNodeChild,
} from 'vue';
import { componentFor, isInline, type WidgetTypes } from '../adapters/component-widget.js';
import type { Portal, Portals } from '../adapters/portals.js';
import type { SlotName } from '../index.js';

const SLOT: InjectionKey<Portal['slot']> = Symbol('slot');

/** Inside a widget's component, renders its children into one of that widget's slots. */
export const Slot = defineComponent(
  (props: { name: SlotName }, { slots }) => {
    const slot = inject(SLOT, undefined);
    if (!slot)
      throw new Error(`<Slot name="${props.name}"> must be inside the component of a componentWidget`);
    return () => h(Teleport, { to: slot(props.name) }, slots.default?.() ?? []);
  },
  { name: 'WiSlot', props: ['name'] },
);

/** Vue would write a prop that a component does not declare on its root element, as an attribute. */
function declaredProps(component: Component, props: object): object {
  const { name, props: declared, mixins, extends: base } = component as ComponentOptions;
  const isUnknown = mixins || base || name === 'AsyncComponentWrapper';
  if (isUnknown || (typeof component === 'function' && !declared)) return props;
  const names: string[] = Array.isArray(declared) ? declared : Object.keys(declared ?? {});
  return Object.fromEntries(Object.entries(props).filter(([key]) => names.includes(key)));
}

const PortalView = defineComponent(
  (props: { portal: Portal; component: unknown }) => {
    const { container, role, slot, mounted, failed } = props.portal;
    provide(SLOT, slot);
    onMounted(mounted);
    onErrorCaptured((error) => {
      failed(error);
      return false;
    });

    // Vue would mount an inline component again for each new function, and all that it renders.
    const Content = () => {
      const { component, portal } = props;
      if (isInline<VNodeChild>(component, role)) return component(portal.props);
      const raw = toRaw(component) as Component;
      return h(raw, declaredProps(raw, portal.props));
    };
    return () => h(Teleport, { to: container }, [h(Content)]);
  },
  { name: 'WiPortal', props: ['portal', 'component'] },
);

/** It alone follows the list, so a widget that loads or changes renders nothing else again. */
export const PortalList = defineComponent(
  (props: { portals: Portals; types?: WidgetTypes }) => {
    const { list, subscribe } = props.portals;
    const current = shallowRef(list());
    onUnmounted(subscribe(() => (current.value = list())));

    return () =>
      current.value.flatMap((portal) => {
        const component = componentFor(props.types, portal);
        return component ? h(PortalView, { key: portal.key, portal, component }) : [];
      });
  },
  { name: 'WiPortalList', props: ['portals', 'types'] },
);
