// Loads tsgame's own code through V8's code cache. Each entry in dist/ is a small ES module that calls this one.
//
// Node 20 cannot cache an ES module, and later versions can do so only for those that load after a program asks them to.
// So the build turns each shared chunk into one function (scripts/lib/chunk_functions.mjs), which runs here as a
// vm.Script. A bundler takes only the entries and this file, and the chunks are read from the copy of the package.
import fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Script, runInThisContext } from 'node:vm';
import { find_cache_folder, read_cache_entry, write_cache_entry } from './cache.js';

/** A chunk's code. It returns the chunk's exports. */
type Chunk = (require: typeof load, dynamic_import: typeof import_module, url: string) => object;

interface Package {
  root: string;
  cache: string | undefined;
}

const CHUNK_PREFIX = 'export default ';

/** A longer run can spare a few milliseconds to add the functions that it used, if they make the cache this much larger. */
const [REFRESH_AFTER_SECONDS, MIN_GROWTH] = [1, 1.05];

// Virtual time replaces it.
const uptime = process.uptime.bind(process);

/** Bun and Deno have no code cache, and in a test runner's sandbox a Script would get the wrong globals. */
const USES_SCRIPTS = !process.versions.bun && !process.versions.deno && runInThisContext('Object') === Object;

/** The build defines it, for Node's own modules. */
declare const require: (name: string) => unknown;

const loaded = new Map<string, object>();
const scripts: { script: Script; file: string; key: string; cached_bytes: number }[] = [];
let own_package: Package | undefined;

/** Where the package may be: around this file, or in a node_modules above a bundle or its executable. */
function* possible_roots(): Generator<string> {
  // A CommonJS bundle has no URL.
  const here = dirname(import.meta.url ? fileURLToPath(import.meta.url) : process.argv[1]);
  yield resolve(here, '../..');
  for (const start of [here, dirname(process.execPath)]) {
    for (let folder = start, last; folder !== last; [last, folder] = [folder, dirname(folder)]) {
      yield join(folder, 'node_modules/tsgame');
    }
  }
}

function find_package(): Package {
  for (const root of possible_roots()) {
    try {
      const text = fs.readFileSync(join(root, 'package.json'), 'utf8');
      const { name, is_packed } = JSON.parse(text) as { name?: string; is_packed?: boolean };
      // V8 counts no coverage in code that comes from a cache.
      if (name === 'tsgame')
        return { root, cache: process.env.NODE_V8_COVERAGE ? undefined : find_cache_folder(root, is_packed) };
    } catch {
      // There is no package.json, or it is not valid JSON.
    }
  }
  throw new Error(
    'tsgame cannot find its own files. A bundled game needs a copy of node_modules/tsgame beside it; ' +
      '`tsgame pack` makes a download that has all it needs.',
  );
}

function compile(path: string, cache: string | undefined): Chunk {
  const { size, mtimeMs, ctimeMs } = fs.statSync(path);
  // The padding keeps every position in the source as it is in the file.
  const source = `${'('.padEnd(CHUNK_PREFIX.length)}${fs.readFileSync(path, 'latin1').slice(CHUNK_PREFIX.length)}\n)`;
  const filename = pathToFileURL(path).href;
  if (!USES_SCRIPTS) return (0, eval)(`${source}\n//# sourceURL=${filename}`) as Chunk;
  const file = cache && join(cache, `node-${process.versions.node}`, process.arch, basename(path, '.js'));
  // V8 checks its own version and flags, but only the length of the source. npm gives every file the same mtime.
  const key = `${size} ${mtimeMs} ${ctimeMs}`;
  const cached = file ? read_cache_entry(file, key) : undefined;
  const script = new Script(source, { filename, cachedData: cached });
  if (file && scripts.length === 0) process.on('exit', save_code);
  if (file) scripts.push({ script, file, key, cached_bytes: cached && !script.cachedDataRejected ? cached.length : 0 });
  return script.runInThisContext() as Chunk;
}

/** This runs at exit, so that the cache also has the functions that V8 compiled only when they were first called. */
function save_code(): void {
  for (const { script, file, key, cached_bytes } of scripts) {
    if (cached_bytes > 0 && uptime() < REFRESH_AFTER_SECONDS) continue;
    const code = script.createCachedData();
    if (code.length > MIN_GROWTH * cached_bytes) write_cache_entry(file, key, code);
  }
}

const path_of = (name: string): string => join((own_package ??= find_package()).root, 'dist', name);

/** `import()` for a chunk, since a Script from the code cache cannot use it directly. */
function import_module(specifier: string): Promise<unknown> {
  return import(specifier.startsWith('chunks/') ? pathToFileURL(path_of(specifier)).href : specifier);
}

/**
 * The exports of a chunk, or of one of Node's own modules.
 *
 * @param bundled The chunk's code, from an entry that must work without the package. The first to load is shared.
 */
export function load(name: string, bundled?: Chunk): object {
  if (!name.startsWith('chunks/')) return require(name) as object;
  let exports = loaded.get(name);
  if (!exports) {
    const path = bundled ? '' : path_of(name);
    exports = (bundled ?? compile(path, own_package?.cache))(load, import_module, path && pathToFileURL(path).href);
    loaded.set(name, exports);
  }
  return exports;
}
