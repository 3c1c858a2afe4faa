// A grid of levels: `iter` lays the cells out, and `regress` says which one a point is in.
import * as pygame from 'tsgame';
import { Rec } from 'tsgame/rec';
import type { Wishes } from './input.ts';
import { LEVELS } from './level.ts';

const GRID = new Rec(120, 70, 400, 200);
const CELL = new Rec(0, 0, 200, 100);
const CELLS = [...GRID.iter(CELL)];
const NAMES = Object.keys(LEVELS);

export class Menu {
  readonly finished = new Set<string>();
  private chosen = 0;

  /** Moves the choice, and returns a level's name once it is confirmed. */
  update({ step, jump, click }: Wishes): string | null {
    const point = click ?? CELLS[this.chosen].pos5.add(CELL.dims.elementwise().mul(step));
    const number = GRID.regress(CELL, point);
    if (number === null) return null;
    this.chosen = number - 1;
    return jump || click ? NAMES[this.chosen] : null;
  }

  draw(screen: pygame.Surface, font: pygame.font.Font): void {
    CELLS.forEach((cell, i) => {
      const color = i === this.chosen ? 'gold' : 'slategray';
      pygame.draw.rect(screen, color, cell.copy(6, 6, -12, -12), 3, 10);
      const label = font.render(NAMES[i] + (this.finished.has(NAMES[i]) ? ' (done)' : ''), true, color);
      screen.blit(label, label.get_rect({ center: cell.pos5 }));
    });
  }
}
