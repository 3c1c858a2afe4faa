// Set-up that the audio tests share.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { afterAll, afterEach, beforeEach } from 'vitest';
import { pull_mix, use_offline_mixer } from '../../../dist/audio/offline.js';
import { constant } from './wav.js';

export { pull_mix, use_offline_mixer };

export const ENDED = pygame.USEREVENT + 1;

/** Gives each test of the file a fresh offline mixer and an event queue. */
export function with_offline_mixer(): void {
  beforeEach(() => {
    use_offline_mixer();
    pygame.display.init();
    pygame.mixer.init();
    pygame.mixer.music.set_endevent(ENDED);
  });
  afterEach(() => pygame.quit());
}

export function reopen(...options: pygame.mixer.MixerOptions): void {
  pygame.mixer.quit();
  pygame.mixer.init(...options);
}

export function count_end_events(): number {
  return pygame.event.get(ENDED).length;
}

export function constant_sound(value: number, ms: number): pygame.mixer.Sound {
  return new pygame.mixer.Sound({ buffer: constant(value, ms) });
}

/** Returns a function that writes a temporary file and returns its path. The files are deleted after the last test. */
export function temporary_files(): (name: string, content?: Uint8Array) => string {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-audio-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content = new Uint8Array(0)) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export function samples_of(sound: pygame.mixer.Sound): Int16Array {
  return new Int16Array(sound.get_raw().buffer);
}
