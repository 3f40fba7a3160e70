import { Line } from 'react-chartjs-2';
import { componentWidget, Slot, type WidgetProps } from 'widget-interface/react';
import { useColors } from '../charts';
import { shortDate } from '../format';
import preview from '../icons/trend.svg';
import { METRIC_NAMES, METRICS, type Metric } from '../metrics';
import { useReport, type Period } from '../report';

export const trend = componentWidget({
  type: 'trend',
  label: 'Daily trend',
  description: 'One metric, day by day, beside the period before.',
  category: 'Reports',
  preview,
  colspan: 8,
  height: 340,
  minWidth: 320,
  settings: {
    metric: {
      kind: 'choice',
      label: 'Metric',
      options: METRIC_NAMES.map((value) => ({ value, label: METRICS[value].label })),
    },
    compare: { kind: 'boolean', label: 'Compare with the previous period', default: true },
  },
  component: Trend,
});

function Trend({ settings: { metric, compare }, save }: WidgetProps<{ metric: Metric; compare: boolean }>) {
  const { current, previous } = useReport();
  const { accent, tint, faint, text, grid } = useColors();
  const { label, format } = METRICS[metric];
  const valuesOf = ({ days }: Period) => days.map((day) => day[metric]);

  return (
    <div className="stack">
      <Slot name="actions">
        <select
          aria-label="Metric"
          value={metric}
          onChange={({ target }) => save({ metric: METRIC_NAMES[target.selectedIndex] })}
        >
          {METRIC_NAMES.map((name) => (
            <option key={name} value={name}>
              {METRICS[name].label}
            </option>
          ))}
        </select>
      </Slot>
      <p className="keys muted">
        <span>
          <i style={{ color: accent }} /> This period
        </span>
        {compare && (
          <span>
            <i style={{ color: faint }} /> Previous period
          </span>
        )}
      </p>
      <div className="chart">
        <Line
          aria-label={`${label} by day, ${format(current.total[metric])} over the period`}
          data={{
            labels: current.days.map(({ date }) => shortDate(date)),
            datasets: [
              { label, data: valuesOf(current), borderColor: accent, backgroundColor: tint, fill: true },
              {
                label: 'Previous',
                data: valuesOf(previous),
                borderColor: faint,
                borderDash: [4, 4],
                hidden: !compare,
              },
            ],
          }}
          options={{
            interaction: { mode: 'index', intersect: false },
            plugins: {
              tooltip: {
                callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${format(Number(raw))}` },
              },
            },
            scales: {
              x: { grid: { display: false }, ticks: { color: text, maxRotation: 0, autoSkipPadding: 32 } },
              y: {
                beginAtZero: true,
                border: { display: false },
                grid: { color: grid },
                ticks: { color: text, maxTicksLimit: 6, callback: (value) => format(Number(value)) },
              },
            },
          }}
        />
      </div>
    </div>
  );
}
