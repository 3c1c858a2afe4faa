// Reports a watched game's file access and other side effects to the journal. Each thread has its own tracking.
import fs from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { require_module } from '../../base/host.js';
import { read_observer } from '../../base/read_observer.js';
import { type Interceptor, Patches } from '../patches.js';
import { is_within } from '../paths.js';
import { is_journaling, write_journal } from './journal.js';
import { CACHE_FOLDER, is_game_url, update_builtin_imports } from './modules.js';

const { O_RDWR, O_WRONLY } = fs.constants;

/** Devices and kernel files change constantly, so they are never watched. */
const SYSTEM_FILES = /^\/(dev|proc|sys)\//;

export interface ActivitySettings {
  /** Whether a path belongs to the game's saves. */
  is_save(path: string): boolean;
  /** Called before the game does something that must not be repeated. The reason completes "the game …". */
  on_side_effect(reason: string): void;
}

function opens_to_write(flags: unknown): boolean {
  if (typeof flags === 'number') return (flags & (O_WRONLY | O_RDWR)) !== 0;
  return typeof flags === 'string' && /[wa+]/.test(flags);
}

type Use = 'read' | 'wrote' | null;

const WRITERS = ['writeFile', 'appendFile', 'truncate', 'unlink', 'rm', 'rmdir', 'utimes', 'chmod', 'mkdtemp'];

/** What each function of `node:fs` does to the paths that are its first arguments. Streams go through `open`. */
const USES: Record<string, (args: unknown[]) => Use[]> = {
  open: ([, flags]) => [opens_to_write(flags) ? 'wrote' : 'read'],
  readFile: () => ['read'],
  copyFile: () => ['read', 'wrote'],
  cp: () => ['read', 'wrote'],
  rename: () => ['wrote', 'wrote'],
  mkdir: ([path]) => [fs.existsSync(path as string) ? null : 'wrote'],
  link: () => [null, 'wrote'],
  symlink: () => [null, 'wrote'],
  ...Object.fromEntries(WRITERS.map((name) => [name, (): Use[] => ['wrote']])),
};

function path_in(given: unknown): string | undefined {
  if (given instanceof URL) return given.protocol === 'file:' ? fileURLToPath(given) : undefined;
  return typeof given === 'string' || Buffer.isBuffer(given) ? resolve(given.toString()) : undefined;
}

/** `system.write_file` and `image.save` write such a file first, and then rename it. */
const is_temporary_file = (path: string): boolean => /[\\/]\.\d+-\w+\.tmp$/.test(path);

function track_files(journal: string, patches: Patches, resuming?: ActivitySettings): void {
  const tracked = new Set<string>();

  function track_use(use: Use, given: unknown): void {
    const path = use && is_journaling() && path_in(given);
    if (!path || tracked.has(use + path) || SYSTEM_FILES.test(path) || is_temporary_file(path)) return;
    if (CACHE_FOLDER && is_within(CACHE_FOLDER, path)) return;
    // A resumed game starts from its original saves, so a change to them does not need a restart.
    if (resuming?.is_save(path + sep)) return;
    tracked.add(use + path);
    if (is_game_url(pathToFileURL(path).href))
      write_journal(journal, use === 'read' ? { read: path } : { wrote: path });
    if (use === 'wrote') resuming?.on_side_effect(`wrote ${path}`);
  }

  read_observer.before_read = (path) => track_use('read', path);
  for (const [name, uses] of Object.entries(USES)) {
    const track: Interceptor = (args, proceed) => {
      uses(args).forEach((use, index) => track_use(use, args[index]));
      return proceed(args);
    };
    for (const owner of [fs, fs.promises]) patches.intercept(owner, name, track);
    patches.intercept(fs, `${name}Sync`, track);
  }
}

function track_side_effects(patches: Patches, { on_side_effect }: ActivitySettings): void {
  const net = require_module('node:net') as typeof import('node:net');
  const dgram = require_module('node:dgram') as typeof import('node:dgram');
  const child_process = require_module('node:child_process') as typeof import('node:child_process');
  const effects: [owner: object, names: string[], reason: string][] = [
    [net.Socket.prototype, ['connect'], 'used the network'],
    [net.Server.prototype, ['listen'], 'used the network'],
    [dgram.Socket.prototype, ['bind', 'send'], 'used the network'],
    [child_process.ChildProcess.prototype, ['spawn'], 'started another program'],
    [child_process, ['spawnSync', 'execSync', 'execFileSync'], 'started another program'],
  ];
  for (const [owner, names, reason] of effects) {
    for (const name of names) {
      patches.intercept(owner, name, (args, proceed) => {
        if (is_journaling()) on_side_effect(reason);
        return proceed(args);
      });
    }
  }
}

/** @param resuming Given under `--resume`. */
export function track_activity(journal: string, resuming?: ActivitySettings): void {
  const patches = new Patches();
  track_files(journal, patches, resuming);
  if (resuming) track_side_effects(patches, resuming);
  update_builtin_imports();
}
