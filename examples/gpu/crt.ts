// A small game on an old television: C switches the effect, and F fills the screen. Shows a Shader with SCALED.
import * as pygame from 'tsgame';

const crt = new pygame.Shader(
  `
  uniform float time;
  uniform float lines;

  vec4 effect(vec2 uv) {
    vec2 from_centre = uv - 0.5;
    vec2 bent = 0.5 + from_centre * (1.0 + 0.25 * dot(from_centre, from_centre));
    if (any(lessThan(bent, vec2(0.0))) || any(greaterThan(bent, vec2(1.0)))) return vec4(0.0);

    // The three beams miss each other by a pixel or so.
    vec2 miss = vec2(1.5 / size.x, 0.0);
    vec3 color = vec3(texture(screen, bent + miss).r, texture(screen, bent).g, texture(screen, bent - miss).b);
    float scanline = 0.8 - 0.2 * cos(6.2832 * bent.y * lines);
    float hum = 1.0 + 0.04 * sin(8.0 * bent.y - 3.0 * time);
    vec2 to_edge = bent * (1.0 - bent);
    float vignette = pow(16.0 * to_edge.x * to_edge.y, 0.2);
    return vec4(1.3 * color * scanline * hum * vignette, 1.0);
  }`,
  { smooth: true },
);

pygame.init();
const screen = pygame.display.set_mode([256, 192], pygame.SCALED, { integer_scale: true });
pygame.display.set_caption('CRT');
const title = new pygame.font.Font(null, 24).render('PRESS C', false, 'white');
const clock = new pygame.time.Clock();
crt.set('lines', screen.get_height());

let is_on = false;

function switch_effect(): void {
  try {
    pygame.display.set_shaders(is_on ? [] : [crt]);
    is_on = !is_on;
  } catch (failure) {
    // A machine with no OpenGL still plays.
    console.error((failure as Error).message);
  }
}

switch_effect();
for (let running = true; running;) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (event.type === pygame.KEYDOWN && event.key === pygame.K_c) switch_effect();
    if (event.type === pygame.KEYDOWN && event.key === pygame.K_f) pygame.display.toggle_fullscreen();
  }
  const seconds = pygame.time.get_ticks() / 1000;
  screen.fill('midnightblue');
  ['red', 'orange', 'gold', 'limegreen'].forEach((color, row) => {
    for (let x = 0; x < 256; x += 32) screen.fill(color, [x + 1, 16 + 10 * row, 30, 8]);
  });
  screen.blit(title, title.get_rect({ center: [128, 100] }));
  const x = 128 + 100 * Math.sin(seconds);
  pygame.draw.circle(screen, 'white', [x, 172 - 100 * Math.abs(Math.sin(2 * seconds))], 4);
  screen.fill('cyan', [x - 20, 176, 40, 6]);

  crt.set('time', seconds);
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
