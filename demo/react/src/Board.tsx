import type { RefObject } from 'react';
import type { WiDashboard } from 'widget-interface';
import { Dashboard, Toolbar, Widget } from 'widget-interface/react';
import emptyPicture from './icons/trend.svg';
import { storageKeyOf } from './Views';
import { goal } from './widgets/Goal';
import { keyFigures } from './widgets/KeyFigure';
import { margins } from './widgets/Margins';
import { salesMix } from './widgets/SalesMix';
import { trend } from './widgets/Trend';

interface BoardProps {
  dashboard: RefObject<WiDashboard | null>;
  view: string;
  isAdmin: boolean;
}

export function Board({ dashboard, view, isAdmin }: BoardProps) {
  function reset() {
    dashboard.current?.startDraft();
    dashboard.current?.reset();
  }

  return (
    <Dashboard
      ref={dashboard}
      types={[...keyFigures, trend, salesMix, goal, { ...margins, available: isAdmin }]}
      storageKey={storageKeyOf(view)}
      manualSave
      grid={12}
      justify
      controls="edit remove"
      deleteOnClose
    >
      <Toolbar />

      {/* The default layout. What a user changes is saved on top of it. */}
      <Widget id="revenue" type="revenue" />
      <Widget id="orders" type="orders" />
      <Widget id="visits" type="visits" />
      <Widget id="conversion" type="conversion" />
      <Widget id="trend" type="trend" />
      <Widget id="sales-mix" type="sales-mix" />
      <Widget id="goal" type="goal" />
      <Widget id="margins" type="margins" />

      <div slot="empty" className="empty">
        <img src={emptyPicture} alt="" width={76} height={60} />
        <h2>Nothing here yet</h2>
        <p className="muted">Add widgets to build your own overview, or start from ours.</p>
        <button onClick={reset}>Use the default layout</button>
      </div>
    </Dashboard>
  );
}
