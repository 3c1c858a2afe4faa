// `tsgame new`: a game with a test, a tsconfig, a launch configuration and CI workflows.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { PACKAGE_ROOT, manifest } from '../base/host.js';
import { UsageError } from './usage.js';

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    module: 'NodeNext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    // With these, Node 22.18 and later run the game by itself: `node game.ts`.
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
  },
  // Tiled's tilesets end in .tsx. A module of that kind is still checked if the game imports it.
  exclude: ['dist', 'node_modules', '**/*.tsx'],
};

const LAUNCH = {
  version: '0.2.0',
  configurations: [
    {
      name: 'Play',
      type: 'node',
      request: 'launch',
      program: '${workspaceFolder}/node_modules/tsgame/dist/cli/main.js',
      args: ['run', 'game.ts'],
      cwd: '${workspaceFolder}',
      skipFiles: ['<node_internals>/**', '**/node_modules/**'],
    },
    { name: 'Attach to tsgame run --inspect', type: 'node', request: 'attach', port: 9229, restart: true },
  ],
};

const TEST_JOB = `    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install
      - run: npm test`;

const TEST_WORKFLOW = `name: test
on: [push, pull_request]
jobs:
  test:
${TEST_JOB}
`;

const RELEASE_WORKFLOW = `name: release
on:
  push:
    tags: ['v*']
permissions:
  contents: write
jobs:
  release:
${TEST_JOB}
      - run: npm run pack -- --target win32-x64,linux-x64 --version "\${GITHUB_REF_NAME#v}"
      - run: gh release create "$GITHUB_REF_NAME" dist/*.zip --generate-notes
        env:
          GH_TOKEN: \${{ github.token }}
`;

const read_json = <Shape>(path: string): Shape => JSON.parse(readFileSync(path, 'utf8')) as Shape;
const to_json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The dependency specifier that gives a new game this same tsgame: the checkout, or wherever npm got it from. */
function own_source(): string {
  const modules = dirname(PACKAGE_ROOT);
  if (basename(modules) !== 'node_modules') return `file:${PACKAGE_ROOT}`;
  const lock = join(modules, '.package-lock.json');
  const installed = existsSync(lock) ? read_json<{ packages: Record<string, { resolved?: string }> }>(lock) : undefined;
  const source = installed?.packages['node_modules/tsgame']?.resolved;
  if (source?.startsWith('file:')) return `file:${resolve(modules, '..', source.slice('file:'.length))}`;
  if (source?.startsWith('git')) return source;
  return source ? `^${manifest.version}` : `file:${PACKAGE_ROOT}`;
}

function project_files(folder: string): Record<string, string> {
  const starter = (name: string): string => readFileSync(join(PACKAGE_ROOT, 'examples/starter', name), 'utf8');
  const words = basename(resolve(folder)).toLowerCase();
  const name = words.match(/[a-z0-9]+/g)?.join('-');
  return {
    'package.json': to_json({
      // A package named tsgame would import itself.
      name: name && name !== 'tsgame' ? name : 'game',
      version: '0.1.0',
      private: true,
      type: 'module',
      scripts: {
        start: 'tsgame run game.ts',
        dev: 'tsgame run --watch --resume game.ts',
        test: 'tsc && vitest run',
        pack: 'tsgame pack game.ts',
      },
      dependencies: { tsgame: own_source() },
      devDependencies: Object.fromEntries(
        ['@types/node', 'typescript', 'vitest'].map((tool) => [tool, manifest.devDependencies[tool]]),
      ),
    }),
    'tsconfig.json': to_json(TSCONFIG),
    'game.ts': starter('game.ts'),
    'game.test.ts': starter('game.test.ts'),
    '.gitignore': 'node_modules/\ndist/\n*.actual.png\n*.diff.png\n*.cpuprofile\n*.rec\n',
    '.vscode/launch.json': to_json(LAUNCH),
    '.github/workflows/test.yml': TEST_WORKFLOW,
    '.github/workflows/release.yml': RELEASE_WORKFLOW,
  };
}

/** Writes the project, or nothing if any of its files is there already. */
export function create_game(folder: string, install: boolean): void {
  const files = Object.entries(project_files(folder)).map(([name, text]) => ({ path: join(folder, name), text }));
  const paths = [...files.map(({ path }) => path), ...(install ? [join(folder, 'package-lock.json')] : [])];
  const taken = paths.find((path) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken) throw new UsageError(`tsgame new: '${taken}' exists already, so nothing was written`);
  for (const { path, text } of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  }
  console.log(`Created a game in ${folder}.`);

  // On Windows npm is a batch file, which only a shell can start.
  if (install && spawnSync('npm install', { cwd: folder, stdio: 'inherit', shell: true }).status !== 0) {
    throw new UsageError(`tsgame new: the game is written, but \`npm install\` failed in '${folder}'`);
  }
  console.log(
    `In that folder, run ${install ? '' : '`npm install`, then '}\`npm start\` to play or \`npm test\` to test.`,
  );
}
