import * as pygame from 'tsgame';

const FADE_MS = 1500;

/** Cross-fades to each area's track, which resumes where it stopped. With no audio device, it does nothing. */
export class Music {
  readonly #positions = new Map<string, number>();
  #playing?: string;

  follow(name: string): void {
    if (name === this.#playing || !pygame.mixer.get_init()) return;
    const { music } = pygame.mixer;
    if (this.#playing) this.#positions.set(this.#playing, music.get_position());
    const start = this.#positions.get(name) ?? 0;
    music.crossfade(new URL(`assets/${name}`, import.meta.url), FADE_MS, { loops: -1, start });
    this.#playing = name;
  }
}
