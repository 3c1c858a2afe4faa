import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { background } from 'tsgame';
import { simulate } from 'tsgame/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { folder_with, game_source, in_checkout, launched, said, tsgame } from '../support/games.ts';
import { run_script } from '../support/scripts.ts';
import { dice, noise } from '../support/surfaces.ts';

function started() {
  pygame.init();
  onTestFinished(pygame.quit);
}

/** A value, or the message of the error in its place. */
function outcome(work) {
  try {
    return work();
  } catch (failure) {
    return failure.message;
  }
}

const files_in = (folder) => readdirSync(folder).map((name) => join(folder, name));

describe('background.load_image', () => {
  it('gives the pixels or the error of image.load, for every format', () => {
    started();
    pygame.display.set_mode([1, 1]);
    const folder = folder_with({
      'bad.png': 'x',
      'a.svg': '<svg width="8" height="8"><circle cx="4" cy="4" r="3"/></svg>',
    });
    for (const format of ['argb', 'rgb24', 'indexed', 'keyed']) {
      const picture = noise([5, 3], format === 'keyed' ? 'indexed' : format, dice(1));
      if (format === 'keyed') picture.set_colorkey(picture.get_at([0, 0]));
      for (const type of ['png', 'jpg', 'bmp', 'tga']) pygame.image.save(picture, join(folder, `${format}.${type}`));
    }
    const paths = [
      ...files_in(folder),
      ...files_in(in_checkout('test/graphics/image/pictures')),
      join(folder, 'lost.png'),
    ];
    const bytes_of = (surface) => Buffer.from(pygame.image.tobytes(surface.convert_alpha(), 'RGBA')).toString('hex');

    const tasks = paths.map((path) => background.load_image(path));

    const expected = paths.map((path) => [path, outcome(() => bytes_of(pygame.image.load(path)))]);
    expect(tasks.map((task, i) => [paths[i], outcome(() => bytes_of(task.result))])).toEqual(expected);
  });

  it('reads the file on another thread, and does not keep the process alive', () => {
    const path = join(folder_with(), 'a.png');
    pygame.image.save(new pygame.Surface([3, 2]), path);

    const { stdout } = run_script(`import { rmSync } from 'node:fs';
      const task = pygame.background.load_image(${JSON.stringify(path)});
      while (!task.done) pygame.time.wait(1);
      rmSync(${JSON.stringify(path)});
      say(task.result.get_size());
      pygame.background.load_image('never read.png');`);

    expect(stdout).toBe('[3,2]\n');
  });
});

describe('background.load_sound', () => {
  const digest = (sound) => Buffer.from(sound.get_raw()).toString('base64');

  it('gives the samples or the error of new Sound, for every format', () => {
    started();
    const paths = files_in(in_checkout('test/audio/files'));

    const tasks = paths.map((path) => background.load_sound(path));

    const expected = paths.map((path) => outcome(() => digest(new pygame.mixer.Sound(path))));
    expect(paths.filter((_, i) => outcome(() => digest(tasks[i].result)) !== expected[i])).toEqual([]);
  });

  it('decodes on the other thread, and again if the mixer has changed since', () => {
    started();
    const path = join(folder_with(), 'a.ogg');
    const tune = in_checkout('test/audio/files/tune.ogg');
    writeFileSync(path, readFileSync(tune));
    const [early, late] = [background.load_sound(path), background.load_sound(tune)];
    while (!early.done) pygame.time.wait(1);
    writeFileSync(path, '');
    expect(digest(early.result)).toBe(digest(new pygame.mixer.Sound(tune)));

    pygame.mixer.quit();
    pygame.mixer.init(22050, 8, 1);

    expect(digest(late.result)).toBe(digest(new pygame.mixer.Sound(tune)));
  });
});

describe('background.Task', () => {
  it('takes its virtual time in a simulation, then waits for the work, and takes the result once', () => {
    const world = simulate();
    onTestFinished(() => world.close());
    const calls = [];
    const work = { wait: (ms) => calls.push(ms) > 0, take: () => (calls.push('take'), 7) };
    const task = new background.Task(work, { virtual_ms: 50 });

    world.advance(49);
    expect([task.done, calls]).toEqual([false, []]);
    world.advance(1);

    expect([task.done, calls[0], task.result, task.result]).toEqual([true, Infinity, 7, 7]);
    expect(calls.filter((call) => call === 'take')).toEqual(['take']);
  });

  it('refuses work that cannot be waited for', () => {
    expect(() => new background.Task(Promise.resolve())).toThrow('work must be an object with wait() and take()');
    expect(() => new background.Task({ wait: () => false, take: () => 1 }).result).toThrow('must block');
  });

  /** Its work ends in the frame that its argument gives, or when it is waited for. */
  const GAME = game_source('now = frame; if (task.done) { say(frame); break; }', {
    before: `let now = 0;
      const wait = (ms: number) => ms > 0 || now >= Number(process.argv[2]);
      const task = new pygame.background.Task({ wait, take: () => 1 }, { virtual_ms: 60 });
      Object.assign(globalThis, { task });`,
  });

  it('ends in the recorded frame, whether the work is now faster or slower', async () => {
    const folder = folder_with({ 'game.ts': GAME });
    await tsgame(folder, 'run', '--record', 'a.rec', 'game.ts', '--', '9');

    const replays = ['1', '999'].map((end) =>
      tsgame(folder, 'run', '--replay', 'a.rec', '--headless', 'game.ts', '--', end),
    );

    expect((await Promise.all(replays)).map(said)).toEqual([[9], [9]]);
  });

  it('replays a test that saw the end before the game did', async () => {
    const source = GAME.replace('if (task.done) { say(frame); break; }', 'if (frame > 6) say(task.done);');
    const folder = folder_with({ 'game.ts': source });
    const game = await launched(join(folder, 'game.ts'), { record: join(folder, 'a.rec') });
    await game.step(1);
    await game.step_until('task.done');
    await game.step(4);
    await game.close();

    const replay = await tsgame(folder, 'run', '--replay', 'a.rec', '--headless', 'game.ts');

    expect([said(game), said(replay)]).toEqual([
      [true, true],
      [true, true],
    ]);
  });
});
