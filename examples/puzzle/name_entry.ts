// A text field. Characters come from TEXTINPUT, which follows the layout and input methods; KEYDOWN is for editing.
import * as pygame from 'tsgame';
import { COLORS, SCREEN, draw_panel, write } from './look.ts';
import { Menu } from './menu.ts';
import type { Scene } from './scene.ts';

const FIELD = new pygame.Rect(50, 320, 420, 68);
const LONGEST_NAME = 12;

/** What a reader counts as characters: an emoji or an accented letter may be several of a string's units. */
function characters(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

export function name_entry_scene(points: number, save: (name: string) => void, skip: () => void): Scene {
  let name = '';
  const menu = new Menu(440, [
    ['Save', () => save(name.trim() || 'Anonymous')],
    ['Skip', skip],
  ]);
  // An input method shows its suggestions here.
  pygame.key.set_text_input_rect(FIELD);
  return {
    handle(event) {
      const key = event.type === pygame.KEYDOWN ? event.key : null;
      if (event.type === pygame.TEXTINPUT)
        name = characters(name + event.text)
          .slice(0, LONGEST_NAME)
          .join('');
      else if (key === pygame.K_BACKSPACE) name = characters(name).slice(0, -1).join('');
      else menu.handle(event);
    },
    draw(screen) {
      write(screen, 'A high score', 52, COLORS.ink, { center: [SCREEN.centerx, 110] });
      write(screen, String(points), 130, COLORS.accent, { center: [SCREEN.centerx, 200] });
      write(screen, 'Type your name', 26, COLORS.faint, { center: [SCREEN.centerx, 296] });
      draw_panel(screen, FIELD, COLORS.panel);
      const text = write(screen, name, 44, COLORS.ink, { center: FIELD.center });
      if (pygame.time.get_ticks() % 1000 < 600) screen.fill(COLORS.accent, [text.right + 3, FIELD.centery - 17, 3, 34]);
      menu.draw(screen);
    },
  };
}
