// npm run test:on -- ibus: types Korean through a real IBus daemon, on a private X server and D-Bus session.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { folder_with, said, start_command } from '../support/games.ts';
import { PATIENCE_MS } from '../support/platform.ts';
import { start_script } from '../support/scripts.ts';
import { start_xvfb } from '../support/xvfb.ts';

/** In this mode, a whole word stays in the composition until a space ends it. */
const SETTINGS = `[org/freedesktop/ibus/engine/hangul]\ninitial-input-mode='hangul'\npreedit-mode='word'\n`;

const GAME = `
  pygame.display.set_mode([200, 100]);
  say('open');
  for (;;) {
    const event = pygame.event.wait();
    if (event.type === pygame.WINDOWFOCUSGAINED) say('focused');
    if (event.text) say([pygame.event.event_name(event.type), event.text]);
  }`;

async function start_desktop() {
  const x = await start_xvfb();
  onTestFinished(() => x.stop());
  const home = folder_with({ 'glib-2.0/settings/keyfile': SETTINGS });
  const env = {
    ...x.env,
    ...{ HOME: home, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, XDG_RUNTIME_DIR: home, GSETTINGS_BACKEND: 'keyfile' },
    ...{
      XMODIFIERS: '@im=ibus',
      LC_ALL: 'C.UTF-8',
      DBUS_SESSION_BUS_ADDRESS: `unix:path=${encodeURI(join(home, 'bus'))}`,
    },
  };
  const bus_flags = ['--session', '--nofork', '--print-address', `--address=${env.DBUS_SESSION_BUS_ADDRESS}`];
  await start_command('dbus-daemon', bus_flags, { env }).printed('guid');

  async function start_game() {
    const game = start_script(GAME, env);
    await game.printed('open');
    x.xdotool('windowfocus', x.find_window('pygame window'));
    await game.printed('focused');
    return game;
  }
  return { x, env, start_game };
}

it('composes Korean, in full however long, and then commits it', async () => {
  const { x, env, start_game } = await start_desktop();
  const daemon = start_command('ibus-daemon', ['--panel=disable', '--emoji-extension=disable'], {
    env,
  });
  // It stops its engine only if it is allowed to end by itself.
  onTestFinished(async () => void (daemon.child.kill(), await daemon.ended));
  const ibus = (...args: string[]) => spawnSync('ibus', args, { env: { ...process.env, ...env }, encoding: 'utf8' });
  await vi.waitUntil(() => (ibus('engine', 'hangul'), ibus('engine').stdout.includes('hangul')), PATIENCE_MS);
  const game = await start_game();
  const word = '한글'.repeat(7);

  x.xdotool('type', '--delay', 30, 'gksrmf'.repeat(7));
  await game.printed(JSON.stringify(['TextEditing', word]));
  expect(game.output).not.toContain('TextInput');
  // This engine sends the space itself back as a forwarded key, which SDL 2 ignores.
  x.xdotool('key', 'space');

  const typed = () => said(game).flatMap(([name, text]) => (name === 'TextInput' ? text : []));
  await expect.poll(() => typed().join(''), { timeout: PATIENCE_MS }).toBe(word);
});

it('types plain text when IBus is configured but not running', async () => {
  const { x, start_game } = await start_desktop();
  const game = await start_game();
  x.xdotool('type', 'g');
  await game.printed(JSON.stringify(['TextInput', 'g']));
});
