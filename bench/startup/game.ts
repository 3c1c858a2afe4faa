// The same first frame as game.py. The line on stdout tells the benchmark that it has been shown.
import { writeSync } from 'node:fs';
import * as pygame from 'tsgame';

pygame.init();
const screen = pygame.display.set_mode([640, 480]);
const font = new pygame.font.Font(null, 36);
pygame.event.get();
screen.fill('midnightblue');
pygame.draw.circle(screen, 'gold', [320, 240], 40);
screen.blit(font.render('Score: 0', true, 'white'), [12, 12]);
pygame.display.flip();
writeSync(1, 'shown\n');
pygame.quit();
