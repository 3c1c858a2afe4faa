// A session on a desktop with a window manager, replayed where there is neither.
import { execFileSync } from 'node:child_process';
import { expect, it, onTestFinished, vi } from 'vitest';
import { finished, folder_with, start_tsgame, tsgame } from '../../support/games.ts';
import { PATIENCE_MS } from '../../support/platform.ts';
import { start_xvfb } from '../../support/xvfb.ts';

/** Draws all that it can learn of its window and machine, and prints a digest of each frame. */
const GAME = `import { createHash } from 'node:crypto';
import * as pygame from 'tsgame';
const { display, mouse } = pygame;
pygame.init();
const screen = display.set_mode([200, 150], pygame.RESIZABLE);
const [clock, font] = [new pygame.time.Clock(), new pygame.font.Font(null, 14)];
let [pasted, last] = ['', ''];
for (;;) {
  for (const event of pygame.event.get(pygame.KEYDOWN)) {
    if (event.key === pygame.K_f) display.toggle_fullscreen();
    if (event.key === pygame.K_v) pasted = pygame.scrap.get_text();
    if (event.key === pygame.K_q) process.exit();
  }
  const others = pygame.event.get().map(({ type }) => type);
  const state = [screen.size.join('x'), display.get_active() ? 'active' : 'away', pygame.key.get_focused() ? 'focused' : '', pasted].join(' ');
  const facts = [state, others, display.get_window_position(), display.get_window_size(), mouse.get_pos(true), display.get_driver(), display.list_modes()];
  screen.fill('navy');
  screen.blit(font.render(facts.join('\\n'), true, 'white'), [0, 0]);
  if (state !== last) console.log((last = state));
  console.log(createHash('sha1').update(pygame.image.tobytes(screen, 'RGB')).digest('hex'));
  display.flip();
  clock.tick(20);
}`;

it.runIf(process.platform === 'linux')(
  'replays a resize, a minimise, fullscreen and a paste to the same frames',
  async () => {
    const x = await start_xvfb([640, 480]);
    onTestFinished(() => x.stop());
    const cwd = folder_with({ 'game.ts': GAME });
    onTestFinished(await x.start_window_manager());
    execFileSync('xclip', ['-selection', 'clipboard'], {
      input: 'hello',
      env: { ...process.env, ...x.env },
      stdio: ['pipe', 'ignore', 'ignore'],
    });

    const live = start_tsgame(cwd, ['run', 'game.ts', '--record', 'a.rec'], x.env);
    const act = async (expected: string, ...words: (string | number)[]) => {
      const start = live.output.length;
      x.xdotool(...words);
      await vi.waitFor(() => expect(live.output.slice(start)).toContain(expected), PATIENCE_MS);
    };
    await live.printed('200x150 active focused');
    const id = x.find_window('pygame window');
    await act('300x200 active focused', 'windowsize', id, 300, 200, 'mousemove', 11, 22);
    await act('300x200 away', 'windowminimize', id);
    await act('300x200 active focused', 'windowactivate', id);
    await act('focused hello', 'key', 'v');
    await act('640x480 active focused', 'key', 'f');
    await act('300x200 active focused', 'key', 'f');
    x.xdotool('key', 'q');
    const played = await finished(live);

    expect(played.code).toBe(0);
    expect(await tsgame(cwd, 'run', 'game.ts', '--replay', 'a.rec', '--headless')).toEqual(played);
  },
);
