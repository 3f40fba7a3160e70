import { Signal } from '../primitives/signal.js';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;

export interface LoadFailure {
  /** Loads the module again, and then does what it was wanted for. */
  retry(): void;
  /** Emits when the module has loaded after all. */
  loaded: Signal;
}

/** Emits when a module that was wanted has failed to load. */
export const loadFailed = new Signal<LoadFailure>();

/** Emits when any module has failed to load, a preloaded one too. */
export const importFailed = new Signal();

/** `needReload` is set once it is known that the modules are gone from the server. */
export const retries = { needReload: false };

/** A module that the first paint does not need. Once it has loaded, using it is synchronous. */
export class LazyModule<Module> {
  module?: Module;

  readonly #import: () => Promise<Module>;
  readonly #loaded = new Signal();
  readonly #whenLoaded = this.#loaded.next();
  #loading?: Promise<Module>;
  #isRequired = false;

  constructor(importer: () => Promise<Module>) {
    this.#import = importer;
  }

  /** Rejects on a failure, and the next call tries again. */
  load(): Promise<Module> {
    return (this.#loading ??= this.#import().then(
      (module) => {
        this.module = module;
        this.#loaded.emit();
        return module;
      },
      (error: unknown) => {
        this.#loading = undefined;
        importFailed.emit();
        throw error;
      },
    ));
  }

  /** For what the user may be about to do. A failure is ignored, since the real use tries again and reports it. */
  preload(): void {
    this.load().catch(() => {});
  }

  /** For what the user has asked for. After a failure it is not done unless they ask again. */
  use(act: (module: Module) => void): void {
    if (this.module) act(this.module);
    else this.load().then(act, (error: unknown) => this.report(error, () => this.use(act)));
  }

  /** Acts once the module has loaded, without asking for it. */
  whenLoaded(act: (module: Module) => void): void {
    if (this.module) act(this.module);
    else void this.#whenLoaded.then(() => this.use(act));
  }

  /** For what the host page needs. It keeps trying, since a wall display has no user to ask again. */
  require(act: (module: Module) => void): void {
    this.whenLoaded(act);
    if (this.module || this.#isRequired) return;
    this.#isRequired = true;
    this.load().catch((error: unknown) => {
      this.report(error, () => this.use(() => {}));
      this.#retryAfter(FIRST_RETRY_MS);
    });
  }

  /** Tells the user and the console of a failure to load. */
  report(error: unknown, retry: () => void): void {
    console.error('widget-interface: a chunk of the script could not be loaded.', error);
    loadFailed.emit({
      retry: () => (retries.needReload ? location.reload() : retry()),
      loaded: this.#loaded,
    });
  }

  #retryAfter(ms: number): void {
    setTimeout(() => this.load().catch(() => this.#retryAfter(Math.min(2 * ms, LONGEST_RETRY_MS))), ms);
  }
}
