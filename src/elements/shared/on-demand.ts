/** A module that is not needed for the first paint. Once it is here, using it is synchronous. */
export class OnDemand<Module> {
  module?: Module;

  readonly #import: () => Promise<Module>;

  constructor(importer: () => Promise<Module>) {
    this.#import = importer;
  }

  async load(): Promise<Module> {
    return (this.module ??= await this.#import());
  }

  use(act: (module: Module) => void): void {
    if (this.module) act(this.module);
    else void this.load().then(act);
  }

  /** A failure here is left for the first real use to meet again, and report. */
  loadWhenIdle(): void {
    if (this.module) return;
    const load = (): void => void this.load().catch(() => {});
    // A page that is never idle still needs it before the first touch, which cannot wait for it.
    if ('requestIdleCallback' in window) requestIdleCallback(load, { timeout: 2000 });
    else setTimeout(load);
  }
}

/** Menus, keyboard moves, editing mode, the edit panel, dialogs and notices. */
export const tools = new OnDemand(() => import('../tools/index.js'));

export const tabStrip = new OnDemand(() => import('../tabs/tabs.js'));

export const contentLoading = new OnDemand(() => import('../widget/content.js'));

export const dragEngine = new OnDemand(() => import('../../drag/pointer-drag.js'));
