import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, inject, it, onTestFinished, vi } from 'vitest';
import { environment_folder } from '../../scripts/lib/conda.mjs';
import { library_names } from '../../scripts/lib/plan.mjs';
import { ROOT } from '../../scripts/lib/run.mjs';
import { pack_release } from '../../scripts/lib/stage.mjs';
import { local_headers } from '../../scripts/static/addon.mjs';
import { build_rules_for } from '../../scripts/static/build_rules.mjs';
import { PINS } from '../../scripts/static/sources.mjs';
import { HOST, PLATFORMS } from '../../scripts/static/targets.mjs';
import { dead_links } from '../docs/links.ts';
import { PAGES, pages_in } from '../docs/pages.ts';
import { folder_with } from '../support/games.ts';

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
  it('is under 6 MB a platform', () => {
    expect(statSync(tarball).size / readdirSync(prebuilds).length).toBeLessThan(6e6);
  });

  it('has the same files as a release, which differs only in its package.json', () => {
    const [folder, checkout] = [folder_with(), readFileSync(join(ROOT, 'package.json'), 'utf8')];
    vi.stubEnv('GITHUB_SERVER_URL', 'https://github.com');
    vi.stubEnv('GITHUB_REPOSITORY', 'owner/tsgame');
    onTestFinished(() => void vi.unstubAllEnvs());

    pack_release(folder);

    const release = join(folder, basename(tarball));
    const tar = (...args: string[]) => execFileSync('tar', args, { encoding: 'utf8' });
    const files_of = (archive: string) => tar('-tf', archive).split('\n').sort();
    expect(files_of(release)).toEqual(files_of(tarball));
    expect(JSON.parse(tar('-xOf', release, 'package/package.json'))).toEqual({
      ...JSON.parse(checkout),
      scripts: undefined,
      repository: { type: 'git', url: 'git+https://github.com/owner/tsgame.git' },
    });
    expect(readFileSync(join(ROOT, 'package.json'), 'utf8')).toBe(checkout);
  });

  it('has no dead link in its pages', () => {
    const pages = pages_in(installed);
    // This page is about the source, and links to files that only a checkout has.
    const checked = pages.filter((page) => page !== 'ARCHITECTURE.md');

    expect(pages).toEqual(PAGES);
    expect(checked.flatMap((page) => dead_links(installed, page))).toEqual([]);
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
    const entries = ['kit', 'math', 'rec', 'testing', 'tiled', 'ui'].map(
      (name) => `export * as ${name} from 'tsgame/${name}';\n`,
    );
    writeFileSync(join(game, 'entries.ts'), entries.join(''));
    writeFileSync(join(game, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));

    expect(tool('tsc', ['--project', '.'])).toBe('');
  });

  it('lets node-gyp build examples/addon, which then runs', () => {
    tool('node-gyp', ['rebuild'], join(game, 'examples/addon'));
    const args = ['node_modules/.bin/tsgame', 'run', 'examples/addon/main.ts'];

    expect(execFileSync(process.execPath, args, { cwd: game, encoding: 'utf8' })).toMatch(/^done: 16777216 bytes/);
  });
});

describe('a bundled game', () => {
  it("needs only the package's package.json, dist and prebuilds beside it", () => {
    const out = folder_with();
    const contents = "import * as pygame from 'tsgame'; console.log(new pygame.Surface([7, 1]).get_width() + ' px');";
    const outfile = join(out, 'game.mjs');
    buildSync({ stdin: { contents, resolveDir: game }, bundle: true, platform: 'node', format: 'esm', outfile });
    for (const path of ['package.json', 'dist', 'prebuilds']) {
      cpSync(join(installed, path), join(out, 'node_modules/tsgame', path), { recursive: true });
    }

    expect(execFileSync(process.execPath, [outfile], { encoding: 'utf8' })).toBe('7 px\n');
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

    for (const { debian, licence } of build_rules_for({ os: 'linux' }, library_names({}))) {
      expect(licence).not.toMatch(/GPL|MPL|Artistic/);
      expect(notices).toContain(`${PINS[debian].archive}: ${licence}`);
    }
  });
});
