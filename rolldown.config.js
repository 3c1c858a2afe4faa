// Bundles lib/ into a few files. As separate modules it takes Node three times as long to load, and V8 cannot treat
// imported names as constants. tsc checks the types and writes the declarations.
import { readFileSync, readdirSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import { LOADER, chunk_functions } from './scripts/lib/chunk_functions.mjs';

/** These packages are needed at start-up, so they go in the chunks, where their compiled code is cached too. */
const INCLUDED = /^(ndarray|node-gyp-build|get-tsconfig|@sinonjs\/fake-timers|@rgrove\/parse-xml|fzstd)(\/|$)/;

const ENTRIES = [
  // The package's exports and its command.
  ...['index', 'pygame', 'math/index', 'math/rec/index', 'testing/index', 'testing/vitest', 'cli/main'],
  ...['kit/index', 'tiled/index', 'ui/index'],
  // Modules that run in a process or thread of their own.
  ...['testing/launch/child_main', 'testing/launch/watchdog'],
  ...['runtime/loader/hooks', 'runtime/loader/worker_main', 'background/worker_main'],
  // For `node --import`, in the project's own scripts.
  'runtime/loader/register',
  ...['cli/profile/probe_thread', 'cli/watch/watchdog', 'cli/packed/start', 'cli/packed/worker_main'],
  // Internal modules that the project's own tests import.
  ...[
    'audio/offline',
    'system/device_events',
    'system/hooks',
    'system/timeline',
    'system/window/headless',
    'runtime/recording/reader',
  ],
];

/** @type {import('rolldown').InputOptions} */
const COMMON = { platform: 'node', tsconfig: 'lib/tsconfig.json' };

/**
 * The licences of the npm packages in a chunk, as comments.
 * @param {import('rolldown').RenderedChunk} chunk
 */
function licences_in({ moduleIds }) {
  const folders = moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []);
  const comments = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `/* ${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : `${license} licence\n`}*/`;
  });
  return comments.join('\n');
}

const library = defineConfig({
  ...COMMON,
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, `lib/${entry}.ts`])),
  plugins: [chunk_functions(['math/index', 'math/rec/index'])],
  // This keeps the default export a real module namespace. V8 looks names up faster there than in such a large object.
  external: (id, importer = '') =>
    /^[./]+\/pygame\.js$/.test(id) ||
    (/^(node:|[\w-]+$|@)/.test(id) && !INCLUDED.test(id) && !importer.includes('node_modules')),
  makeAbsoluteExternalsRelative: false,
  treeshake: false,
  optimization: { inlineConst: { mode: 'all' } },
  output: {
    dir: 'dist',
    // lib/base/host.ts and lib/base/chunk_loader.ts find the package's root from this depth.
    chunkFileNames: 'chunks/[name].js',
    codeSplitting: {
      groups: [
        // A group also takes what its modules import, unless a group of higher priority has it. Only `core` and
        // `game_flags` load the addon. Each file costs time at start-up, so `tsgame run` has only two of its own.
        { name: 'errors', test: /lib[\\/]base[\\/]errors\.ts/, priority: 6 },
        { name: 'host', test: /lib[\\/]base[\\/](cache|host|near_match|replace_file)\.ts/, priority: 5 },
        { name: 'math', test: /lib[\\/]math[\\/]/, priority: 4 },
        { name: 'core', test: /lib[\\/]pygame\.ts/, priority: 3 },
        { name: 'run', test: /lib[\\/](cli[\\/]run|runtime[\\/]call_sites)\.ts/, priority: 2 },
        { name: 'game_flags', test: /lib[\\/]cli[\\/]game_flags\.ts/, priority: 1 },
      ],
    },
    // chunk_functions.mjs defines `require`.
    polyfillRequire: false,
    postFooter: licences_in,
    keepNames: true,
    comments: false,
    sourcemap: true,
    sourcemapExcludeSources: true,
  },
});

/** It is the only part of tsgame that a game's bundler needs to include. */
const loader = defineConfig({
  ...COMMON,
  input: { [LOADER.replace('.js', '')]: `lib/${LOADER.replace('.js', '.ts')}` },
  plugins: [chunk_functions([])],
  output: { dir: 'dist', polyfillRequire: false, comments: false, sourcemap: true, sourcemapExcludeSources: true },
});

/** This is loaded synchronously on first use, which older versions of Node allow only for CommonJS. */
const unicode_rules = defineConfig({
  ...COMMON,
  input: 'lib/text/unicode_rules.ts',
  output: { file: 'dist/text/unicode_rules.cjs', format: 'cjs', comments: false, postFooter: licences_in },
});

export default [library, loader, unicode_rules];
