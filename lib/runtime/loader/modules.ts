// Decides which files are a game's own, and each one's module format. `tsgame run` and packed games both use it.
import { readFileSync } from 'node:fs';
import node_module, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from 'node:module';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { find_cache_folder } from '../../base/cache.js';
import { PACKAGE_ROOT, built_file, manifest } from '../../base/host.js';

/** The files that must be compiled before Node can run them. */
export const TYPESCRIPT = /\.([cm]?ts|[jt]sx)$/;

/** Added to the URL of imported JSON, so that Node does not give that module to a `require` of the same file. */
export const IMPORTED_JSON = '#imported';

export const CACHE_FOLDER = find_cache_folder(PACKAGE_ROOT, manifest.is_packed);

const OWN_FOLDERS = [built_file(''), CACHE_FOLDER ?? []].flat().map((folder) => `${pathToFileURL(folder).href}/`);

export function is_game_url(url: string): boolean {
  return (
    url.startsWith('file:') && !url.includes('/node_modules/') && !OWN_FOLDERS.some((folder) => url.startsWith(folder))
  );
}

/** The files that an import path may mean, by the rules of TypeScript and bundlers. */
export function candidate_paths(path: string): string[] {
  const endings = ['', '.ts', '.tsx', '.js', '/index.ts', '/index.js'];
  return [...endings.map((ending) => path + ending), path.replace(/(?<=\.[cm]?)js(x?)$/, 'ts$1')];
}

function has_module_syntax(path: string): boolean {
  try {
    compileFunction(readFileSync(path, 'utf8'));
    return false;
  } catch {
    return true;
  }
}

/**
 * A game's files are ES modules, whatever its package.json says. But a `.js` file with no `import`, `export` or
 * top-level `await` may be CommonJS. For such a file, and for JSON, this returns undefined and Node decides.
 */
export function format_of(path: string, is_entry: boolean): 'module' | 'commonjs' | undefined {
  if (/\.c[jt]s$/.test(path)) return 'commonjs';
  if (path.endsWith('.js')) return is_entry || has_module_syntax(path) ? 'module' : undefined;
  return /\.(m[jt]s|tsx?|jsx)$/.test(path) ? 'module' : undefined;
}

type SyncHook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Output,
) => Output;

interface SyncHooks {
  resolve?: SyncHook<ResolveHookContext, ResolveFnOutput>;
  load?: SyncHook<LoadHookContext, LoadFnOutput>;
}

/** `module.registerHooks`, which Node 20 lacks. */
export function add_sync_hooks(hooks: SyncHooks): void {
  (node_module as unknown as { registerHooks(hooks: SyncHooks): void }).registerHooks(hooks);
}

/** Updates the named exports of Node's modules after their default exports are patched. Deno cannot do this. */
export function update_builtin_imports(): void {
  if (!process.versions.deno) node_module.syncBuiltinESMExports();
}
