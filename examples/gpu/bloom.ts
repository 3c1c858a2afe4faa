// Neon that glows; hold Space to see it plain. Shows a chain of two Shaders, the second of which reads `original`.
import * as pygame from 'tsgame';

/** A blur across and then a blur down come to a round one, for far fewer samples. */
const BLUR = `
  vec3 blur(vec2 uv, vec2 direction, float threshold) {
    vec3 sum = vec3(0.0);
    for (float i = -10.0; i <= 10.0; i++) {
      vec3 color = texture(screen, uv + 2.0 * i * direction / size).rgb;
      sum += max(color - threshold, 0.0) * exp(-i * i / 32.0);
    }
    return sum / 10.0;
  }`;

const gather = new pygame.Shader(
  `${BLUR}
  vec4 effect(vec2 uv) { return vec4(blur(uv, vec2(1.0, 0.0), 0.3), 1.0); }`,
);
const glow = new pygame.Shader(
  `${BLUR}
  uniform float strength;
  vec4 effect(vec2 uv) { return texture(original, uv) + vec4(strength * blur(uv, vec2(0.0, 1.0), 0.0), 0.0); }`,
);

pygame.init();
const screen = pygame.display.set_mode([640, 360]);
pygame.display.set_caption('Bloom');
pygame.display.set_shaders([gather, glow]);
const sign = new pygame.font.Font(null, 90).render('OPEN', true, 'hotpink');
const clock = new pygame.time.Clock();

while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) {
  const turn = pygame.time.get_ticks() / 20;
  screen.fill([14, 10, 34]);
  screen.blit(sign, sign.get_rect({ center: [320, 180] }));
  for (const [color, x, sides] of [
    ['cyan', 100, 3],
    ['yellow', 540, 5],
  ] as const) {
    const corner = (_: unknown, i: number): pygame.Vector2 =>
      new pygame.Vector2(70, 0).rotate(turn + (360 * i) / sides).add([x, 180]);
    pygame.draw.polygon(screen, color, Array.from({ length: sides }, corner), 5);
  }
  glow.set('strength', pygame.key.get_pressed()[pygame.K_SPACE] ? 0 : 2.5);
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
