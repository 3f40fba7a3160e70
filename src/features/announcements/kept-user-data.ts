import type { Outcome } from '../../engine/outcome.js';
import '../../locales/en.js';
import { keepReasonOf, type KeepReason } from '../../model/user-data.js';
import type { Services } from '../services.js';

/** Says which widgets a change has closed, or copied, to keep what the user wrote. It is empty if there are none. */
export function describeKeptUserData(
  host: Services<'messages' | 'nameOf'>,
  { transaction }: Outcome,
): string {
  const namesOf = (reason: KeepReason): string[] =>
    transaction.steps.filter((step) => keepReasonOf(step) === reason).map(({ item }) => host.nameOf(item));
  const vanishing = namesOf('vanishing');
  const sentences = namesOf('conflict').map((name) => host.messages.conflictKept(name));
  if (vanishing.length) sentences.push(host.messages.userDataKept(vanishing));
  return sentences.join(' ');
}
