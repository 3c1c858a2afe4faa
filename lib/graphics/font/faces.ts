// The faces that are open on font files.
//
// A game may make a Font every frame and never let a finalizer run, so a Font owns nothing native. It names a file and
// a look; the face for the two is opened on demand, shared, and closed when it is the stalest of too many.
import { error } from '../../base/errors.js';
import { BoundedCache } from './cache.js';
import type { FontFile } from './files.js';
import { type Description, native } from './native.js';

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

const faces = new BoundedCache<Face>((face) => {
  face.is_open = false;
  native.close_face(face.id);
});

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

export function close_faces(): void {
  faces.trim(0, 0);
}
