import { perform, type Action } from './actions.js';
import { settled } from './waiting.js';

/** Presses keys in turn. Each is a `KeyboardEvent.key`, `Space`, or a chord such as `Shift+Tab`. */
export async function press(...keys: string[]) {
  for (const chord of keys) {
    const held = chord.split(/\+(?=.)/).map((key) => (key === 'Space' ? ' ' : key));
    await perform(
      ...held.map((key): Action => ({ action: 'keyDown', key })),
      ...held.reverse().map((key): Action => ({ action: 'keyUp', key })),
    );
    await settled();
  }
}

export async function type(text: string) {
  await perform({ action: 'type', text });
  await settled();
}
