// Font files, read whole and shared by the Fonts that name them.
import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { check_regular_file, name_of, path_of, read_file } from '../../base/files.js';
import { built_file } from '../../base/package.js';
import { BoundedCache } from './cache.js';
import { hide_boldness, hide_empty_hints, may_have_color } from './sfnt.js';

/** pygame's name for its default font, which games pass as a path. */
export const DEFAULT_FONT = 'freesansbold.ttf';

export interface FontFile {
  /** Equal for the same content. */
  readonly key: string;
  readonly label: string;
  readonly bytes: Uint8Array;
  readonly has_color: boolean;
}

const files = new BoundedCache<FontFile & { last_use: number }>();

function cached_file(key: string, label: string, read: () => Buffer): FontFile {
  return files.get(key, () => {
    const bytes = read();
    hide_empty_hints(bytes);
    return [{ key, label, bytes, has_color: may_have_color(bytes), last_use: 0 }, bytes.length];
  });
}

function read_default_font(): Buffer {
  const bytes = readFileSync(built_file('fonts/Arimo-Bold.ttf'));
  // pygame's default font is bold in the same way: to the eye, but not by its flags.
  hide_boldness(bytes);
  return bytes;
}

/** A font file, or the default font for null. A file is read whole, so it may change or go afterwards. */
export function read_font_file(call: string, given: unknown): FontFile {
  if (given === null || (given === DEFAULT_FONT && !existsSync(given))) {
    return cached_file('default', 'the default font', read_default_font);
  }
  const [path, name] = [path_of(call, 'name', given), name_of(call, 'name', given)];
  const label = name === '' ? 'the data' : `'${name}'`;
  if (path === null) {
    const bytes = read_file(call, 'name', given);
    return cached_file(createHash('sha1').update(bytes).digest('hex'), label, () => Buffer.from(bytes));
  }
  const { dev, ino, size, mtimeMs, ctimeMs } = check_regular_file(call, path);
  return cached_file([path, dev, ino, size, mtimeMs, ctimeMs].join(), label, () =>
    Buffer.from(read_file(call, 'name', path)),
  );
}

export function forget_files(): void {
  files.trim(0, 0);
}
