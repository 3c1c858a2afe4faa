/** From 0 to 1. The kit draws on the game's own numbers, which tests and recordings seed. */
export function random(): number {
  // eslint-disable-next-line no-restricted-syntax -- The game calls the kit, so a replay makes the same calls.
  return Math.random();
}
