const MINUTE = 60_000;

/** Calls `show` now and at the start of each minute, until `signal` aborts. */
export function everyMinute(show, signal) {
  let timer;
  function tick() {
    clearTimeout(timer);
    timer = setTimeout(tick, MINUTE - (Date.now() % MINUTE));
    show();
  }
  tick();
  // Timers are late in a hidden tab, and stop while the device sleeps.
  document.addEventListener('visibilitychange', tick, { signal });
  signal?.addEventListener('abort', () => clearTimeout(timer));
}
