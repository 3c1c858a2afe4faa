// Drawing on a Surface, without painting yet.
//
// Each call here takes a box that is already clipped and not empty, and appends a command to the target's buffer. Nobody
// can tell, because whatever could observe the delay comes through pixels.ts.
//
// A game calls most of these too seldom for V8 to optimise them, so the usual case of each runs straight through.
import { digest_numbers, digest_shape, frame_digest, mix } from '../../base/frame_digest.js';
import type { Rect } from '../../math/rect/index.js';
import { flush } from './flush.js';
import { type PixelBuffer, checked_bytes, palette_buffer } from './pixel_buffer.js';
import { BlitState, ColorWord, CommandWord, Op, PaintImageWord, Transform, TransformWord } from './records.js';
import { add_source, keep_bytes } from './retention.js';
import { type SurfaceFields, blank_pixels, live_buffer, may_share_pixels } from './shared_pixels.js';
import { append_blit, open_buffer } from './writing.js';

let last_digest_id = 0;

/** Tells a Surface from the others in a frame's digest, by the order in which they were first drawn from. */
export function digest_id({ _shared: shared, _origin_x: x, _origin_y: y }: SurfaceFields): number {
  return mix((shared.digest_id ||= ++last_digest_id), x | (y << 16));
}

function slot_in(buffer: PixelBuffer, source: PixelBuffer): number {
  const { slot } = source;
  return slot < buffer.sources.length && buffer.sources[slot] === source ? slot : add_source(buffer, source);
}

/** Lists a buffer and its palette among the sources of another, and gives the last word of a command that reads them. */
function slots_in(buffer: PixelBuffer, source: PixelBuffer, palette: Uint8Array | null): number {
  const slot = slot_in(buffer, source);
  return palette === null ? slot : slot | ((slot_in(buffer, palette_buffer(palette)) + 1) << 16);
}

/** As `open_buffer`, for a command that reads a Surface with which the target shares no pixels. */
function open_for_source(
  target: SurfaceFields,
  source: SurfaceFields,
  w: number,
  h: number,
  is_opaque: boolean,
): PixelBuffer {
  const from = live_buffer(source._shared);
  // The game may have taken held memory away, and that error must not cost what was drawn earlier.
  if (from.is_held) checked_bytes(from);
  let { buffer } = target._shared;
  const covers = is_opaque && w === buffer.width && h === buffer.height;
  if (covers || buffer.length >= buffer.limit) buffer = open_buffer(target, covers);
  if (from.is_held) buffer.is_urgent = true;
  return buffer;
}

/** A new Surface's worth of fields, with a copy of a box of a Surface's pixels. */
function snapshot(source: SurfaceFields, x: number, y: number, w: number, h: number): SurfaceFields {
  const copy: SurfaceFields = {
    ...{ _shared: blank_pixels(w, h, source._format), _origin_x: 0, _origin_y: 0, _width: w, _height: h },
    ...{ _format: source._format, _palette: source._palette, _has_key: source._has_key, _key: source._key },
    ...{ _clip_x: 0, _clip_y: 0, _clip_w: w, _clip_h: h },
  };
  queue_blit(copy, 0, 0, w, h, source, x, y, BlitState.copy);
  return copy;
}

/**
 * Draws the source's pixels from (u, v) on.
 *
 * @param state The source's alpha, with the bits of BlitState.
 */
export function queue_blit(
  target: SurfaceFields,
  x: number,
  y: number,
  w: number,
  h: number,
  source: SurfaceFields,
  u: number,
  v: number,
  state: number,
): void {
  let buffer = target._shared.buffer;
  const from = source._shared.buffer;
  let slots = from.slot;
  const is_listed = slots < buffer.sources.length && buffer.sources[slots] === from && source._palette === null;
  if (!is_listed || buffer.length >= buffer.limit || (w === buffer.width && h === buffer.height)) {
    if (may_share_pixels(target, source))
      return queue_blit(target, x, y, w, h, snapshot(source, u, v, w, h), 0, 0, state);
    const is_opaque =
      state === BlitState.copy || (state === (BlitState.copy | BlitState.blends) && !source._format.has_alpha);
    buffer = open_for_source(target, source, w, h, is_opaque);
    slots = slots_in(buffer, from, source._palette);
  }
  const corner = (x + target._origin_x) | ((y + target._origin_y) << 16);
  const source_corner = (u + source._origin_x) | ((v + source._origin_y) << 16);
  append_blit(buffer, corner, w | (h << 16), source_corner, state, state & BlitState.has_key ? source._key : 0, slots);
}

/** Overwrites the target with the source's pixels, in its own format. The two have one size. */
export function queue_copy(target: SurfaceFields, source: SurfaceFields): void {
  queue_blit(target, 0, 0, target._width, target._height, source, 0, 0, BlitState.copy);
}

/** Queues a command from `Op.fill` to `Op.segment`. ColorWord says what `color` and `detail` are. */
export function queue_color(
  target: SurfaceFields,
  op: Op,
  x: number,
  y: number,
  w: number,
  h: number,
  color: number,
  detail: number,
): void {
  let buffer = target._shared.buffer;
  const covers = w === buffer.width && h === buffer.height && op === Op.fill;
  if (covers || buffer.length >= buffer.limit) buffer = open_buffer(target, covers);
  const { commands, length: at } = buffer;
  const length = op === Op.fill || op === Op.alpha_fill ? ColorWord.detail : ColorWord.length;
  commands[at + CommandWord.head] = op | (length << 8);
  commands[at + CommandWord.corner] = (x + target._origin_x) | ((y + target._origin_y) << 16);
  commands[at + CommandWord.size] = w | (h << 16);
  commands[at + ColorWord.color] = color | 0;
  if (length === ColorWord.length) commands[at + ColorWord.detail] = detail | 0;
  buffer.length = at + length;
  if (buffer.is_urgent) flush(buffer);
}

export function queue_fill(target: SurfaceFields, x: number, y: number, w: number, h: number, pixel: number): void {
  queue_color(target, Op.fill, x, y, w, h, pixel, 0);
}

/**
 * Overwrites the target with a transform of the source. Neither is empty. Transform says what the numbers mean, and the
 * first two may have up to 52 bits.
 */
export function queue_transform(
  target: SurfaceFields,
  source: SurfaceFields,
  transform: Transform,
  a: number,
  b: number,
  c: number,
  d: number,
): void {
  const { _width: w, _height: h } = target;
  // Sending a Surface to the graphics card may remove its key, and that depends on the machine.
  if (frame_digest.is_on && transform !== Transform.key_to_alpha)
    digest_numbers(digest_id(source), transform, w, h, a, b, c, d);
  if (may_share_pixels(target, source)) source = snapshot(source, 0, 0, source._width, source._height);
  const buffer = open_for_source(target, source, w, h, true);
  const slots = slots_in(buffer, source._shared.buffer, source._palette);
  const { commands, length: at } = buffer;
  commands[at + CommandWord.head] = Op.transform | (TransformWord.length << 8);
  commands[at + CommandWord.corner] = target._origin_x | (target._origin_y << 16);
  commands[at + CommandWord.size] = w | (h << 16);
  commands[at + TransformWord.source_corner] = source._origin_x | (source._origin_y << 16);
  commands[at + TransformWord.source_size] = source._width | (source._height << 16);
  commands[at + TransformWord.transform] = transform;
  commands[at + TransformWord.has_key] = source._has_key ? 1 : 0;
  commands[at + TransformWord.key] = source._key;
  commands[at + TransformWord.a_low] = a | 0;
  commands[at + TransformWord.a_high] = Math.floor(a / 2 ** 32) | 0;
  commands[at + TransformWord.b_low] = b | 0;
  commands[at + TransformWord.b_high] = Math.floor(b / 2 ** 32) | 0;
  commands[at + TransformWord.c] = c | 0;
  commands[at + TransformWord.d] = d | 0;
  commands[at + TransformWord.slots] = slots;
  buffer.length = at + TransformWord.length;
  if (buffer.is_urgent) flush(buffer);
}

/** The part of a Surface that an image of `paint` is drawn from. It shares no pixels with the target. */
export interface PaintSource {
  readonly source: SurfaceFields;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/**
 * Queues the first `count` words as a paint call.
 *
 * @param edge_bytes About how much memory the addon needs for the shape's edges.
 */
export function queue_paint(
  target: SurfaceFields,
  box: Rect,
  words: Int32Array,
  count: number,
  image: PaintSource | null,
  edge_bytes: number,
): void {
  if (frame_digest.is_on) {
    // The third word is the colour, the tint, or a gradient's number of stops.
    digest_shape(words[2], image ? [digest_id(image.source), image.x, image.y] : []);
    for (let i = 0; i < count; i++) digest_numbers(words[i]);
  }
  let { buffer } = target._shared;
  if (image !== null) buffer = open_for_source(target, image.source, box._w, box._h, false);
  else if (buffer.length >= buffer.limit) buffer = open_buffer(target, false);
  const slots = image === null ? 0 : slots_in(buffer, image.source._shared.buffer, image.source._palette);
  const { commands, length: at } = buffer;
  const length = image === null ? CommandWord.length + count : PaintImageWord.length + count + 1;
  commands[at + CommandWord.head] = (image === null ? Op.paint : Op.paint_image) | (length << 8);
  commands[at + CommandWord.corner] = (box._x + target._origin_x) | ((box._y + target._origin_y) << 16);
  commands[at + CommandWord.size] = box._w | (box._h << 16);
  let next = at + CommandWord.length;
  if (image !== null) {
    commands[next++] = (image.x + image.source._origin_x) | ((image.y + image.source._origin_y) << 16);
    commands[next++] = image.width | (image.height << 16);
  }
  for (let i = 0; i < count; i++) commands[next++] = words[i];
  if (image !== null) commands[next] = slots;
  buffer.length = at + length;
  if (edge_bytes > 0) keep_bytes(buffer, edge_bytes);
  if (buffer.is_urgent) flush(buffer);
}
