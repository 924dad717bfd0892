/**
 * A fault in what the user gave us, not in Quipt or in a test. It is shown without a stack, so its
 * message has to name the place, the cause and the fix.
 */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
