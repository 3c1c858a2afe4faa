// Type a line in any language; Enter prints it, and Ctrl+V pastes. Shows TEXTINPUT, input methods and key repeat.
import * as pygame from 'tsgame';

pygame.init();
const screen = pygame.display.set_mode([640, 120]);
pygame.display.set_caption('Text entry');
const font = new pygame.font.Font(null, 40);
const clock = new pygame.time.Clock();
const field = new pygame.Rect(20, 40, 600, 40);
pygame.key.set_text_input_rect(field);
// Held letters repeat as TEXTINPUT by themselves; this is for Backspace.
pygame.key.set_repeat(400, 40);

let text = '';
/** What an input method is still composing, such as pinyin on its way to a character. */
let composing = '';

function edit(key: number, mod: number): void {
  if (key === pygame.K_BACKSPACE) {
    // One visible character may be several code points.
    text = text.slice(0, [...new Intl.Segmenter().segment(text)].at(-1)?.index);
  } else if (key === pygame.K_v && mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI)) {
    text += pygame.scrap.get_text().replace(/\s+/g, ' ').slice(0, 200);
  } else if (key === pygame.K_RETURN) {
    console.log(text);
    text = '';
  }
}

for (let running = true; running;) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (event.type === pygame.TEXTEDITING) composing = event.text;
    if (event.type === pygame.TEXTINPUT) [text, composing] = [text + event.text, ''];
    if (event.type === pygame.KEYDOWN && composing === '') edit(event.key, event.mod);
  }

  const line = font.render(text + composing, true, composing ? 'gold' : 'white');
  const place = line.get_rect({ midleft: [field.left + 8, field.centery] });
  place.right = Math.min(place.right, field.right - 8);
  screen.fill('gray10');
  screen.set_clip(field);
  screen.fill('gray25');
  screen.blit(line, place);
  if (pygame.time.get_ticks() % 1000 < 600) screen.fill('gold', [place.right, field.top + 6, 2, 28]);
  screen.set_clip(null);
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
