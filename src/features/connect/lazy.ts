import { LazyModule } from '../../platform/lazy-module.js';
import type { Connection } from './connection.js';
import type { Peer } from './peer.js';

export const lazyConnection = new LazyModule(() => import('./connection.js'));

/** Gives a dashboard its `connection` once it has `connect`. */
export function connectWhenAsked(host: Peer & { connection?: Connection }): void {
  const hostUpdated = (): void => {
    if (host.dashboard.connect && !host.connection)
      lazyConnection.require(({ Connection }) => (host.connection ??= new Connection(host)));
  };
  host.dashboard.addController({ hostUpdated });
  hostUpdated();
}
