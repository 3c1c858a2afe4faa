// A loading screen: another thread reads a file while the loop blocks, and the picture turns sepia as it goes.
import * as pygame from 'tsgame';
import { read_in_background, sepia } from './effects.ts';

const SIZE = 2 ** 24;
let position = 0;
const file = {
  read(size: number): Uint8Array {
    const chunk = new Uint8Array(Math.min(size, SIZE - position)).fill(7);
    position += chunk.length;
    return chunk;
  },
};

pygame.init();
const screen = pygame.display.set_mode([480, 120]);
const clock = new pygame.time.Clock();
const progress = read_in_background(file);
while (progress().state === 'reading' && !pygame.event.get().some((event) => event.type === pygame.QUIT)) {
  ['crimson', 'gold', 'seagreen', 'royalblue'].forEach((color, i) => screen.fill(color, [0, 30 * i, 480, 30]));
  sepia(screen, [0, 0, (480 * progress().bytes) / SIZE, 120]);
  pygame.display.flip();
  clock.tick(60);
}
const { state, bytes, checksum } = progress();
console.log(`${state}: ${bytes} bytes, checksum ${checksum.toString(16)}`);
pygame.quit();
