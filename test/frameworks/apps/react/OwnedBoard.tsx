import 'widget-interface';
import { arrange, type Column } from '../columns';
import { Counter } from './Counter';

interface Props {
  columns: Column[];
  onArrange: (columns: Column[]) => void;
}

export function OwnedBoard({ columns, onArrange }: Props) {
  return (
    <wi-dashboard
      onbeforechange={(event) => {
        if (!['move', 'remove'].includes(event.detail.action)) return;
        event.preventDefault();
        onArrange(arrange(columns, event.detail.layout));
      }}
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
