import './refresh.js';
import { StrictMode, useEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { given, moved, root } from '../page';
import { Board } from './Board';
import { Catalogue } from './Catalogue';
import { FlatBoard } from './FlatBoard';
import { Goals } from './Goals';
import { Kpi } from './Kpi';
import { OwnedBoard } from './OwnedBoard';

function App() {
  const [columns, setColumns] = useState(given.columns);
  useEffect(() => {
    window.app = { setColumns, unmount: () => reactRoot.unmount(), Kpi };
  }, []);
  if (given.kind === 'components') return <Catalogue />;
  if (given.kind === 'goals') return <Goals />;
  if (given.kind === 'flat') return <FlatBoard widgets={columns[0].widgets} />;
  if (given.kind === 'owned') return <OwnedBoard columns={columns} onArrange={setColumns} />;
  return <Board columns={columns} onMoved={moved} />;
}

const app = (
  <StrictMode>
    <App />
  </StrictMode>
);
const isRendered = root.hasChildNodes();
const reactRoot = isRendered ? hydrateRoot(root, app) : createRoot(root);
if (!isRendered) reactRoot.render(app);
