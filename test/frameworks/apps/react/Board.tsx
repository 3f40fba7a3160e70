import { useSyncExternalStore } from 'react';
import 'widget-interface';
import type { Column } from '../columns';
import { Counter } from './Counter';

interface Props {
  columns: Column[];
  onMoved?: (widget: string, column: string) => void;
}

const never = () => () => {};

export function Board({ columns, onMoved }: Props) {
  // True on the server and while React hydrates, false from then on.
  const hydrating = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  return (
    <wi-dashboard
      cloak
      storage-key="home"
      defer-hydration={hydrating}
      onmove={({ detail }) => onMoved?.(detail.item.id, detail.to.parent.id)}
    >
      <wi-row id="main">
        {columns.map((column) => (
          <wi-column key={column.id} id={column.id}>
            {column.widgets.map((widget) => (
              <wi-widget key={widget.id} id={widget.id} heading={widget.heading}>
                <Counter />
              </wi-widget>
            ))}
          </wi-column>
        ))}
      </wi-row>
    </wi-dashboard>
  );
}
