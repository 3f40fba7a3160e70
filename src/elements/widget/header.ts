import { html, nothing, type TemplateResult } from 'lit';
import type { Item } from '../../layout/item.js';
import type { Context } from '../shared/context.js';
import { grip, iconButton, isMovable, menuButton, removeButton, type Control } from '../shared/controls.js';
import { tools } from '../shared/on-demand.js';
import type { PanelSwitch } from './panel-switch.js';
import type { WiWidget } from './widget.js';

const HEADINGS: ((content: unknown) => TemplateResult)[] = [
  (content) => html`<h1 part="heading">${content}</h1>`,
  (content) => html`<h2 part="heading">${content}</h2>`,
  (content) => html`<h3 part="heading">${content}</h3>`,
  (content) => html`<h4 part="heading">${content}</h4>`,
  (content) => html`<h5 part="heading">${content}</h5>`,
  (content) => html`<h6 part="heading">${content}</h6>`,
];

interface HeaderState {
  color?: string;
  panel: PanelSwitch;
  /** Given while the widget is dormant. The header then takes the focus in place of its buttons, and wakes it. */
  sleeper?: EventListenerObject;
  /** A widget outside a dashboard has neither of these, and shows no controls. */
  context?: Context;
  item?: Item;
}

export function header(
  widget: WiWidget,
  { color, panel, sleeper, context, item }: HeaderState,
): TemplateResult {
  const inBoard = context && item && !sleeper;
  const renames = inBoard && isEditable(widget, context);
  const movable = context && item && !widget.maximized && isMovable(context, item);
  return html`<div
    class="header ${color ? 'colored' : ''}"
    part="header"
    role=${inBoard ? 'toolbar' : nothing}
    aria-label=${inBoard ? context.nameOf(item) : nothing}
    tabindex=${sleeper ? 0 : nothing}
    ?data-drag=${movable}
    @focus=${sleeper}
    @dblclick=${renames ? (event: Event) => rename(event, context, item) : nothing}
  >
    ${movable && !sleeper ? grip(context, item) : nothing}<slot name="icon"></slot
    >${heading(widget, context)}<slot name="actions"></slot
    >${inBoard ? html`<div class="controls">${buttons(widget, context, item, panel)}</div>` : nothing}
  </div>`;
}

const isEditable = (widget: WiWidget, context: Context): boolean => context.isEditable && !widget.noEdit;

function rename({ target }: Event, context: Context, item: Item): void {
  if ((target as Element).part.contains('heading'))
    tools.use(({ renameWidget }) => renameWidget(context, item));
}

function buttons(widget: WiWidget, context: Context, item: Item, panel: PanelSwitch): Control[] {
  const { maximized } = widget;
  const { maximizeItem, unmaximizeItem } = context.messages;
  const maximizeLabel = (maximized ? unmaximizeItem : maximizeItem)(context.nameOf(item));
  return [
    maximized ? nothing : collapseButton(widget, context, item),
    iconButton('maximize', maximizeLabel, () => context.maximizing.toggle(item)),
    isEditable(widget, context)
      ? iconButton(
          'edit',
          context.messages.editItem(context.nameOf(item)),
          () => panel.toggle(),
          panel.isOpen,
        )
      : nothing,
    maximized ? nothing : menuButton(context, item),
    maximized ? nothing : removeButton(context, item),
  ];
}

function heading(widget: WiWidget, context?: Context): TemplateResult {
  // A heading with no text is noise to a screen reader.
  if (!widget.heading) return html`<div part="heading"></div>`;
  const level = Math.round(context?.dashboard.headingLevel ?? 2);
  return (HEADINGS[level - 1] ?? HEADINGS[1])(widget.heading);
}

function collapseButton(widget: WiWidget, context: Context, item: Item): Control {
  if (widget.noCollapse) return nothing;
  const { collapseItem, expandItem } = context.messages;
  return iconButton(
    'collapse',
    (widget.collapsed ? expandItem : collapseItem)(context.nameOf(item)),
    () => context.commit({ kind: 'edit', item, patch: { collapsed: !widget.collapsed } }),
    !widget.collapsed,
  );
}
