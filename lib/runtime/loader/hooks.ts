// Module hooks that run TypeScript from any folder, with or without a package.json.
//
// Newer versions of Node call them synchronously. Older ones run them on a thread, where `next` returns a promise.
import {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
  isBuiltin,
} from 'node:module';
import { dirname, normalize, resolve as resolve_path } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { BuildFailure } from 'esbuild';
import { is_file } from '../paths.js';
import { compile_keeping_lines, compile_to_run } from './compile.js';
import { cached } from './compile_cache.js';
import { write_journal, without_journal } from './journal.js';
import { IMPORTED_JSON, TYPESCRIPT, format_of, is_game_url, candidate_paths } from './modules.js';
import { tsconfig_in } from './tsconfig.js';

export interface LoaderSettings {
  /** The URL of the main script. */
  entry: string;
  /** The file in which to report each of the game's own modules to the watcher. */
  journal?: string;
  /** Whether the game runs under `--resume`. */
  resumes?: boolean;
  /** Whether the code that runs must keep its source's lines, for a debugger or a profiler. */
  keeps_lines?: boolean;
  /** Whether a debugger is to stop at the main script's first line. */
  breaks_at_start?: boolean;
}

type Next<Context, Output> = (name: string, context?: Partial<Context>) => Output | Promise<Output>;

let settings: LoaderSettings;

export function initialize(given: LoaderSettings): void {
  settings = given;
}

/** `require` follows Node's own rules. Older versions of Node pass no conditions when a compiled module calls it. */
const is_require = ({ conditions = [] }: { conditions?: Iterable<string> }): boolean =>
  ![...conditions].includes('import');

const is_game_file = (url: string): boolean => url === settings.entry || is_game_url(url);

const path_of = (url = ''): string => (url.startsWith('file:') ? fileURLToPath(url) : '');

/** Finds the file for a URL whose extension may be missing. The query is kept, since it makes a separate module. */
function find_file(url: URL, prefers_typescript: boolean): string | undefined {
  const paths = candidate_paths(fileURLToPath(url));
  // A compiler's stale output may lie beside its source.
  if (prefers_typescript) paths.unshift(paths[paths.length - 1]);
  const path = paths.find(is_file);
  return path && pathToFileURL(path).href + url.search + url.hash;
}

/** Resolves a path or a tsconfig alias as TypeScript would. Packages are left to Node. */
export function find_local(specifier: string, importer_url?: string): string | undefined {
  const importer = path_of(importer_url);
  if (!importer || isBuiltin(specifier)) return undefined;
  const is_path = /^(\.{1,2}$|\.{0,2}\/|file:)/.test(specifier);
  const aliases =
    is_path || !is_game_file(importer_url as string) ? [] : tsconfig_in(dirname(importer)).paths_for(specifier);
  const urls = is_path ? [new URL(specifier, importer_url)] : aliases.map((path) => pathToFileURL(path));
  return urls.map((url) => find_file(url, TYPESCRIPT.test(importer))).find(Boolean);
}

function with_format(found: ResolveFnOutput, importer_url = ''): ResolveFnOutput {
  const path = path_of(found.url);
  if (settings.journal && is_game_file(found.url)) write_journal(settings.journal, { read: path });
  // Only `resolve` can tell an import from a `require` on Node 20, so the format tells `load` to compile the JSON.
  if (path.endsWith('.json') && !importer_url.endsWith('.cts'))
    return { ...found, url: found.url + IMPORTED_JSON, format: 'module' };
  const format =
    is_game_file(found.url) || TYPESCRIPT.test(path) ? format_of(path, found.url === settings.entry) : undefined;
  return format ? { ...found, format } : found;
}

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext, ResolveFnOutput>,
): ResolveFnOutput | Promise<ResolveFnOutput> {
  if (is_require(context)) return next(specifier, context);
  // The game must get this same copy of tsgame, whose clock and input the command controls.
  if (/^tsgame(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });

  /** Node's error has the URL that it tried. Packages may also import files without their extensions. */
  function recover(failure: unknown): ResolveFnOutput | Promise<ResolveFnOutput> {
    const { url } = failure as { url?: unknown };
    if (typeof url !== 'string' || !url.startsWith('file:')) throw failure;
    const found = find_file(new URL(url), false);
    if (found && found !== url) return attempt(found);
    // The missing file is probably about to be written, so ask the watcher to watch for it.
    if (settings.journal && is_game_url(url)) {
      for (const path of candidate_paths(fileURLToPath(url)))
        write_journal(settings.journal, { read: normalize(path) });
    }
    throw failure;
  }

  const finish = (found: ResolveFnOutput): ResolveFnOutput => with_format(found, context.parentURL);

  function attempt(name: string): ResolveFnOutput | Promise<ResolveFnOutput> {
    try {
      const found = next(name, context);
      return found instanceof Promise ? found.then(finish, recover) : finish(found);
    } catch (failure) {
      return recover(failure);
    }
  }

  return attempt(find_local(specifier, context.parentURL) ?? specifier);
}

export function load(
  url: string,
  context: LoadHookContext,
  next: Next<LoadHookContext, LoadFnOutput>,
): LoadFnOutput | Promise<LoadFnOutput> {
  const path = path_of(url);
  const breaks_at_start = settings.breaks_at_start === true && url === settings.entry;
  const is_imported_json = path.endsWith('.json') && context.format === 'module';
  if (!breaks_at_start && !is_imported_json && !TYPESCRIPT.test(path)) return next(url, context);
  const format = format_of(path, url === settings.entry) ?? 'module';
  const keeps_lines = settings.keeps_lines && format === 'module' && !is_imported_json && is_game_file(url);
  try {
    const source = without_journal(() =>
      keeps_lines
        ? compile_keeping_lines(path, breaks_at_start ? 'debugger;' : '')
        : cached('compiled', path, () => compile_to_run(path)),
    );
    return { format, source, shortCircuit: true };
  } catch (failure) {
    const { location, text } = (failure as Partial<BuildFailure>).errors?.[0] ?? {};
    if (!location) throw failure;
    // esbuild's own stack would only hide the location of the error.
    const message = `${resolve_path(dirname(path), location.file)}:${location.line}:${location.column + 1}: ${text}`;
    throw Object.assign(new SyntaxError(message), { stack: `SyntaxError: ${message}` });
  }
}
