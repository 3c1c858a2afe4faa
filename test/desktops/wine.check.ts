// npm run test:on -- wine-desktop: runs the Windows addon under wine, in real windows on a private X server.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { get_include } from 'tsgame';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { build_host_imports } from '../../scripts/static/host_imports.mjs';
import { find_target } from '../../scripts/static/targets.mjs';
import { folder_with, in_checkout, said, start_command } from '../support/games.ts';
import { PATIENCE_MS } from '../support/platform.ts';
import { type XServer, start_xvfb } from '../support/xvfb.ts';

const WINE = process.env.TSGAME_WINE;
const [RED, GREEN, BLUE, YELLOW] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];

const PRELUDE = `import * as pygame from 'tsgame';
  const { display } = pygame;
  const say = (value) => console.log(JSON.stringify(value));
  /** Blue, with a red square of this side in the corner. */
  const paint = (surface, side) => (surface.fill('blue'), surface.fill('red', [0, 0, side, side]), surface);
  /** Runs until QUIT. */
  function loop(on_event = () => {}, show = display.flip) {
    for (let frame = 0; ; frame++) {
      for (const event of pygame.event.get()) if (event.type === pygame.QUIT) return; else on_event(event);
      show();
      if (frame === 0) say('ready');
      pygame.time.wait(20);
    }
  }`;

let x: XServer;

/** Wine reads these settings as it starts, so this waits for it to stop, before and after. */
function with_desktop(percent: number, version: string): void {
  const stop_wine = () => execFileSync(join(WINE, 'wineserver'), ['--wait']);
  const set = (key: string, name: string, type: string, value: unknown) =>
    execFileSync(join(WINE, 'wine'), ['reg', 'add', key, '/v', name, '/t', type, '/d', String(value), '/f']);
  beforeAll(async () => {
    set('HKCU\\Control Panel\\Desktop', 'LogPixels', 'REG_DWORD', 0.96 * percent);
    set('HKCU\\Software\\Wine', 'Version', 'REG_SZ', version);
    // There is no window manager, so wine is to draw each frame and handle its dragging, as Windows does.
    for (const name of ['Managed', 'Decorated']) set('HKCU\\Software\\Wine\\X11 Driver', name, 'REG_SZ', 'N');
    stop_wine();
    x = await start_xvfb([1200, 900]);
  });
  afterAll(async () => {
    stop_wine();
    await x.stop();
  });
}

function start(source: string) {
  const env = {
    DISPLAY: x.env.DISPLAY,
    SDL_VIDEO_WINDOW_POS: '100,100',
    LC_ALL: 'C.UTF-8',
    NODE_SKIP_PLATFORM_CHECK: '1',
  };
  const args = ['--input-type=module', '--eval', `${PRELUDE}\n${source}`];
  const game = start_command(join(WINE, 'node'), args, { cwd: in_checkout(''), env });
  // The launcher is a shell, which passes SIGTERM on.
  onTestFinished(async () => void (game.child.kill(), await game.ended));
  /** Wine turns SIGINT into the console's Ctrl-C. */
  function press_ctrl_c(): void {
    const pid = execFileSync('pgrep', ['-P', String(game.child.pid), '-f', 'node.exe'], { encoding: 'utf8' });
    process.kill(Number(pid), 'SIGINT');
  }
  const says = (value: unknown) => game.printed(JSON.stringify(value));
  return Object.assign(game, { press_ctrl_c, says });
}

async function result_of(source: string): Promise<unknown[]> {
  const game = start(source);
  expect(await game.ended, game.output).toBe(0);
  return said(game);
}

function expect_pixels([left, top]: number[], ...spots: [x: number, y: number, color: number[]][]): Promise<void> {
  return vi.waitFor(() => {
    const color_at = x.capture();
    expect(spots.map(([dx, dy]) => color_at(left + dx, top + dy))).toEqual(spots.map(([, , color]) => color));
  }, PATIENCE_MS);
}

/** Waits for the frame of `paint`, with a sharp edge to its square. */
function expect_frame(corner: number[], [width, height]: number[], side: number, colors = [RED, BLUE]): Promise<void> {
  const [square, ground] = colors;
  return expect_pixels(
    corner,
    [0, 0, square],
    [side - 1, 0, square],
    [side, 0, ground],
    [width - 1, height - 1, ground],
  );
}

// On Windows 8 and later, SDL's Direct3D 11 needs a call that wine lacks, so it falls back to Direct3D 9.
describe.each([
  { percent: 100, version: 'win10', driver: 'direct3d' },
  { percent: 150, version: 'win10', driver: 'direct3d' },
  { percent: 150, version: 'win7', driver: 'direct3d11' },
])('under wine at $percent percent, with $driver', ({ percent, version, driver }) => {
  with_desktop(percent, version);
  const scale = percent / 100;
  const corner = [100 * scale, 100 * scale];
  const real_size = [200 * scale, 100 * scale];
  const click = (dx: number, dy: number) => x.xdotool('mousemove', corner[0] + dx, corner[1] + dy, 'click', 1);

  it("keeps a window's size in points, and has keys and the mouse in the Surface's pixels", async () => {
    const game = start(`
      const screen = paint(display.set_mode([200, 100]), 10);
      say([display.get_driver(), display.get_desktop_sizes(), screen.size, display.get_pixel_scale()]);
      say([...display.get_wm_info().keys(), pygame.Window.from_display_module().handle > 0]);
      loop(({ type, pos, text }) => type === pygame.MOUSEBUTTONDOWN ? say(pos) : text && say(text));`);
    await game.says('ready');
    expect(said(game).slice(0, 2)).toEqual([
      ['windows', [[1200, 900]], [200, 100], 1],
      ['window', 'hdc', 'hinstance', true],
    ]);
    await expect_frame(corner, real_size, 10 * scale);
    click(60 * scale, 30 * scale);
    await game.says([60, 30]);
    x.xdotool('key', 'q');
    await game.says('q');
  });

  it('gives the Surface and the mouse every real pixel with allow_high_dpi', async () => {
    const game = start(`
      const screen = paint(display.set_mode([200, 100], { allow_high_dpi: true }), 1);
      say([screen.size, display.get_window_size(), display.get_pixel_scale()]);
      loop(({ type, pos }) => type === pygame.MOUSEBUTTONDOWN && say(pos));`);
    await game.says([real_size, [200, 100], scale]);
    await expect_frame(corner, real_size, 1);
    click(60, 30);
    await game.says([60, 30]);
  });

  it('enlarges SCALED art by a whole number of real pixels', async () => {
    start(`process.env.SDL_VIDEO_WINDOW_POS = '0,0'; paint(display.set_mode([230, 150], pygame.SCALED), 1); loop();`);
    await expect_frame([0, 0], [1150, 750], 5);
  });

  it.each(['pygame.FULLSCREEN', 'pygame.NOFRAME'])(
    'covers the desktop pixel for pixel at its size, with %s',
    async (flags) => {
      const game = start(`
      process.env.SDL_VIDEO_WINDOW_POS = '0,0';
      say([paint(display.set_mode([0, 0], ${flags}), 1).size, display.get_window_size()]);
      loop();`);
      await game.says(Array(2).fill([1200, 900]));
      await expect_frame([0, 0], [1200, 900], 1);
    },
  );

  it('gives an OPENGL window the pixels that it asks for', async () => {
    const source = 'say([display.set_mode([300, 150], pygame.OPENGL).size, display.get_window_size()]);';
    expect(await result_of(source)).toEqual([Array(2).fill([300, 150])]);
  });

  it("keeps a Renderer's target Texture through a resize", async () => {
    const game = start(`
      const window = new pygame.Window('Game', [100, 50], [100, 100], { resizable: true });
      const renderer = new pygame.render.Renderer(window);
      const target = new pygame.render.Texture(renderer, [200, 100], { target: true });
      renderer.target = target;
      pygame.render.Texture.from_surface(renderer, paint(new pygame.Surface([200, 100]), 10)).draw();
      renderer.target = null;
      say([renderer.driver, new pygame.render.Renderer(new pygame.Window({ hidden: true }), { accelerated: 0 }).driver]);
      let frames = 0;
      loop(undefined, () => {
        if (++frames === 3) window.size = [200, 100];
        target.draw();
        renderer.present();
      });`);
    await game.says([driver, 'software']);
    await expect_frame(corner, real_size, 10 * scale);
  });

  it('shows frames through a shader, in the same place', async () => {
    start(`
      paint(display.set_mode([200, 100]), 10);
      display.flip();
      display.set_shaders([new pygame.Shader('vec4 effect(vec2 uv) { return texture(screen, uv).brga + vec4(0, 1, 0, 0); }')]);
      loop();`);
    await expect_frame(corner, real_size, 10 * scale, [GREEN, YELLOW]);
  });
});

describe('under wine', () => {
  with_desktop(100, 'win10');

  it('leaves a drag of the window out of the next tick', async () => {
    const game = start(`
      display.set_mode([300, 100]);
      const clock = new pygame.time.Clock();
      let last_ms = performance.now();
      loop(undefined, () => {
        const [tick_ms, now_ms] = [clock.tick(), performance.now()];
        if (now_ms - last_ms > 1900) say(['dragged', tick_ms < 1000]);
        last_ms = now_ms;
      });`);
    await game.says('ready');
    x.xdotool('mousemove', 250, 90, 'mousedown', 1, 'sleep', 1, 'mousemove', 300, 140, 'sleep', 2, 'mouseup', 1);
    await game.says(['dragged', true]);
  });

  it('returns the text that was put on the clipboard, with its line ends', async () => {
    const source = `display.set_mode([8, 8]); pygame.scrap.put_text('a\\ngröße\\r\\n'); say(pygame.scrap.get_text());`;
    expect(await result_of(source)).toEqual(['a\ngröße\n']);
  });

  it.each(['', "process.on('SIGINT', () => {});"])(
    'gives QUIT for Ctrl-C, and then ends a hung game %s',
    async (listen) => {
      const game = start(`display.set_mode([8, 8]); ${listen} loop(); say('asked'); for (;;);`);
      await game.says('ready');
      game.press_ctrl_c();
      await game.says('asked');
      game.press_ctrl_c();
      // The low byte of STATUS_CONTROL_C_EXIT.
      expect(await game.ended).toBe(0x3a);
    },
  );

  it("finds a font in Windows's folder", async () => {
    const fonts = join(WINE, 'prefix/drive_c/windows/Fonts');
    cpSync('/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf', join(fonts, 'DejaVuSans.ttf'));
    const source = `pygame.font.init(); say([pygame.font.SysFont('dejavusans', 20).name, pygame.font.match_font('DejaVu Sans')]);`;
    expect(await result_of(source)).toEqual([['DejaVu Sans', expect.stringMatching(/^C:.windows.Fonts.DejaVu/i)]]);
  });

  it("runs the C API's example addon", async () => {
    const [folder, { cc }, headers] = [
      folder_with(),
      find_target('win32-x64'),
      in_checkout('node_modules/node-api-headers'),
    ];
    const imports = build_host_imports(cc, join(headers, 'def/node_api.def'), folder);
    const [source, addon] = [in_checkout('examples/addon/effects.c'), join(folder, 'effects.node')];
    execFileSync(cc, [
      '-shared',
      '-static',
      '-I',
      get_include(),
      '-I',
      join(headers, 'include'),
      source,
      imports,
      '-o',
      addon,
    ]);

    const results = await result_of(`
      const effects = (await import('node:module')).createRequire(process.cwd() + '/')(${JSON.stringify(`Z:${addon}`)});
      const surface = new pygame.Surface([2, 1], 0, 32);
      surface.fill([100, 100, 100]);
      say([[...effects.sepia(surface, [1, 0, 5, 5])], [...surface.get_at([1, 0])]]);
      const [progress, chunks] = [new Int32Array(new SharedArrayBuffer(12)), [Buffer.from('Wikipedia')]];
      effects.start_reading({ read: () => chunks.pop() ?? Buffer.alloc(0) }, progress);
      while (Atomics.load(progress, 0) === 0) pygame.time.wait(10);
      say([...progress]);`);
    expect(results).toEqual([
      [
        [1, 0, 1, 1],
        [140, 120, 80, 255],
      ],
      [1, 9, 0x11e60398],
    ]);
  });
});
