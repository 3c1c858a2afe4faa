// Drawing on a Surface, without painting yet.
//
// Each call here becomes a record, already clipped. If the target has memory the record joins the command list, and
// if it is a recipe the record joins that. Nobody can tell, because whatever could observe the delay comes through
// pixels.ts, and memory that the game holds is never left waiting.
import { BLEND_RGBA_ADD, BLEND_RGBA_MAX, BLEND_RGB_ADD, BLEND_RGB_MAX } from '../../base/constants/graphics.js';
import { error } from '../../base/errors.js';
import { digest_numbers, frame_digest, mix } from '../../base/frame_digest.js';
import {
  Kind,
  NEARLY_FULL,
  NONE,
  PLAIN,
  QUEUES,
  add_command,
  add_source,
  batch,
  close_pass,
  define,
  flush,
  make_room,
  open_pass,
  palette_picture,
  pass,
  words,
} from './list.js';
import type { Picture } from './picture.js';
import { add_input, admits, remember, settle, source_picture, target_picture } from './recipe.js';
import type { SurfaceState } from './surface_state.js';

/** The bits of a source's manner above its alpha. */
const BLENDS = 1 << 8;
const HAS_KEY = 1 << 16;
const FLAGS_SHIFT = 24;
/** In place of flags: a transform reads it. */
const TRANSFORMED = 255;

/** The transforms of native/graphics/transform/transform.h. */
export const enum Transform {
  flip,
  chop,
  scale,
  scale2x,
  smoothscale,
  rotate,
  rotozoom,
  zoom,
  unkey,
}

let last_digest_id = 0;

/** Tells a Surface from the others in a frame's digest, by the order in which they were first drawn from. */
export function digest_id({ _store: store, _origin_x: x, _origin_y: y }: SurfaceState): number {
  return mix((store.digest_id ||= ++last_digest_id), x | (y << 16));
}

/** Where the records of the call under way start, and whether it must run before it returns. */
const call = { start: 0, is_urgent: false };

function ready(target: SurfaceState, picture: Picture, room: number, is_urgent: boolean): void {
  // Held memory may have been taken away, and the error must not cost what came before.
  if (is_urgent) flush();
  make_room(room);
  if (picture.bytes !== null) {
    open_pass(picture, target._palette);
    pass.surface = target;
  }
  call.start = batch.end;
  call.is_urgent = is_urgent;
}

/** Whether a command for this Surface can go straight into the list, with no `begin` and `finish`. */
export function is_open(target: SurfaceState): boolean {
  return target === pass.surface && batch.end < NEARLY_FULL;
}

/** Gets ready for a command with no source. */
export function begin(target: SurfaceState): void {
  const store = target._store;
  let picture = target_picture(store);
  // A recipe has no palette to find colours in.
  if (picture.bytes === null && target._palette !== null) picture = settle(store);
  ready(target, picture, 0, store.held || !QUEUES);
}

/** Takes the records since `begin`, which write about so many pixels. */
export function finish(target: SurfaceState, cost: number): void {
  const { picture } = target._store;
  if (picture.bytes === null) remember(picture, call.start, cost);
  else if (call.is_urgent) flush();
}

function refer(picture: Picture, input: Picture): number {
  return picture.bytes === null ? add_input(picture, input) : define(input);
}

/** Gets ready for a command with a source, and gives the number that it calls that by. */
function begin_with(target: SurfaceState, source: SurfaceState, manner: number): number {
  const from = source._store;
  const to = target._store;
  source_picture(from);
  let picture = target_picture(to);
  if (picture.bytes === null) {
    const needs_palette = target._palette !== null && manner >>> FLAGS_SHIFT !== TRANSFORMED;
    if (needs_palette || from === to || !admits(picture, from)) picture = settle(to);
  }
  const input = from.picture;
  // The addon runs a pass that reads its own memory on one thread, so such a blit goes alone.
  if (from === to) close_pass();
  ready(target, picture, input.list_words, from.held || to.held || !QUEUES);

  const id = refer(picture, input);
  const palette_id = source._palette === null ? NONE : refer(picture, palette_picture(source._palette));
  add_source(id, palette_id, source._origin_x, source._origin_y, source._width, source._height, manner, source._key);
  if (picture.bytes === null) return picture.source_count++;
  if (from === to) close_pass();
  return pass.source_count++;
}

/** A Surface that does not blend keeps its alpha under the `BLEND_RGBA_` flags, as under those for RGB. */
function keeping_alpha(flags: number): number {
  if (flags === BLEND_RGBA_MAX) return BLEND_RGB_MAX;
  return flags >= BLEND_RGBA_ADD && flags < BLEND_RGBA_MAX ? flags - BLEND_RGBA_ADD + BLEND_RGB_ADD : flags;
}

/** The box is not empty, and lies inside the target and, moved to (u, v), inside the source. */
export function queue_blit(
  target: SurfaceState,
  x: number,
  y: number,
  w: number,
  h: number,
  source: SurfaceState,
  u: number,
  v: number,
  flags: number,
): void {
  if ((target._locks | source._locks) !== 0) throw new error('Surface.blit: a Surface is locked; call unlock() first');
  if (flags !== 0 && !target._blends) flags = keeping_alpha(flags);
  x += target._origin_x;
  y += target._origin_y;
  if (source._entry_pass === pass.serial && source._entry_flags === flags && is_open(target)) {
    add_command(Kind.blit, x, y, w, h, source._entry, u | (v << 16));
    return;
  }
  const state = source._alpha | (source._blends ? BLENDS : 0) | (source._has_key ? HAS_KEY : 0);
  const entry = begin_with(target, source, state | (flags << FLAGS_SHIFT));
  add_command(Kind.blit, x, y, w, h, entry, u | (v << 16));
  // Later blits of this pass need not describe the source again.
  if (target === pass.surface && source._store.picture.bytes !== null) {
    source._entry = entry;
    source._entry_pass = pass.serial;
    source._entry_flags = flags;
  }
  finish(target, w * h);
}

/** Overwrites the target with the source's pixels from (u, v) on, in its own format. It is not empty. */
export function queue_copy(target: SurfaceState, source: SurfaceState, u: number, v: number): void {
  const { _origin_x: x, _origin_y: y, _width: w, _height: h } = target;
  add_command(Kind.blit, x, y, w, h, begin_with(target, source, PLAIN), u | (v << 16));
  finish(target, w * h);
}

/** The box is not empty, and lies inside the target. */
export function queue_fill(
  target: SurfaceState,
  x: number,
  y: number,
  w: number,
  h: number,
  pixel: number,
  flags: number,
): void {
  if (flags !== 0 && !target._blends) flags = keeping_alpha(flags);
  const is_direct = is_open(target);
  if (!is_direct) begin(target);
  add_command(Kind.fill, x + target._origin_x, y + target._origin_y, w, h, pixel, flags);
  if (!is_direct) finish(target, w * h);
}

/**
 * Overwrites the target with a transform of a source that shares no memory with it. Neither is empty. The first two of
 * its numbers may have up to 52 bits.
 */
export function queue_transform(
  target: SurfaceState,
  source: SurfaceState,
  transform: Transform,
  a: number,
  b: number,
  c: number,
  d: number,
): void {
  const { _origin_x: x, _origin_y: y, _width: w, _height: h } = target;
  // Sending a Surface to the graphics card may remove its key, and that depends on the machine.
  if (frame_digest.is_on && transform !== Transform.unkey)
    digest_numbers(digest_id(source), transform, w, h, a, b, c, d);
  const entry = begin_with(target, source, (source._has_key ? HAS_KEY : 0) | (TRANSFORMED << FLAGS_SHIFT));
  add_command(Kind.transform, x, y, w, h, entry, transform);
  const at = batch.end;
  words[at] = a;
  words[at + 1] = Math.floor(a / 2 ** 32);
  words[at + 2] = b;
  words[at + 3] = Math.floor(b / 2 ** 32);
  words[at + 4] = c;
  words[at + 5] = d;
  batch.end = at + 6;
  finish(target, transform < Transform.smoothscale ? w * h : 4 * w * h + source._width * source._height);
}

/** Call before changing a Surface's alpha, key or palette. Its waiting blits keep what they were given. */
export function before_state_change(surface: SurfaceState): void {
  if (surface === pass.surface) pass.surface = null;
  surface._entry_pass = 0;
}
