import { Doughnut } from 'react-chartjs-2';
import { componentWidget, type WidgetProps } from 'widget-interface/react';
import { useColors } from '../charts';
import { money, percent } from '../format';
import preview from '../icons/sales-mix.svg';
import { useReport, type Report } from '../report';

export const salesMix = componentWidget({
  type: 'sales-mix',
  label: 'Sales mix',
  description: 'Revenue by channel, region or device.',
  category: 'Reports',
  preview,
  colspan: 4,
  height: 340,
  minWidth: 260,
  settings: { by: { kind: 'choice', label: 'Split by', options: ['channel', 'region', 'device'] } },
  component: SalesMix,
});

function SalesMix({ settings }: WidgetProps<{ by: keyof Report['revenueBy'] }>) {
  const { current, revenueBy } = useReport();
  const { series } = useColors();
  const shares = revenueBy[settings.by];

  return (
    <div className="stack">
      <div className="chart">
        <Doughnut
          aria-hidden
          data={{ datasets: [{ data: shares.map(({ revenue }) => revenue), backgroundColor: series }] }}
          options={{
            events: [],
            cutout: '74%',
            radius: '96%',
            elements: { arc: { borderWidth: 0, borderRadius: 3, spacing: 3 } },
          }}
        />
        <p className="chart-center muted">By {settings.by}</p>
      </div>
      <ul className="shares">
        {shares.map(({ name, revenue }, index) => (
          <li key={name}>
            <span>
              <i style={{ color: series[index] }} /> {name}
            </span>
            <span className="muted">{money(revenue)}</span>
            <b>{percent(revenue / current.total.revenue)}</b>
          </li>
        ))}
      </ul>
    </div>
  );
}
