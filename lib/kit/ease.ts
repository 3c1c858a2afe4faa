// Robert Penner's easing curves. Each family is defined by its `in` curve, and the other two are reflections of it.
import { check_number } from './checks.js';

/** Maps the share of the time that has passed, from 0 to 1, to the share of the way that has been covered. */
export type Easing = (t: number) => number;

/** The names of the curves in {@link ease}. */
export type EasingName =
  | 'linear'
  | `${'in' | 'out' | 'in_out'}_${'sine' | 'quad' | 'cubic' | 'quart' | 'quint' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce'}`;

/** Overshoots by a tenth. */
const BACK = 1.70158;

const back =
  (pull: number): Easing =>
  (t) =>
    t * t * ((pull + 1) * t - pull);

const elastic =
  (period: number): Easing =>
  (t) =>
    2 ** (10 * (t - 1)) * Math.cos((2 * Math.PI * (t - 1)) / period);

/** Four parabolas of one curvature, each half as wide as the next. The last is cut at its top. */
function bounce(t: number): number {
  const x = 2.75 * (1 - t);
  const [middle, radius] = x < 1 ? [0, 1] : x < 2 ? [1.5, 0.5] : x < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return radius ** 2 - (x - middle) ** 2;
}

/** Makes the ends exact, and holds them for any time outside. */
function pinned(name: string, curve: Easing): Easing {
  const call = `ease.${name}`;
  return (t) => (check_number(call, 't', t) <= 0 ? 0 : t >= 1 ? 1 : curve(t));
}

/** @param half The curve that `in_out` plays at twice the speed. */
function family<Name extends string>(
  name: Name,
  curve: Easing,
  half = curve,
): Record<`${'in' | 'out' | 'in_out'}_${Name}`, Easing> {
  const curves: [string, Easing][] = [
    [`in_${name}`, curve],
    [`out_${name}`, (t) => 1 - curve(1 - t)],
    [`in_out_${name}`, (t) => (t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2)],
  ];
  return Object.fromEntries(curves.map(([key, each]) => [key, pinned(key, each)])) as ReturnType<typeof family<Name>>;
}

/**
 * The usual easing curves: `linear`, and `in_`, `out_` and `in_out_` with each of `sine`, `quad`, `cubic`, `quart`,
 * `quint`, `expo`, `circ`, `back`, `elastic` and `bounce`. An `in_` curve starts slowly, and an `out_` curve ends slowly.
 *
 * @example
 * ease.out_quad(0.5); // 0.75
 */
export const ease: Readonly<Record<EasingName, Easing>> = Object.freeze({
  linear: pinned('linear', (t) => t),
  ...family('sine', (t) => 1 - Math.cos((t * Math.PI) / 2)),
  ...family('quad', (t) => t ** 2),
  ...family('cubic', (t) => t ** 3),
  ...family('quart', (t) => t ** 4),
  ...family('quint', (t) => t ** 5),
  ...family('expo', (t) => 2 ** (10 * (t - 1))),
  ...family('circ', (t) => 1 - Math.sqrt(1 - t * t)),
  ...family('back', back(BACK), back(1.525 * BACK)),
  ...family('elastic', elastic(0.3), elastic(0.45)),
  ...family('bounce', bounce),
});
