// The cache of open faces. A face is a font file at one size and style.
//
// A game may create a Font in every frame and never let finalizers run, so Fonts and rendered text own no native
// memory. They keep only a FaceSpec. Its face is opened on demand and shared, and the least recently used faces are
// closed when the cache is full.
import { error } from '../base/errors.js';
import { type FontFile, bytes_of, loaded_files_exceed, release_file, retain_file } from './files.js';
import { native } from './native.js';
import { clear_render_cache } from './render_cache.js';

/** Everything that determines a face's glyphs. */
export interface FaceSpec {
  readonly file: FontFile;
  /** FreeType's face index within the file. */
  readonly index: number;
  readonly size: number;
  /** The style flags that the game has set. */
  readonly style: number;
  readonly outline: number;
}

/** The fields that the faces of the font and freetype modules have in common. */
export interface OpenFace {
  readonly id: number;
  readonly file: FontFile;
  is_open: boolean;
  last_use: number;
  close(id: number): void;
}

export interface Face extends FaceSpec, OpenFace {
  readonly family: string;
  readonly style_name: string;
  /** `style`, plus the styles that the font file already has. */
  readonly effective_style: number;
  readonly height: number;
  readonly linesize: number;
  readonly ascent: number;
  readonly descent: number;
}

const MAX_FACES = 256;
const MAX_FILE_BYTES = 2 ** 28;
/** This many files stay loaded whatever their size, or a text with large fallback fonts would keep reloading them. */
const MIN_FILES = 8;

const faces = new Map<string, OpenFace>();
let next_id = 0;
let clock = 0;

function close(key: string, face: OpenFace): void {
  // The cache would keep the file's bytes.
  clear_render_cache();
  faces.delete(key);
  face.is_open = false;
  face.close(face.id);
  release_file(face.file);
}

/**
 * Closes the least recently used faces until the cache is within its limits. This may close any face the caller has.
 */
export function evict_faces(): void {
  const is_full = (): boolean => faces.size >= MAX_FACES || loaded_files_exceed(MIN_FILES, MAX_FILE_BYTES);
  while (is_full()) {
    close(...[...faces].reduce((oldest, entry) => (entry[1].last_use < oldest[1].last_use ? entry : oldest)));
  }
}

export function close_faces(): void {
  for (const entry of faces) close(...entry);
}

export function mark_used<Kind extends OpenFace>(face: Kind): Kind {
  face.last_use = ++clock;
  return face;
}

/** Adds the call and the file's name to an error from opening a face. */
export function open_error(call: string, file: FontFile, cause: unknown): unknown {
  return cause instanceof error
    ? new error(`${call}: cannot use ${file.display_name} as a font: ${cause.message}`, { cause })
    : cause;
}

/**
 * Returns the cached face for a file and a key. If there is none, `open` opens it in the addon and returns its own
 * fields. This never closes another face.
 */
export function cached_face<Kind extends OpenFace>(
  call: string,
  given: FontFile,
  key: string,
  open: (id: number, bytes: Uint8Array) => Omit<Kind, 'id' | 'file' | 'is_open' | 'last_use'>,
): Kind {
  const cache_key = `${key} ${given.key}`;
  let face = faces.get(cache_key);
  if (!face) {
    const [id, file] = [next_id++ | 0, retain_file(given)];
    try {
      face = Object.assign(open(id, bytes_of(file)), { id, file, is_open: true, last_use: 0 });
    } catch (cause) {
      release_file(file);
      throw open_error(call, given, cause);
    }
    faces.set(cache_key, face);
  }
  return mark_used(face as Kind);
}

/** This never closes another face. */
export function open_face(call: string, { file, index, size, style, outline }: FaceSpec): Face {
  return cached_face<Face>(call, file, `${index} ${size} ${style} ${outline}`, (id, bytes) => {
    const description = native.open_face(id, bytes, index, size, style, outline);
    const [family, style_name, effective_style, height, linesize, ascent, descent] = description;
    const metrics = { height, linesize, ascent, descent };
    return { close: native.close_face, index, size, style, outline, family, style_name, effective_style, ...metrics };
  });
}

/** Reopens a face if it has been closed. The result stays open until the next `evict_faces`. */
export function ensure_open(call: string, face: Face): Face {
  if (face.is_open) return mark_used(face);
  evict_faces();
  return open_face(call, face);
}

/** Adds the call's name to an error from the addon, such as for a damaged glyph. */
export function with_call_name(call: string, cause: unknown): unknown {
  return cause instanceof error && !cause.message.startsWith(call)
    ? new error(`${call}: ${cause.message}`, { cause })
    : cause;
}
