// Python's keyword arguments: a trailing plain object may name any optional parameter.
//
// A function declares one signature, in which each optional parameter may also be that object, and its implementation
// takes `...rest: unknown[]`. With overloads, TypeScript's error would list them all and not name the misspelt keyword.
//
//   export function play(loops?: number | PlayKeywords, fade_ms?: number | PlayKeywords): void;

/** Whether a value was written as `{ … }`, in this realm or another. */
export function is_plain_object(given: unknown): given is Record<string, unknown> {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) return false;
  const prototype: unknown = Object.getPrototypeOf(given);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A plain object that looks like a rect or a point is an ordinary argument, unless all its keys name parameters. */
function is_keywords(given: unknown, names: readonly string[]): given is Record<string, unknown> {
  if (!is_plain_object(given)) return false;
  const is_value = 'rect' in given || ('x' in given && 'y' in given);
  return !is_value || Object.keys(given).every((key) => names.includes(key));
}

/** Moves keyword arguments to their positions, without checking their values. An omitted one is `undefined`. */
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
