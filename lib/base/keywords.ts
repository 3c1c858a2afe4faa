// Python's keyword arguments: a trailing plain object may name any optional parameter.

type Named<Values extends unknown[], Names extends readonly string[]> = {
  [I in keyof Names & `${number}` as Names[I]]?: Values[I & keyof Values];
};

type Prefixes<Values extends unknown[]> = Values extends [...infer Before, unknown] ? Before | Prefixes<Before> : never;

/**
 * A call's optional parameters: in order, or some in order and then an object that names others.
 *
 * @example
 * draw.rect(screen, 'red', box, 0, 4);
 * draw.rect(screen, 'red', box, { border_radius: 4 });
 */
export type Optionals<Values extends unknown[], Names extends readonly string[]> =
  Values | [...Prefixes<Required<Values>>, keywords: Named<Values, Names>];

/** Whether a value was written as `{ … }`, in this realm or another. */
export function is_plain_object(given: unknown): given is Record<string, unknown> {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) return false;
  const prototype: unknown = Object.getPrototypeOf(given);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A plain object with a `rect` is itself an argument, unless all its keys are parameters. */
function is_keywords(given: unknown, names: readonly string[]): given is Record<string, unknown> {
  return is_plain_object(given) && (!('rect' in given) || Object.keys(given).every((key) => names.includes(key)));
}

/** Puts optional arguments in their positions, still unchecked. An omitted one is `undefined`. */
export function read_optionals(call: string, names: readonly string[], given: readonly unknown[]): readonly unknown[] {
  let count = given.length;
  while (count > 0 && given[count - 1] === undefined) count--;
  if (count === 0) return given;
  const last = given[count - 1];
  if (!is_keywords(last, names)) {
    if (count > names.length)
      throw new TypeError(`${call}: too many arguments; the optional ones are ${names.join(', ')}`);
    return given;
  }
  const values = given.slice(0, count - 1);
  for (const key of Object.keys(last)) {
    const position = names.indexOf(key);
    if (position < 0) throw new TypeError(`${call}: unknown option '${key}'; the options are ${names.join(', ')}`);
    if (values[position] !== undefined) throw new TypeError(`${call}: ${key} is given twice, by position and by name`);
    values[position] = last[key];
  }
  return values;
}
