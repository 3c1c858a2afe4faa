import * as pygame from 'tsgame';
import { type Game, launch } from 'tsgame/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { game_source, in_checkout, launch_source } from '../support/games.ts';
import { PATIENCE_MS } from '../support/platform.ts';

declare const player: { rect: pygame.FRect; lives: number; heal(): Promise<number> };

describe('game.evaluate', () => {
  let game: Game;
  beforeAll(async () => {
    game = await launch(in_checkout('test/testing/fixtures/walker.ts'), { timeout_ms: PATIENCE_MS });
    await game.step(3);
  });
  afterAll(() => game.kill());

  it("reads and changes the game's state between frames", async () => {
    const before = await game.evaluate(() => player.rect);
    expect(await game.evaluate((x, y) => player.rect.move_ip(x, y), 10, 20)).toBeUndefined();
    await game.step();

    expect(before).toBeInstanceOf(pygame.FRect);
    expect([...(await game.evaluate(() => player.rect))]).toEqual([before.x + 10.5, 20, 4, 4]);
  });

  it('has pygame, and takes a string, a method or a function with inner ones', async () => {
    const { width } = {
      width() {
        const first = (pair) => pair[0];
        return first(pygame.display.get_surface().get_size());
      },
    };
    const given = [width, 'pygame.display.get_surface().width // of the screen', '(n) => 2 * n'];
    expect(await Promise.all(given.map((fn) => game.evaluate(fn, 32)))).toEqual([64, 64, 64]);
  });

  it("carries tsgame's values, collections and cycles both ways", async () => {
    const picture = new pygame.Surface([1, 1], pygame.SRCALPHA);
    picture.fill([1, 2, 3, 4]);
    const values = [
      new pygame.Rect(1, 2, 3, 4),
      new pygame.Vector2(0.5, 1),
      new pygame.Vector3(1, 2, 3),
      new pygame.Color('red'),
    ];
    const sent = { values, picture, map: new Map([[1n, new Set([undefined])]]), bytes: Uint8Array.of(7), self: null };
    sent.self = sent;

    const [is_vector, back] = await game.evaluate(
      (all) => [all.values[1] instanceof pygame.Vector2, all] as const,
      sent,
    );

    expect([is_vector, back.self === back, back.map, [...back.bytes]]).toEqual([true, true, sent.map, [7]]);
    expect(back.values.map(String)).toEqual(values.map(String));
    expect([...back.picture.get_at([0, 0])]).toEqual([1, 2, 3, 4]);
  });

  it('awaits a promise that needs no event loop', async () => {
    const more = async () => (await Promise.resolve(globalThis.player.lives)) + (await player.lives);
    expect(await game.evaluate(more)).toBe(6);
    expect(await game.evaluate(() => player.heal())).toBe(4);
  });

  const local = 1;
  it.each<[() => unknown, string | RegExp]>([
    [() => pygame.display.get_surface().get_at([99, 0]), 'evaluate: the function threw IndexError: Surface.get_at'],
    [() => Promise.reject(null), 'the function threw null'],
    [() => local, /local is not defined\nIt cannot see the variables of the test/],
    [() => game_source(), 'game_source is not defined'],
    [
      () => ({ list: [0, () => {}] }),
      'the result cannot be sent to the other process: the result.list[1] is a function',
    ],
    [() => new Promise((resolve) => setTimeout(resolve)), 'cannot happen while the game is paused'],
    [() => pygame.display.flip(), 'only the game itself can show a frame'],
    ['1 +' as never, 'SyntaxError'],
    [Math.abs as never, 'fn must be a function that is neither bound nor built in'],
  ])('fails that call only: %s', async (fn, words) => {
    const { frame } = game;
    await expect(game.evaluate(fn)).rejects.toThrow(words);
    await game.step();
    expect(game.frame).toBe(frame + 1);
  });

  it('refuses an argument that cannot be sent', async () => {
    await expect(game.evaluate(() => 0, Symbol())).rejects.toThrow('args[0] is a symbol');
  });
});

describe('a finished game', () => {
  it('fails close, naming the timer that keeps it alive', async () => {
    const game = await launch_source(game_source('', { before: 'setInterval(() => {}, 1000);' }));
    await expect(game.close()).rejects.toThrow(
      /^close: after 0 frames, the game has finished, but a timer keeps its process alive/,
    );
  });

  it('may wait for a last timer', async () => {
    const game = await launch_source(game_source('', { after: 'setTimeout(() => (process.exitCode = 3), 300);' }));
    expect(await game.close()).toBe(3);
  });
});

describe('step_until', () => {
  const counting = () => launch_source(game_source('globalThis.score = 10 * frame;'));

  it('stops in the first frame in which the function holds, and gives the frames that it took', async () => {
    const game = await counting();
    expect(await game.step_until('score >= 50')).toBe(5);
    expect(await game.step_until('score >= 50')).toBe(0);
    expect(await game.step_until((goal) => globalThis.score >= goal, { limit: 3, args: [80] })).toBe(3);
    expect(game.frame).toBe(8);
  });

  it('fails at its limit, or when the function throws, and the game can go on', async () => {
    const game = await counting();
    await expect(game.step_until('score < 0', 20)).rejects.toThrow('still does not hold after 20 frames: score < 0');
    await expect(game.step_until('score > 220 && lost.x')).rejects.toThrow(
      'step_until: the function threw ReferenceError',
    );
    await game.step(2);
    expect(await game.evaluate('score')).toBe(250);
  });
});
