import * as pygame from 'tsgame';
import { type Button, Column } from 'tsgame/ui';
import { COLORS, MENU, SCREEN, draw_panel, tile_image, write } from './look.ts';
import type { Scene } from './scene.ts';
import type { Score } from './scores.ts';

/** @param latest The score to pick out, if any. */
export function score_table_scene(heading: string, scores: Score[], buttons: Button[], latest?: Score): Scene {
  const menu = new Column(buttons, MENU);
  const badges = scores.map((_, i) => tile_image(2 ** (7 - i), 44, String(i + 1)));
  return {
    handle: (event) => menu.process(event),
    draw(screen) {
      write(screen, heading, 52, COLORS.ink, { center: [SCREEN.centerx, 76] });
      if (scores.length === 0) write(screen, 'None yet', 32, COLORS.faint, { center: [SCREEN.centerx, 290] });
      scores.forEach((score, i) => {
        const row = new pygame.Rect(28, 130 + 68 * i, 464, 60);
        const ink = score === latest ? COLORS.accent : COLORS.ink;
        draw_panel(screen, row, COLORS.panel);
        screen.blit(badges[i], row.move(8, 8));
        write(screen, score.name, 32, ink, { midleft: [row.left + 68, row.centery] });
        write(screen, String(score.points), 32, ink, { midright: [row.right - 20, row.centery] });
      });
      menu.draw(screen);
    },
  };
}
