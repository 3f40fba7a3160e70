import { frameOf, viewOf } from '../../markup/binding.js';
import { flatContains } from '../../platform/flat-tree.js';
import type { Maximize } from '../maximize/maximize.js';
import type { Services } from '../services.js';
import { reveal } from './reveal.js';

export type LinkHost = Services<'dashboard' | 'engine' | 'isHydrating'> & {
  readonly maximize: Pick<Maximize, 'action'>;
};

export const opensElsewhere = (click: MouseEvent, link: HTMLAnchorElement): boolean =>
  click.ctrlKey ||
  click.metaKey ||
  click.shiftKey ||
  click.altKey ||
  link.hasAttribute('download') ||
  !/^(_self)?$/.test(link.target);

/** Shows the element that the address's fragment names, if this dashboard hides it or covers it. */
export async function followLink(host: LinkHost): Promise<void> {
  const { dashboard } = host;
  const target = dashboard.isConnected && !host.isHydrating && findTarget(dashboard);
  if (!target) return;
  // A stored layout may just have been applied. The way to the target leads through slots that are yet to render.
  await dashboard.updateComplete;
  const wasCovered = uncover(host, target);
  const wasHidden = flatContains(dashboard, target) && reveal(target);
  if (!wasCovered && !wasHidden) return;

  // The browser could not scroll to the hidden target, or focus it. Wait a frame, until the columns have their widths.
  await new Promise(requestAnimationFrame);
  target.scrollIntoView();
  target.focus({ preventScroll: true });
}

/** Looks as the browser does, and also in the shadow root that the dashboard may be in. */
function findTarget(dashboard: Element): HTMLElement | undefined {
  const fragment = location.hash.slice(1);
  for (const name of fragment ? [fragment, decode(fragment)] : []) {
    for (const root of [document, dashboard.getRootNode() as ShadowRoot]) {
      const target =
        root.getElementById(name) ?? root.querySelector<HTMLElement>(`a[name="${CSS.escape(name)}"]`);
      if (target) return target;
    }
  }
  return undefined;
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Restores a maximised widget that the target is not in. A layer of the host page, such as a modal, is above it. */
function uncover({ engine, maximize }: LinkHost, target: HTMLElement): boolean {
  for (const item of engine.tree.items) {
    const element = item.isWidget ? viewOf(item)?.element : undefined;
    if (!element?.matches(':state(maximized)')) continue;
    if (target === element || flatContains(frameOf(element), target)) return false;
    if (target.closest('dialog, [popover], [role=dialog]')?.contains(element) === false) return false;
    maximize.action(item).act();
    return true;
  }
  return false;
}
