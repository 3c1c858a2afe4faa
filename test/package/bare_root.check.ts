import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, inject, it, onTestFinished } from 'vitest';
import { unpack_packages } from '../../scripts/static/debian.mjs';
import { HOST, PLATFORMS } from '../../scripts/static/targets.mjs';
import { start_xvfb } from '../support/xvfb.js';

const { root, game } = inject('installed');

/** Only the child process sees the mounts, and they end with it. */
const ENTER = 'mount --rbind /dev "$0/dev" && mount --rbind /proc "$0/proc" && exec unshare -R "$0" -w /game "$@"';

const X_LIBRARIES = ['libx11-6', 'libx11-data', 'libxext6', 'libxcb1', 'libxau6', 'libxdmcp6', 'libbsd0', 'libmd0'];

/** Runs the `tsgame` command inside the root, and returns what it printed. */
async function tsgame(args: string[], env: object = {}): Promise<string> {
  const command = ['sh', '-c', ENTER, root, '/usr/bin/node', 'node_modules/.bin/tsgame', ...args];
  const child = spawn('unshare', ['--map-root-user', '--mount', ...command], { env: { PATH: '/usr/bin', ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

describe('in a Debian root with only Node', () => {
  it('has no SDL and no compiler', () => {
    const files = readdirSync(join(root, 'usr'), { recursive: true, encoding: 'utf8' });

    expect(files.filter((file) => /^bin\/|SDL/.test(file))).toEqual(['bin/node']);
  });

  it('plays the example game headless', async () => {
    const flags = ['--headless', '--seed=1', '--frames=600', '--screenshot=last.png'];

    const output = await tsgame(['run', 'examples/arcade/game.ts', ...flags, '--', '--demo']);

    expect(output).toContain('ran 600 frames');
    expect(output).not.toContain('silent');
    // A blank frame would compress to a few kilobytes.
    expect(readFileSync(join(game, 'last.png')).length).toBeGreaterThan(50_000);
  });

  it('opens a real window once the X libraries are added', async () => {
    unpack_packages({ architecture: PLATFORMS[HOST].debian ?? '', names: X_LIBRARIES }, root);
    const x = await start_xvfb([800, 600]);
    onTestFinished(x.stop);
    const colors_on_screen = () => {
      const pixel_at = x.capture();
      return new Set(Array.from({ length: 600 }, (_, i) => pixel_at(i, i).join())).size;
    };

    const playing = tsgame(['run', 'examples/arcade/game.ts'], { DISPLAY: x.env.DISPLAY });

    await Promise.race([playing, expect.poll(colors_on_screen, { timeout: 120_000 }).toBeGreaterThan(20)]);
    x.xdotool('windowfocus', '--sync', x.find_window('Starfall'), 'key', 'Escape');
    expect(await playing).toContain('Best score');
  });
});
