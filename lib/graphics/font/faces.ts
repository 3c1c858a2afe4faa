// Font files, and the faces that are open on them.
//
// A game may make a Font every frame and never let a finalizer run, so a Font owns nothing native. It names a file and
// a look; the face for the two is opened on demand, shared, and closed when it is the stalest of too many.
import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { addon } from '../../base/addon.js';
import { error } from '../../base/errors.js';
import { check_regular_file, name_of, path_of, read_file } from '../../base/files.js';
import { built_file } from '../../base/package.js';
import type { Version } from '../../base/sdl.js';
import type { Pixels } from '../pixels.js';
import { hide_boldness, hide_empty_hints, may_have_color } from './sfnt.js';

/** A glyph's box around its origin, with y upward, and how far it moves the pen. */
export type GlyphMetrics = [minx: number, maxx: number, miny: number, maxy: number, advance: number];

type Description = [
  family: string | null,
  style_name: string | null,
  style: number,
  height: number,
  linesize: number,
  ascent: number,
  descent: number,
];

export const native = addon<{
  open_face(
    id: number,
    file: Uint8Array,
    size: number,
    style: number,
    outline: number,
    direction: number,
    script: string,
  ): Description;
  close_face(id: number): void;
  size(id: number, text: string): [number, number];
  metrics(id: number, code_point: number): GlyphMetrics | null;
  rasterise(id: number, text: string, ink: number, color: number, size: Int32Array): void;
  paint(id: number, target: Pixels, x: number, y: number, color: number, merges: boolean): void;
  get_sdl_ttf_version(linked: boolean): Version;
}>('font');

/** pygame's name for its default font, which games pass as a path. */
export const DEFAULT_FONT = 'freesansbold.ttf';

export interface FontFile {
  /** Equal for the same content. */
  readonly key: string;
  readonly label: string;
  readonly bytes: Uint8Array;
  readonly has_color: boolean;
}

/** All that changes a file's glyphs. */
export interface Look {
  readonly size: number;
  /** SDL_ttf's style flags. */
  readonly style: number;
  readonly outline: number;
  readonly direction: number;
  readonly script: string;
}

export interface Face {
  readonly id: number;
  readonly family: string;
  readonly style_name: string;
  /** With the flags that the file has by itself. */
  readonly style: number;
  readonly height: number;
  readonly linesize: number;
  readonly ascent: number;
  readonly descent: number;
  readonly has_color: boolean;
  is_open: boolean;
  last_use: number;
}

const MAX_ENTRIES = 64;
const MAX_CACHED_BYTES = 2 ** 26;

/** Drops its stalest entries when they are too many or too heavy; never the newest. */
class BoundedCache<Value extends { last_use: number }> {
  private readonly entries = new Map<string, [value: Value, weight: number]>();
  private weight = 0;

  constructor(private readonly drop?: (value: Value) => void) {}

  get(key: string, make: () => [value: Value, weight: number]): Value {
    let entry = this.entries.get(key);
    if (!entry) {
      entry = make();
      this.trim(MAX_ENTRIES - 1, MAX_CACHED_BYTES - entry[1]);
      this.entries.set(key, entry);
      this.weight += entry[1];
    }
    return touch(entry[0]);
  }

  trim(count: number, bytes: number): void {
    const is_over = (): boolean => this.entries.size > count || this.weight > bytes;
    if (!is_over()) return;
    for (const [key, [value, weight]] of [...this.entries].sort((a, b) => a[1][0].last_use - b[1][0].last_use)) {
      if (!is_over()) break;
      this.entries.delete(key);
      this.weight -= weight;
      this.drop?.(value);
    }
  }
}

let clock = 0;

export function touch<Value extends { last_use: number }>(value: Value): Value {
  value.last_use = ++clock;
  return value;
}

const files = new BoundedCache<FontFile & { last_use: number }>();

const faces = new BoundedCache<Face>((face) => {
  face.is_open = false;
  native.close_face(face.id);
});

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

let next_id = 0;

export function open_face(call: string, file: FontFile, { size, style, outline, direction, script }: Look): Face {
  return faces.get(`${size} ${style} ${outline} ${direction} ${script} ${file.key}`, () => {
    const id = next_id++ | 0;
    let description: Description;
    try {
      description = native.open_face(id, file.bytes, size, style, outline, direction, script);
    } catch (cause) {
      throw new error(`${call}: cannot use ${file.label} as a font: ${(cause as Error).message}`, { cause });
    }
    const [family, style_name, flags, height, linesize, ascent, descent] = description;
    const names = { family: family ?? '', style_name: style_name ?? '' };
    const face = { id, ...names, style: flags, height, linesize, ascent, descent, has_color: file.has_color };
    // SDL_ttf keeps up to 256 glyphs, which on average fill half a square.
    return [{ ...face, is_open: true, last_use: 0 }, file.bytes.length + 128 * (size + 2 * outline) ** 2];
  });
}

export function close_all(): void {
  faces.trim(0, 0);
  files.trim(0, 0);
}
