import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { folder_with, game_source, is_running, said, start_tsgame, tsgame } from '../support/games.ts';
import { HAS_SIGNALS } from '../support/platform.ts';

describe('the tsgame command', () => {
  it('has help and a version', async () => {
    for (const args of [[], ['--help'], ['run', '-h']]) {
      expect(await tsgame('.', ...args)).toEqual({ code: 0, output: expect.stringContaining('--replay <file>') });
    }
    expect((await tsgame('.', '--version')).output).toBe(`${pygame.version.ver}\n`);
  });

  it.each([
    ['fly', "unknown command 'fly'"],
    ['--fast', "unknown flag '--fast'"],
    ['doctor now', "unexpected argument 'now'"],
    ['run', 'the script is missing'],
    ['run lost.ts', "the script 'lost.ts' does not exist"],
    ['run game', "does not exist; did you mean 'game.ts'?"],
    ...(process.platform === 'linux' ? [['pack Game.js', "does not exist; did you mean 'game.ts'?"]] : []),
    ['run .', 'not a regular file'],
    ['run game.ts --fast', "unknown flag '--fast'"],
    ['run game.ts --frames --headless', '--frames needs a value'],
    ['run game.ts --headless=no', '--headless takes no value'],
    ['run game.ts --frames 1.5', "--frames must be a whole number from 1 up, got '1.5'"],
    ['run game.ts --inspect=soon', "--inspect takes a port, or host:port, got 'soon'"],
    ['run game.ts --screenshot game.ts', '--screenshot must name a .png'],
    ['run game.ts --screenshot lost/a.png', 'ENOENT'],
    ['run game.ts --record game.ts', 'is not a recording, so it is left alone'],
    ['run game.ts --replay lost.rec', 'ENOENT'],
    ['run game.ts --replay game.ts', "'game.ts' is not a tsgame recording"],
    ['run game.ts --replay new.rec', 'a recording of version 9'],
    ['run game.ts --then-play', '--then-play needs --replay'],
    ['run game.ts --resume', '--resume needs --watch'],
    ['run game.ts --saves game.ts', '--saves must name a folder'],
    ['run game.ts --replay new.rec --record new.rec', 'cannot be used with'],
  ])('answers `%s` with one line', async (line, cause) => {
    const cwd = folder_with({ 'game.ts': 'console.log("ran")', 'new.rec': 'tsgame-recording 9\n' });
    const { code, output } = await tsgame(cwd, ...line.split(' '));
    expect([code, output.split('\n')]).toEqual([1, [expect.stringContaining(cause), '']]);
    expect(readFileSync(join(cwd, 'game.ts'), 'utf8')).toContain('ran');
  });
});

describe('tsgame run', () => {
  it.each(['game.js', 'game.ts'])('runs %s and its imports as ES modules, even in a CommonJS package', async (name) => {
    const cwd = folder_with({
      'package.json': '{ "type": "commonjs" }',
      [`src #1/${name}`]: `import { Rect } from 'tsgame';
        import { a } from './a.js';
        import { b } from './b';
        import c from './c.js';
        console.log(JSON.stringify([await a instanceof Rect, b, c, process.argv.slice(2), process.cwd()]));`,
      'src #1/a.js': "import pygame from 'tsgame'; export const a = await new pygame.Rect(0, 0, 1, 1);",
      'src #1/b.ts':
        "import { Vector2 } from 'tsgame/math'; export const b: number = await new Vector2(3, 4).length();",
      'src #1/c.js': 'module.exports = typeof require;',
    });
    const result = await tsgame(cwd, 'run', `src #1/${name}`, '--', '--help', 'x');
    expect(said(result)).toEqual([[true, 5, 'function', ['--help', 'x'], cwd]]);
  });

  it.each(['old.cjs', 'old.cts'])(
    'imports JSON with or without its attribute, and lets %s require it',
    async (name) => {
      const cwd = folder_with({
        'game.ts': `import { lives } from './rules.json';
        import rules from './rules.json' with { type: 'json' };
        import required from './${name}';
        console.log(JSON.stringify([lives, rules, required]));`,
        [name]: "module.exports = require('./rules.json');",
        'rules.json': '{ "lives": 3 }',
      });

      expect(said(await tsgame(cwd, 'run', 'game.ts'))).toEqual([[3, { lives: 3 }, { lives: 3 }]]);
    },
  );

  // Each odd name has a character that is special in a URL. Windows allows no question mark.
  it.each(['plain', process.platform === 'win32' ? 'no#1' : 'what?'])(
    'gives TypeScript and tsgame to workers, and to theirs, in a folder named %s',
    async (name) => {
      const starting = (file: string) => `import { once } from 'node:events';
      import { Worker, parentPort, workerData } from 'node:worker_threads';
      const [reply]: unknown[] = await once(new Worker(new URL('${file}', import.meta.url), { workerData: 5 }), 'message');`;
      const cwd = folder_with({
        [`${name}/game.ts`]: `${starting('outer.ts')} console.log(JSON.stringify(reply));`,
        [`${name}/outer.ts`]: `${starting('inner.ts')} parentPort!.postMessage(reply);`,
        [`${name}/inner.ts`]: `import { parentPort, workerData } from 'node:worker_threads';
        import { Surface } from 'tsgame';
        import { WIDTH } from './size';
        parentPort!.postMessage(new Surface([WIDTH, workerData as number]).get_size());`,
        [`${name}/size.ts`]: 'export const WIDTH: number = 4;',
      });

      expect(await tsgame(join(cwd, name), 'run', 'game.ts')).toEqual({ code: 0, output: '[4,5]\n' });
    },
  );

  it('stops after --frames, in virtual time if --headless, and saves the last frame', async () => {
    const cwd = folder_with({ 'game.ts': game_source('screen.fill([frame, 0, 0]);', { tick: 'clock.tick(0.1)' }) });
    const { code, output } = await tsgame(
      cwd,
      'run',
      '--headless',
      '--frames',
      '200',
      '--screenshot',
      'a.png',
      'game.ts',
    );
    expect(code).toBe(0);
    expect(output).toMatch(/ran 200 frames at \d+ frames a second/);
    expect(output).toContain(join(cwd, 'a.png'));
    expect(pygame.image.load(join(cwd, 'a.png')).get_at([9, 9]).r).toBe(200);
  });

  it('shows the TypeScript line of an error, and saves the last whole frame before it', async () => {
    const cwd = folder_with({
      'game.ts': game_source("screen.fill([frame, 0, 0]); if (frame === 3) screen.fill('no such colour');"),
    });
    const { code, output } = await tsgame(cwd, 'run', 'game.ts', '--screenshot=a.png');
    expect(code).toBe(1);
    expect(output).toContain('game.ts:11:');
    expect(pygame.image.load(join(cwd, 'a.png')).get_at([0, 0]).r).toBe(2);
  });

  it('seeds Math.random, and fails if there is no frame for a screenshot', async () => {
    const cwd = folder_with({ 'game.ts': 'console.log(Math.random());' });
    const seeded = await tsgame(cwd, 'run', 'game.ts', '--seed', '-3');
    expect(await tsgame(cwd, 'run', 'game.ts', '--seed=-3', '--screenshot', 'a.png')).toEqual({
      code: 1,
      output: `${seeded.output}tsgame run: no screenshot was saved: the game showed no frame\n`,
    });
  });

  it('with --watch restarts a game when its code changes, even a broken one, and leaves nothing behind', async () => {
    const before = "import { level } from './level.ts';";
    const cwd = folder_with({
      'game.ts': game_source('if (frame === 1) say(`level ${level} in ${process.pid}`);', {
        before,
        after: 'say(`saved ${level}`);',
      }),
      'level.ts': 'export const level = 1;',
    });
    const save = (text: string) => {
      writeFileSync(join(cwd, 'draft'), text);
      renameSync(join(cwd, 'draft'), join(cwd, 'level.ts'));
    };
    const command = start_tsgame(cwd, ['run', '--watch', 'game.ts', '--seed', '1']);
    try {
      await command.printed('level 1');
      save('export const level = ;');
      await command.printed('level.ts:1: Unexpected');
      save('export const level = 33;');
      await command.printed('level 33');
    } finally {
      command.child.kill('SIGINT');
    }

    const code = await command.ended;
    expect(command.output).toMatch(/saved 1[^]*level 33/);
    if (HAS_SIGNALS) expect([code, command.output]).toEqual([0, expect.stringContaining('saved 33')]);
    expect(await is_running(Number(/level 33 in (\d+)/.exec(command.output)![1]))).toBe(false);
  });
});
