// Packs one game with the installed tarball, and plays its zip in the bare root, with Node and the project hidden.
import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { NODE_VERSION } from '../../lib/cli/pack/targets.ts';
import { CACHE } from '../../scripts/lib/cache.mjs';
import { HOST } from '../../scripts/static/targets.mjs';
import { own_home } from '../cli/pack/workspace.ts';
import { start_xvfb } from '../support/xvfb.js';
import { cache_node } from './node_cache.ts';

const { root, game } = inject('installed');
const project = join(game, 'shipped/app');
const NAME = `Jo's "star" 星`;
const ZIP = join(project, `dist/${NAME}-${HOST}.zip`);
const UNPACKED = '/my games';

/** All the ways in which a game finds its files. With `--demo` it goes on to play the arcade example. */
const FILES = {
  'package.json': JSON.stringify({
    name: '@jo/star',
    productName: NAME,
    version: '1.2.3',
    dependencies: { lazy: '1' },
  }),
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  '.gitignore': 'secret.txt\nbuilt/\n',
  'src/main.ts': `import { fork } from 'node:child_process';
    import { once } from 'node:events';
    import { readFileSync } from 'node:fs';
    import { createRequire } from 'node:module';
    import { Worker } from 'node:worker_threads';
    import { tally } from '@/tally';
    import { greeting } from 'greeter';
    import { motto } from 'neighbour';
    import words from 'words';
    import helper from './helper.cjs';
    import { lives } from './rules.json';

    const [level]: string[] = process.argv.slice(2);
    if (level === 'crash') tally.fail();
    if (level === '--demo') await import('../arcade/game.ts');
    else {
      await import(\`./levels/\${level}.ts\`);
      const [[worked], [forked]] = await Promise.all([
        once(new Worker(new URL('worker.ts', import.meta.url)), 'message'),
        once(fork(new URL('child.mjs', import.meta.url)), 'message'),
      ]);
      const files = [readFileSync('maps/cave.tsx', 'utf8'), readFileSync('built/atlas.txt', 'utf8')];
      const lazy = createRequire(import.meta.url)('lazy');
      console.log(JSON.stringify([process.argv.slice(2), tally.count, worked, forked, files, greeting, motto, words, helper, lives, lazy]));
    }`,
  'src/tally.ts':
    "interface Tally {\n  count: number;\n}\nexport const tally = { count: 0, fail() {\n  throw new Error('out of stars');\n} };",
  'src/levels/one.ts': "import { tally } from '../tally.js'; tally.count++;",
  'src/worker.ts': `import { parentPort } from 'node:worker_threads';
    import { image } from 'tsgame';
    parentPort!.postMessage(image.load(Buffer.from('<svg width="4" height="1"/>')).get_rect().right);`,
  'src/child.mjs': "process.send('forked');",
  'src/helper.cjs': "module.exports = require('./rules.json').lives + 1;",
  'src/rules.json': '{ "lives": 3 }',
  'maps/cave.tsx': '<tileset />',
  'built/atlas.txt': 'atlas',
  'node_modules/greeter/package.json': '{ "version": "1.0.0", "dependencies": { "words": "2" } }',
  'node_modules/greeter/index.js':
    "exports.greeting = require('fs').readFileSync(__dirname + '/hello.txt') + require('words');",
  'node_modules/greeter/hello.txt': 'hello ',
  'node_modules/greeter/LICENSE': 'Greet freely.',
  'node_modules/greeter/node_modules/words/index.js': "module.exports = 'new words';",
  'node_modules/words/index.js': "module.exports = 'old words';",
  'node_modules/lazy/index.js': "module.exports = 'lazy';",
  'node_modules/unused/index.js': '',
  '../neighbour/package.json': '{ "type": "module", "main": "index.ts" }',
  '../neighbour/index.ts':
    "import { readFileSync } from 'node:fs'; export const motto: string = readFileSync(new URL('motto.txt', import.meta.url), 'utf8');",
  '../neighbour/motto.txt': 'share',
  ...{ '.env': '', 'secret.txt': '', 'built/junk.txt': '', 'test/saved.png': '', 'art.psd': '', 'unused.ts': '' },
};

const run = promisify(execFile);

function tsgame(args: string[], env: object = {}) {
  const options = {
    cwd: project,
    env: { ...process.env, ...own_home(join(root, 'tmp/author')), TSGAME_CACHE: CACHE, ...env },
  };
  return run(process.execPath, [join(game, 'node_modules/tsgame/dist/cli/main.js'), ...args], options);
}

const pack = (env?: object) => tsgame(['pack', 'src/main.ts', '--include', 'built/atlas.txt', '--exclude=*.psd'], env);

/** The mounts belong to the child alone, and end with it. */
const ENTER = `mount --rbind /dev "$0/dev" && mount --rbind /proc "$0/proc" && mount -t tmpfs none "$0/usr/bin" &&
  mount -t tmpfs none "$0/game" && exec unshare -R "$0" -w /tmp "$@"`;

async function play(args: string[], env: object = {}): Promise<{ status: number; output: string }> {
  const command = ['sh', '-c', ENTER, root, `${UNPACKED}/${NAME}`, ...args];
  const child = spawn('unshare', ['--map-root-user', '--mount', ...command], {
    env: { PATH: '/usr/bin', HOME: '/tmp', TSGAME_HEADLESS: '1', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { status, output: stdout + stderr };
}

const digest_of = (path: string): string => createHash('sha256').update(readFileSync(path)).digest('hex');

describe('a packed game', () => {
  let listing: string;

  beforeAll(async () => {
    await cache_node();
    for (const [name, content] of Object.entries(FILES)) {
      mkdirSync(dirname(join(project, name)), { recursive: true });
      writeFileSync(join(project, name), content);
    }
    symlinkSync('../../neighbour', join(project, 'node_modules/neighbour'));
    cpSync(join(game, 'examples/arcade'), join(project, 'arcade'), { recursive: true });
    listing = (await pack()).stdout;
    await run('unzip', ['-q', ZIP, '-d', join(root, UNPACKED)], { env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  });

  it('is under 50 MB, with the licences, and without sources, tests, tooling or what is ignored', () => {
    const files = readdirSync(join(root, UNPACKED), { recursive: true, encoding: 'utf8' });

    expect(readFileSync(ZIP).length).toBeLessThan(50e6);
    expect(listing).toMatch(/maps\/cave\.tsx[^]*greeter@1\.0\.0[^]*MB {2}dist/);
    expect(
      files.filter((file) =>
        /\.ts$|\.test\.|\.expected\.|\.env|secret|junk|saved|psd|unused|node_modules\/(tsx|@?esbuild)/.test(file),
      ),
    ).toEqual([]);
    const licences = ['node', 'tsgame', 'tsgame-libraries', 'greeter@1.0.0', 'svg2png-wasm@1.4.1'].map(
      (name) => `licenses/${name}.txt`,
    );
    expect(files).toEqual(expect.arrayContaining(licences));
    expect(readFileSync(join(root, UNPACKED, licences[3]), 'utf8')).toContain('Greet freely.');
  });

  it('finds its arguments, modules, workers, packages and assets, as under tsgame run', async () => {
    const args = ['one', '--version', 'two words'];
    const found = [
      args,
      1,
      4,
      'forked',
      ['<tileset />', 'atlas'],
      'hello new words',
      'share',
      'old words',
      4,
      3,
      'lazy',
    ];

    expect(await play(args)).toEqual({ status: 0, output: `${JSON.stringify(found)}\n` });
    expect((await tsgame(['run', 'src/main.ts', '--', ...args])).stdout).toBe(`${JSON.stringify(found)}\n`);
  });

  it('writes a recording that its author replays to the same frame', async () => {
    const env = { TSGAME_RECORD: 'played.rec', TSGAME_FRAMES: '200', TSGAME_SCREENSHOT: 'played.png' };
    expect(await play(['--demo'], env)).toEqual({ status: 0, output: expect.stringContaining('ran 200 frames') });

    const flags = [
      '--headless',
      `--replay=${root}/tmp/played.rec`,
      '--frames=200',
      `--screenshot=${root}/tmp/replayed.png`,
    ];
    await tsgame(['run', 'src/main.ts', ...flags, '--', '--demo']);

    // A blank frame would pack into a few kilobytes.
    expect(readFileSync(join(root, 'tmp/played.png')).length).toBeGreaterThan(50_000);
    expect(digest_of(join(root, 'tmp/replayed.png'))).toBe(digest_of(join(root, 'tmp/played.png')));
  });

  it("logs a crash in the user's folder, with its TypeScript line", async () => {
    const log = `/tmp/.local/share/${NAME}/crash.log`;

    expect(await play(['crash'])).toEqual({ status: 1, output: expect.stringContaining(log) });
    expect(readFileSync(join(root, log), 'utf8')).toMatch(/ 1\.2\.3 .*\nError: out of stars\n.*src\/tally\.ts:5:9/);
  });

  it('shows a crash in a message box, and ends when that is answered', async () => {
    const x = await start_xvfb();
    onTestFinished(x.stop);
    const child = spawn(join(root, UNPACKED, NAME), ['crash'], {
      env: { ...x.env, HOME: join(root, 'tmp/desktop') },
      stdio: 'ignore',
    });
    onTestFinished(() => void child.kill('SIGKILL'));

    // The box opens a third of the way down the screen, and with no window manager keys go where the pointer is.
    await expect.poll(() => x.capture()(512, 250), { timeout: 120_000 }).not.toEqual([0, 0, 0]);
    expect(child.exitCode).toBe(null);
    await expect
      .poll(() => (x.xdotool('mousemove', 512, 250, 'key', 'Return'), child.exitCode), { timeout: 120_000 })
      .toBe(1);
  });

  it("packs to the same zip from a mirror of the Node project, and spares the user's files", async () => {
    const [scratch, top] = [mkdtempSync(join(game, 'mirror-')), `node-v${NODE_VERSION}-${HOST}`];
    onTestFinished(() => rmSync(scratch, { recursive: true }));
    cpSync(join(CACHE, `node-${NODE_VERSION}`, HOST), join(scratch, top, 'bin/node'));
    cpSync(join(CACHE, `node-${NODE_VERSION}/LICENSE`), join(scratch, top, 'LICENSE'));
    await run('tar', ['-cf', 'node.tar', top], { cwd: scratch });
    const mirror = createServer(({ url }, response) => {
      if (url !== `/v${NODE_VERSION}/${top}.tar.gz`) response.writeHead(404).end();
      else response.end(gzipSync(readFileSync(join(scratch, 'node.tar')), { level: 0 }));
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void mirror.close());
    await once(mirror, 'listening');
    const env = {
      TSGAME_NODE_MIRROR: `http://127.0.0.1:${(mirror.address() as AddressInfo).port}`,
      TSGAME_CACHE: scratch,
    };
    const [first, data] = [digest_of(ZIP), join(project, `dist/${NAME}-${HOST}/${NAME}-data/app`)];
    rmSync(ZIP);
    writeFileSync(join(data, 'scores.json'), 'mine');

    await pack(env);

    expect(digest_of(ZIP)).toBe(first);
    expect(existsSync(join(data, 'scores.json'))).toBe(true);

    writeFileSync(join(data, 'maps/cave.tsx'), 'edited');
    await expect(pack(env)).rejects.toThrow(/cave\.tsx' is not as tsgame pack wrote it, so it is left alone/);
    expect(readFileSync(join(data, 'maps/cave.tsx'), 'utf8')).toBe('edited');
  });
});
