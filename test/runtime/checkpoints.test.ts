import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { finished, folder_with, game_source, in_checkout, launched, said, start_tsgame } from '../support/games.ts';

const differs_at = (frame: number) => `tsgame: the replay differs from the recording, first at frame ${frame}\n`;

/** `outside` stands for what a server might send: from frame 5, it is 1 in the replay and 0 in the recording. */
function recorded_game(each_frame: string, before = '') {
  const source = game_source(
    `const outside = frame >= 5 ? Number(process.env.OUTSIDE) : 0; screen.fill('navy'); ${each_frame}; if (frame === 9) say('end'); if (frame === 10) break;`,
    { before: `const font = new pygame.font.Font(process.env.FONT ?? null, 20); ${before}` },
  );
  const cwd = folder_with({ 'game.ts': source });
  const run = (env: object, ...flags: string[]) =>
    finished(start_tsgame(cwd, ['run', 'game.ts', '--headless', ...flags], { OUTSIDE: '0', ...env }));
  return {
    cwd,
    recording: run({}, '--record', 'a.rec'),
    replay: (env: object, ...flags: string[]) => run(env, '--replay', 'a.rec', ...flags),
  };
}

describe('a replay that differs from its recording', () => {
  it.each([
    ['a position', "screen.fill('red', [outside, 0, 5, 5])"],
    ['a shape', "pygame.draw.polygon(screen, 'red', [[0, 0], [9, outside], [5, 9]])"],
    ['a text', "screen.blit(font.render('score ' + outside, true, 'white'), [0, 0])"],
    ['a picture', 'screen.blit(pictures[outside], [0, 0])'],
    ['an angle', 'screen.blit(pygame.transform.rotate(pictures[0], 10 + outside), [0, 0])'],
    ['its use of Math.random', 'if (outside) Math.random()'],
    ['its end', "if (outside) { say('end'); break; }"],
  ])('in %s names the first frame, once, and plays on', async (_, each_frame) => {
    const { recording, replay } = recorded_game(
      each_frame,
      'const pictures = [new pygame.Surface([9, 9]), new pygame.Surface([9, 9])];',
    );
    await recording;
    const [same, other] = await Promise.all([replay({ TSGAME_QUEUE: '0' }), replay({ OUTSIDE: '1' })]);

    expect(same).toEqual({ code: 0, output: '"end"\n' });
    expect([other.code, other.output.replace('"end"\n', ''), said(other)]).toEqual([0, differs_at(5), ['end']]);
  });

  it('is not reported for another font, though colours still count there', async () => {
    const { recording, replay } = recorded_game(`const label = font.render('A label', true, 'white');
      pygame.draw.rect(screen, [outside, 0, 0], screen.blit(label, label.get_rect({ center: [32, 24] })), 1)`);
    await recording;
    const FONT = in_checkout('test/text/fonts/blocks.otf');

    expect((await replay({ FONT })).output).toBe('"end"\n');
    expect((await replay({ FONT, OUTSIDE: '200' })).output).toContain(differs_at(5));
  });

  it('is reported by launch, and not for what a test or a flag does meanwhile', async () => {
    const { cwd, recording, replay } = recorded_game("screen.fill('red', [outside, 0, 5, 5])");
    await recording;
    const game = await launched(join(cwd, 'game.ts'), { replay: join(cwd, 'a.rec'), env: { OUTSIDE: '1' } });
    await game.step(2);
    await game.evaluate("new pygame.Surface([1, 1]).fill('gold'), Date.now()");
    await game.step(2);
    expect(game.replay).toEqual({ frames: 9, is_cut: false });
    await game.step(4);

    expect(game.replay?.first_difference).toBe(5);
    expect((await replay({}, '--screenshot', 'a.png', '--frames', '7')).output).not.toContain('differs');
  });

  it('is not reported when the test closes the game early', async () => {
    const { cwd, recording } = recorded_game('');
    await recording;
    const game = await launched(join(cwd, 'game.ts'), { replay: join(cwd, 'a.rec'), env: { OUTSIDE: '0' } });
    await game.step(2);
    await game.close();
    expect([game.replay?.first_difference, game.output]).toEqual([undefined, '']);
  });
});
