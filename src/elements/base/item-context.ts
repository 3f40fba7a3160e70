import type { ItemControlsHost } from '../../features/item-controls/item-controls.js';
import type { LoadingState } from '../../features/loading/loading-state.js';
import type { Maximize } from '../../features/maximize/maximize.js';
import type { Notices } from '../../features/notices/notices.js';
import type { Selection } from '../../features/selection/selection.js';
import type { Services } from '../../features/services.js';
import type { Params } from '../../features/widget-types/definition.js';
import type { WidgetTypes } from '../../features/widget-types/widget-types.js';
import type { BindingOwner } from '../../markup/binding.js';

/** What an item's element needs of its dashboard, mostly to pass on to the features that it renders. */
export type ItemContext = ItemControlsHost &
  Services<'isHydrating' | 'width'> & {
    readonly dashboard: HTMLElement & {
      readonly headingLevel: number;
      readonly controls?: string | null;
      readonly params: Params;
      readonly ready: Promise<void>;
    };
    readonly selection: Pick<Selection, 'propertyChanged'>;
    readonly maximize: Pick<Maximize, 'action' | 'propertyChanged'>;
    readonly notices: Pick<Notices, 'show'>;
    readonly persistence: { readonly loading: Pick<LoadingState, 'timedOut'> };
    readonly types: Pick<WidgetTypes, 'all' | 'isAvailable' | 'labelOf' | 'sizeOf'>;
  };

export const itemContexts = new WeakMap<BindingOwner, ItemContext>();
