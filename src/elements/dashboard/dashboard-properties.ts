import type { CustomMenuItem } from '../../features/custom-menu/custom-items.js';
import { checkDragOptions } from '../../features/move/check-options.js';
import type { DragOptions } from '../../features/move/options.js';
import type { Params } from '../../features/widget-types/definition.js';
import { copyJson, isObject, parseOrKeep, sameJson } from '../../format/json.js';
import type { Layout, WidgetEntry } from '../../format/layout.js';
import { advise } from '../../markup/advice/lazy.js';
import type { WidgetInit } from '../../markup/init.js';
import type { LayoutStore } from '../../stores/store.js';
import { property } from '../../ui/property.js';
import type { WiContainer, WiItem } from '../base/public-types.js';
import { WiElement } from '../base/wi-element.js';

/** The properties by which the host page sets a dashboard up. `WiDashboard` acts on them. */
export abstract class DashboardProperties extends WiElement {
  /** Shows rows and columns with their handles, so that the user can change them. */
  @property({ type: Boolean, reflect: true }) editing = false;

  /** The user can still collapse and maximise widgets and switch pages, and methods work. Nothing is saved. */
  @property({ type: Boolean, reflect: true }) readonly = false;

  /** The user rearranges the dashboard only in a draft, and nothing of that is kept until it is saved. */
  @property({ type: Boolean, reflect: true, attribute: 'manual-save' }) manualSave = false;

  /** Makes the content fill the height that your CSS gives the dashboard. It is off while the columns are stacked. */
  @property({ type: Boolean, reflect: true }) fill = false;

  /** The widgets are the dashboard's own children, and are never moved in the DOM. It is read once, on connecting. */
  @property({ type: Boolean }) flat = false;

  /** With `flat`, makes the default column a grid with this many tracks. True or an empty attribute means 12. */
  @property() grid?: number | string | boolean | null;

  /** With `flat` and `grid`, makes the default column a free grid. */
  @property({ type: Boolean }) free = false;

  /** With `flat`, the `justify` of every grid. */
  @property({ type: Boolean }) justify = false;

  /** With the stylesheet, hides the markup before the script runs and while it hydrates, for 3 seconds at most. */
  @property({ type: Boolean, reflect: true }) cloak = false;

  /** Saves the layout in `localStorage` under this key, and keeps browser tabs in sync. */
  @property({ attribute: 'storage-key' }) storageKey?: string | null;

  /** Saves the layout on a server, by `GET` and `PUT` of this address. It takes precedence over `storage-key`. */
  @property({ attribute: 'storage-url' }) storageUrl?: string | null;

  /** Headers for the requests to `storage-url`, such as a CSRF token. In the attribute they are JSON. */
  @property({ attribute: 'storage-headers' }) storageHeaders?: Record<string, string> | string | null;

  /** What the store holds, in place of its first read. In the attribute it is JSON, and `null` for no layout. */
  @property({ attribute: 'initial-layout' }) initialLayout?: Layout | string | null;

  /** The `ETag` that `storage-url` has for `initial-layout`, with its quotes. */
  @property({ attribute: 'initial-etag' }) initialEtag?: string | null;

  /** A layout that counts as defaults: users start from it, and it reaches all that they have not changed. */
  @property({ attribute: 'base-layout' }) baseLayout?: Layout | string | null;

  /** The address of the base layout. With `storage-url` set to the same address, the dashboard edits it. */
  @property({ attribute: 'base-url' }) baseUrl?: string | null;

  /** Saves the layout in any store. It takes precedence over the attributes. Changing the store starts again from the defaults. */
  @property({ attribute: false }) store?: LayoutStore | null;

  /** Dashboards with the same name here exchange widgets, by drag or by the widget's menu. */
  @property() connect?: string | null;

  /** Asks in a dialog before the user removes an item. */
  @property({ type: Boolean, attribute: 'confirm-remove' }) confirmRemove = false;

  /** Closing a widget deletes it, unless it holds user data. Undo still brings it back. */
  @property({ type: Boolean, attribute: 'delete-on-close' }) deleteOnClose = false;

  /** The level of the headings, from 1 to 6. The widgets in a section have the next level. */
  @property({ type: Number, attribute: 'heading-level' }) headingLevel = 2;

  /** Columns stack when the dashboard is narrower than this, in px. */
  @property({ type: Number, attribute: 'stack-below' }) stackBelow = 640;

  /** Leaves the light DOM untouched until a framework has hydrated it and removed this attribute. */
  @property({ type: Boolean, attribute: 'defer-hydration' }) deferHydration = false;

  /** The origins, separated by spaces, whose pages may use their own storage and sign-in in a `frame` widget. */
  @property({ attribute: 'frame-origins', reflect: true }) frameOrigins?: string | null;

  /**
   * Which of `collapse maximize edit refresh remove` stand in each widget's header, or `none`. By default all but
   * `refresh` do. The others are in the widget's menu, as are those that do not fit.
   */
  @property() controls?: string | null;

  /** Returns your own items for the menu of a widget, a column, a row or a page. */
  @property({ attribute: false }) menuItems?: (item: WiItem) => CustomMenuItem[] | null | undefined | void;

  #params: Params = Object.freeze({});

  /** Values that all widgets share: `context.params`, and `{name}` in the query of a `src`. In the attribute they are JSON. */
  @property()
  get params(): Params {
    return this.#params;
  }

  set params(value: Params | string | null | undefined) {
    const given = (typeof value === 'string' ? parseOrKeep(value || 'null') : value) ?? {};
    if (!isObject(given)) advise(({ warnAboutJson }) => warnAboutJson(this, 'params'));
    const params = copyJson(isObject(given) ? given : {}, 'params') as Params;
    if (!sameJson(params, this.#params)) this.#params = Object.freeze(params);
  }

  #dragOptions?: DragOptions;

  /** Tunes dragging. A wrong option throws a `TypeError` that names it. */
  @property({ attribute: false })
  get dragOptions(): DragOptions | undefined {
    return this.#dragOptions;
  }

  set dragOptions(options: DragOptions | null | undefined) {
    checkDragOptions(options);
    this.#dragOptions = options ?? undefined;
  }

  /** Return false to keep an item out of a container. It applies to methods as well as to the user. */
  @property({ attribute: false }) accepts?: (item: WiItem, container: WiContainer) => boolean;

  /** Builds a saved widget that is not in the markup and has no `type`. Return nothing to leave it absent. */
  @property({ attribute: false }) resolveWidget?: (
    entry: WidgetEntry,
  ) => WidgetInit | null | undefined | void;
}
