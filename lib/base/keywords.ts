// Python's keyword arguments: a trailing plain object may name any optional parameter.
//
// A call declares one plain signature, in which each optional parameter may also be that object, and is implemented over
// `...rest: unknown[]`. With overloads, an error would quote them all in place of naming the misspelt keyword.
//
//   export function play(loops?: number | PlayKeywords, fade_ms?: number | PlayKeywords): void;

type Named<Values extends unknown[], Names extends readonly string[]> = {
  [I in keyof Names & `${number}` as Names[I]]?: Values[I & keyof Values];
} & unknown;

/**
 * Optional parameters, any of which may instead be an object that names those after it. It is for the signatures of a
 * game that wraps a call.
 *
 * @example
 * draw.rect(screen, 'red', box, 0, 4);
 * draw.rect(screen, 'red', box, { border_radius: 4 });
 */
export type Optionals<Values extends unknown[], Names extends readonly string[]> = {
  [I in keyof Values]: Values[I] | Named<Values, Names>;
};

/** Whether a value was written as `{ … }`, in this realm or another. */
export function is_plain_object(given: unknown): given is Record<string, unknown> {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) return false;
  const prototype: unknown = Object.getPrototypeOf(given);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A plain object that is a rect-like or a point is itself an argument, unless all its keys are parameters. */
function is_keywords(given: unknown, names: readonly string[]): given is Record<string, unknown> {
  if (!is_plain_object(given)) return false;
  const is_value = 'rect' in given || ('x' in given && 'y' in given);
  return !is_value || Object.keys(given).every((key) => names.includes(key));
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
