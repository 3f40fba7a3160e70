// Every definition, list and component here is made anew in each render.
import { lazy, useState } from 'react';
import type { Layout } from 'widget-interface';
import {
  componentWidget,
  Dashboard,
  Slot,
  Toolbar,
  Widget,
  type SettingsProps,
} from 'widget-interface/react';

type Goal = { target?: number };

function GoalForm({ settings: { target = 0 }, change }: SettingsProps<Goal>) {
  return (
    <button id="raise" type="button" onClick={() => change({ target: target + 1 })}>
      {target}
    </button>
  );
}

/** It suspends when it is first shown. */
const LazyGoalForm = lazy(async () => ({ default: GoalForm }));

export function Goals() {
  const [year, setYear] = useState(2025);
  const [manualSave, setManualSave] = useState(false);
  const [layout, setLayout] = useState<Layout>();
  window.state = { layout, setLayout };

  const goal = componentWidget<Goal>({
    type: 'goal',
    label: `Goal for ${year}`,
    settingsComponent: LazyGoalForm,
    component: ({ settings, save, widget }) => {
      const [clicks, setClicks] = useState(0);
      if (window.broken === widget.id) throw new Error('No data');
      return (
        <>
          <button
            onClick={() => setClicks(clicks + 1)}
          >{`${settings.target ?? 0} ${year} #${clicks}`}</button>
          <Slot name="footer">
            <button onClick={() => save({ target: 9 })}>{`Clicked ${clicks}`}</button>
          </Slot>
        </>
      );
    },
  });

  return (
    <>
      <button id="next-year" onClick={() => setYear(year + 1)}>
        Next year
      </button>
      <button id="manual-save" onClick={() => setManualSave(true)}>
        Save manually
      </button>
      <Dashboard
        types={[goal]}
        grid={12}
        layout={layout}
        onLayoutChange={setLayout}
        manualSave={manualSave}
        onDraftChange={({ detail }) => window.heard.push(detail.draftState)}
        onMoveEnd={({ detail }) => window.heard.push(detail.item.id)}
      >
        <Toolbar />
        <Widget id="a" type="goal" />
        <Widget id="b" type="goal" />
      </Dashboard>
    </>
  );
}
