import * as pygame from 'tsgame';
import { describe, expect, it, vi } from 'vitest';
import { explain_log } from '../../lib/render/glsl.ts';
import { HAS_OFFSCREEN_OPENGL } from '../support/platform.ts';
import { dice, noise } from '../support/surfaces.ts';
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

const { Shader, Surface, display } = pygame;

const effect = (color: string, declarations = '') =>
  new Shader(`${declarations}\nvec4 effect(vec2 uv) { return ${color}; }`);
const negative = () => effect('1.0 - texture(screen, uv)');
const rgb = (surface: pygame.Surface) => pygame.image.tobytes(surface, 'RGB');

function color_through(...shaders: pygame.Shader[]): number[] {
  display.set_shaders(shaders);
  return colors_at(frame_of(), [0, 0])[0];
}

describe.runIf(HAS_OFFSCREEN_OPENGL).each(['opengl', 'opengles2'])('shaders on %s', (driver) => {
  with_offscreen(driver);

  it('preserve every pixel through an identity chain', () => {
    const screen = display.set_mode([37, 23]);
    screen.blit(noise([37, 23], 'xrgb', dice(1)), [0, 0]);
    display.set_shaders([negative(), effect('texture(screen, uv)'), negative()]);
    expect(rgb(frame_of())).toEqual(rgb(screen));
  });

  it('change the frame and not the Surface, until the chain is emptied', () => {
    const screen = quarters(display.set_mode([8, 8]));
    pygame.event.get();
    display.set_shaders([effect('texture(screen, vec2(uv.x, 1.0 - uv.y)).bgra')]);
    expect([corners_of(frame_of()), corners_of(screen)]).toEqual([
      [RED, WHITE, BLUE, GREEN],
      [RED, GREEN, BLUE, WHITE],
    ]);
    display.set_shaders([]);
    expect([corners_of(frame_of()), pygame.event.get()]).toEqual([[RED, GREEN, BLUE, WHITE], []]);
  });

  it('have uv from the top left, and an opaque screen', () => {
    display.set_mode([8, 8]);
    display.set_shaders([effect('vec4(step(0.5, uv), 1.0 - texture(screen, uv).a, 0.0)')]);
    expect(corners_of(frame_of())).toEqual([BLACK, RED, GREEN, [255, 255, 0]]);
  });

  it("run at the window's resolution with SCALED and in fullscreen, and stay through set_mode", () => {
    display.set_mode([300, 200]);
    display.set_shaders([effect('vec4(size / 1020.0, mod(floor(uv.y * size.y), 2.0), 1.0)')]);
    const look = () => [frame_of().get_size(), ...colors_at(frame_of(), [0, 0], [0, 1])].join(' ');
    expect(look()).toBe('300,200 75,50,0 75,50,255');
    display.set_mode([300, 200], pygame.SCALED);
    expect(look()).toBe('900,600 225,150,0 225,150,255');
    display.set_mode([256, 100], pygame.FULLSCREEN);
    expect(look()).toBe('1024,400 255,100,0 255,100,255');
  });

  it('see the pass before as screen, and the game as original', () => {
    display.set_mode([4, 4]).fill([200, 100, 50]);
    const last = effect('vec4(texture(screen, uv).ra, texture(original, uv).b, 1.0)');
    expect(color_through(negative(), last)).toEqual([55, 0, 50]);
  });

  it('take each kind of uniform', () => {
    display.set_mode([4, 4]);
    const cases: [declarations: string, color: string, name: string, value: pygame.UniformValue][] = [
      ['uniform float a;', 'vec3(a, 2.0 * a, 1.0)', 'a', 0.2],
      ['uniform highp int a;', 'vec3(float(a) / 10.0, 0.4, 1.0)', 'a', 2],
      ['uniform bool a;', 'a ? vec3(0.2, 0.4, 1.0) : vec3(0.0)', 'a', true],
      ['uniform vec2 b, a;', 'vec3(a, 1.0)', 'a', new pygame.Vector2(0.2, 0.4)],
      ['uniform vec2 a;', 'vec3(a, 1.0)', 'a', { x: 0.2, y: 0.4 }],
      ['uniform ivec3 a;', 'vec3(a) / 255.0', 'a', Uint8Array.of(51, 102, 255)],
      ['uniform vec3 a;', 'a', 'a', new pygame.Color(51, 102, 255)],
      ['uniform vec4 a;', 'a.gba', 'a', '#003366ff'],
      ['uniform mat2 a;', 'vec3(a[0][1], a[1][0], 1.0)', 'a', [0, 0.2, 0.4, 0]],
      ['#define N 3\nuniform vec2 a[N];', 'vec3(a[1], 1.0 - a[2].x)', 'a', [[0, 0], new pygame.Vector2(0.2, 0.4)]],
      ['uniform vec3 a[1 + 1];', 'a[1]', 'a[1]', [0.2, 0.4, 1]],
      ['struct L { float r; vec3 c; }; uniform L a[2];', 'a[1].c', 'a[1].c', [0.2, 0.4, 1]],
      ['uniform float size;', 'vec3(size, 0.4, 1.0)', 'size', 0.2],
      ['precision mediump float; /* é */ uniform float a; uniform float unused;', 'vec3(0.2, 0.4, 1.0)', 'unused', 1],
    ];
    for (const [declarations, color, name, value] of cases) {
      const shader = effect(`vec4(${color}, 1.0)`, declarations);
      shader.set(name, value);
      expect(color_through(shader), declarations).toEqual([51, 102, 255]);
    }
  });

  it.each(['3', '1 + 2'])('have 0 for the items that a list lacks, in an array of length %s', (length) => {
    display.set_mode([4, 4]);
    const shader = effect('vec4(a[0], a[1], a[2], 1.0)', `uniform float a[${length}];`);
    shader.set('a', [1, 1]);
    expect(color_through(shader)).toEqual([255, 255, 0]);
    shader.set('a', [1]);
    expect(color_through(shader)).toEqual(RED);
    shader.set('a[2]', 1);
    expect(color_through(shader)).toEqual([255, 0, 255]);
    shader.set('a', []);
    expect(color_through(shader)).toEqual(BLACK);
  });

  it('take all 32 bits of an int', () => {
    display.set_mode([4, 4]);
    const shader = effect('vec4(a.x == 16777217, a.y == -2147483647, a.z < 0, 1.0)', 'uniform ivec3 a;');
    shader.set('a', [16777217, -2147483647, -1e10]);
    expect(color_through(shader)).toEqual(WHITE);
  });

  it('read a Surface again for every frame, with its alpha or its colorkey', () => {
    display.set_mode([4, 4]);
    const shader = effect('vec4(texture(a, uv).ra, texture(b, uv).a, 1.0)', 'uniform sampler2D a, b;');
    const [a, b] = [new Surface([3, 1], pygame.SRCALPHA), new Surface([1, 5], 0, 8)];
    shader.set('a', a);
    shader.set('b', b);
    a.fill([10, 0, 0, 20]);
    expect(color_through(shader)).toEqual([10, 20, 255]);
    a.fill([30, 0, 0, 40]);
    b.set_colorkey(b.get_at([0, 0]));
    expect(colors_at(frame_of(), [0, 0])).toEqual([[30, 40, 0]]);
  });

  it('blend neighbours only if they are smooth', () => {
    display.set_mode([2, 1]).set_at([1, 0], [200, 200, 200]);
    const source = 'vec4 effect(vec2 uv) { return texture(screen, vec2(0.375, 0.5)); }';
    const [smooth, sharp] = [new Shader(source, { smooth: true }), new Shader(source)];
    expect([color_through(smooth), color_through(sharp)]).toEqual([[50, 50, 50], BLACK]);
  });

  it("throw the driver's message at the source's own line, and the earlier chain stays", () => {
    display.set_mode([4, 4]);
    display.set_shaders([negative()]);
    const broken = new Shader('/* one\n two */\nvec4 effect(vec2 uv) {\n  return colour;\n}');
    expect(() => display.set_shaders([negative(), broken])).toThrow(
      /^display.set_shaders: shaders\[1\] does not compile:\nline 4: .*colour.* undeclared\n {4}return colour;/,
    );
    expect(() => display.set_shaders([new Shader('')])).toThrow('`vec4 effect(vec2 uv)` must have been defined');
    expect(colors_at(frame_of(), [0, 0])).toEqual([WHITE]);
  });

  it('belong to one window each, and keep their uniforms through many changes of chain', () => {
    const tint = effect('color', 'uniform vec4 color;');
    tint.set('color', 'red');
    display.set_mode([4, 4]);
    const window = new pygame.Window('', [6, 6]);
    window.get_surface();
    window.set_shaders([tint]);
    display.set_shaders([tint]);
    for (let i = 0; i < 20; i++) display.set_shaders([negative()]);
    window.size = [40, 30];
    const frames = [frame_of(), frame_of(() => window.flip())];
    expect([...frames.map((frame) => corners_of(frame)[3]), frames[1].get_size()]).toEqual([WHITE, RED, [40, 30]]);
    expect(color_through(tint)).toEqual(RED);
  });
});

describe('with no OpenGL', () => {
  it('set_shaders throws, and the game continues', () => {
    vi.stubEnv('SDL_VIDEODRIVER', 'dummy');
    const shader = effect('vec4(time)', 'uniform float time;');
    display.set_mode([4, 4]).fill('red');
    expect(() => display.set_shaders([shader])).toThrow(pygame.error);
    expect(() => display.set_shaders([shader])).toThrow('display.set_shaders: shaders need OpenGL');
    shader.set('time', 1);
    expect(color_through()).toEqual(RED);
    pygame.quit();
  });
});

describe('Shader', () => {
  const shader = new Shader(`struct Light { vec2 at; }; // uniform float gone;
    uniform float time; uniform vec2 points[2]; uniform sampler2D map; uniform Light light;`);

  it.each([
    ['tiem', 1, "there is no uniform 'tiem'; the shader's uniforms are: time, points, map, light"],
    ['size', [1, 1], 'size is set for you'],
    ['time', [1, 2], 'time must be a float, which is one number'],
    ['time', NaN, 'time must be a finite number'],
    ['points', [1, 2, 3], 'a list of at most 2 items, each a vec2'],
    ['points[2]', [1, 2], 'points has 2 items'],
    ['map', 0, 'map must be a Surface'],
    ['light', 0, "set its parts, such as 'light.at'"],
    ['light.on', 0, 'the fields there are: at'],
  ])('refuses %s = %j', (name, value, message) => {
    expect(() => shader.set(name, value)).toThrow(message);
  });

  it('refuses a version line', () => {
    expect(() => new Shader('\n #version 330\n')).toThrow('leave out the #version line');
  });

  it.each(['0(12) : error C1008: undefined', "ERROR: 0:12: 'b' : undeclared"])('finds the line in %s', (log) => {
    expect(explain_log(log, 'a\n  b\nc', 10)).toMatch(/^line 2: error\b.*\n {4}b$/i);
  });
});
