import { useMemo, useState } from 'react';
import { Board } from './Board';
import { dateRange } from './format';
import { PeriodFilter, usePeriod } from './period';
import { ReportContext } from './report';
import { sampleReport } from './sample-data';
import { TopBar } from './TopBar';

export function App() {
  const [period, setPeriod] = usePeriod();
  const [isAdmin, setIsAdmin] = useState(true);
  const report = useMemo(() => sampleReport(period), [period]);

  return (
    <ReportContext value={report}>
      <TopBar isAdmin={isAdmin} onAdminChange={setIsAdmin} />
      <main>
        <div className="page-heading">
          <div>
            <h1>Overview</h1>
            <p className="muted">{dateRange(report.from, report.to)} · Generated sample data</p>
          </div>
          <PeriodFilter period={period} onChange={setPeriod} />
        </div>
        <Board isAdmin={isAdmin} />
      </main>
    </ReportContext>
  );
}
