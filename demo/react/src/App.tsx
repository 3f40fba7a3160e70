import { useMemo, useRef, useState } from 'react';
import type { WiDashboard } from 'widget-interface';
import { Board } from './Board';
import { dateRange } from './format';
import { PeriodFilter, usePeriod } from './period';
import { ReportContext } from './report';
import { sampleReport } from './sample-data';
import { TopBar } from './TopBar';
import { useView, Views } from './Views';

export function App() {
  const dashboard = useRef<WiDashboard>(null);
  const [view, setView] = useView();
  const [period, setPeriod] = usePeriod();
  const [isAdmin, setIsAdmin] = useState(true);
  const report = useMemo(() => sampleReport(period), [period]);

  return (
    <ReportContext value={report}>
      <TopBar isAdmin={isAdmin} onAdminChange={setIsAdmin} />
      <main>
        <div className="page-heading">
          <div>
            <h1>{view}</h1>
            <p className="muted">{dateRange(report.from, report.to)} · Generated sample data</p>
          </div>
          <Views dashboard={dashboard} view={view} onChange={setView} />
          <PeriodFilter period={period} onChange={setPeriod} />
        </div>
        <Board dashboard={dashboard} view={view} isAdmin={isAdmin} />
      </main>
    </ReportContext>
  );
}
