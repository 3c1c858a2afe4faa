// A private X server, with xdotool for input and the server's framebuffer for screenshots.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

export interface XServer {
  /** What a process needs in its environment to open its windows here. */
  env: { DISPLAY: string; SDL_VIDEODRIVER: string };
  /** Runs xdotool, and gives what it printed. */
  xdotool(...args: (string | number)[]): string;
  /** The id of the one window with this title, in which nothing may be special to a regular expression. */
  find_window(title: string): string;
  /** Starts Openbox, and gives the function that stops it. */
  start_window_manager(): Promise<() => Promise<void>>;
  /** The screen as it is now, pointer included, as a function from a position to `[r, g, b]`. */
  capture(): (x: number, y: number) => number[];
  stop(): Promise<void>;
}

/** Where an XWD file's header keeps these, as big-endian words. */
const XWD = { header_size: 0, bytes_per_line: 48, color_count: 76 };
const XWD_COLOR_BYTES = 12;

/** Openbox starts with four desktops, or as many as the last one left. */
let last_desktop_count = 4;

export async function start_xvfb([width, height] = [1024, 768]): Promise<XServer> {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-xvfb-'));
  const args = ['-displayfd', '3', '-screen', '0', `${width}x${height}x24`, '-fbdir', folder, '-noreset'];
  const server = spawn('Xvfb', [...args, '-nolisten', 'tcp'], { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const exited = once(server, 'exit');
  const failed = exited.then(([code]) => Promise.reject(new Error(`Xvfb exited with ${code}`)));
  const [number] = await Promise.race([once(server.stdio[3] as Readable, 'data'), failed]);
  const env = { DISPLAY: `:${String(number).trim()}`, SDL_VIDEODRIVER: 'x11' };
  const xdotool = (...words: (string | number)[]): string =>
    execFileSync('xdotool', words.map(String), {
      env: { ...process.env, ...env, LC_ALL: 'C.UTF-8' },
      encoding: 'utf8',
    }).trim();

  return {
    env,
    xdotool,
    find_window: (title) => xdotool('search', '--name', `^${title}$`),
    async start_window_manager() {
      const manager = spawn('openbox', ['--sm-disable'], {
        env: { ...process.env, ...env, HOME: folder },
        stdio: 'ignore',
      });
      const ended = once(manager, 'exit');
      // Openbox can overlook a window that opens while it starts, so wait until it obeys a request.
      const desktops = String(++last_desktop_count);
      const obeys = (): boolean =>
        spawnSync('xdotool', ['set_num_desktops', desktops, 'get_num_desktops'], {
          env: { ...process.env, ...env },
          encoding: 'utf8',
        }).stdout.trim() === desktops;
      while (!obeys()) await Promise.race([sleep(20), ended.then(() => Promise.reject(new Error('Openbox exited')))]);
      return async () => void (manager.kill(), await ended);
    },
    capture() {
      const file = readFileSync(join(folder, 'Xvfb_screen0'));
      const start = file.readUInt32BE(XWD.header_size) + XWD_COLOR_BYTES * file.readUInt32BE(XWD.color_count);
      return (x, y) => {
        const at = start + y * file.readUInt32BE(XWD.bytes_per_line) + 4 * x;
        return [file[at + 2], file[at + 1], file[at]];
      };
    },
    async stop() {
      server.kill();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
