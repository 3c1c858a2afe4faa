// `--then-play`, and `--watch --resume`, which is built on it.
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  type Command,
  finished,
  folder_with,
  game_source,
  is_running,
  launched,
  said,
  start_tsgame,
} from '../support/games.ts';
import { HAS_LINKS, HAS_SIGNALS, PATIENCE_MS } from '../support/platform.ts';

const wait_for_count = (command: Command, text: string, count: number) =>
  vi.waitFor(
    () => expect(command.output.split(text).length - 1, command.output).toBeGreaterThanOrEqual(count),
    PATIENCE_MS,
  );

describe('--then-play', () => {
  it('skips a long recording and its QUIT, lets go of its keys and its pad, and goes on in real time', async () => {
    const each_frame = `if (events.some((event) => event.type === pygame.JOYDEVICEADDED)) new pygame.joystick.Joystick(0);
      if (pygame.key.get_pressed()[pygame.K_a]) held++;
      if (frame === 601) start = wall();
      if (frame === 604) { say([held, pygame.joystick.get_count(), wall() - start > 2500]); break; }`;
    // The time of a new file is the one clock that stays real.
    const before = `import { statSync, writeFileSync } from 'node:fs';
      const wall = () => (writeFileSync(new URL('now', import.meta.url), '.'), statSync(new URL('now', import.meta.url)).mtimeMs);
      let [held, start] = [0, 0];`;
    const cwd = folder_with({ 'game.ts': game_source(each_frame, { before, tick: 'clock.tick(1)' }) });
    const game = await launched(join(cwd, 'game.ts'), { record: join(cwd, 'a.rec') });
    await game.step(100);
    await game.key_down('a');
    await game.add_joystick();
    await game.step(500);
    await game.close();

    const result = await finished(start_tsgame(cwd, ['run', 'game.ts', '--replay', 'a.rec', '--then-play']));

    expect(result.output).toContain('you have the controls, after 600 frames');
    expect([result.code, said(result)]).toEqual([0, [[500, 0, true]]]);
  });

  it('stops short of the key that ended the game', async () => {
    const source = game_source('if (is_over) break; is_over = pygame.key.get_pressed()[pygame.K_ESCAPE];', {
      before: 'let is_over = false;',
    });
    const cwd = folder_with({ 'game.ts': source });
    const game = await launched(join(cwd, 'game.ts'), { record: join(cwd, 'a.rec') });
    await game.step(5);
    await game.press('escape');
    await expect(game.step(5)).rejects.toThrow('exited with code 0');

    const { output } = await finished(
      start_tsgame(cwd, ['run', 'game.ts', '--replay', 'a.rec', '--then-play', '--frames', '9']),
    );

    expect(output).toMatch(/after 5 frames[^]*ran 9 frames/);
  });

  it.runIf(HAS_LINKS)('does not hand over a game whose open save would be lost', async () => {
    const before =
      "import { openSync } from 'node:fs'; openSync(pygame.system.get_pref_path('a', 'b') + 'world.db', 'w');";
    const cwd = folder_with({
      'game.ts': game_source('', { before }),
      'a.rec': 'tsgame-recording 3\nseed 1\ndate real\nflip 0\nend\n',
    });

    const result = await finished(
      start_tsgame(cwd, ['run', 'game.ts', '--replay', 'a.rec', '--then-play', '--saves', 'saves']),
    );

    expect(result).toEqual({ code: 1, output: expect.stringMatching(/keeps .*saved file.* open/) });
  });
});

describe.runIf(HAS_SIGNALS)('--watch --resume', () => {
  /** Says its name, its first random number and its frame, now and then. */
  const source = (name: string, each_frame = '', before = '') =>
    game_source(`if (frame % 10 === 0) say(\`${name} \${random} \${frame}\`); ${each_frame}`, {
      before: `const random = Math.random(); ${before}`,
    });

  function watch(first: string) {
    const cwd = folder_with({ 'game.ts': first });
    const temporary = join(cwd, 'tmp');
    mkdirSync(temporary);
    const command = start_tsgame(cwd, ['run', '--watch', '--resume', '--saves', 'saves', 'game.ts'], {
      TMPDIR: temporary,
    });
    onTestFinished(async () => {
      command.child.kill('SIGINT');
      await command.ended;
    });
    const random_of = async (name: string) => {
      await command.printed(`"${name} `);
      return new RegExp(`"${name} (\\S+)`).exec(command.output)![1];
    };
    return { cwd, temporary, command, random_of, edit: (text: string) => writeFileSync(join(cwd, 'game.ts'), text) };
  }

  const resumed_at = ({ output }: Command) =>
    [...output.matchAll(/resumed at frame (\d+)/g)].map((match) => Number(match[1]));

  it('keeps its place through edits, a syntax error and a crash, until Enter is pressed', async () => {
    const { command, edit, random_of } = watch(source('first'));
    await wait_for_count(command, '"first', 3);
    edit('let = = 1;');
    await command.printed('game.ts:1: Unexpected');
    await wait_for_count(command, '"first', command.output.split('"first').length);
    expect(command.output.match(/tsgame: .*/g)).toHaveLength(2);

    edit(source('second'));
    await wait_for_count(command, 'resumed at', 1);
    await wait_for_count(command, '"second', command.output.split('"second').length);
    edit(source('broken', "if (frame === 5) throw new Error('oops');"));
    await command.printed('waiting for a change');
    edit(source('third'));
    await wait_for_count(command, 'resumed at', 2);

    const [first, second] = resumed_at(command);
    expect([first >= 40, second > first]).toEqual([true, true]);
    expect([await random_of('second'), await random_of('third')]).toEqual([
      await random_of('first'),
      await random_of('first'),
    ]);

    const known = command.output.length;
    command.child.stdin!.write('\n');
    await vi.waitFor(
      () => expect(command.output.slice(known)).toMatch(/starting afresh[^]*"third \S+ 10"/),
      PATIENCE_MS,
    );
    expect(command.output.slice(known)).not.toContain(`${await random_of('first')} 10"`);
  });

  it('catches up on a copy of the saves, and saves for real from then on', async () => {
    const before = `import { appendFileSync, existsSync } from 'node:fs';
      const log = pygame.system.get_pref_path('a', 'b') + 'log';
      say('had a save: ' + existsSync(log));`;
    const saving = (name: string) => source(name, "appendFileSync(log, frame + '\\n');", before);
    const { command, edit, cwd, temporary } = watch(saving('first'));
    await wait_for_count(command, '"first', 2);
    for (const [i, name] of ['second', 'third'].entries()) {
      edit(saving(name));
      await wait_for_count(command, 'resumed at', i + 1);
      await wait_for_count(command, `"${name}`, command.output.split(`"${name}`).length);
    }
    command.child.kill('SIGINT');
    await command.ended;

    const frames = readFileSync(join(cwd, 'saves/log'), 'utf8').trim().split('\n').map(Number);
    expect(frames).toEqual(frames.map((_, i) => i + 1));
    expect(frames.length).toBeGreaterThan(resumed_at(command)[1]);
    expect([command.output.includes('had a save: true'), readdirSync(temporary)]).toEqual([false, []]);
  });

  it.each([
    ['wrote', "fs.appendFileSync('log.txt', 'x');"],
    ['used the network', "net.connect(PORT, '127.0.0.1').unref();"],
    ['started another program', "child_process.execFileSync(process.execPath, ['-v']);"],
  ])('starts afresh, and says so, after a run that %s', async (reason, code) => {
    const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const imports = ['fs', 'net', 'child_process'].map((name) => `import ${name} from 'node:${name}';`).join('');
    const acting = `if (frame === 3) { ${code.replace('PORT', server.address().port)} }`;
    const { command, edit, random_of } = watch(source('first', acting, imports));
    await command.printed('"first');
    edit(source('second'));

    expect(await random_of('second')).not.toBe(await random_of('first'));
    expect(command.output).toContain(`starting afresh, since the game ${reason}`);
  });

  it('starts afresh before an edit can write for frames that are past, or when it ends the game sooner', async () => {
    const { command, edit, cwd } = watch(source('first'));
    await command.printed('"first');
    edit(
      source(
        'short',
        "if (frame === 2 && !fs.existsSync('ended')) { say('over'); break; }",
        "import fs from 'node:fs';",
      ),
    );
    await command.printed('since the game now ends before the place where you were');
    await command.printed('waiting for a change');
    edit(source('plain'));
    await command.printed('"plain');
    edit(source('second', "if (frame === 3) fs.appendFileSync('log.txt', 'x');", "import fs from 'node:fs';"));
    await command.printed('"second');

    expect(command.output).toContain('starting afresh, since the game wrote');
    expect(readFileSync(join(cwd, 'log.txt'), 'utf8')).toBe('x');
  });

  it.each([
    ['lets it save', '', true],
    ['even if it is stuck', 'if (frame === 10) for (;;);', false],
  ])('ends the game when the watcher is killed, and %s', async (_, each_frame, saves) => {
    const before = `import fs from 'node:fs'; say('pid ' + process.pid); pygame.register_quit(() => fs.writeFileSync('saved', ''));`;
    const { command, cwd, temporary } = watch(source('first', each_frame, before));
    await command.printed('"first');
    command.child.kill('SIGKILL');

    const pid = Number(/pid (\d+)/.exec(command.output)![1]);
    await vi.waitFor(async () => expect(await is_running(pid)).toBe(false), { timeout: PATIENCE_MS, interval: 200 });
    expect([existsSync(join(cwd, 'saved')), readdirSync(temporary)]).toEqual([saves, []]);
  });
});
