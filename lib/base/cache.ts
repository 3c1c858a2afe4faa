// Where tsgame caches compiled code. Every entry can be rebuilt, so a cache that cannot be read or written is ignored.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { unique_name } from './replace_file.js';

/** A short name for some text, from the hash FNV-1a. Loading node:crypto would take longer than all of the caching. */
export function hash_name(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

function user_cache_folder(): string | undefined {
  const { HOME, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA;
  if (process.platform === 'darwin') return HOME && join(HOME, 'Library/Caches');
  return XDG_CACHE_HOME || (HOME && join(HOME, '.cache'));
}

function is_writable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The cache is inside tsgame's package, so that an update or an uninstall clears it. A read-only package uses the user's
 * cache folder instead. So does a packed game, since a new file in its folder would break its signature.
 */
export function find_cache_folder(package_root: string, is_packed = false): string | undefined {
  if (!is_packed && is_writable(package_root)) return join(package_root, 'node_modules/.cache/tsgame');
  const folder = user_cache_folder();
  return folder ? join(folder, 'tsgame/code', hash_name(package_root)) : undefined;
}

export function read_cache_file(path: string): Buffer | undefined {
  try {
    return fs.readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Writes and then renames, so that another process never reads half a file. Returns whether that worked. */
export function write_cache_file(path: string, content: Uint8Array | string): boolean {
  const temporary = `${path}.${unique_name()}`;
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(temporary, content, { flag: 'wx' });
    fs.renameSync(temporary, path);
    return true;
  } catch {
    if (fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
    return false;
  }
}

/**
 * An entry is a key, and then its data twice. Damaged bytecode can crash V8, and comparing two copies detects damage
 * much faster than a checksum in JavaScript would.
 */
export function write_cache_entry(path: string, key: string, data: Buffer): void {
  write_cache_file(path, Buffer.concat([Buffer.from(`${key}\n`), data, data]));
}

/** Returns undefined if the entry is missing, damaged or has another key. */
export function read_cache_entry(path: string, key: string): Buffer | undefined {
  const [bytes, header] = [read_cache_file(path), Buffer.from(`${key}\n`)];
  if (!bytes?.subarray(0, header.length).equals(header)) return undefined;
  const middle = (header.length + bytes.length) >> 1;
  const data = bytes.subarray(header.length, middle);
  return data.length > 0 && data.equals(bytes.subarray(middle)) ? data : undefined;
}
