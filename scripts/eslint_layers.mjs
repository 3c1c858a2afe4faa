// The ESLint rule that keeps the layers of lib/ in order. It judges where an import leads, however it is spelled.
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ROOT } from './lib/run.mjs';

/** A layer may import only from those before it. '.' is the files of lib/ itself, which make the `pygame` namespace. */
const LAYERS = [
  'base',
  'math',
  'graphics',
  'text',
  'system',
  'sprite',
  'render',
  'audio',
  'c_api',
  '.',
  'runtime',
  'testing',
  'cli',
];

/** What must load without the addon, and so may import nothing else of ours. */
const WITHOUT_ADDON = /^(math\/|base\/(check|errors|keywords|limits|host)\.)/;

/** @param {string} path */
const within_lib = (path) => relative(join(ROOT, 'lib'), path).replaceAll(sep, '/');

/** @param {string} file */
const layer_of = (file) => (file.includes('/') ? file.split('/')[0] : '.');

/**
 * @param {string} importer An absolute path.
 * @param {string} specifier
 * @returns {string | undefined} What is wrong with the import.
 */
function find_fault(importer, specifier) {
  if (/^tsgame(\/|$)/.test(specifier)) return 'Import a file of lib/ by its path.';
  if (!specifier.startsWith('.')) return undefined;
  const [from, to] = [importer, resolve(dirname(importer), specifier)].map(within_lib);
  const stray = [from, to].find((file) => !LAYERS.includes(layer_of(file)));
  if (stray) return `${stray} is in no layer of scripts/eslint_layers.mjs.`;
  if (LAYERS.indexOf(layer_of(to)) > LAYERS.indexOf(layer_of(from))) return `${to} is in a later layer than ${from}.`;
  return WITHOUT_ADDON.test(from) && !WITHOUT_ADDON.test(to) ? `${from} must load without the addon.` : undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  create: (context) => ({
    /** @param {import('estree').Literal} node The source of any import, export, `import()` or imported type. */
    'Literal.source'(node) {
      const message = find_fault(context.filename, String(node.value));
      if (message) context.report({ node, message });
    },
  }),
};
