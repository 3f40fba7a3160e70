'use client';

import { useState } from 'react';
import { componentWidget, Dashboard, Toolbar, Widget } from 'widget-interface/react';
import { Currency, Kpi } from './Kpi';

const kpi = componentWidget({
  type: 'kpi',
  label: 'Key figure',
  colspan: 4,
  settings: { metric: { kind: 'choice', label: 'Metric', options: ['sales', 'visits'], default: 'sales' } },
  component: Kpi,
});

export function Catalogue() {
  const [year, setYear] = useState(2025);
  return (
    <Currency.Provider value="EUR">
      <button id="next-year" onClick={() => setYear(year + 1)}>
        Next year
      </button>
      <Dashboard types={[kpi]} params={{ year }} grid={12} storageKey="home" cloak>
        <Toolbar />
        <Widget id="a" type="kpi" />
        <Widget id="b" type="kpi" settings={{ metric: 'visits' }} />
      </Dashboard>
    </Currency.Provider>
  );
}
