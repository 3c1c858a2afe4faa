import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  type Command,
  finished,
  folder_with,
  in_checkout,
  said,
  start_command,
  start_tsgame,
  tsgame,
} from '../support/games.ts';
import { HAS_SIGNALS, PATIENCE_MS } from '../support/platform.ts';

const source = (speed: number) => `import * as pygame from 'tsgame';

interface Body {
  speed: number;
}
enum Side { Left, Right }
const label = \`two
lines\\n\${Side.Right}\`;
function step({ speed }: Body): number {
  return (
    Math.abs(speed) + label.length
  );
}
pygame.init();
while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) {
  const speed: number = step({ speed: ${speed} });
  pygame.time.wait(speed as number);
}
console.log('the end');
`;
const STOP = {
  place: 'game.ts:17',
  shown: expect.stringContaining('pygame.time.wait(speed'),
  source: 'pygame.time.wait(speed as number);',
};

/** Attaches to the game's nth inspector, with a breakpoint on line 17. */
async function attach(game: Command, nth = 0): Promise<Command> {
  const urls = () => [...game.output.matchAll(/listening on (ws:\S+)\r?\n/g)];
  await vi.waitFor(() => expect(urls().length, game.output).toBeGreaterThan(nth), PATIENCE_MS);
  const flags = 'WebSocket' in globalThis ? [] : ['--experimental-websocket', '--no-warnings'];
  const client = start_command(
    process.execPath,
    [...flags, in_checkout('test/support/debugger.mjs'), urls()[nth][1], '17'],
    {},
  );
  await client.printed('game.ts:17');
  return client;
}

describe('tsgame run under a debugger', () => {
  it('with --inspect-brk stops at the first line, then at a TypeScript line, and ends without waiting', async () => {
    const game = start_tsgame(folder_with({ 'game.ts': source(2) }), ['run', '--inspect-brk=0', 'game.ts']);

    const client = await attach(game);
    game.child.kill('SIGTERM');

    const ending = await finished(game);
    if (HAS_SIGNALS) expect(ending).toEqual({ code: 0, output: expect.stringContaining('the end') });
    expect(said(client)).toMatchObject([{ place: 'game.ts:1' }, { ...STOP, speed: 13 }]);
  });

  it('with --inspect and --watch lets the debugger attach to each run', async () => {
    const cwd = folder_with({ 'game.ts': source(2) });
    const game = start_tsgame(cwd, ['run', 'game.ts', '--watch', '--inspect=0']);
    try {
      expect(said(await attach(game))).toEqual([{ ...STOP, speed: 13 }]);
      writeFileSync(join(cwd, 'game.ts'), source(30));
      expect(said(await attach(game, 1))).toEqual([{ ...STOP, speed: 41 }]);
    } finally {
      game.child.kill('SIGINT');
    }
    expect(await game.ended).toBe(HAS_SIGNALS ? 0 : 'SIGINT');
  });

  it('keeps the lines when something else opens the inspector, as an editor does', async () => {
    const cwd = folder_with({ 'game.ts': source(2) });
    const game = start_command(process.execPath, ['--inspect=0', in_checkout('dist/cli/main.js'), 'run', 'game.ts'], {
      cwd,
    });

    expect(said(await attach(game))).toEqual([{ ...STOP, speed: 13 }]);
  });

  it.each([[[]], [['--watch']]])('answers a port in use with one line (%j)', async (flags) => {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;

    expect(await tsgame(folder_with({ 'game.ts': '' }), 'run', 'game.ts', `--inspect=${port}`, ...flags)).toEqual({
      code: 1,
      output: `tsgame run: port ${port} is in use; end what has it, or choose another with --inspect=PORT\n`,
    });
  });
});
