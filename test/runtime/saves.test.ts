import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { simulate } from 'tsgame/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  finished,
  folder_with,
  game_source,
  in_checkout,
  launched,
  said,
  start_command,
  start_tsgame,
} from '../support/games.ts';
import { HAS_LINKS } from '../support/platform.ts';

/** Prints the level in its save, and saves the next level as its process exits. */
const SAVER = game_source('if (frame === 2) break;', {
  before: `import { existsSync, readFileSync } from 'node:fs';
    const file = pygame.system.get_pref_path('studio', 'game') + 'level.txt';
    const level = existsSync(file) ? Number(readFileSync(file, 'utf8')) : 0;
    say(level);
    process.on('exit', () => pygame.system.write_file(file, String(level + 1)));`,
});

/** A game with a data folder and a temporary folder of its own, whose player has reached level 7. */
function players_machine(source = SAVER) {
  const cwd = folder_with({ 'game.ts': source, 'data/studio/game/level.txt': '7' });
  mkdirSync(join(cwd, 'tmp'));
  const env = { XDG_DATA_HOME: join(cwd, 'data'), TMPDIR: join(cwd, 'tmp') };
  const real = join(cwd, 'data/studio/game');
  return {
    ...{ cwd, env, real, script: join(cwd, 'game.ts') },
    level: () => readFileSync(join(real, 'level.txt'), 'utf8'),
    run: (...flags: string[]) => finished(start_tsgame(cwd, ['run', 'game.ts', ...flags], env)),
  };
}

// Only Linux has a variable that moves the user's data folder.
describe.runIf(process.platform === 'linux')("the player's saves", () => {
  it('are out of reach of a launched game, its workers and its children', async () => {
    const asking = `import * as pygame from 'tsgame'; console.log(JSON.stringify(pygame.system.get_pref_path('studio', 'game')));`;
    const { env, script, cwd, level } = players_machine(`import { execFileSync } from 'node:child_process';
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      await import('./ask.ts');
      await once(new Worker(new URL('ask.ts', import.meta.url)), 'exit');
      execFileSync(process.execPath, ['--input-type=module', '-e', ${JSON.stringify(asking)}], { stdio: 'inherit', cwd: ${JSON.stringify(in_checkout(''))} });
      ${SAVER}`);
    writeFileSync(join(cwd, 'ask.ts'), asking);
    const game = await launched(script, { env });
    await game.step(1);
    const [folder] = said(game) as string[];

    expect(said(game)).toEqual([folder, folder, folder, 0]);
    expect(readdirSync(folder)).toEqual([]);
    expect(await game.close()).toBe(0);
    expect([level(), existsSync(folder)]).toEqual(['7', false]);
  });

  it('are replaced by the folder that a test names', async () => {
    const { env, script, level } = players_machine();
    const saves = join(folder_with(), 'not yet made');
    for (const expected of [0, 1]) {
      const game = await launched(script, { env, saves });
      await game.close();
      expect(said(game)).toEqual([expected]);
    }
    expect([readFileSync(join(saves, 'level.txt'), 'utf8'), level()]).toEqual(['2', '7']);
    await expect(launched(script, { saves: script })).rejects.toThrow('saves must be a folder');
  });

  it('are copied for --headless, even through a link, and the copy is removed', async () => {
    const { run, level, real, cwd, env } = players_machine(
      SAVER.replace('pygame.system.write_file', 'writeFileSync').replace('existsSync,', 'existsSync, writeFileSync,'),
    );
    expect(await run('--headless')).toEqual({ code: 0, output: '7\n' });
    expect(level()).toBe('7');

    writeFileSync(join(cwd, 'synced.txt'), '9');
    execFileSync('ln', ['-sf', join(cwd, 'synced.txt'), join(real, 'level.txt')]);
    symlinkSync('nowhere', join(real, 'broken'));
    expect(await run('--headless')).toEqual({ code: 0, output: '9\n' });
    expect([level(), readdirSync(env.TMPDIR)]).toEqual(['9', []]);
  });

  it('are real in play, and --saves names another real folder', async () => {
    const { run, level, cwd } = players_machine();
    expect([said(await run()), level()]).toEqual([[7], '8']);
    for (const expected of [0, 1]) expect(said(await run('--headless', '--saves', 'other'))).toEqual([expected]);
    expect([readFileSync(join(cwd, 'other/level.txt'), 'utf8'), level()]).toEqual(['2', '8']);
  });

  it('travel in a recording, with their folders and dates', async () => {
    const listing = `import { readdirSync, statSync } from 'node:fs';
      const folder = pygame.system.get_pref_path('studio', 'game');
      say(readdirSync(folder, { recursive: true }).sort());
      say(statSync(folder + 'level.txt').mtimeMs);`;
    const { run, level, real, script, env, cwd } = players_machine(
      SAVER.replace('say(level);', `say(level); ${listing}`),
    );
    mkdirSync(join(real, 'slots/empty'), { recursive: true });
    writeFileSync(join(real, 'slots/é 1'), 'x');
    utimesSync(join(real, 'level.txt'), 1000, 1000);
    const start = [7, ['level.txt', 'slots', 'slots/empty', 'slots/é 1'], 1e6];

    const live = await run('--record', 'a.rec');
    writeFileSync(join(real, 'later.txt'), '');

    expect([said(live), level()]).toEqual([start, '8']);
    expect(live.output).toContain(`the recording carries 2 saved files from ${real}`);
    expect(statSync(join(cwd, 'a.rec')).mode & 0o077).toBe(0);
    for (const flags of [[], ['--headless']]) expect(said(await run('--replay', 'a.rec', ...flags))).toEqual(start);
    const game = await launched(script, { env, replay: join(cwd, 'a.rec') });
    await game.close();
    expect([said(game), level()]).toEqual([start, '8']);
  });

  it('travel once, as they first were, when a worker asks for them before the game does', async () => {
    const { run, level, cwd } = players_machine(`import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      for (const _ of [1, 2]) await once(new Worker(new URL('saver.ts', import.meta.url)), 'exit');
      ${SAVER}`);
    writeFileSync(
      join(cwd, 'saver.ts'),
      `import { readFileSync } from 'node:fs';
      import { system } from 'tsgame';
      const file = system.get_pref_path('studio', 'game') + 'level.txt';
      system.write_file(file, readFileSync(file) + '0');`,
    );
    writeFileSync(join(cwd, 'a.rec'), '', { mode: 0o644 });

    expect([said(await run('--record', 'a.rec')), level()]).toEqual([[700], '701']);
    expect([said(await run('--replay', 'a.rec')), level()]).toEqual([[700], '701']);
    expect(readFileSync(join(cwd, 'a.rec'), 'utf8').match(/^saves /gm)).toHaveLength(1);
    expect(statSync(join(cwd, 'a.rec')).mode & 0o077).toBe(0);
  });

  it("are not replaced by another player's when --then-play goes on from that one's recording", async () => {
    const { run, level, real, cwd } = players_machine();
    await run('--record', 'a.rec');
    writeFileSync(join(real, 'level.txt'), '50');

    expect((await run('--replay', 'a.rec', '--then-play')).output).toContain('saves are temporary');
    await run('--replay', 'a.rec', '--then-play', '--saves', 'kept');

    expect([level(), readFileSync(join(cwd, 'kept/level.txt'), 'utf8')]).toEqual(['50', '8']);
  });

  it.each(['before', 'after'])('are real for a worker that asks for them %s the handover', async (when) => {
    const before = `import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const worker = new Worker(new URL('saver.ts', import.meta.url));
      await once(worker, 'message');`;
    const after = "worker.postMessage('saved'); await once(worker, 'exit');";
    const { run, cwd } = players_machine(game_source('if (frame === 3) break;', { before, after }));
    writeFileSync(
      join(cwd, 'saver.ts'),
      `import { parentPort } from 'node:worker_threads';
      import { system } from 'tsgame';
      const ask = () => system.get_pref_path('', 'game');
      const early = ${when === 'before'} && ask();
      parentPort!.once('message', (text) => system.write_file((early || ask()) + 'level.txt', text));
      parentPort!.postMessage('ready');`,
    );
    writeFileSync(join(cwd, 'a.rec'), 'tsgame-recording 3\nseed 1\ndate real\nflip 0\nend\n');

    await run('--replay', 'a.rec', '--then-play', '--saves', 'kept');

    expect(readFileSync(join(cwd, 'kept/level.txt'), 'utf8')).toBe('saved');
  });

  it('are copied for a recording that could not carry them, or is too old to', async () => {
    const { run, level, real, cwd, script, env } = players_machine();
    writeFileSync(join(real, 'world.bin'), Buffer.alloc(2 ** 24));
    writeFileSync(join(cwd, 'old.rec'), 'tsgame-recording 2\nseed 1\nwait 1\nflip 0\nwait 1\nend\n');

    expect((await run('--record', 'a.rec')).output).toContain('too large for the recording to carry (over 16 MiB');
    expect(statSync(join(cwd, 'a.rec')).size).toBeLessThan(10_000);
    expect((await run('--replay', 'a.rec')).output).toMatch(/too large to carry.*\n8\n$/);
    expect(await run('--replay', 'old.rec')).toEqual({ code: 0, output: '8\n' });
    const game = await launched(script, { env, replay: join(cwd, 'old.rec') });
    await game.close();
    expect([said(game), level()]).toEqual([[8], '8']);
  });

  it.each([
    ...['../../../out', '/out', 'a/../../../../out', '..\\..\\..\\out', 'C:out', '', '.. /out'].map((path) => [
      'studio',
      'game',
      path,
    ]),
    ['..', '..', 'out'],
    ['studio', '../..', 'out'],
  ])('cannot be reached by a recording that names %s, %s and %s', async (org, app, path) => {
    const { run, cwd, env } = players_machine();
    const saves = JSON.stringify({ org, app, entries: [[path, 0, 'eA==']] });
    // Far enough in not to be checked as the file is opened.
    writeFileSync(
      join(cwd, 'a.rec'),
      `tsgame-recording 3\nseed 1\ndate real\n${'flip 1\n'.repeat(6000)}saves ${saves}\nend\n`,
    );

    expect(await run('--replay', 'a.rec')).toEqual({ code: 1, output: "tsgame run: 'a.rec' has damaged saves\n" });
    expect([readdirSync(cwd).sort(), readdirSync(env.TMPDIR)]).toEqual([['a.rec', 'data', 'game.ts', 'tmp'], []]);
  });
});

describe('a simulation', () => {
  it('starts with no saves, at a path that the next one has too', () => {
    const first = simulate();
    const folder = pygame.system.get_pref_path('studio', 'game');
    pygame.system.write_file(`${folder}level.txt`, '1');
    first.close();
    expect(existsSync(folder)).toBe(false);

    const second = simulate();
    onTestFinished(() => second.close());
    expect(readdirSync(folder)).toEqual([]);
  });

  it('keeps the saves in a folder that it is given', () => {
    const saves = folder_with();
    const world = simulate({ saves });
    pygame.system.write_file(`${pygame.system.get_pref_path('studio', 'game')}level.txt`, '1');
    world.close();
    expect(readdirSync(saves)).toEqual(['level.txt']);
  });
});

describe('system.write_file', () => {
  it('writes text and bytes, and refuses anything else before it touches the file', () => {
    const path = join(folder_with(), 'save');
    pygame.system.write_file(path, 'é\0');
    expect([...readFileSync(path)]).toEqual([0xc3, 0xa9, 0]);
    pygame.system.write_file(path, new Uint16Array([1, 2, 3]).subarray(1));
    expect(() => pygame.system.write_file(path, { level: 3 })).toThrow('data must be a string or bytes');
    expect([...readFileSync(path)]).toEqual([2, 0, 3, 0]);
    expect(() => pygame.system.write_file(join(path, '../lost/save'), '')).toThrow(/ENOENT/);
  });

  it.runIf(HAS_LINKS)('writes through a link, even one that leads to no file yet', () => {
    const folder = folder_with();
    symlinkSync('target', join(folder, 'link'));
    for (const text of ['first', 'second']) {
      pygame.system.write_file(join(folder, 'link'), text);
      expect(readFileSync(join(folder, 'target'), 'utf8')).toBe(text);
    }
  });

  it.skipIf(process.platform === 'win32')('leaves the old save, and nothing else, when there is no room', async () => {
    const cwd = folder_with({ save: 'old' });
    const code = `import { system } from 'tsgame'; system.write_file(process.argv[1], 'x'.repeat(1e6));`;
    const limited = [
      '-c',
      'ulimit -f 8; exec "$@"',
      'sh',
      process.execPath,
      '--input-type=module',
      '-e',
      code,
      join(cwd, 'save'),
    ];

    expect((await finished(start_command('sh', limited, { cwd: in_checkout('') }))).output).toContain('EFBIG');
    expect([readdirSync(cwd), readFileSync(join(cwd, 'save'), 'utf8')]).toEqual([['save'], 'old']);
  });
});
