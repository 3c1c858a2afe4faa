// Starts a game without module hooks, on versions of Node where those need a thread that takes longer to start than the
// game does.
//
// Each of the game's modules is compiled to a file in the cache, with its imports changed to point at the others. Node
// then loads those as ordinary ES modules. `import.meta` and stack traces still name the source. A game that needs the
// hooks for anything, such as a package or `import()`, is left to them.
import { readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AnyNode } from 'acorn';
import { read_cache_file, write_cache_file } from '../../base/cache.js';
import { PACKAGE_ROOT, manifest, require_module } from '../../base/host.js';
import { compile_for_node, with_map } from './compile.js';
import { cache_path, cached } from './compile_cache.js';
import { type LoaderSettings, find_local } from './hooks.js';
import { write_journal, without_journal } from './journal.js';
import { TYPESCRIPT, format_of, is_game_url } from './modules.js';

/** A module's code, cut so that the items at odd indices are its import specifiers. Null if it needs the hooks. */
type Template = string[] | null;

/** It is as long as `import.meta`, so that the source map stays valid. */
const META = '__tsgmeta()';

function make_template(path: string): Template {
  const { parse } = require_module('acorn') as typeof import('acorn');
  const { full } = require_module('acorn-walk') as typeof import('acorn-walk');
  const compiled =
    TYPESCRIPT.test(path) || path.endsWith('.json') ? compile_for_node(path, process.versions.node) : null;
  let code = compiled?.code ?? readFileSync(path, 'utf8');
  // A source map's URL is relative to its module, and `import.meta.resolve` uses the module's real location.
  let needs_hooks = /sourceMappingURL=|import\s*\.\s*meta(?!\.(url|dirname|filename)\b)/.test(code);
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  full(program, (node: AnyNode) => {
    needs_hooks ||= node.type === 'ImportExpression';
    if (node.type !== 'MetaProperty' || node.meta.name !== 'import') return;
    code = code.slice(0, node.start) + META.padEnd(node.end - node.start) + code.slice(node.end);
  });

  const template = [];
  let copied = 0;
  for (const node of program.body) {
    if (!('source' in node) || !node.source) continue;
    template.push(code.slice(copied, node.source.start), String(node.source.value));
    copied = node.source.end;
    needs_hooks ||= node.attributes.length > 0;
  }
  const url = pathToFileURL(path).href;
  const meta = JSON.stringify({ url, dirname: dirname(path), filename: path });
  const rest = `${code.slice(copied)}\nfunction ${META} { return ${meta}; }\n//# sourceURL=${url}`;
  return needs_hooks ? null : [...template, compiled ? with_map({ ...compiled, code: rest }, url) : rest];
}

/** @returns The URL to import in place of the main script, or undefined if the game needs the hooks. */
export function prelink({ entry, journal }: LoaderSettings): string | undefined {
  /** The source of each file in the cache. */
  const sources = new Map<string, string>();

  function resolve(specifier: string, importer: string): string | undefined {
    if (isBuiltin(specifier)) return specifier;
    const own_entry = /^tsgame(\/|$)/.test(specifier) && manifest.exports[specifier.replace('tsgame', '.')]?.default;
    if (own_entry) return pathToFileURL(join(PACKAGE_ROOT, own_entry)).href;
    const found = /[?#]/.test(specifier) ? undefined : find_local(specifier, importer);
    const url = found && pathToFileURL(realpathSync(fileURLToPath(found))).href;
    return url && (url === entry || is_game_url(url)) ? link(url) : undefined;
  }

  function link(url: string): string | undefined {
    const path = fileURLToPath(url);
    const file = cache_path('linked', path)?.concat('.mjs');
    if (!file) return undefined;
    if (sources.has(file)) return sources.get(file) === path ? pathToFileURL(file).href : undefined;
    sources.set(file, path);
    if (journal) write_journal(journal, { read: path });
    if (!path.endsWith('.json') && format_of(path, url === entry) !== 'module') return undefined;

    const parts = JSON.parse(cached('templates', path, () => JSON.stringify(make_template(path)))) as Template;
    if (!parts) return undefined;
    for (let index = 1; index < parts.length; index += 2) {
      const target = resolve(parts[index], url);
      if (!target) return undefined;
      parts[index] = JSON.stringify(target);
    }
    const code = parts.join('');
    const is_written = read_cache_file(file)?.toString() === code || write_cache_file(file, code);
    return is_written ? pathToFileURL(file).href : undefined;
  }

  try {
    return without_journal(() => link(entry));
  } catch {
    // The hooks will meet the same error, and report it at the right place.
    return undefined;
  }
}
