// Font files. Each is read into memory once, and shared by all of its open sizes and styles.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { check_regular_file, name_of, path_of, read_file } from '../base/files.js';
import { frame_digest, hash_text, mix } from '../base/frame_digest.js';
import { built_file, require_module } from '../base/host.js';
import { native } from './native.js';

/** pygame's name for its default font, which games pass as a path. */
export const DEFAULT_FONT = 'freesansbold.ttf';

export function default_font_path(): string {
  return built_file('fonts/Arimo-Bold.ttf');
}

export interface FontFile {
  /** Identifies the file's content. */
  readonly key: string;
  /** Its name in error messages. */
  readonly display_name: string;
  readonly is_default: boolean;
}

/** FreeType reads these bytes directly, so they are kept where a game cannot reach and detach them. */
const contents = new WeakMap<FontFile, Uint8Array>();

export function bytes_of(file: FontFile): Uint8Array {
  return contents.get(file) as Uint8Array;
}

const loaded_files = new Map<string, { file: FontFile; references: number }>();
let loaded_bytes = 0;

/** Whether the loaded files exceed both a count and a total size. */
export function loaded_files_exceed(count: number, bytes: number): boolean {
  return loaded_files.size > count && loaded_bytes > bytes;
}

const digested = new Set<number>();

/** A font's first bytes hold the checksums of its tables. Another version of a library may measure it differently. */
function digest_font(bytes: Uint8Array): void {
  const versions = hash_text(`${native.get_freetype_version(true).join()} ${native.get_harfbuzz_version()}`);
  const hash = bytes.subarray(0, 4096).reduce(mix, mix(versions, bytes.length));
  if (!digested.has(hash)) frame_digest.fonts ^= hash;
  digested.add(hash);
}

/** Adds a reference to a file, and returns the copy that all its faces share. */
export function retain_file(file: FontFile): FontFile {
  const entry = loaded_files.get(file.key) ?? { file, references: 0 };
  if (entry.references++ === 0) {
    if (frame_digest.is_on) digest_font(bytes_of(file));
    loaded_files.set(file.key, entry);
    loaded_bytes += bytes_of(file).length;
  }
  return entry.file;
}

export function release_file(file: FontFile): void {
  const entry = loaded_files.get(file.key);
  if (!entry || --entry.references > 0) return;
  loaded_files.delete(file.key);
  loaded_bytes -= bytes_of(file).length;
}

export function loaded_file(key = ''): FontFile | undefined {
  return loaded_files.get(key)?.file;
}

function loaded_or_read(key: string, display_name: string, read: () => Uint8Array): FontFile {
  const file = loaded_file(key) ?? Object.freeze({ key, display_name, is_default: key === DEFAULT_FONT });
  if (!contents.has(file)) contents.set(file, read());
  return file;
}

function read_unshared(call: string, name: string, path: string): Uint8Array {
  const bytes = read_file(call, name, path);
  // Node puts small files in a pool that other Buffers share.
  return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}

/** Reads a font file, or the default font for null. The file on disk may be changed or deleted afterwards. */
export function read_font_file(call: string, name: string, given: unknown): FontFile {
  if (given === null || (given === DEFAULT_FONT && !existsSync(given))) {
    return loaded_or_read(DEFAULT_FONT, 'the default font', () => read_unshared(call, name, default_font_path()));
  }
  const [path, own_name] = [path_of(call, name, given), name_of(call, name, given)];
  const display_name = own_name === '' ? 'the data' : `'${own_name}'`;
  if (path === null) {
    const bytes = read_file(call, name, given);
    const { createHash } = require_module('node:crypto') as typeof import('node:crypto');
    return loaded_or_read(createHash('sha1').update(bytes).digest('hex'), display_name, () => new Uint8Array(bytes));
  }
  const { dev, ino, size, mtimeMs, ctimeMs } = check_regular_file(call, path);
  const key = `${resolve(path)} ${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  return loaded_or_read(key, display_name, () => read_unshared(call, name, path));
}
