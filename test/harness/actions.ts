import { executeServerCommand } from '@web/test-runner-commands';
import { needs } from './features.js';

export type PointerType = 'mouse' | 'pen' | 'touch';
export type Button = 'left' | 'middle' | 'right';

/** What the test runner can do to the browser from outside, in terms that fit any engine. */
export type Action =
  | { action: 'pointerMove'; pointer: PointerType; x: number; y: number }
  | { action: 'pointerDown'; pointer: PointerType; button?: Button; clickCount?: number }
  | { action: 'pointerUp'; pointer: PointerType }
  | { action: 'touchCancel' }
  | { action: 'wheel'; deltaX: number; deltaY: number }
  | { action: 'keyDown' | 'keyUp'; key: string }
  | { action: 'type'; text: string }
  | { action: 'viewport'; width: number; height: number }
  | { action: 'media'; type?: string; features?: Record<string, string> }
  | { action: 'collectGarbage' }
  | { action: 'reset' };

/** Skips the test if the engine's driver cannot do one of the actions. */
export async function perform(...actions: Action[]) {
  for (const each of actions) {
    if ('pointer' in each && each.pointer !== 'mouse') needs(`${each.pointer} input`);
    if (each.action === 'pointerDown' && each.button && each.button !== 'left')
      needs('the middle and right buttons');
    if (each.action === 'touchCancel') needs('touch interruption');
  }
  await executeServerCommand('perform', actions);
}
