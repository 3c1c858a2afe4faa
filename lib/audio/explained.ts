import { error } from '../base/errors.js';

/** Runs work whose failures give only a reason, and puts `context` before that reason. */
export function explained<Result>(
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
