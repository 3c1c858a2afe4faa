import type * as pygame from 'tsgame';

/** One screen of the game. It leaves by calling a function that it was given, so no scene knows another. */
export interface Scene {
  handle(event: pygame.Event): void;
  /** @param seconds The time since the last frame. */
  draw(screen: pygame.Surface, seconds: number): void;
}
