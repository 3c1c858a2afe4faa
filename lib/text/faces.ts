// The faces that are open on font files.
//
// A game may make a Font every frame and never let a finalizer run, so nothing native belongs to a Font or to a Surface
// of its text. They name a file and a look. The face for the two is opened on demand, shared, and closed when it is the
// stalest of too many.
import { error } from '../base/errors.js';
import { type FontFile, bytes_of, hold_file, holds_over, release_file } from './files.js';
import { native } from './native.js';

/** All that decides a face's glyphs. */
export interface Look {
  readonly file: FontFile;
  /** Which face of the file, as FreeType counts them. */
  readonly index: number;
  readonly size: number;
  /** The flags that the game has asked for. */
  readonly style: number;
  readonly outline: number;
}

/** What every kind of open face has. */
export interface OpenFace {
  readonly id: number;
  readonly file: FontFile;
  is_open: boolean;
  last_use: number;
  close(id: number): void;
}

export interface Face extends Look, OpenFace {
  readonly family: string;
  readonly style_name: string;
  /** With the flags that the file has by itself. */
  readonly whole_style: number;
  readonly height: number;
  readonly linesize: number;
  readonly ascent: number;
  readonly descent: number;
}

const MAX_FACES = 256;
const MAX_FILE_BYTES = 2 ** 28;
/** So many files stay however large they are, or a text with large fallbacks would open them again and again. */
const MIN_FILES = 8;

const faces = new Map<string, OpenFace>();
let next_id = 0;
let clock = 0;

function close(key: string, face: OpenFace): void {
  faces.delete(key);
  face.is_open = false;
  face.close(face.id);
  release_file(face.file);
}

/** Closes the stalest faces while there are too many. Any face that the caller holds may be among them. */
export function make_room(): void {
  const is_full = (): boolean => faces.size >= MAX_FACES || holds_over(MIN_FILES, MAX_FILE_BYTES);
  while (is_full()) {
    close(...[...faces].reduce((stalest, entry) => (entry[1].last_use < stalest[1].last_use ? entry : stalest)));
  }
}

export function close_faces(): void {
  for (const entry of faces) close(...entry);
}

export function touch<Kind extends OpenFace>(face: Kind): Kind {
  face.last_use = ++clock;
  return face;
}

/** Names the call and the file in the addon's failure to open it. */
export function unusable(call: string, file: FontFile, cause: unknown): unknown {
  return cause instanceof error
    ? new error(`${call}: cannot use ${file.label} as a font: ${cause.message}`, { cause })
    : cause;
}

/** The face that is open on a file under a key, or else the one that `open` makes. It closes no other. */
export function shared_face<Kind extends OpenFace>(
  call: string,
  file: FontFile,
  key: string,
  open: (id: number, file: FontFile) => Kind,
): Kind {
  const whole_key = `${key} ${file.key}`;
  let face = faces.get(whole_key) as Kind | undefined;
  if (!face) {
    try {
      face = open(next_id++ | 0, hold_file(file));
    } catch (cause) {
      release_file(file);
      throw unusable(call, file, cause);
    }
    faces.set(whole_key, face);
  }
  return touch(face);
}

/** It closes no other face. */
export function open_face(call: string, { file: given, index, size, style, outline }: Look): Face {
  return shared_face(call, given, `${index} ${size} ${style} ${outline}`, (id, file): Face => {
    const described = native.open_face(id, bytes_of(file), index, size, style, outline);
    return {
      id,
      file,
      is_open: true,
      last_use: 0,
      close: native.close_face,
      index,
      size,
      style,
      outline,
      family: described[0] ?? '',
      style_name: described[1] ?? '',
      whole_style: described[2],
      height: described[3],
      linesize: described[4],
      ascent: described[5],
      descent: described[6],
    };
  });
}

/** The same face, opened again if it has been closed. It is good until another is opened. */
export function ready(call: string, face: Face): Face {
  if (face.is_open) return touch(face);
  make_room();
  return open_face(call, face);
}

/** Names the call in a failure of the addon, which damaged glyphs cause. */
export function failure_of(call: string, cause: unknown): unknown {
  return cause instanceof error && !cause.message.startsWith(call)
    ? new error(`${call}: ${cause.message}`, { cause })
    : cause;
}
