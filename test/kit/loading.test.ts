import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as pygame from 'tsgame';
import { load_in_background } from 'tsgame/kit';
import { simulate } from 'tsgame/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { folder_with, game_source, in_checkout, launched, said, tsgame } from '../support/games.ts';
import { filled, rgba } from '../support/surfaces.ts';

function folder_of_assets(files = {}) {
  const folder = folder_with({
    'boom.ogg': readFileSync(in_checkout('test/audio/files/tune.ogg')),
    'hero.json': JSON.stringify({ frames: { 'walk 1': { frame: { x: 1, y: 0, w: 2, h: 3 } } } }),
    'bad.png': 'not a picture',
    ...files,
  });
  pygame.image.save(filled([4, 3], [1, 2, 3, 4]), join(folder, 'hero.png'));
  return folder;
}

function simulated() {
  const world = simulate();
  onTestFinished(() => world.close());
  return world;
}

describe('load_in_background', () => {
  it('loads pictures, sounds and sheets, in 100 ms of a simulation', () => {
    const [world, folder] = [simulated(), folder_of_assets()];
    const job = load_in_background({
      hero: join(folder, 'hero.png'),
      boom: join(folder, 'boom.ogg'),
      sheet: join(folder, 'hero.json'),
      ['__proto__']: { image: pathToFileURL(join(folder, 'hero.png')) },
    });

    const steps = [1, 25, 25, 25, 25].map((ms) => (world.advance(ms), [job.progress, job.done]));

    expect(steps).toEqual([0, 0.25, 0.5, 0.75, 1].map((progress) => [progress, progress === 1]));
    expect(Object.keys(job.result)).toEqual(['hero', 'boom', 'sheet', '__proto__']);
    expect(rgba(job.result.hero)).toEqual([1, 2, 3, 4]);
    expect(job.result.hero).toBe(job.result.hero);
    expect(job.result.boom.get_length()).toBe(new pygame.mixer.Sound(join(folder, 'boom.ogg')).get_length());
    expect(job.result.sheet.animation('walk').image.get_size()).toEqual([2, 3]);
  });

  it('throws when a failed file is read, and finishes the others', () => {
    const [world, folder] = [simulated(), folder_of_assets({ 'bad.json': '{', 'bad.wav': 'RIFF' })];
    const names = ['bad.png', 'lost.png', 'bad.json', 'bad.wav', 'hero.png'];
    const job = load_in_background(Object.fromEntries(names.map((name) => [name, join(folder, name)])));

    world.advance(101);

    expect(job.done).toBe(true);
    for (const name of names.slice(0, -1)) expect(() => job.result[name]).toThrow(name);
    expect(job.result['hero.png'].get_size()).toEqual([4, 3]);
  });

  it('is done at once with no files, and refuses what is not a table of them', () => {
    expect(load_in_background({})).toMatchObject({ done: true, progress: 1 });
    expect(() => load_in_background(['a.png'])).toThrow(
      'load_in_background: files must be an object of names and files',
    );
    expect(() => load_in_background({ a: 7 })).toThrow('files.a must be a path or a file: URL, got 7');
  });

  const GAME = game_source('const { progress } = job; say([frame, progress]); if (progress === 1) break;', {
    before: `import { load_in_background } from 'tsgame/kit';
      const file = (name: string) => new URL(name, import.meta.url);
      const job = load_in_background({ hero: file('hero.png'), boom: file('boom.ogg') });`,
    after: 'say(job.result.hero.get_size());',
  });

  it('finishes in a blocking loop, and in the same frame of a replay', async () => {
    const folder = folder_of_assets({ 'game.ts': GAME });

    const played = await tsgame(folder, 'run', '--record', 'a.rec', 'game.ts');
    const replayed = await tsgame(folder, 'run', '--replay', 'a.rec', '--headless', 'game.ts');

    expect(said(played).slice(-2), played.output).toEqual([
      [expect.any(Number), 1],
      [4, 3],
    ]);
    expect(said(replayed)).toEqual(said(played));
    expect(replayed.output).not.toContain('differs');
  });

  it('takes the same frames in every launch', async () => {
    const game = await launched(join(folder_of_assets({ 'game.ts': GAME }), 'game.ts'));

    await game.step(5);
    await game.close();

    expect(said(game).map((line) => line[1])).toEqual([0, 0, 0.5, 0.5, 0.5, 3]);
  });
});
