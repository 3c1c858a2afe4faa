import * as pygame from 'tsgame';
import { describe, expect, it, vi } from 'vitest';
import { inject_device_events } from '../../dist/system/device_events.js';
import { HAS_OFFSCREEN_OPENGL } from '../support/platform.ts';
import { run_script } from '../support/scripts.ts';
import {
  BLACK,
  BLUE,
  GREEN,
  RED,
  WHITE,
  colors_at,
  corners_of,
  frame_of,
  quarters,
  with_offscreen,
} from './offscreen.ts';

const { Surface, Window, sprite } = pygame;
const { Image, Renderer, Texture, get_drivers } = pygame.render;

const NEGATIVE = 'vec4 effect(vec2 uv) { return 1.0 - texture(screen, uv); }';

function open(size: [number, number] = [16, 16]) {
  const window = new Window('', size);
  const renderer = new Renderer(window);
  const texture = Texture.from_surface(renderer, quarters(new Surface([4, 4])));
  return { window, renderer, texture, present: () => frame_of(() => renderer.present()) };
}

describe.each(HAS_OFFSCREEN_OPENGL ? ['software', 'opengl', 'opengles2'] : ['software'])(
  'a Renderer on %s',
  (driver) => {
    with_offscreen(driver);

    it('draws textures stretched, rotated and mirrored', () => {
      const { renderer, texture, present } = open();
      const drawn = (keywords: object) => (texture.draw(keywords), corners_of(present()));
      expect(renderer.driver).toBe(driver);
      expect(drawn({})).toEqual([RED, GREEN, BLUE, WHITE]);
      expect(drawn({ angle: 90 })).toEqual([BLUE, RED, WHITE, GREEN]);
      expect(drawn({ flip_x: true })).toEqual([GREEN, RED, WHITE, BLUE]);
      expect(drawn({ srcrect: [0, 2, 2, 2], dstrect: { x: 12, y: 12 } })).toEqual([GREEN, RED, WHITE, BLUE]);
      expect(drawn({ srcrect: [2, 0, 2, 2], dstrect: new pygame.Vector2(12, 12) })[3]).toEqual(GREEN);
    });

    it('keeps the order of draws, updates and tints across batches', () => {
      const { renderer, texture } = open([64, 64]);
      const dot = new Surface([4, 4]);
      const expected = new Surface([64, 64]);
      dot.fill('white');
      texture.update(dot);
      for (let i = 0; i < 4096; i++) {
        const [box, color] = [
          [i % 64, i >> 6, 1, 1],
          [i & 255, i >> 4, 255],
        ];
        texture.color = renderer.draw_color = color;
        if (i === 3000) texture.update((dot.fill('yellow'), dot));
        if (i % 7 === 0) renderer.fill_rect(box);
        else texture.draw(null, box);
        expected.fill(i >= 3000 && i % 7 ? [color[0], color[1], 0] : color, box);
      }
      const bytes = (surface: pygame.Surface) => Buffer.from(pygame.image.tobytes(surface, 'RGB')).toString('hex');
      expect(bytes(renderer.to_surface())).toBe(bytes(expected));
    });

    it('can be resized and destroyed while a second thread is drawing', () => {
      const { window, renderer, texture, present } = open();
      const draw_many = () => {
        for (let i = 0; i < 4000; i++) texture.draw(null, [i % 16, 0, 4, 4], i);
      };
      draw_many();
      window.size = [20, 20];
      draw_many();
      texture.draw();
      expect(corners_of(present())).toEqual([RED, GREEN, BLUE, WHITE]);
      draw_many();
      window.destroy();
      expect(() => renderer.clear()).toThrow('destroyed');
    });

    it('draws alternately with the Renderer of another window', () => {
      const [first, second] = [open(), open()];
      first.texture.draw();
      second.texture.draw({ angle: 180 });
      const frames = [first, second, first].map(({ present }) => corners_of(present())[0]);
      expect(frames).toEqual([RED, WHITE, RED]);
    });

    it('draws at the same time as the Renderer of another window', () => {
      const [first, second] = [open(), open()];
      for (let frame = 0; frame < 3; frame++) {
        for (let i = 0; i < 3000; i++) {
          first.texture.draw();
          second.texture.draw({ angle: 180 });
        }
        expect([first, second].map(({ present }) => corners_of(present())[0])).toEqual([RED, WHITE]);
      }
    });

    it('keeps what was drawn on a target, and updates, however long they go unused', () => {
      const { renderer, texture, present } = open();
      const target = new Texture(renderer, [8, 8], { target: true });
      renderer.target = target;
      texture.draw({ flip_y: true });
      renderer.target = null;
      for (let frame = 0; frame < 100; frame++) renderer.present();
      texture.update(new Surface([2, 2]));
      target.draw();
      expect(corners_of(present())).toEqual([BLUE, WHITE, RED, GREEN]);
      texture.draw();
      expect(corners_of(present())).toEqual([BLACK, GREEN, BLUE, WHITE]);
    });

    it('keeps the frame, the target and its view when hundreds of textures are freed at once', () => {
      const { renderer, texture, present } = open();
      const target = new Texture(renderer, [8, 8], { target: true });
      for (let i = 0; i < 300; i++) Texture.from_surface(renderer, new Surface([1, 1])).draw();
      texture.draw();
      renderer.target = target;
      texture.draw();
      renderer.set_viewport([4, 4, 4, 4]);
      for (let frame = 0; frame < 20; frame++) renderer.present();
      renderer.fill_rect([0, 0, 8, 8]);

      expect(corners_of(present())).toEqual([RED, GREEN, BLUE, WHITE]);
      renderer.target = null;
      target.draw();
      expect(corners_of(present())).toEqual([RED, GREEN, BLUE, BLACK]);
    });

    it('has its textures again after the device is lost', () => {
      const { texture, present } = open();
      texture.draw();
      present();
      inject_device_events({ kind: 'other', type: pygame.RENDER_DEVICE_RESET });
      expect(pygame.event.get(pygame.RENDER_DEVICE_RESET).length).toBe(1);
      expect(corners_of(present())[0]).toEqual(BLACK);
      texture.draw();
      expect(corners_of(present())).toEqual([RED, GREEN, BLUE, WHITE]);
    });

    it("keeps a target's pixels from update after the device resets its targets", () => {
      const { renderer, present } = open();
      const target = new Texture(renderer, [4, 4], { target: true });
      target.update(quarters(new Surface([4, 4])));
      target.draw();
      present();
      inject_device_events({ kind: 'other', type: pygame.RENDER_TARGETS_RESET });
      expect(pygame.event.get(pygame.RENDER_TARGETS_RESET).length).toBe(1);
      target.draw({ flip_x: true });
      expect(corners_of(present())).toEqual([GREEN, RED, WHITE, BLUE]);
    });

    it("follows the window's size, and centres a logical size", () => {
      const { window, renderer, texture, present } = open();
      renderer.logical_size = [4, 4];
      window.size = [2000, 40];
      texture.draw();
      expect(colors_at(present(), [979, 0], [980, 0], [1019, 39], [1020, 39])).toEqual([BLACK, RED, WHITE, BLACK]);
      expect(renderer.coordinates_from_window([995, 20])).toEqual([1.5, 2]);
    });

    it('draws huge shapes quickly', () => {
      const { renderer, texture, present } = open();
      texture.draw({ dstrect: [8 - 1e6, 8 - 1e6, 2e6, 2e6], angle: 180 });
      expect(corners_of(present())).toEqual([WHITE, BLUE, GREEN, RED]);
      renderer.draw_color = 'black';
      renderer.fill_triangle([-1e300, -1e300], [1e300, -1e300], [0, 1e300]);
      renderer.draw_color = 'red';
      renderer.draw_line([-1e12, 0], [1e12, 0]);
      renderer.fill_rect([8, 8, 1e30, 1e30]);
      renderer.draw_rect([-1e9, -1e9, 2e9, 2e9]);
      expect(corners_of(present())).toEqual([RED, RED, BLACK, RED]);
      renderer.scale = [1 / 2048, 1 / 2048];
      texture.draw({ angle: 90 });
      renderer.scale = [1, 1];
      expect(corners_of(present())).toEqual([BLUE, RED, WHITE, GREEN]);
      texture.draw_triangle([0, 0], [40, 0], [0, 40], [1, 1], [1, 1], [1, 1]);
      expect(corners_of(present())).toEqual([WHITE, WHITE, WHITE, WHITE]);
    });

    it('draws a large triangle of a wide texture', () => {
      const { renderer, present } = open([600, 600]);
      const wide = Texture.from_surface(renderer, quarters(new Surface([4096, 2])));
      wide.draw_triangle([0, 0], [600, 0], [600, 600], [0, 0], [1, 0], [1, 1]);
      expect(colors_at(present(), [99, 5], [590, 5], [595, 590], [5, 590])).toEqual([RED, GREEN, WHITE, BLACK]);
    });

    it.runIf(HAS_OFFSCREEN_OPENGL)('shows its frames through shaders, and can still draw afterwards', () => {
      const { window, renderer, texture, present } = open();
      texture.draw();
      window.set_shaders([new pygame.Shader(NEGATIVE)]);
      expect(corners_of(present())).toEqual([[0, 255, 255], [255, 0, 255], [255, 255, 0], BLACK]);
      texture.blend_mode = pygame.BLENDMODE_ADD;
      for (const angle of [90, 180]) {
        texture.draw({ angle });
        present();
      }
      expect([corners_of(present())[0], corners_of(renderer.to_surface())[1]]).toEqual([BLACK, WHITE]);
      window.set_shaders([]);
      renderer.clear();
      texture.draw();
      expect(corners_of(present())).toEqual([RED, GREEN, BLUE, WHITE]);
    });
  },
);

describe('a Renderer', () => {
  with_offscreen();

  it.runIf(HAS_OFFSCREEN_OPENGL)('takes the shaders that its window has', () => {
    const window = new Window('', [4, 4]);
    window.set_shaders([new pygame.Shader(NEGATIVE)]);
    const renderer = new Renderer(window);
    expect([corners_of(frame_of(() => window.flip()))[0], Renderer.from_window(window) === renderer]).toEqual([
      WHITE,
      true,
    ]);
  });

  it('is the software one where there is no OpenGL, and still works after shaders are refused', () => {
    pygame.quit();
    vi.stubEnv('SDL_VIDEODRIVER', 'dummy');
    const { window, renderer, texture, present } = open();
    texture.draw();
    expect(() => window.set_shaders([new pygame.Shader(NEGATIVE)])).toThrow('shaders need OpenGL');
    texture.draw(null, [8, 8, 8, 8], 180);
    expect([renderer.driver, ...corners_of(present())]).toEqual(['software', RED, GREEN, BLUE, RED]);
    expect(() => new Renderer(new Window(), { accelerated: 1 })).toThrow(pygame.error);
  });

  it.runIf(HAS_OFFSCREEN_OPENGL)('is chosen by its index among the drivers', () => {
    const index = get_drivers().findIndex(({ name }) => name === 'opengles2');
    expect(new Renderer(new Window(), index).driver).toBe('opengles2');
  });

  it.runIf(HAS_OFFSCREEN_OPENGL)('supports a custom blend mode only on a graphics card', () => {
    const formula = [pygame.BLENDFACTOR_ONE, pygame.BLENDFACTOR_ONE, pygame.BLENDOPERATION_REV_SUBTRACT];
    const subtract = Renderer.compose_custom_blend_mode(formula, formula);
    const { renderer, texture, present } = open();
    renderer.draw_color = 'white';
    renderer.clear();
    texture.blend_mode = subtract;
    texture.draw();
    expect(corners_of(present())[0]).toEqual([0, 255, 255]);
    const software = new Renderer(new Window(), { accelerated: 0 });
    expect(() => (software.draw_blend_mode = subtract)).toThrow('the software renderer has no blend mode');
  });

  it.each([sprite.Group, sprite.RenderUpdates, sprite.LayeredUpdates])('is drawn on by a %o', (Group) => {
    const { renderer, texture, present } = open();
    const member = (image: pygame.render.Texture | pygame.render.Image, x: number) =>
      Object.assign(new sprite.Sprite(), { image, rect: new pygame.Rect(x, 0, 8, 16) });
    const group = new Group(member(texture, 0), member(new Image(texture, [2, 0, 2, 2]), 8));
    group.draw(renderer);
    expect(corners_of(present())).toEqual([RED, GREEN, BLUE, GREEN]);
    expect([...group.spritedict.get(group.sprites()[1])]).toEqual([8, 0, 8, 16]);
  });

  it("copies its pixels into a game's Surface, with a target's alpha", () => {
    const { renderer } = open();
    renderer.target = new Texture(renderer, [3, 3], { target: true });
    renderer.draw_color = [10, 20, 30, 40];
    renderer.clear();
    const copy = renderer.to_surface(new Surface([4, 4], pygame.SRCALPHA));
    expect([[...copy.get_at([2, 2])], copy.get_at([3, 3]).a]).toEqual([[10, 20, 30, 40], 0]);
  });

  it('names the cause of each error', () => {
    const [{ window, renderer, texture }, other] = [open(), open()];
    const target = new Texture(renderer, [2, 2], { target: true });
    const with_surface = new Window();
    with_surface.get_surface();
    const refusals: [() => unknown, string][] = [
      [() => new Renderer(window), 'the window already has a Renderer'],
      [() => new Renderer(with_surface), 'the window already has a Surface'],
      [() => Renderer.from_window(with_surface), 'the window has no Renderer'],
      [() => window.get_surface(), 'the window is drawn by a Renderer'],
      [() => other.renderer.blit(texture), 'the Texture belongs to another Renderer'],
      [() => (other.renderer.target = target), 'the Texture belongs to another Renderer'],
      [() => (renderer.target = texture), 'must be made with { target: true }'],
      [() => ((renderer.target = target), target.draw()), "while it is the Renderer's target"],
      [() => new Texture(renderer, [1e5, 1]), 'Texture: 100000x1 is too large'],
      [() => Texture.from_surface(renderer, new Surface([32768, 1])), '32768x1 is too large'],
      [() => new Texture(renderer, [1, 1], { target: true, streaming: true }), 'only one of'],
      [() => new Image(texture, [2, 2, 3, 1]), 'srcrect must be within 4x4'],
      [() => renderer.to_surface(new Surface([1, 1])), 'surface must be at least 2x2'],
      [() => texture.draw(null, [0, NaN]), 'dstrect must be a finite number'],
    ];
    for (const [call, message] of refusals) expect(call).toThrow(message);

    texture.draw();
    window.destroy();
    const calls = [
      () => texture.draw(),
      () => renderer.present(),
      () => renderer.to_surface(),
      () => new Texture(renderer, [1, 1]),
    ];
    for (const call of calls) expect(call).toThrow("the Renderer's window has been destroyed");
  });

  it.each(['renderer.present()', ''])('frees the Texture of each frame in a blocking loop that ends with %j', (end) => {
    const { stdout } = run_script(`
      const renderer = new pygame.render.Renderer(new pygame.Window('', [8, 8]));
      const label = new pygame.Surface([400, 400], pygame.SRCALPHA);
      label.fill('red');
      const megabytes = [0, 1].map(() => {
        for (let frame = 0; frame < 600; frame++) {
          pygame.render.Texture.from_surface(renderer, label).draw();
          ${end};
        }
        return process.memoryUsage.rss() / 2 ** 20;
      });
      say(megabytes[1] - megabytes[0]);`);
    // The Textures of each round add up to 380 MB.
    expect(Number(stdout)).toBeLessThan(130);
  });
});
