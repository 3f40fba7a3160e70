import { createContext, useContext, useEffect, useState } from 'react';
import type { WidgetProps } from 'widget-interface/react';
import { countMounted } from '../mounted';

export const Currency = createContext('none');

export function Kpi({ settings, params }: WidgetProps<{ metric: 'sales' | 'visits' }>) {
  const currency = useContext(Currency);
  const [clicks, setClicks] = useState(0);
  useEffect(countMounted, []);
  return (
    <button onClick={() => setClicks(clicks + 1)}>
      {`${settings.metric} ${params.year} ${currency} #${clicks}`}
    </button>
  );
}
