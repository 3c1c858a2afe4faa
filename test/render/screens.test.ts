// Each game is run on an X server and through `launch` with none, and both must show the same pixels.
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { folder_with, launched, start_tsgame } from '../support/games.ts';
import { type XServer, start_xvfb } from '../support/xvfb.ts';
import { compile_gl_probe } from './gl_probe.ts';
import { BLUE, GREEN, RED, WHITE, colors_at } from './offscreen.ts';
import { PATIENCE_MS } from '../support/platform.ts';

let x: XServer;

beforeAll(async () => {
  x = await start_xvfb();
  x.xdotool('mousemove', 1023, 767);
});
afterAll(() => x.stop());

const PRELUDE = `import * as pygame from 'tsgame';
const { Renderer, Texture } = pygame.render;
const picture = new pygame.Surface([2, 2]);
['red', 'green1', 'blue', 'white'].forEach((color, i) => picture.set_at([i % 2, i >> 1], color));
const stripes = new pygame.Shader(\`uniform float dark;
  vec4 effect(vec2 uv) { return texture(screen, uv) * (mod(gl_FragCoord.y, 2.0) < 1.0 ? 1.0 : dark); }\`);
stripes.set('dark', 0.2);
const mirror = new pygame.Shader('vec4 effect(vec2 uv) { return texture(screen, vec2(1.0 - uv.x, uv.y)); }');
const opened = (more = {}) => new pygame.Window('Game', [100, 80], [0, 0], more);`;

/** Shows one frame and waits, so that only a repaint can restore it. */
const ENDING = `console.log('shown');
while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) pygame.time.wait(10);`;

const SHADED = `const screen = pygame.display.set_mode([256, 128], pygame.SCALED);
pygame.display.set_caption('Game');
pygame.transform.scale(picture, [256, 128], screen);
pygame.display.flip();
pygame.display.set_shaders([mirror, stripes]);
pygame.display.flip();`;

const RENDERED = `const window = opened();
const renderer = new Renderer(window);
const texture = Texture.from_surface(renderer, picture);
renderer.present();
texture.draw();
texture.draw({ dstrect: [30, 20, 40, 40], angle: 33 });
renderer.draw_line([20, 10], [90, 60]);`;

const OWN_OPENGL = `const call = (await import('node:module')).createRequire(import.meta.url)(${JSON.stringify(compile_gl_probe())});
const gl = (name, ...numbers) => call(pygame.display.gl_get_proc_address(name), numbers, name === 'glClearColor');
show();
gl('glClearColor', 0, 0, 1);
gl('glClear', 0x4000);
gl('glEnable', 0xc11);
gl('glScissor', 0, 40, 50, 40);
gl('glClearColor', 1);
gl('glClear', 0x4000);
show();`;

const STRIPED = [GREEN, [0, 51, 0], RED, [0, 0, 51]];
const GAMES: [name: string, source: string, driver: string | undefined, corners: number[][]][] = [
  ['shaders with SCALED', SHADED, 'opengl', STRIPED],
  ['shaders on GL ES', SHADED, 'opengles2', STRIPED],
  ['a Renderer', `${RENDERED} renderer.present();`, undefined, [RED, RED, GREEN, WHITE]],
  ['a software Renderer', `${RENDERED} renderer.present();`, 'software', [RED, RED, GREEN, WHITE]],
  [
    'a Renderer with shaders',
    `${RENDERED} window.set_shaders([mirror, stripes]); renderer.present();`,
    undefined,
    STRIPED,
  ],
  [
    'OPENGL',
    `pygame.display.set_mode([100, 80], pygame.OPENGL); const show = pygame.display.flip; ${OWN_OPENGL}`,
    undefined,
    [RED, RED, BLUE, BLUE],
  ],
  [
    'an OpenGL Window',
    `const window = opened({ opengl: true }); const show = () => window.flip(); ${OWN_OPENGL}`,
    undefined,
    [RED, RED, BLUE, BLUE],
  ],
];

function wrong_pixels(frame: pygame.Surface): number {
  const [color_at, bytes, width] = [x.capture(), pygame.image.tobytes(frame, 'RGB'), frame.get_width()];
  let wrong = 0;
  for (let at = 0; at < bytes.length / 3; at++) {
    wrong += Number(color_at(at % width, Math.floor(at / width)).some((channel, i) => channel !== bytes[3 * at + i]));
  }
  return wrong;
}

describe('the X screen, launch and --screenshot agree', () => {
  it.each(GAMES)('on %s', async (name, source, driver, corners) => {
    const folder = folder_with({ 'game.ts': [PRELUDE, source, ENDING].join('\n') });
    const env = { SDL_RENDER_DRIVER: driver, SDL_VIDEO_WINDOW_POS: '0,0' };
    const real = start_tsgame(folder, ['run', 'game.ts', '--screenshot', 'shot.bmp'], { ...env, ...x.env });
    const game = await launched(join(folder, 'game.ts'), { env: { ...env, DISPLAY: undefined } });
    await game.step(2);
    const frame = await game.screen();
    const [right, bottom] = frame.get_size().map((extent) => extent - 1);
    expect(colors_at(frame, [0, 0], [0, 1], [right, 0], [right, bottom])).toEqual(corners);

    await real.printed('shown');
    await vi.waitFor(() => expect(wrong_pixels(frame)).toBe(0), PATIENCE_MS);
    if (!/opengl/i.test(name)) {
      const id = x.find_window('Game');
      x.xdotool('windowunmap', '--sync', id, 'windowmap', '--sync', id);
      await vi.waitFor(() => expect(wrong_pixels(frame)).toBe(0), PATIENCE_MS);
    }
    real.child.kill('SIGINT');
    expect([await real.ended, game.output], real.output).toEqual([0, '']);
    const shot = pygame.image.load(join(folder, 'shot.bmp'));
    expect(Buffer.compare(pygame.image.tobytes(shot, 'RGB'), pygame.image.tobytes(frame, 'RGB'))).toBe(0);
  });
});
