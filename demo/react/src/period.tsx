import { useEffect, useState } from 'react';

/** In days. */
const PERIODS = [7, 30, 90];

function periodInUrl(): number {
  const days = Number(new URLSearchParams(location.search).get('days'));
  return PERIODS.includes(days) ? days : 30;
}

/** Keeps the period in the URL, so that a link, a reload and the Back button all show the right one. */
export function usePeriod(): [number, (days: number) => void] {
  const [period, setPeriod] = useState(periodInUrl);

  useEffect(() => {
    const follow = () => setPeriod(periodInUrl());
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function choose(days: number) {
    const url = new URL(location.href);
    url.searchParams.set('days', String(days));
    history.pushState(null, '', url);
    setPeriod(days);
  }

  return [period, choose];
}

export function PeriodFilter({ period, onChange }: { period: number; onChange(days: number): void }) {
  return (
    <div className="segments" role="radiogroup" aria-label="Period">
      {PERIODS.map((days) => (
        <label key={days}>
          <input type="radio" name="period" checked={days === period} onChange={() => onChange(days)} />
          {days} days
        </label>
      ))}
    </div>
  );
}
