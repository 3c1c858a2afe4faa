// Installs the module hooks on this thread, and on any workers that it starts.
import node_module from 'node:module';
import { pathToFileURL } from 'node:url';
import { built_file } from '../../base/host.js';
import { type LoaderSettings, initialize, load, resolve } from './hooks.js';
import { add_sync_hooks } from './modules.js';
import { prelink } from './prelink.js';
import { route_workers } from './workers.js';

/** Bun and Deno run TypeScript themselves. */
export const USES_HOOKS = !process.versions.bun && !process.versions.deno;

/** For each major version of Node, the minor and patch versions from which `registerHooks` works correctly. */
const SYNC_HOOKS_SINCE: Record<number, number[] | undefined> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] };

function has_sync_hooks(): boolean {
  const [major, minor, patch] = process.versions.node.split('.').map(Number);
  const from = SYNC_HOOKS_SINCE[major];
  return from ? (minor - from[0] || patch - from[1]) >= 0 : major >= 26;
}

function add_hooks(settings: LoaderSettings): void {
  if (has_sync_hooks()) add_sync_hooks({ resolve, load } as Parameters<typeof add_sync_hooks>[0]);
  else node_module.register(pathToFileURL(built_file('runtime/loader/hooks.js')), { data: settings });
}

function prepare_thread(settings: LoaderSettings): void {
  process.setSourceMapsEnabled(true);
  initialize(settings);
  route_workers('runtime/loader/worker_main.js', { ...settings, breaks_at_start: false });
}

export function install_loader(settings: LoaderSettings): void {
  if (!USES_HOOKS) return;
  prepare_thread(settings);
  add_hooks(settings);
}

/** Runs the main script, without hooks if that is possible and faster. */
export async function import_game(settings: LoaderSettings): Promise<unknown> {
  if (!USES_HOOKS) return import(settings.entry);
  prepare_thread(settings);
  // Debuggers, profilers and coverage tools know a module by its real URL.
  const needs_real_urls = settings.keeps_lines || process.env.NODE_V8_COVERAGE;
  const prelinked = has_sync_hooks() || needs_real_urls ? undefined : prelink(settings);
  try {
    if (prelinked) return await import(prelinked);
  } catch (failure) {
    // This error names files in the cache. None of the game has run yet, so let the hooks report it instead.
    if (!(failure instanceof SyntaxError && failure.message.startsWith('The requested module'))) throw failure;
  }
  add_hooks(settings);
  return import(settings.entry);
}
