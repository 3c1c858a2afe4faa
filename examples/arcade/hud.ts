// The words on the screen: the title, the score and the lives.
import * as pygame from 'tsgame';
import { type Assets, SCREEN } from './assets.ts';
import type { Round } from './round.ts';

/** Gives a function that writes a line centred on a point. It renders again only when the text changes. */
function label(size: number, color: string, center: [number, number]): (screen: pygame.Surface, text: string) => void {
  const font = new pygame.font.Font(null, size);
  let shown: { text: string; face: pygame.Surface; shadow: pygame.Surface } | undefined;
  return (screen, text) => {
    if (shown?.text !== text) {
      shown = { text, face: font.render(text, true, color), shadow: font.render(text, true, '#4a1460') };
    }
    const rect = shown.face.get_rect({ center });
    screen.blit(shown.shadow, rect.move(0, 1 + size / 24));
    screen.blit(shown.face, rect);
  };
}

export class Hud {
  private readonly heading = label(140, '#ffd98a', [SCREEN.centerx, 200]);
  private readonly prompt = label(40, 'white', [SCREEN.centerx, 450]);
  private readonly help = label(24, '#a9b8e8', [SCREEN.centerx, 555]);
  private readonly score = label(52, '#ffd98a', [SCREEN.centerx, 36]);
  private readonly life: pygame.Surface;
  private readonly assets: Assets;

  constructor(assets: Assets) {
    this.assets = assets;
    this.life = pygame.transform.smoothscale(assets.ship(0).image, [32, 32]);
  }

  draw_title(screen: pygame.Surface, best: number): void {
    const seconds = pygame.time.get_ticks() / 1000;
    const { image } = this.assets.ship(8 * Math.sin(1.5 * seconds));
    screen.blit(image, image.get_rect({ center: [SCREEN.centerx, 335 + 8 * Math.sin(2 * seconds)] }));
    this.heading(screen, 'STARFALL');
    if (seconds % 1 < 0.7) this.prompt(screen, 'Press Space');
    this.help(screen, 'Arrows or WASD: fly      Space: fire      Tab: watch a demo      Esc: quit');
    if (best > 0) this.score(screen, `Best ${best}`);
  }

  draw_status(screen: pygame.Surface, { score, lives }: Round): void {
    this.score(screen, String(score).padStart(6, '0'));
    for (let i = 0; i < lives; i++) screen.blit(this.life, [18 + 38 * i, 18]);
    if (lives === 0) this.heading(screen, 'GAME OVER');
  }
}
