// The ESLint settings that keep the layers of lib/ in order, and refuse import cycles.
import { join } from 'node:path';
import import_x, { createNodeResolver } from 'eslint-plugin-import-x';
import { ROOT } from './lib/run.mjs';

/** The files directly in lib/, which make up the `pygame` namespace. */
const NAMESPACE = ['pygame.ts', 'index.ts'];

/** Entries that a game could have written itself: of the layers before them, they import only the namespace. */
const ADD_ONS = ['kit', 'tiled', 'ui'];

/** Paths in lib/. A layer may import only from itself and the layers before it. */
const LAYERS = [
  'base',
  'math',
  'graphics',
  'text',
  'system',
  'sprite',
  'render',
  'audio',
  'background',
  'c_api',
  NAMESPACE,
  ...ADD_ONS,
  'runtime',
  'testing',
  'cli',
];

/** These must load without the addon, so they may import only each other. */
const WITHOUT_ADDON = ['math', ...['check', 'errors', 'keywords', 'limits', 'host'].map((name) => `base/${name}.ts`)];

/** Folders of lib/graphics that share the private fields of a Surface. Other code imports only their index. */
const SURFACE_FOLDERS = ['surface', 'queue'];

const NO_LAYER = 'Both files must be in one of the layers that scripts/eslint_imports.mjs lists.';

/** In a zone, the files of `target` may not import the files of `from`. */
const zones = [
  ...LAYERS.slice(0, -1).map((layer, i) => ({
    target: layer,
    from: LAYERS.slice(i + 1).flat(),
    message: 'It is in a later layer than this file.',
  })),
  { target: WITHOUT_ADDON, from: '.', except: WITHOUT_ADDON, message: 'This file must load without the addon.' },
  { target: ADD_ONS, from: '.', except: [...ADD_ONS, 'pygame.ts'], message: 'Use the public API, from pygame.js.' },
  { target: '.', from: '../dist', message: 'Import a file of lib/ by its path.' },
  {
    target: '.',
    from: '..',
    except: ['node_modules', 'dist', ...LAYERS.flat().map((path) => `lib/${path}`)],
    message: NO_LAYER,
  },
  { target: `!(${LAYERS.flat().join('|')})/**`, from: '.', message: NO_LAYER },
];

const INLINE_TYPE_EXPORT = {
  selector: '[source][exportKind=value]:has(ExportSpecifier):not(:has(ExportSpecifier[exportKind=value]))',
  message: 'Use `export type`. This form loads the module at run time, and could hide a cycle.',
};

const IMPORT_IN_TYPE = {
  selector: 'TSImportType[source.value=/^(\\.|tsgame)/]',
  message: 'Use an `import type` statement, which is checked against the layers.',
};

/** The plugin does not follow these forms, so `no-restricted-syntax` refuses them. */
export const UNCHECKED_IMPORTS = [INLINE_TYPE_EXPORT, IMPORT_IN_TYPE];

/** @type {import('eslint').Linter.Config[]} */
export const imports = [
  {
    files: ['lib/**/*.ts'],
    plugins: { 'import-x': /** @type {import('eslint').ESLint.Plugin} */ (import_x) },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: join(ROOT, 'lib'), zones }],
      // In a cycle, what a module can use while it loads depends on which file was imported first. `import type` is
      // erased and `import()` runs later, so neither counts.
      'import-x/no-cycle': ['error', { ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true }],
      'import-x/no-self-import': 'error',
      // `import { type A }` loads the module, though no-cycle assumes that it does not.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-syntax': ['error', ...UNCHECKED_IMPORTS],
    },
  },
  // The last layer may import any other.
  { files: ['lib/cli/**/*.ts'], rules: { 'no-restricted-syntax': ['error', INLINE_TYPE_EXPORT] } },
  {
    files: ['lib/**/*.ts'],
    ignores: SURFACE_FOLDERS.map((folder) => `lib/graphics/${folder}/**`),
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: SURFACE_FOLDERS.map((name) => ({ regex: `/${name}/(?!index)`, message: `Use ${name}/index.js.` })),
        },
      ],
      'no-restricted-properties': [
        'error',
        ...['_shared', '_origin_x', '_pitch', '_palette', '_clip_x', '_blends'].map((property) => ({
          property,
          message: "Use the functions of surface/index.js: a Surface's fields are private.",
        })),
      ],
    },
  },
];
