// A column of buttons, for the keyboard and the mouse.
import * as pygame from 'tsgame';
import { COLORS, SCREEN, draw_panel, write } from './look.ts';

export type Choice = [label: string, action: () => void];

export class Menu {
  private readonly choices: Choice[];
  private readonly rects: pygame.Rect[];
  private selected = 0;

  constructor(top: number, choices: Choice[]) {
    this.choices = choices;
    this.rects = choices.map((_, i) => new pygame.Rect(SCREEN.centerx - 150, top + 64 * i, 300, 52));
  }

  handle(event: pygame.Event): void {
    const count = this.choices.length;
    if (event.type === pygame.KEYDOWN) {
      if (event.key === pygame.K_DOWN) this.selected = (this.selected + 1) % count;
      if (event.key === pygame.K_UP) this.selected = (this.selected + count - 1) % count;
      // A held key repeats, and would choose on the next screen too. Only a fresh press is "just pressed".
      const is_fresh = pygame.key.get_just_pressed()[event.key];
      if (event.key === pygame.K_RETURN && is_fresh) this.choices[this.selected][1]();
    } else if (event.type === pygame.MOUSEMOTION || event.type === pygame.MOUSEBUTTONDOWN) {
      const under = this.rects.findIndex((rect) => rect.collidepoint(event.pos));
      if (under < 0) return;
      this.selected = under;
      if (event.type === pygame.MOUSEBUTTONDOWN && event.button === pygame.BUTTON_LEFT) this.choices[under][1]();
    }
  }

  draw(screen: pygame.Surface): void {
    this.rects.forEach((rect, i) => {
      const [fill, ink] = i === this.selected ? [COLORS.accent, COLORS.well] : [COLORS.panel, COLORS.ink];
      draw_panel(screen, rect, fill);
      write(screen, this.choices[i][0], 32, ink, { center: rect.center });
    });
  }
}
