// Module hooks that let a game live in any folder, with or without a package.json. They stand on either side of tsx's.
//
// Newer Nodes call them directly. Older ones load this file on a thread, and there `next` gives a promise.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from 'node:module';
import { normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile_in_place } from './compile.js';
import { note } from './journal.js';
import { TYPESCRIPT, format_of, is_own_url, spellings } from './modules.js';

export interface LoaderSettings {
  /** The URL of the main script. */
  entry: string;
  /** The file in which to note each of the game's own files. */
  journal?: string;
  /** Whether the code that runs must keep its source's lines, for a debugger or a profiler. */
  keeps_lines?: boolean;
  /** Whether a debugger is to stop at the main script's first line. */
  breaks?: boolean;
}

type Next<Context, Output> = (name: string, context?: Partial<Context>) => Output | Promise<Output>;

let settings: LoaderSettings;

export function initialize(given: LoaderSettings): void {
  settings = given;
}

/** Only the direct hooks see `require`, which keeps Node's own rules. */
const is_require = ({ conditions }: { conditions: string[] }): boolean => !conditions.includes('import');

const is_own = (url: string): boolean => url === settings.entry || is_own_url(url);

function with_format(found: ResolveFnOutput): ResolveFnOutput {
  if (!is_own(found.url)) return found;
  const path = fileURLToPath(found.url);
  if (settings.journal) note(settings.journal, { read: path });
  return format_of(path, found.url === settings.entry) === 'module' ? { ...found, format: 'module' } : found;
}

/** An import that fails is often of a file that is about to be written, so a watcher looks out for it. */
function note_missing(failure: unknown): never {
  const { url } = failure as { url?: unknown };
  if (settings.journal && typeof url === 'string' && is_own_url(url)) {
    for (const path of spellings(fileURLToPath(url))) note(settings.journal, { read: normalize(path) });
  }
  throw failure;
}

/** tsx calls this one, and so takes our word for what is a module. */
export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext, ResolveFnOutput>,
): ResolveFnOutput | Promise<ResolveFnOutput> {
  if (is_require(context)) return next(specifier, context);
  // The game must share this copy of tsgame, whose clock and input the runner controls.
  if (/^tsgame(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  try {
    const found = next(specifier, context);
    return found instanceof Promise ? found.then(with_format, note_missing) : with_format(found);
  } catch (failure) {
    note_missing(failure);
  }
}

/** tsx puts a file's code on one line, and takes a question mark in its path for the start of a query. */
export function needs_own_compiler(url: string, { keeps_lines }: LoaderSettings): boolean {
  return keeps_lines === true || /%3F/i.test(url);
}

/** This one calls tsx, or stands in for it. */
export function load(
  url: string,
  context: LoadHookContext,
  next: Next<LoadHookContext, LoadFnOutput>,
): LoadFnOutput | Promise<LoadFnOutput> {
  if (context.format !== 'module' || !is_own(url) || !needs_own_compiler(url, settings)) return next(url, context);
  const [path, breaks] = [fileURLToPath(url), settings.breaks === true && url === settings.entry];
  if (!breaks && !TYPESCRIPT.test(path)) return next(url, context);
  return { format: 'module', source: compile_in_place(path, breaks ? 'debugger;' : ''), shortCircuit: true };
}
