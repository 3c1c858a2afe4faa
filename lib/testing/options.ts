import { complaint } from '../base/check.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';

/** An object of options, still unchecked but for its keys. Unlike pygame's parameters, these have no positions. */
export function read_named<Name extends string>(call: string, given: unknown, names: Name[]): Record<Name, unknown> {
  if (!is_plain_object(given)) throw new TypeError(complaint(call, 'options', 'an object', given));
  const values = read_optionals(call, names, [given]);
  return Object.fromEntries(names.map((name, i) => [name, values[i]])) as Record<Name, unknown>;
}
