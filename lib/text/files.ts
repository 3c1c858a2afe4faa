// Font files. Each is read whole and held once, for all the sizes and styles that are open on it.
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
  /** Equal for the same content. */
  readonly key: string;
  /** What messages call it. */
  readonly label: string;
  readonly is_default: boolean;
}

/** FreeType reads these in place, so the game must not be able to reach them, even through a Font's private fields. */
const contents = new WeakMap<FontFile, Uint8Array>();

export function bytes_of(file: FontFile): Uint8Array {
  return contents.get(file) as Uint8Array;
}

const held = new Map<string, { file: FontFile; users: number }>();
let held_bytes = 0;

/** Whether the files that have a face open pass both bounds. */
export function holds_over(count: number, bytes: number): boolean {
  return held.size > count && held_bytes > bytes;
}

const digested = new Set<number>();

/** A font's first bytes hold the checksums of its tables. Another version of a library may measure it differently. */
function digest_font(bytes: Uint8Array): void {
  const versions = hash_text(`${native.get_freetype_version(true).join()} ${native.get_harfbuzz_version()}`);
  const hash = bytes.subarray(0, 4096).reduce(mix, mix(versions, bytes.length));
  if (!digested.has(hash)) frame_digest.fonts ^= hash;
  digested.add(hash);
}

/** Counts a user of a file, and gives the copy that its users share. */
export function hold_file(file: FontFile): FontFile {
  const entry = held.get(file.key) ?? { file, users: 0 };
  if (entry.users++ === 0) {
    if (frame_digest.is_on) digest_font(bytes_of(file));
    held.set(file.key, entry);
    held_bytes += bytes_of(file).length;
  }
  return entry.file;
}

export function release_file(file: FontFile): void {
  const entry = held.get(file.key);
  if (!entry || --entry.users > 0) return;
  held.delete(file.key);
  held_bytes -= bytes_of(file).length;
}

export function held_file(key = ''): FontFile | undefined {
  return held.get(key)?.file;
}

function held_or_read(key: string, label: string, read: () => Uint8Array): FontFile {
  const file = held_file(key) ?? Object.freeze({ key, label, is_default: key === DEFAULT_FONT });
  if (!contents.has(file)) contents.set(file, read());
  return file;
}

function read_alone(call: string, name: string, path: string): Uint8Array {
  const bytes = read_file(call, name, path);
  // Node puts small files in a pool that other Buffers share.
  return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}

/** A font file, or the default font for null. A file is read whole, so it may change or go afterwards. */
export function read_font_file(call: string, name: string, given: unknown): FontFile {
  if (given === null || (given === DEFAULT_FONT && !existsSync(given))) {
    return held_or_read(DEFAULT_FONT, 'the default font', () => read_alone(call, name, default_font_path()));
  }
  const [path, own_name] = [path_of(call, name, given), name_of(call, name, given)];
  const label = own_name === '' ? 'the data' : `'${own_name}'`;
  if (path === null) {
    const bytes = read_file(call, name, given);
    const { createHash } = require_module('node:crypto') as typeof import('node:crypto');
    return held_or_read(createHash('sha1').update(bytes).digest('hex'), label, () => new Uint8Array(bytes));
  }
  const { dev, ino, size, mtimeMs, ctimeMs } = check_regular_file(call, path);
  const key = `${resolve(path)} ${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  return held_or_read(key, label, () => read_alone(call, name, path));
}
