import { Bar } from 'react-chartjs-2';
import { componentWidget, type SettingsProps, type WidgetProps } from 'widget-interface/react';
import { useColors } from '../charts';
import { money, percent, shortDate } from '../format';
import preview from '../icons/goal.svg';
import { useReport } from '../report';

const RANGE = { min: 5000, max: 25000, step: 500 };

export const goal = componentWidget({
  type: 'goal',
  label: 'Revenue goal',
  description: 'The days on which revenue met your target.',
  category: 'Reports',
  preview,
  colspan: 4,
  height: 300,
  minWidth: 260,
  settings: { target: { kind: 'number', label: 'Daily target', default: 16000, ...RANGE } },
  component: Goal,
  settingsComponent: GoalForm,
});

function Goal({ settings: { target } }: WidgetProps<{ target: number }>) {
  const { days, total } = useReport().current;
  const { accent, faint } = useColors();
  const values = days.map(({ revenue }) => revenue);
  const progress = total.revenue / (target * days.length);

  return (
    <div className="stack">
      <p className="muted">
        <span className="figure">{percent(progress)}</span> of {money(target)} a day
      </p>
      <progress aria-label="Progress to the goal" value={progress} />
      <div className="chart">
        <Bar
          aria-hidden
          data={{
            labels: days.map(({ date }) => shortDate(date)),
            datasets: [
              {
                data: values,
                backgroundColor: values.map((value) => (value < target ? faint : accent)),
                borderRadius: 3,
              },
            ],
          }}
          options={{
            plugins: { tooltip: { callbacks: { label: ({ raw }) => money(Number(raw)) } } },
            scales: { x: { display: false }, y: { display: false } },
          }}
        />
      </div>
      <p className="muted">
        <i style={{ color: accent }} /> Met on {values.filter((value) => value >= target).length} of{' '}
        {days.length} days
      </p>
    </div>
  );
}

/** Shows in the edit panel, which brings Save, Cancel and undo. `change` previews the target in the widget. */
function GoalForm({ settings: { target }, change }: SettingsProps<{ target: number }>) {
  const { days, total } = useReport().previous;

  return (
    <div className="goal-form">
      <label>
        Daily target <b>{money(target)}</b>
        <input
          type="range"
          {...RANGE}
          value={target}
          onChange={(event) => change({ target: event.target.valueAsNumber })}
        />
      </label>
      <p className="muted">The previous period made {money(total.revenue / days.length)} a day.</p>
    </div>
  );
}
