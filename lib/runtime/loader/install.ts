// Installs the module hooks on this thread, and on any workers that it starts.
import node_module from 'node:module';
import { pathToFileURL } from 'node:url';
import { built_file } from '../../base/host.js';
import { type LoaderSettings, initialize, load, resolve } from './hooks.js';
import { add_sync_hooks } from './modules.js';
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

export function install_loader(settings: LoaderSettings): void {
  if (USES_HOOKS) {
    process.setSourceMapsEnabled(true);
    if (has_sync_hooks()) {
      initialize(settings);
      add_sync_hooks({ resolve, load } as Parameters<typeof add_sync_hooks>[0]);
    } else {
      node_module.register(pathToFileURL(built_file('runtime/loader/hooks.js')), { data: settings });
    }
    route_workers('runtime/loader/worker_main.js', { ...settings, breaks_at_start: false });
  }
}
