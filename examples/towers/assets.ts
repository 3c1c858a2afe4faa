// Opens the window, and shows a bar until the pictures and sounds have loaded.
import * as pygame from 'tsgame';
import { load_in_background, load_sheet } from 'tsgame/kit';
import { load_map } from 'tsgame/tiled';
import { Column, Heading, ProgressBar, theme } from 'tsgame/ui';

pygame.init();
pygame.display.set_caption('Beetle Bay');
export const screen = pygame.display.set_mode([1024, 576], pygame.SCALED | pygame.RESIZABLE);
export const clock = new pygame.time.Clock();
Object.assign(theme, { panel: '#1b2440f0', button: '#35436e', accent: '#ffc845', accent_text: '#232842', radius: 12 });

const job = load_in_background({
  picture: { image: new URL('assets/sprites.png', import.meta.url) },
  shot: { sound: new URL('assets/shot.wav', import.meta.url) },
  pop: { sound: new URL('assets/pop.wav', import.meta.url) },
  build: { sound: new URL('assets/build.wav', import.meta.url) },
  hurt: { sound: new URL('assets/hurt.wav', import.meta.url) },
  won: { sound: new URL('assets/won.wav', import.meta.url) },
});
const loading = new Column([new Heading('Beetle Bay'), new ProgressBar(() => job.progress)], { width: 360 });
while (!job.done) {
  pygame.event.pump();
  screen.fill('#1f8fc0');
  loading.draw(screen);
  pygame.display.flip();
  clock.tick(60);
}

export const { picture, ...sounds } = job.result;
export const sheet = load_sheet(picture, { size: [128, 128] });
export const map = load_map(new URL('assets/island.tmx', import.meta.url));
