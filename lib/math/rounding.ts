// Python's and C's arithmetic, where JavaScript's differs.

/** Rounds halves away from zero, as C does; `Math.round` takes -2.5 to -2. */
export function round_away(value: number): number {
  return (value < 0 ? -Math.round(-value) : Math.round(value)) + 0;
}

/** The remainder with the divisor's sign, as in Python. */
export function modulo(value: number, divisor: number): number {
  const rest = value % divisor;
  return rest !== 0 && rest < 0 !== divisor < 0 ? rest + divisor : rest + 0;
}

/** `value` if it lies from `min` to `max`, else the nearer of the two. */
export function limit(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}
