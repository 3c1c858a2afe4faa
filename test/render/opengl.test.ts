import { createRequire } from 'node:module';
import * as pygame from 'tsgame';
import { describe, expect, it, vi } from 'vitest';
import { compile_gl_probe } from './gl_probe.ts';
import { BLUE, GREEN, RED, corners_of, frame_of, with_offscreen } from './offscreen.ts';

const { OPENGL, display } = pygame;
const [COLOR_BUFFER_BIT, SCISSOR_TEST, PACK_ROW_LENGTH] = [0x4000, 0xc11, 0xd02];

const call = createRequire(import.meta.url)(compile_gl_probe());
const gl = (name: string, ...numbers: number[]): number =>
  call(display.gl_get_proc_address(name), numbers, name === 'glClearColor');

function clear_to(color: number[]): void {
  gl('glClearColor', ...color.map((channel) => channel / 255));
  gl('glClear', COLOR_BUFFER_BIT);
}

const index_of = (driver: string): number => pygame.render.get_drivers().findIndex(({ name }) => name === driver);

with_offscreen();

describe('OPENGL', () => {
  it.each([
    [pygame.GL_CONTEXT_PROFILE_CORE, 3],
    [pygame.GL_CONTEXT_PROFILE_ES, 2],
  ])('gives a context of profile %i as asked, and reads its frames without disturbing it', (profile, major) => {
    display.gl_set_attribute(pygame.GL_CONTEXT_PROFILE_MASK, profile);
    display.gl_set_attribute(pygame.GL_CONTEXT_MAJOR_VERSION, major);
    display.gl_set_attribute(pygame.GL_CONTEXT_MINOR_VERSION, major === 3 ? 3 : 0);
    display.gl_set_attribute(pygame.GL_STENCIL_SIZE, 8);
    new pygame.render.Renderer(new pygame.Window());
    const screen = display.set_mode([10, 6], OPENGL | pygame.DOUBLEBUF);
    const attributes = [pygame.GL_CONTEXT_PROFILE_MASK, pygame.GL_STENCIL_SIZE].map((flag) =>
      display.gl_get_attribute(flag),
    );
    expect([screen.get_flags() & OPENGL, screen.get_size(), attributes]).toEqual([OPENGL, [10, 6], [profile, 8]]);

    clear_to(GREEN);
    if (major === 3) gl('glPixelStorei', PACK_ROW_LENGTH, 1e6);
    expect([corners_of(frame_of())[3], gl('glGetError')]).toEqual([GREEN, 0]);
  });

  it('keeps its context through a new size and fullscreen, but not through new attributes', () => {
    display.set_mode([10, 6], OPENGL);
    gl('glEnable', SCISSOR_TEST);
    expect(display.set_mode([10, 6], OPENGL | pygame.FULLSCREEN).get_size()).toEqual([1024, 768]);
    display.set_mode([1100, 800], OPENGL);
    expect(gl('glIsEnabled', SCISSOR_TEST) & 255).toBe(1);
    gl('glDisable', SCISSOR_TEST);
    clear_to(RED);
    expect([frame_of().get_size(), corners_of(frame_of())]).toEqual([[1100, 800], Array(4).fill(RED)]);

    gl('glEnable', SCISSOR_TEST);
    display.gl_set_attribute(pygame.GL_DEPTH_SIZE, 24);
    display.set_mode([10, 6], OPENGL);
    expect(gl('glIsEnabled', SCISSOR_TEST) & 255).toBe(0);
  });

  it("keeps its context current while another window's Renderer works", () => {
    const window = new pygame.Window('', [4, 4], { opengl: true });
    const other = new pygame.Window('', [4, 4]);
    const renderer = new pygame.render.Renderer(other);
    renderer.clear();
    renderer.present();
    clear_to(BLUE);
    expect(corners_of(frame_of(() => window.flip()))[0]).toEqual(BLUE);
    other.destroy();
    clear_to(RED);
    expect(corners_of(frame_of(() => window.flip()))[0]).toEqual(RED);
  });

  it.each(['opengl', 'opengles2'])("keeps its context as an %s Renderer's window is resized", (driver) => {
    const window = new pygame.Window('', [4, 4], { opengl: true });
    const other = new pygame.Window('', [4, 4]);
    const renderer = new pygame.render.Renderer(other, index_of(driver));
    other.size = [6, 6];
    clear_to(RED);
    expect(corners_of(frame_of(() => window.flip()))[0]).toEqual(RED);
    for (let i = 0; i < 5000; i++) renderer.fill_rect([0, 0, 1, 1]);
    other.size = [8, 8];
    clear_to(BLUE);
    expect(corners_of(frame_of(() => window.flip()))[0]).toEqual(BLUE);
  });

  it('gives the usual kind of context after a Renderer has made another', () => {
    new pygame.render.Renderer(new pygame.Window(), index_of('opengles2'));
    display.set_mode([4, 4], OPENGL);
    expect(display.gl_get_attribute(pygame.GL_CONTEXT_PROFILE_MASK)).toBe(0);
  });

  it('refuses to read a frame that has outgrown its buffer', () => {
    display.set_mode([10, 6], OPENGL);
    display.set_mode([2000, 6], OPENGL);
    expect(() => frame_of()).toThrow('cannot grow past 1920x1080');
  });

  it('refuses what needs a Surface or a context', () => {
    expect(() => display.gl_get_proc_address('glClear')).toThrow('there is no OpenGL context');
    expect(() => display.gl_set_attribute(99, 1)).toThrow(/^display.gl_set_attribute: .*attribute/);
    display.set_mode([4, 4], OPENGL);
    expect(() => display.update([0, 0, 1, 1])).toThrow('call display.flip()');
    expect(() => display.set_shaders([new pygame.Shader('')])).toThrow('the game draws this window with OpenGL');
    expect(() => new pygame.Window({ opengl: true }).get_surface()).toThrow('has no Surface');
  });

  it('throws where there is none, and leaves the existing window', () => {
    pygame.quit();
    vi.stubEnv('SDL_VIDEODRIVER', 'dummy');
    const screen = display.set_mode([4, 4]);
    expect(() => display.set_mode([8, 8], OPENGL)).toThrow(/^display.set_mode: .*OpenGL/);
    expect(screen.get_size()).toEqual([4, 4]);
  });
});
