// Stores a game's starting saves in a recording, and unpacks them for a replay.
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, win32 } from 'node:path';
import { is_folder_name, temporary_folder } from '../../system/saves.js';
import { is_recording } from './detect.js';

export const MAX_SAVES = { bytes: 2 ** 24, entries: 4096 };

/** The path has forward slashes. The content is in base64, or null for a folder. */
export type SavedEntry = [path: string, modified_ms: number, content: string | null];

export interface CarriedSaves {
  org: string;
  app: string;
  /** Null if they were too large. */
  entries: SavedEntry[] | null;
}

/** Whether a path stays inside its folder, on every system. */
function is_safe_path(path: string): boolean {
  const climbs = path.split(/[/\\]/).some((part) => /^[. ]*$/.test(part));
  return !climbs && !path.includes('\0') && win32.parse(path).root === '';
}

/** Follows symbolic links, as the game would. Returns null if the saves are too large. */
export function read_saves(folder: string): SavedEntry[] | null {
  const entries: SavedEntry[] = [];
  let bytes = 0;
  const folders = [''];
  for (const prefix of folders) {
    for (const path of readdirSync(join(folder, prefix)).map((name) => prefix + name)) {
      const file = join(folder, path);
      const stats = statSync(file, { throwIfNoEntry: false });
      // Skip recordings: they hold keystrokes, and the one being written may itself be in this folder.
      if (!stats || !(stats.isDirectory() || (stats.isFile() && !is_recording(file)))) continue;
      if (stats.isDirectory()) folders.push(`${path}/`);
      else bytes += stats.size;
      if (bytes > MAX_SAVES.bytes || entries.length === MAX_SAVES.entries || !is_safe_path(path)) return null;
      entries.push([path, stats.mtimeMs, stats.isFile() ? readFileSync(file, 'base64') : null]);
    }
  }
  return entries;
}

function is_entry(value: unknown): value is SavedEntry {
  if (!Array.isArray(value) || value.length !== 3) return false;
  const [path, modified_ms, content] = value as unknown[];
  const has_content = content === null || typeof content === 'string';
  return typeof path === 'string' && is_safe_path(path) && Number.isFinite(modified_ms) && has_content;
}

export function is_carried_saves(value: unknown): value is CarriedSaves {
  const { org, app, entries } = Object(value) as Record<string, unknown>;
  const is_name = (name: unknown): boolean => typeof name === 'string' && is_folder_name(name) && !/^[. ]+$/.test(name);
  const is_list = Array.isArray(entries) && entries.length <= MAX_SAVES.entries && entries.every(is_entry);
  return is_name(org) && is_name(app) && (entries === null || is_list);
}

export function unpack_saves({ org, app, entries }: CarriedSaves, root: string): void {
  if (!entries) return;
  const folder = temporary_folder(root, org, app);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const [path, , content] of entries) {
    mkdirSync(content === null ? join(folder, path) : dirname(join(folder, path)), { recursive: true });
    if (content !== null) writeFileSync(join(folder, path), content, 'base64');
  }
  // A game may sort its saves by their dates.
  for (const [path, modified_ms] of entries) utimesSync(join(folder, path), modified_ms / 1000, modified_ms / 1000);
}
