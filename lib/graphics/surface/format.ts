// How a colour is stored in a pixel. The addon has the list of formats.
import { addon } from '../../base/addon.js';
import { complaint, read_int, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';

/** One number for each of red, green, blue and alpha. */
export type Channels = [r: number, g: number, b: number, a: number];

export interface PixelFormat {
  /** An SDL_PixelFormatEnum. */
  readonly id: number;
  readonly depth: number;
  readonly bytes: number;
  readonly masks: Readonly<Channels>;
  readonly shifts: Readonly<Channels>;
  readonly losses: Readonly<Channels>;
  readonly indexed: boolean;
  readonly has_alpha: boolean;
  /** Whether a pixel is 0xAARRGGBB or 0x00RRGGBB, as nearly all are. */
  readonly is_standard: boolean;
}

function describe([id, depth, ...masks]: [number, number, ...Channels]): PixelFormat {
  const shifts = masks.map((mask) => (mask ? 31 - Math.clz32(mask & -mask) : 0)) as Channels;
  const losses = masks.map((mask, i) => Math.clz32(mask >>> shifts[i]) - 24) as Channels;
  const is_standard = depth === 32 && masks[0] === 0xff0000 && masks[1] === 0xff00;
  return {
    id,
    depth,
    bytes: (depth + 7) >> 3,
    masks,
    shifts,
    losses,
    indexed: !masks[0],
    has_alpha: !!masks[3],
    is_standard,
  };
}

const FORMATS = addon<{ formats(): [number, number, ...Channels][] }>('pixels').formats().map(describe);

/** The format with an SDL_PixelFormatEnum that the addon gave. */
export function format_by_id(id: number): PixelFormat {
  const format = FORMATS.find((known) => known.id === id);
  if (!format) throw new ValueError(`no Surface has SDL's pixel format ${id}`);
  return format;
}

/** The format of this many bytes with these masks, if there is one. */
export function format_by_masks(bytes: number, masks: readonly number[]): PixelFormat | undefined {
  return FORMATS.find((format) => format.bytes === bytes && format.masks.every((mask, i) => mask === masks[i]));
}

function known(bytes: number, ...masks: Channels): PixelFormat {
  return format_by_masks(bytes, masks) as PixelFormat;
}

export const XRGB = known(4, 0xff0000, 0xff00, 0xff, 0);
export const ARGB = known(4, 0xff0000, 0xff00, 0xff, 0xff000000);
export const XBGR = known(4, 0xff, 0xff00, 0xff0000, 0);
export const ABGR = known(4, 0xff, 0xff00, 0xff0000, 0xff000000);
export const INDEXED = known(1, 0, 0, 0, 0);

const OPAQUE_BY_DEPTH = new Map([
  [8, INDEXED],
  [12, known(2, 0xf00, 0xf0, 0xf, 0)],
  [15, known(2, 0x7c00, 0x3e0, 0x1f, 0)],
  [16, known(2, 0xf800, 0x7e0, 0x1f, 0)],
  [24, known(3, 0xff0000, 0xff00, 0xff, 0)],
  [32, XRGB],
]);

const ALPHA_BY_DEPTH = new Map([
  [16, known(2, 0xf00, 0xf0, 0xf, 0xf000)],
  [32, ARGB],
]);

/** pygame's default format for a depth. */
export function format_by_depth(call: string, depth: number, has_alpha: boolean): PixelFormat {
  const format = (has_alpha ? ALPHA_BY_DEPTH : OPAQUE_BY_DEPTH).get(depth);
  const expected = has_alpha ? '16 or 32 with SRCALPHA' : '8, 12, 15, 16, 24 or 32';
  if (!format) throw new ValueError(complaint(call, 'depth', expected, depth));
  return format;
}

/** Four masks, unsigned. */
export function read_masks(call: string, given: unknown): Channels {
  const masks = read_list(call, 'masks', given);
  if (masks.length !== 4) throw new ValueError(complaint(call, 'masks', 'four numbers', given));
  return masks.map((mask) => read_int(call, 'masks', mask) >>> 0) as Channels;
}

/** The format that a call's explicit masks name. */
export function format_with_masks(call: string, depth: number, masks: Channels): PixelFormat {
  const format = format_by_masks((depth + 7) >> 3, masks);
  if (!format) throw new ValueError(complaint(call, 'masks', `those of a ${depth}-bit pixel format of SDL`, masks));
  return format;
}
