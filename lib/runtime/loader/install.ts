// Teaches this thread, and the workers that it starts, to import a game.
import node_module from 'node:module';
import { pathToFileURL } from 'node:url';
import { built_file } from '../../base/host.js';
import { type LoaderSettings, initialize, load, needs_own_compiler, resolve } from './hooks.js';
import { note_files } from './journal.js';
import { add_direct_hooks } from './modules.js';
import { route_workers } from './workers.js';

/** Bun and Deno run TypeScript themselves. */
export const USES_HOOKS = !process.versions.bun && !process.versions.deno;

/** The minor and patch of each Node from which `registerHooks` is sound, and tsx uses it. Our hooks must do as its do. */
const DIRECT_HOOKS_FROM: Record<number, number[] | undefined> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] };

function has_direct_hooks(): boolean {
  const [major, minor, patch] = process.versions.node.split('.').map(Number);
  const from = DIRECT_HOOKS_FROM[major];
  return from ? (minor - from[0] || patch - from[1]) >= 0 : major >= 26;
}

/** Each hook calls those that were added before it. */
function add_hook(name: 'resolve' | 'load', settings: LoaderSettings): void {
  if (has_direct_hooks()) {
    initialize(settings);
    add_direct_hooks({ [name]: { resolve, load }[name] });
  } else {
    node_module.register(pathToFileURL(built_file(`runtime/loader/${name}_thread.js`)), { data: settings });
  }
}

export async function install_loader(settings: LoaderSettings): Promise<void> {
  if (USES_HOOKS) {
    const { register: add_tsx_hooks } = await import('tsx/esm/api');
    add_hook('resolve', settings);
    add_tsx_hooks();
    if (has_direct_hooks() || needs_own_compiler(settings.entry, settings)) add_hook('load', settings);
    route_workers('runtime/loader/worker_main.js', { ...settings, breaks: false });
  }
  if (settings.journal) note_files(settings.journal);
}
