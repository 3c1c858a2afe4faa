// Steer with the arrow keys and collect the coin.
import * as pygame from 'tsgame';

const SPEED = 300; // Pixels a second.

pygame.init();
pygame.display.set_caption('My game');
const screen = pygame.display.set_mode([640, 480]);
const clock = new pygame.time.Clock();
const font = new pygame.font.Font(null, 36);

const player = new pygame.FRect(100, 220, 40, 40);
const coin = new pygame.Rect(400, 228, 24, 24);
let score = 0;

while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) {
  const step = (SPEED * clock.tick(60)) / 1000;
  const keys = pygame.key.get_pressed();
  if (keys[pygame.K_LEFT]) player.x -= step;
  if (keys[pygame.K_RIGHT]) player.x += step;
  if (keys[pygame.K_UP]) player.y -= step;
  if (keys[pygame.K_DOWN]) player.y += step;
  player.clamp_ip(screen.get_rect());

  if (player.colliderect(coin)) {
    score++;
    coin.center = [20 + Math.random() * 600, 60 + Math.random() * 400];
  }

  screen.fill('midnightblue');
  pygame.draw.ellipse(screen, 'gold', coin);
  pygame.draw.rect(screen, 'tomato', player, { border_radius: 8 });
  screen.blit(font.render(`Score: ${score}`, true, 'white'), [12, 12]);
  pygame.display.flip();
}

console.log(`Final score: ${score}`);
pygame.quit();
