import { describe, expect, it } from 'vitest';
import pygame from 'tsgame';

describe('init and quit', () => {
  it('can alternate', () => {
    for (let round = 0; round < 3; round++) {
      expect(pygame.init()[1]).toBe(0);
      expect(pygame.get_init()).toBe(true);
      pygame.quit();
      expect(pygame.get_init()).toBe(false);
    }
  });

  it('calls each quit callback once, newest first', () => {
    const calls = [];
    pygame.register_quit(() => calls.push('first'));
    pygame.register_quit(() => calls.push('second'));

    pygame.quit();
    pygame.quit();

    expect(calls).toEqual(['second', 'first']);
  });
});

describe('set_error', () => {
  it('keeps a format string as text', () => {
    pygame.set_error('100%s%n');
    expect(pygame.get_error()).toBe('100%s%n');
  });
});
