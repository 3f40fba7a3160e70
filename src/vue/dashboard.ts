import { defineComponent, getCurrentInstance, h, onMounted, ref, watchEffect } from 'vue';
import { preferAttributes } from '../adapters/attributes.js';
import type { DashboardElementProps } from '../adapters/element-props.js';
import { checkNoOtherStore, LayoutState } from '../adapters/layout-state.js';
import { Portals } from '../adapters/portals.js';
import { WiDashboard, type Layout } from '../index.js';
import { PortalList } from './portals.js';
import { unwrapEach, type ElementComponent } from './wrap-element.js';

export type DashboardProps = DashboardElementProps & {
  'onUpdate:layout'?: ((layout: Layout) => void) | undefined;
};

const toProps = preferAttributes(WiDashboard);

const component: unknown = defineComponent(
  (props: Pick<DashboardProps, 'types' | 'layout'>, { attrs, slots, emit }) => {
    const instance = getCurrentInstance();
    const portals = new Portals();
    const store = new LayoutState(props.layout, (layout) => emit('update:layout', layout));
    watchEffect(() => store.set(props.layout));
    const deferHydration = ref(true);
    onMounted(() => (deferHydration.value = false));

    return () => {
      const { types } = props;
      // A declared prop reads as undefined whether or not it was passed.
      const isLayoutInState = 'layout' in (instance?.vnode.props ?? {});
      if (isLayoutInState) checkNoOtherStore(attrs);
      const elementProps = toProps({
        ...unwrapEach(attrs),
        ...(isLayoutInState && { store }),
        flat: true,
        deferHydration: deferHydration.value,
        types: types?.map((type) => portals.definitionOf(type)),
      });
      return h('wi-dashboard', elementProps, [slots.default?.(), h(PortalList, { portals, types })]);
    };
  },
  { name: 'WiDashboard', inheritAttrs: false, props: ['types', 'layout'], emits: ['update:layout'] },
);

/** A flat `<wi-dashboard>`, which renders the components of its `types` inside your Vue app. */
export const Dashboard = component as ElementComponent<WiDashboard, DashboardProps>;
