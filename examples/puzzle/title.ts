import * as pygame from 'tsgame';
import { type Button, Column } from 'tsgame/ui';
import { COLORS, MENU, SCREEN, tile_image, write } from './look.ts';
import type { Scene } from './scene.ts';

export function title_scene(buttons: Button[]): Scene {
  const menu = new Column(buttons, MENU);
  const letters = [...'FUSE'].map((letter, i) => tile_image(2 * 4 ** i, 92, letter));
  return {
    handle: (event) => menu.process(event),
    draw(screen) {
      letters.forEach((image, i) => {
        const bob = 6 * Math.sin(pygame.time.get_ticks() / 400 - i);
        screen.blit(image, image.get_rect({ center: [SCREEN.centerx + 104 * (i - 1.5), 140 + bob] }));
      });
      write(screen, 'Slide the tiles. Equal ones fuse.', 28, COLORS.faint, { center: [SCREEN.centerx, 232] });
      menu.draw(screen);
    },
  };
}
