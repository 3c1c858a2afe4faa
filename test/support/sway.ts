// A private Wayland compositor with no real screen: sway, with wtype for keys and grim for screenshots.
import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { PATIENCE_MS } from './platform.ts';

export interface Compositor {
  /** What a process needs in its environment to open its windows here. */
  env: Record<string, string>;
  /** Plugs in a keyboard, which types what wtype's arguments say. */
  type(...args: string[]): void;
  /** Goes to the screen of scale 1 or 2, with the focused window if there is one. Both are 1280 by 800 pixels. */
  go_to_screen(scale: number): void;
  /** The screen as it is now, as a function from a position in pixels to `[r, g, b]`. */
  capture(): (x: number, y: number) => number[];
  stop(): Promise<void>;
}

const CONFIG = `
  xwayland disable
  swaybg_command -
  default_floating_border none
  output HEADLESS-1 resolution 1280x800 position 0 0 scale 1
  output HEADLESS-2 resolution 1280x800 position 2000 0 scale 2
  for_window [app_id=".*"] floating enable, border none, move position 0 0`;

const NOBODY = 65534;

export async function start_sway(): Promise<Compositor> {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-sway-'));
  writeFileSync(join(folder, 'config'), CONFIG);
  // sway refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  const backend = { WLR_BACKENDS: 'headless', WLR_RENDERER: 'pixman', WLR_HEADLESS_OUTPUTS: '2' };
  const server = spawn('sway', ['--config', join(folder, 'config')], {
    ...user,
    env: { PATH: process.env.PATH, HOME: folder, XDG_RUNTIME_DIR: folder, ...backend },
    stdio: 'ignore',
  });
  process.once('exit', () => server.kill());
  const exited = once(server, 'exit');
  const find_socket = (pattern: RegExp) =>
    vi.waitUntil(() => readdirSync(folder).find((name) => pattern.test(name)), PATIENCE_MS);
  const env = {
    XDG_RUNTIME_DIR: folder,
    WAYLAND_DISPLAY: await find_socket(/^wayland-\d+$/),
    SWAYSOCK: join(folder, await find_socket(/^sway-ipc.*sock$/)),
    SDL_VIDEODRIVER: 'wayland',
  };
  const options = { env: { ...process.env, ...env, LC_ALL: 'C.UTF-8' }, timeout: PATIENCE_MS, maxBuffer: 2 ** 24 };
  const run = (program: string, ...args: string[]) => execFileSync(program, args, { ...options, encoding: 'utf8' });
  // Each keyboard stays plugged in. If the last one used were to go, SDL 2.26 would crash for lack of a key map.
  const keyboards: ChildProcess[] = [];
  const type = (...args: string[]) =>
    void keyboards.push(spawn('wtype', [...args, '-s', '2000000'], { env: options.env, stdio: 'ignore' }));
  // A window gets the focus only while there is a keyboard.
  type('-k', 'Shift_L');
  await vi.waitUntil(() => /"xkb_active_layout_index"/.test(run('swaymsg', '-t', 'get_inputs')), PATIENCE_MS);
  let screen = 'HEADLESS-1';

  return {
    env,
    type,
    go_to_screen(scale) {
      screen = `HEADLESS-${scale}`;
      // With no window, the two moves fail harmlessly.
      spawnSync('swaymsg', [`move container to output ${screen}`], options);
      run('swaymsg', `focus output ${screen}`);
      spawnSync('swaymsg', ['move position 0 0'], options);
    },
    capture() {
      const file = execFileSync('grim', ['-o', screen, '-t', 'ppm', '-'], options);
      const [header, width] = /^P6\s(\d+)\s\d+\s255\s/.exec(file.toString('latin1', 0, 32));
      return (x, y) => [...file.subarray(header.length + 3 * (y * Number(width) + x)).subarray(0, 3)];
    },
    async stop() {
      server.kill();
      await exited;
      for (const keyboard of keyboards) keyboard.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
