// Type a line in any language, and Enter prints it. Shows a TextField, with its selection, undo and input methods.
import * as pygame from 'tsgame';
import { TextField } from 'tsgame/ui';

pygame.init();
const screen = pygame.display.set_mode([640, 480], { allow_high_dpi: true });
pygame.display.set_caption('Text entry');
const clock = new pygame.time.Clock();

function send(text: string): void {
  console.log(text);
  field.value = '';
}

const theme = { font_size: 26, control_height: 48 };
const field = new TextField('', { placeholder: 'Say something', on_submit: send, width: 600, anchor: 'midtop', theme });

for (let running = true; running; clock.tick(60)) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    else field.process(event);
  }
  screen.fill('gray20');
  field.draw(screen);
  pygame.display.flip();
}
pygame.quit();
