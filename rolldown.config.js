// Bundles lib/ into a few files. As separate modules it takes Node three times as long to load, and V8 cannot treat
// imported names as constants. tsc checks the types and writes the declarations.
import { readFileSync, readdirSync } from 'node:fs';
import { defineConfig } from 'rolldown';

const ENTRIES = [
  // The package's exports and its command.
  ...['index', 'pygame', 'math/index', 'math/rec/index', 'testing/index', 'testing/vitest', 'cli/main'],
  // Modules that run in a process or thread of their own.
  ...['testing/launch/child_main', 'testing/launch/watchdog'],
  ...['runtime/loader/hooks', 'runtime/loader/worker_main'],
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

const library = defineConfig({
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, `lib/${entry}.ts`])),
  platform: 'node',
  tsconfig: 'lib/tsconfig.json',
  // This keeps the default export a real module namespace. V8 looks names up faster there than in such a large object.
  external: (id) => id === './pygame.js' || /^(node:|[\w-]+$|@)/.test(id),
  treeshake: false,
  optimization: { inlineConst: { mode: 'all' } },
  output: {
    dir: 'dist',
    // lib/base/host.ts finds the package's root from this depth.
    chunkFileNames: 'chunks/[name].js',
    codeSplitting: {
      groups: [
        // These must load without the addon.
        { name: 'errors', test: /lib[\\/]base[\\/]errors\.ts/, priority: 3 },
        { name: 'host', test: /lib[\\/]base[\\/](host|replace_file)\.ts/, priority: 2 },
        { name: 'math', test: /lib[\\/]math[\\/]/, priority: 1 },
        { name: 'core', test: /lib[\\/]pygame\.ts/ },
      ],
    },
    keepNames: true,
    comments: false,
    sourcemap: true,
    sourcemapExcludeSources: true,
  },
});

/** @param {string} name */
function licence_of(name) {
  const file = readdirSync(`node_modules/${name}`).find((entry) => entry.startsWith('LICENSE'));
  return `/* ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}*/`;
}

/**
 * Builds a CommonJS file that contains some npm packages, with their licences.
 * @param {string} input
 * @param {string} file
 * @param {string[]} packages
 */
const commonjs = (input, file, packages) =>
  defineConfig({
    input,
    platform: 'node',
    tsconfig: 'lib/tsconfig.json',
    output: { file, format: 'cjs', comments: false, postBanner: packages.map(licence_of).join('\n') },
  });

export default [
  library,
  // These are loaded synchronously on first use, which older versions of Node allow only for CommonJS.
  commonjs('lib/text/unicode_rules.ts', 'dist/text/unicode_rules.cjs', ['bidi-js', 'linebreak', 'unicode-trie']),
  // This goes in dist/ because a bundled game has a copy of tsgame's package beside it, but none of its dependencies.
  commonjs('node-gyp-build/node-gyp-build.js', 'dist/base/node_gyp_build.cjs', ['node-gyp-build']),
];
