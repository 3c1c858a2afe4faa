import { error } from '../base/errors.js';

/** Runs `work`. If it throws a `pygame.error`, rethrows that as a `kind`, with `context` before the message. */
export function with_error_context<Result>(
  context: string,
  work: () => Result,
  kind: new (message: string) => error = error,
): Result {
  try {
    return work();
  } catch (failure) {
    throw failure instanceof error ? new kind(`${context}: ${failure.message}`) : failure;
  }
}
