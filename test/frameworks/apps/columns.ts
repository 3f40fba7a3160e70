import type { Layout } from 'widget-interface';

export interface Column {
  id: string;
  widgets: { id: string; heading: string }[];
}

/** The app's own widgets, arranged as a layout has them. */
export function arrange(columns: Column[], layout: Layout): Column[] {
  const widgets = columns.flatMap((column) => column.widgets);
  return layout.rows![0].columns.map((column) => ({
    id: column.id,
    widgets: column.widgets.flatMap(({ id }) => widgets.filter((widget) => widget.id === id)),
  }));
}
