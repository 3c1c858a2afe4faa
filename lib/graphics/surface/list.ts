// The command list: records that gather in one array, cross into the addon together, and run there in order.
//
// A batch is a series of passes, each a run of commands on one picture's memory. Before a record can name a picture, an
// earlier one defines it. native/graphics/queue/records.h describes them all.
import { addon } from '../../base/addon.js';
import { INDEXED } from './format.js';
import { type Painter, Picture, uninitialised_bytes } from './picture.js';

const native = addon<{ run(words: Int32Array, count: number, buffers: Uint8Array[]): void }>('queue');

export const enum Kind {
  memory,
  recipe,
  pass,
  source,
  blit,
  fill,
  transform,
  circle,
  ellipse,
  rounded_rect,
  segment,
}

/** Whether drawing may wait. With `TSGAME_QUEUE=0` every call runs at once, and a profiler sees what each costs. */
export const QUEUES = process.env.TSGAME_QUEUE !== '0';

export const LIST_WORDS = 2 ** 17;
export const REQUEST_NUMBERS = 2 ** 13;
/** Up to here, the records of any one call but a shape still fit. */
export const NEARLY_FULL = LIST_WORDS - 64;
export const COMMAND_WORDS = 7;
export const NONE = -1;

/** A picture that waits cannot be collected, so a batch ends once it keeps this much alive besides its largest. */
const MOST_WAITING_BYTES = 2 ** 24;
const SCRATCH_BYTES = 2 ** 21;

/** The records, and after them room for a request to trace a shape: one array crosses faster than two. */
export const words = new Int32Array(LIST_WORDS + 2 * REQUEST_NUMBERS);

export const batch = {
  /** Never 0, and never the same twice. */
  serial: 1,
  /** Where the next record goes. */
  end: 0,
  picture_count: 0,
  buffers: [] as Uint8Array[],
  waiting_bytes: 0,
  largest_bytes: 0,
  scratch_end: 0,
};

/** The pass that commands now join. */
export const pass = {
  /** Never 0, and never the same twice. */
  serial: 1,
  picture: null as Picture | null,
  palette: null as Uint8Array | null,
  /** A Surface that is known to draw in this pass, and so needs no further check. */
  surface: null as object | null,
  source_count: 0,
};

/** Where painters paint for one batch. */
let scratch: Uint8Array | null = null;

const palette_pictures = new WeakMap<Uint8Array, Picture>();

/** A palette crosses as a picture of one row of bytes. */
export function palette_picture(palette: Uint8Array): Picture {
  let picture = palette_pictures.get(palette);
  if (picture === undefined) {
    picture = new Picture(palette.length, 1, palette.length, INDEXED, palette);
    palette_pictures.set(palette, picture);
  }
  return picture;
}

export function close_pass(): void {
  pass.picture = pass.surface = null;
}

/** Paints all that waits. */
export function flush(): void {
  const { end, buffers } = batch;
  if (end === 0) return;
  close_pass();
  batch.serial++;
  batch.end = batch.picture_count = batch.waiting_bytes = batch.largest_bytes = batch.scratch_end = 0;
  batch.buffers = [];
  native.run(words, end, buffers);
}

/** Ends the batch unless it has room for so many words, and the few records of one call. */
export function make_room(count: number): void {
  const keeps_much = batch.waiting_bytes - batch.largest_bytes > MOST_WAITING_BYTES;
  if (batch.end + count > NEARLY_FULL || keeps_much || batch.scratch_end > SCRATCH_BYTES / 2) flush();
}

function add_memory(picture: Picture, bytes: Uint8Array, offset: number): void {
  const { buffers, end: at } = batch;
  if (buffers.length === 0 || buffers[buffers.length - 1] !== bytes) buffers.push(bytes);
  words[at] = Kind.memory;
  words[at + 1] = picture.width;
  words[at + 2] = picture.height;
  words[at + 3] = picture.format.id;
  words[at + 4] = buffers.length - 1;
  words[at + 5] = offset;
  words[at + 6] = picture.pitch;
  batch.end = at + 7;
}

function add_painted(picture: Picture, painter: Painter, size: number): void {
  const fits = batch.scratch_end + size <= SCRATCH_BYTES;
  const bytes = fits ? (scratch ??= uninitialised_bytes(SCRATCH_BYTES)) : uninitialised_bytes(size);
  const offset = fits ? batch.scratch_end : 0;
  if (fits) batch.scratch_end += size;
  painter.paint(bytes, offset, picture.pitch);
  add_memory(picture, bytes, offset);
}

function add_recipe(picture: Picture): void {
  const { inputs, records } = picture;
  const count = inputs === null ? 0 : inputs.length;
  for (let i = 0; i < count; i++) define(inputs![i]);
  const length = picture.record_count;
  let at = batch.end;
  words[at++] = Kind.recipe;
  words[at++] = picture.width;
  words[at++] = picture.height;
  words[at++] = picture.format.id;
  words[at++] = count;
  words[at++] = length;
  for (let i = 0; i < count; i++) words[at++] = inputs![i].id;
  for (let i = 0; i < length; i++) words[at++] = records![i];
  batch.end = at;
}

/** A picture's number in the batch, which must have room for its `list_words`. */
export function define(picture: Picture): number {
  if (picture.listed_in === batch.serial) return picture.id;
  const size = picture.pitch * picture.height;
  if (picture.bytes !== null) add_memory(picture, picture.bytes, 0);
  else if (picture.painter !== null) add_painted(picture, picture.painter, size);
  else add_recipe(picture);
  batch.waiting_bytes += size;
  if (size > batch.largest_bytes) batch.largest_bytes = size;
  picture.listed_in = batch.serial;
  return (picture.id = batch.picture_count++);
}

/** Makes the commands that follow draw on a picture's memory. */
export function open_pass(picture: Picture, palette: Uint8Array | null): void {
  if (pass.picture === picture && pass.palette === palette) return;
  const id = define(picture);
  const palette_id = palette === null ? NONE : define(palette_picture(palette));
  const at = batch.end;
  words[at] = Kind.pass;
  words[at + 1] = id;
  words[at + 2] = palette_id;
  batch.end = at + 3;
  picture.written_in = batch.serial;
  pass.serial++;
  pass.picture = picture;
  pass.palette = palette;
  pass.surface = null;
  pass.source_count = 0;
}

/** A source's `manner` if its pixels are to be copied as they are. */
export const PLAIN = 255;

/** Describes a box of a picture for the commands that follow. `manner` packs alpha, blends, has_key and the flags. */
export function add_source(
  id: number,
  palette_id: number,
  x: number,
  y: number,
  w: number,
  h: number,
  manner: number,
  key: number,
): void {
  const at = batch.end;
  words[at] = Kind.source;
  words[at + 1] = id;
  words[at + 2] = palette_id;
  words[at + 3] = x | (y << 16);
  words[at + 4] = w | (h << 16);
  words[at + 5] = manner;
  words[at + 6] = key;
  batch.end = at + 7;
}

export function add_command(
  kind: Kind,
  x: number,
  y: number,
  w: number,
  h: number,
  paint: number,
  detail: number,
): void {
  const at = batch.end;
  words[at] = kind;
  words[at + 1] = x;
  words[at + 2] = y;
  words[at + 3] = w;
  words[at + 4] = h;
  words[at + 5] = paint;
  words[at + 6] = detail;
  batch.end = at + COMMAND_WORDS;
}
