// What a restart does to the desktop.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { folder_with, start_tsgame } from '../../support/games.ts';
import { PATIENCE_MS } from '../../support/platform.ts';
import { start_xvfb } from '../../support/xvfb.ts';

const game = (title: string, color: string, size = [200, 150]) => `import * as pygame from 'tsgame';
pygame.init();
pygame.display.set_caption('${title}');
const screen = pygame.display.set_mode([${size}], pygame.RESIZABLE);
const clock = new pygame.time.Clock();
let [presses, last] = [0, ''];
while (pygame.event.get(pygame.QUIT).length === 0) {
  presses += pygame.event.get().filter((event) => event.type === pygame.KEYDOWN).length;
  const state = \`${title} ${color}: \${screen.size.join('x')}, \${presses} presses, \${pygame.key.get_pressed()[pygame.K_a] ? 'held' : 'free'}\`;
  if (state !== last) console.log((last = state));
  screen.fill('${color}');
  pygame.display.flip();
  clock.tick(30);
}`;

async function desktop(has_manager: boolean, ...flags: string[]) {
  const x = await start_xvfb([800, 600]);
  const cwd = folder_with({ 'game.ts': game('Game', 'red'), 'editor.ts': game('Editor', 'white') });
  if (has_manager) {
    onTestFinished(await x.start_window_manager());
  }
  await start_tsgame(cwd, ['run', 'editor.ts'], { ...x.env, SDL_VIDEO_WINDOW_POS: '500,400' }).printed('Editor');
  const command = start_tsgame(cwd, ['run', '--watch', ...flags, 'game.ts'], {
    ...x.env,
    SDL_VIDEO_WINDOW_POS: '40,60',
  });
  onTestFinished(async () => {
    command.child.kill('SIGINT');
    await command.ended;
    await x.stop();
  });
  await command.printed('Game red');
  const shows = (left: number, top: number, color: number[]) =>
    vi.waitFor(() => expect(x.capture()(left, top)).toEqual(color), PATIENCE_MS);
  return { x, command, shows, edit: (text: string) => writeFileSync(join(cwd, 'game.ts'), text) };
}

it.each([
  ['--watch', true, [], 0],
  ['--watch', false, [], 0],
  ['--resume', true, ['--resume'], 1],
])(
  "%s keeps the window's size and leaves the keyboard with the editor (window manager: %s)",
  async (_, has_manager, flags, presses) => {
    const { x, command, shows, edit } = await desktop(has_manager, ...flags);
    x.xdotool(
      'windowfocus',
      '--sync',
      x.find_window('Game'),
      'key',
      'b',
      'windowsize',
      x.find_window('Game'),
      320,
      240,
    );
    await command.printed('red: 320x240, 1 presses');
    const editor = x.find_window('Editor');
    x.xdotool('windowfocus', '--sync', editor);

    for (const [name, color] of [
      ['blue', [0, 0, 255]],
      ['yellow', [255, 255, 0]],
    ] as const) {
      edit(game('Game', name));
      await command.printed(`${name}: 320x240, ${presses} presses`);
      await shows(340, 290, [...color]);
      expect(x.xdotool('getwindowfocus')).toBe(editor);
    }

    x.xdotool('windowfocus', '--sync', x.find_window('Game'), 'key', 'b');
    await command.printed(`yellow: 320x240, ${presses + 1} presses`);
  },
);

it('--resume lets go of a held key, and takes a new size from the code', async () => {
  const { x, command, shows, edit } = await desktop(true, '--resume');
  x.xdotool('windowfocus', '--sync', x.find_window('Game'), 'keydown', 'a');
  await command.printed('red: 200x150, 1 presses, held');

  edit(game('Game', 'blue', [300, 200]));

  await command.printed('blue: 300x200, 1 presses, free');
  await shows(330, 250, [0, 0, 255]);
});
