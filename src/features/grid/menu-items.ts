import { isFree, isGrid, type SizedWidget } from '../../containers/column-layout.js';
import type { Values } from '../../format/layout.js';
import { DEFAULT_TRACKS } from '../../format/sizes.js';
import { elementOf, requireView } from '../../markup/binding.js';
import { effectiveColspan } from '../../model/grid/grid.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked, lockedKeysOf } from '../../model/locks.js';
import type { Tree } from '../../model/tree.js';
import type { MenuGroup } from '../../ui/menu.js';
import type { Services } from '../services.js';
import { valuesKeepingPicture, type ColumnKind } from './keep-picture.js';

type Host = Services<'messages' | 'commit'>;

/** Switches a column between a stack, a line grid and a free grid. */
export function gridMenuItems(host: Host, item: Item): MenuGroup {
  if (item.kind !== 'column' || isMoveLocked(item)) return [];
  const { useStack, useGrid, useFreeGrid } = host.messages;
  const current = isFree(item) ? 'free' : isGrid(item) ? 'lines' : 'stack';
  const to = (kind: ColumnKind, label: string): MenuGroup[number] =>
    kind !== current && { label, act: () => switchTo(host, item, kind) };
  return [to('stack', useStack), to('lines', useGrid), to('free', useFreeGrid)];
}

function switchTo(host: Host, column: Item, kind: ColumnKind): void {
  const view = requireView(column);
  const defaultTracks = view.defaultValue('grid');
  const tracks = column.value('grid') || defaultTracks || DEFAULT_TRACKS;
  const [grid, free] = [kind === 'stack' ? null : tracks, kind === 'free'];
  // Going back to a default needs no override.
  const patch = {
    grid: grid === (defaultTracks ?? null) ? undefined : grid,
    free: !grid || free === !!view.defaultValue('free') ? undefined : free,
  };
  const changes = [...valuesKeepingPicture(column, kind, tracks)].map(
    ([widget, values]) => [widget, newAndUnlocked(widget, values, tracks)] as const,
  );
  const arrange = (tree: Tree): void => changes.forEach(([widget, values]) => tree.patch(widget, values));
  host.commit({ type: 'edit', item: column, patch, arrange });
}

/** Leaves out the values that a widget shows already, and those that it has a lock on. */
function newAndUnlocked(widget: Item, values: Values, tracks: number): Values {
  const { colstart, colspan, maxColspan, rowspan } = elementOf<SizedWidget>(widget);
  const shown: Record<string, unknown> = {
    colstart,
    colspan: effectiveColspan(colspan, tracks, maxColspan),
    rowspan: rowspan ?? 1,
  };
  const locked: string[] = lockedKeysOf(widget);
  return Object.fromEntries(
    Object.entries(values).filter(([key, value]) => value !== shown[key] && !locked.includes(key)),
  );
}
