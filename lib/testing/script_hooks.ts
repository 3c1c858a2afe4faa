// Module hooks that let a game live in any folder, with or without a package.json. Node runs them on a thread.
import { readFileSync, writeSync } from 'node:fs';
import type { InitializeHook, ResolveHook } from 'node:module';
import { compileFunction } from 'node:vm';

export interface HookSettings {
  entry: string;
  imports_fd?: number;
}

const LIBRARY = new URL('..', import.meta.url).href;

let settings: HookSettings;

export const initialize: InitializeHook<HookSettings> = (given) => {
  settings = given;
};

/** A file with no `import`, `export` or top-level `await` may be a CommonJS helper, so Node decides what it is. */
function has_module_syntax(url: URL): boolean {
  try {
    compileFunction(readFileSync(url, 'utf8'));
    return false;
  } catch {
    return true;
  }
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  // The game must share this copy of tsgame, whose clock and input the runner controls.
  if (/^tsgame(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });

  const found = await next(specifier, context);
  const is_entry = found.url === settings.entry;
  const is_library = found.url.includes('/node_modules/') || found.url.startsWith(LIBRARY);
  if (!found.url.startsWith('file:') || (is_library && !is_entry)) return found;

  if (settings.imports_fd !== undefined) writeSync(settings.imports_fd, `${found.url}\n`);
  const url = new URL(found.url);
  const is_module = url.pathname.endsWith('.js')
    ? is_entry || has_module_syntax(url)
    : /\.(tsx?|jsx)$/.test(url.pathname);
  return is_module ? { ...found, format: 'module' } : found;
};
