// Firelight. A shader makes it flicker and bends the hot air; where there is no OpenGL, Surfaces give it plain.
import * as pygame from 'tsgame';

const MAX_LIGHTS = 5;
const UNUSED = [-1000, -1000, 1];
const FIRE = new pygame.Color(255, 200, 130);

const SOURCE = `
  uniform vec3 lights[${MAX_LIGHTS}]; // x, y and 1 / radius, in the game's pixels.
  uniform vec2 view;
  uniform vec3 ambient;
  uniform vec3 fire;
  uniform float time;
  uniform sampler2D overlay;

  vec4 effect(vec2 uv) {
    vec2 at = uv * view;
    float glow = 0.0;
    float heat = 0.0;
    for (int i = 0; i < ${MAX_LIGHTS}; i++) {
      float away = distance(at, lights[i].xy);
      glow += max(0.0, 1.0 - away * lights[i].z);
      if (i > 0 && at.y < lights[i].y) heat += max(0.0, 1.0 - away / 24.0);
    }
    vec2 bent = uv + vec2(2.0 * heat * sin(0.4 * at.y + 8.0 * time) / view.x, 0.0);
    vec3 lit = texture(screen, bent).rgb * min(ambient + glow * fire, 1.25);
    vec4 over = texture(overlay, uv);
    return vec4(mix(lit, over.rgb, over.a), 1.0);
  }`;

export interface Light {
  center: pygame.PointLike;
  radius: number;
}

export class Lighting {
  /** What is drawn here lies over the world, and is never darkened. */
  readonly overlay: pygame.Surface;
  readonly has_shader: boolean;
  readonly #screen: pygame.Surface;
  readonly #shader = new pygame.Shader(SOURCE);
  readonly #shade: pygame.Surface;
  readonly #glows = new Map<number, pygame.Surface>();

  constructor(screen: pygame.Surface) {
    this.#screen = screen;
    this.#shade = new pygame.Surface(screen.size);
    this.overlay = new pygame.Surface(screen.size, pygame.SRCALPHA);
    this.#shader.set('view', screen.size);
    this.#shader.set('fire', FIRE);
    this.#shader.set('overlay', this.overlay);
    try {
      pygame.display.set_shaders([this.#shader]);
      this.has_shader = true;
    } catch (error) {
      console.warn(`Playing with plain light. ${String(error)}`);
      this.has_shader = false;
    }
  }

  /** Call it last before the flip. The first light is the hero's lantern, which bends no air; those past MAX_LIGHTS are dark. */
  apply(ambient: pygame.Color, lights: Light[], camera: pygame.Rect): void {
    const spots = lights.slice(0, MAX_LIGHTS).map(({ center: [x, y], radius }) => [x - camera.x, y - camera.y, radius]);
    if (this.has_shader) {
      // The flicker is worked out here once, and not again for each pixel.
      const time = pygame.time.get_ticks() / 1000;
      const flickering = spots.map(([x, y, radius], i) => [x, y, (1 + 0.04 * Math.sin(9 * time + 2 * i)) / radius]);
      this.#shader.set(
        'lights',
        Array.from({ length: MAX_LIGHTS }, (_, i) => flickering[i] ?? UNUSED),
      );
      this.#shader.set('ambient', ambient);
      this.#shader.set('time', time);
      return;
    }
    this.#shade.fill(ambient);
    for (const [x, y, radius] of spots) {
      this.#shade.blit(this.#glow(radius), [x - radius, y - radius], { special_flags: pygame.BLEND_ADD });
    }
    this.#screen.blit(this.#shade, [0, 0], { special_flags: pygame.BLEND_MULT });
    this.#screen.blit(this.overlay, [0, 0]);
  }

  #glow(radius: number): pygame.Surface {
    let image = this.#glows.get(radius);
    if (!image) {
      image = new pygame.Surface([2 * radius, 2 * radius]);
      for (let r = radius; r > 0; r--) pygame.draw.circle(image, FIRE.lerp('black', r / radius), [radius, radius], r);
      this.#glows.set(radius, image);
    }
    return image;
  }
}
