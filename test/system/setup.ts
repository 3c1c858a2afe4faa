// Set-up and helpers for the tests of lib/system.
import * as pygame from 'tsgame';
import { type Simulation, simulate } from 'tsgame/testing';
import { afterEach, beforeEach, onTestFinished } from 'vitest';

/** Starts each test with a small window and an empty queue, and quits after it. */
export function with_window(): void {
  beforeEach(() => {
    pygame.init();
    pygame.display.set_mode([64, 48]);
    pygame.event.clear();
  });
  afterEach(pygame.quit);
}

/** Virtual time and simulated input for the length of the test. */
export function simulated(): Simulation {
  const world = simulate();
  onTestFinished(() => world.close());
  pygame.event.clear();
  return world;
}

/** Each event as its name followed by the values of these attributes, where it has them. */
export function summarize(events: pygame.Event[], ...attributes: string[]): unknown[][] {
  return events.map(({ type, dict }) => [
    pygame.event.event_name(type),
    ...attributes.filter((name) => dict.has(name)).map((name) => dict.get(name)),
  ]);
}
