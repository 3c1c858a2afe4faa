import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { environment_folder } from '../../scripts/lib/conda.mjs';
import { library_names } from '../../scripts/lib/plan.mjs';
import { ROOT } from '../../scripts/lib/run.mjs';
import { local_headers } from '../../scripts/static/addon.mjs';
import { recipes_for } from '../../scripts/static/recipes.mjs';
import { PINS } from '../../scripts/static/sources.mjs';
import { HOST, PLATFORMS } from '../../scripts/static/targets.mjs';

const { tarball, game } = inject('installed');
const installed = join(game, 'node_modules/tsgame');
const prebuilds = join(installed, 'prebuilds');

/** Runs one of the checkout's tools, which must succeed. */
function tool(name: string, args: string[], cwd = game): string {
  const env = { ...local_headers(), ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' };
  const { status, stdout, stderr } = spawnSync(join(ROOT, 'node_modules/.bin', name), args, { cwd, env });
  expect(status, `${stdout}${stderr}`).toBe(0);
  return stdout.toString();
}

describe('the tarball', () => {
  it('is under 5 MB a platform', () => {
    expect(statSync(tarball).size / readdirSync(prebuilds).length).toBeLessThan(5e6);
  });

  it("has no scripts, and leaves the checkout's as they were", () => {
    const scripts_in = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).scripts;

    expect(scripts_in(installed)).toBeUndefined();
    expect(scripts_in(ROOT)).toHaveProperty('prepack');
  });

  it('passes publint and attw', () => {
    tool('publint', ['run', '--strict', tarball]);
    tool('attw', ['--profile', 'esm-only', tarball]);
  });

  it('has types that a strict game compiles against, with none of them skipped', () => {
    const compilerOptions = {
      ...{ strict: true, skipLibCheck: false, noEmit: true, allowImportingTsExtensions: true },
      ...{ module: 'nodenext', target: 'es2022', types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] },
    };
    const files = ['examples/arcade/game.ts', 'examples/addon/main.ts', 'entries.ts'];
    const entries = ['math', 'rec', 'testing'].map((name) => `export * as ${name} from 'tsgame/${name}';\n`);
    writeFileSync(join(game, 'entries.ts'), entries.join(''));
    writeFileSync(join(game, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));

    expect(tool('tsc', ['--project', '.'])).toBe('');
  });

  it('lets node-gyp build examples/addon, which then runs', () => {
    tool('node-gyp', ['rebuild'], join(game, 'examples/addon'));

    expect(tool('tsx', ['examples/addon/main.ts'])).toMatch(/^done: 16777216 bytes/);
  });
});

describe('on a platform that the tarball lacks', () => {
  it('says how to build an addon', () => {
    const code = `Object.defineProperty(process, 'arch', { value: 'riscv64' }); await import('tsgame');`;

    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', code], {
      cwd: game,
      encoding: 'utf8',
    });

    expect(stderr).toMatch(/linux-riscv64.* has none for that platform.\n.*npm run build.*npm install PATH/);
  });
});

describe('its addon', () => {
  const addon = join(prebuilds, HOST, 'tsgame.node');
  const inspect = (program: string, ...args: string[]) => execFileSync(program, [...args, addon], { encoding: 'utf8' });

  it('needs only the C libraries', () => {
    const needed = [...inspect('readelf', '--dynamic').matchAll(/NEEDED.*\[(.+?)\.so/g)].map((match) => match[1]);

    expect(needed).toContain('libc');
    expect(needed.filter((name) => !/^(libc|libm|libdl|libpthread|librt|libgcc_s|ld-linux.*)$/.test(name))).toEqual([]);
  });

  it("shares no library's functions with Node or with another addon", () => {
    const exported = inspect('nm', '--dynamic', '--defined-only', '--just-symbols').trim().split('\n');
    const imported = inspect('nm', '--dynamic', '--undefined-only').split('\n');

    expect(exported).toEqual(['napi_register_module_v1', 'node_api_module_get_api_version_v1']);
    expect(imported.filter((line) => / U /.test(line) && !/ (napi|node_api)_|@(GLIBC|GCC)_/.test(line))).toEqual([]);
  });

  it('needs no later glibc than Node does, and no folder of the machine that built it', () => {
    const minors = [...inspect('readelf', '--version-info').matchAll(/GLIBC_2\.(\d+)/g)].map((match) => +match[1]);

    expect(minors).not.toEqual([]);
    expect(Math.max(...minors), 'the compiler for glibc 2.28 is installed by micromamba').toBeLessThanOrEqual(28);
    expect(inspect('readelf', '--dynamic')).not.toMatch(/RPATH|RUNPATH/);
  });

  it('plays the example game on glibc 2.28', () => {
    const compiler = environment_folder(`gcc-${HOST}`);
    const glibc = join(compiler, `${PLATFORMS[HOST].processor}-conda-linux-gnu/sysroot/lib64`);
    const loader = join(glibc, 'ld-2.28.so');
    const node = ['--library-path', `${glibc}:${join(compiler, 'lib')}`, process.execPath];
    const args = ['node_modules/.bin/tsgame', 'run', '--headless', '--frames=60', 'examples/arcade/game.ts'];

    expect(execFileSync(loader, [...node, ...args], { cwd: game, encoding: 'utf8' })).toContain('ran 60 frames');
  });

  it('links only permissively licensed code, and ships each notice', () => {
    const notices = readFileSync(join(prebuilds, HOST, 'NOTICES.txt'), 'utf8');

    for (const { debian, licence } of recipes_for({ os: 'linux' }, library_names({}))) {
      expect(licence).not.toMatch(/GPL|MPL|Artistic/);
      expect(notices).toContain(`${PINS[debian].archive}: ${licence}`);
    }
  });
});
