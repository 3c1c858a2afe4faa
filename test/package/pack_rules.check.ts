// The installed package ships no secret and loses nothing: by its listing, and then by the zips that it writes.
import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { appendFileSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it, vi } from 'vitest';
import { HOST } from '../../scripts/static/targets.mjs';
import { describe_missing_files } from '../cli/pack/missing_files.ts';
import { EVERY_ROUTE, EVERY_ROUTE_FLAGS, FOUND, MARK, SECRETS, secret_files } from '../cli/pack/samples.ts';
import { describe_secrets } from '../cli/pack/secrets.ts';
import { type Files, under, workspace_with } from '../cli/pack/workspace.ts';
import { finished, folder_with, start_command } from '../support/games.ts';
import { PATIENCE_MS } from '../support/platform.ts';
import { cache_node } from './node_cache.ts';

const MAIN = join(inject('installed').game, 'node_modules/tsgame/dist/cli/main.js');

describe_secrets(MAIN);
describe_missing_files(MAIN);

describe('a download', () => {
  let cache: string;
  beforeAll(async () => void (cache = await cache_node()));

  function workspace(files: Files) {
    const made = workspace_with(MAIN, files);
    made.env.TSGAME_CACHE = cache;
    const pack = async (...args: string[]) => {
      const { code, output } = await finished(made.start(args));
      expect(code, output).toBe(0);
      return output;
    };
    return { ...made, pack, in_game: (path: string) => join(made.folder, 'game', path) };
  }

  const all_in = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const digest_of = (path: string) => createHash('sha256').update(readFileSync(path)).digest('hex');

  it('has no secret by any route, and its game finds all that it needs with the project gone', async () => {
    const noise = randomBytes(1e6);
    const { folder, pack, in_game } = workspace({
      ...EVERY_ROUTE,
      'game/noise.png': noise,
      ...under('game/conf', secret_files()),
    });
    const unpacked = folder_with();

    await pack(...EVERY_ROUTE_FLAGS, '--include=conf/');
    execFileSync('unzip', ['-q', in_game(`dist/star-${HOST}.zip`), '-d', unpacked]);

    const names = all_in(unpacked);
    expect(all_in(in_game(`dist/star-${HOST}`))).toEqual(names);
    expect(names.filter((name) => name.split('/').at(-1)! in SECRETS || /\.ts$/.test(name))).toEqual([]);
    expect(names.filter((name) => /node_modules\/(acorn|ini|npm-packlist|minimatch)/.test(name))).toEqual([]);
    expect(readFileSync(join(unpacked, 'star-data/game/noise.png')).equals(noise)).toBe(true);
    expect(names).toContain('licenses/engine@1.0.0.txt');
    const with_maps = (text: string) => text + [...text.matchAll(/json;base64,([\w+/=]+)/g)].map((map) => atob(map[1]));
    const files = names.filter((name) => name.includes('/') && statSync(join(unpacked, name)).isFile());
    expect(files.filter((name) => with_maps(readFileSync(join(unpacked, name), 'latin1')).includes(MARK))).toEqual([]);

    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
    const game = start_command(join(unpacked, 'star'), ['tile', 'theme', 'one'], { env: { HOME: folder } });
    expect(await finished(game)).toEqual({ code: 0, output: `${JSON.stringify(FOUND)}\n` });
  });

  it('is the same after interrupted packs, which leave nothing behind', async () => {
    const game = 'await import(`./${process.argv[2]}.json`);';
    const { start, pack, in_game } = workspace(under('game', { 'game.ts': game, 'a.json': '1', 'empty/': '' }));
    const flags = ['--out=made/release', '--include=*'];
    const staged = () => all_in(in_game('made/release')).filter((name) => /^\.tsgame-pack-.*\//.test(name));
    await pack(...flags);
    const [digest, names] = [digest_of(in_game(`made/release/game-${HOST}.zip`)), all_in(in_game('.'))];

    for (const signal of ['SIGINT', 'SIGTERM', 'SIGKILL'] as const) {
      const { child, ended } = start(flags);
      await vi.waitFor(() => expect(staged()).not.toEqual([]), PATIENCE_MS);
      child.kill(signal);

      expect([await ended, staged().length > 0]).toEqual([signal, signal === 'SIGKILL']);
    }
    await pack(...flags);

    expect(digest_of(in_game(`made/release/game-${HOST}.zip`))).toBe(digest);
    expect(all_in(in_game('.'))).toEqual(names);
  });

  it('takes under 500 MB of memory for 1 GB of assets', async () => {
    const { folder, env, pack, in_game } = workspace({ 'game/game.ts': '', 'game/art/': '' });
    // Deflate looks back only 32 kB, so to it the repeats are noise too.
    const noise = randomBytes(1e6);
    for (let index = 0; index < 500; index++) {
      appendFileSync(in_game('movie.bin'), noise);
      writeFileSync(in_game(`art/${index}.png`), noise);
    }
    writeFileSync(join(folder, 'peak.cjs'), "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
    env.NODE_OPTIONS = `--require ${JSON.stringify(join(folder, 'peak.cjs'))}`;

    const peak_kb = Number((await pack()).trim().split('\n').at(-1));

    expect(peak_kb * 1024).toBeLessThan(500e6);
    expect(statSync(in_game(`dist/game-${HOST}.zip`)).size).toBeGreaterThan(1e9);
  });
});
