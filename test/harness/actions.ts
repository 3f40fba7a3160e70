import { executeServerCommand } from '@web/test-runner-commands';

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

export async function perform(...actions: Action[]) {
  await executeServerCommand('perform', actions);
}
