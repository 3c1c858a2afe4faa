/** A random number from `least` to `most`. Tests and recordings seed Math.random, so a game can be played again. */
export function between(least: number, most: number): number {
  return least + Math.random() * (most - least);
}
