import { Line } from 'react-chartjs-2';
import { componentWidget } from 'widget-interface/react';
import { useColors } from '../charts';
import { growth } from '../format';
import preview from '../icons/key-figure.svg';
import { METRIC_NAMES, METRICS, type Metric } from '../metrics';
import { useReport } from '../report';

/** One component gives the catalogue a type for each metric. */
export const keyFigures = METRIC_NAMES.map((metric) =>
  componentWidget({
    type: metric,
    label: METRICS[metric].label,
    description: METRICS[metric].description,
    category: 'Key figures',
    preview,
    colspan: 3,
    minWidth: 160,
    settings: { showChart: { kind: 'boolean', label: 'Show the chart', default: true } },
    component: ({ settings }) => <KeyFigure metric={metric} showChart={settings.showChart} />,
  }),
);

function KeyFigure({ metric, showChart }: { metric: Metric; showChart: boolean }) {
  const { current, previous } = useReport();
  const { accent, tint } = useColors();
  const change = current.total[metric] / previous.total[metric] - 1;
  const values = current.days.map((day) => day[metric]);

  return (
    <div className="key-figure">
      <div>
        <p className="figure">{METRICS[metric].format(current.total[metric])}</p>
        <p className="muted">
          <span className={change < 0 ? 'change down' : 'change up'}>{growth(change)}</span> vs previous
        </p>
      </div>
      {showChart && (
        <div className="chart">
          <Line
            aria-hidden
            data={{
              labels: values,
              datasets: [{ data: values, borderColor: accent, backgroundColor: tint, fill: true }],
            }}
            options={{ events: [], scales: { x: { display: false }, y: { display: false, grace: '40%' } } }}
          />
        </div>
      )}
    </div>
  );
}
