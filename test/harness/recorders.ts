import { afterTest } from './clean-up.js';

const OUR_EVENTS = [
  'beforechange',
  'move',
  'collapse',
  'select',
  'remove',
  'add',
  'edit',
  'maximize',
  'pagechange',
  'layoutchange',
  'movestart',
  'moveend',
  'contentload',
  'contenterror',
  'savestatechange',
  'draftchange',
  'layouterror',
];

export type EventLog = string[] & { readonly events: CustomEvent[] };

/**
 * A live list of the events that reach `target`, by name; `.events` has the events themselves.
 * It goes by name alone, so that a stray event which shares one of our names shows up.
 */
export function recordEvents(target: EventTarget, types: readonly string[] = OUR_EVENTS) {
  const log = Object.defineProperty([] as string[], 'events', { value: [] }) as EventLog;
  const record = (event: Event) => {
    log.push(event.type);
    log.events.push(event as CustomEvent);
  };
  const listening = new AbortController();
  for (const type of types) target.addEventListener(type, record, { signal: listening.signal });
  afterTest(() => listening.abort());
  return log;
}

/** A live list of what goes to `console.warn`, which prints nothing until the test is over. */
export function captureWarnings() {
  const warnings: string[] = [];
  const { warn } = console;
  console.warn = (...parts: unknown[]) => warnings.push(parts.map(String).join(' '));
  afterTest(() => (console.warn = warn));
  return warnings;
}
