// Hands a finished record to the addon, which paints it at once.
import { addon } from '../../base/addon.js';
import { digest_numbers, digest_shape, frame_digest } from '../../base/frame_digest.js';
import { type Pixels, type Surface, pixels } from '../surface/index.js';
// eslint-disable-next-line no-restricted-imports -- The digest names a source as a blit does.
import { digest_id } from '../surface/queue.js';

const native = addon<{ paint_now(request: Int32Array, target: Uint8Array, source: Uint8Array): void }>('paint');

/** The layout of `Request`, in native/graphics/paint/binding.cc. */
const VIEW_WORDS = 6 + 256;
const RECORD_START = 4 + 2 * VIEW_WORDS + 1;

let request = new Int32Array(RECORD_START + 2048);

function put_view(at: number, view: Pixels): Uint8Array {
  for (let i = 0; i < 5; i++) request[at + i] = view[1 + i] as number;
  const palette = view[6];
  request[at + 5] = palette === null ? 0 : palette.length / 4;
  if (palette !== null) new Uint8Array(request.buffer).set(palette, 4 * (at + 6));
  return view[0];
}

/**
 * Paints the first `count` words as a record. The box is not empty and lies within the target's clip. The source shares
 * no pixels with the target. The words are overwritten by the next call.
 */
export function enqueue_paint(
  target: Surface,
  x: number,
  y: number,
  w: number,
  h: number,
  words: Int32Array,
  count: number,
  source: Surface | null,
): void {
  if (frame_digest.is_on) {
    // The third word is the colour, the tint, or a gradient's number of stops.
    digest_shape(words[2], [w, h]);
    for (let i = 0; i < count; i++) digest_numbers(words[i]);
    if (source !== null) digest_numbers(digest_id(source));
  }
  if (request.length < RECORD_START + count) request = new Int32Array(RECORD_START + count);
  const source_view = source === null ? null : pixels(source, 'read');
  const bytes = put_view(4, pixels(target, 'write'));
  request[0] = x;
  request[1] = y;
  request[2] = w;
  request[3] = h;
  request[RECORD_START - 1] = count;
  for (let i = 0; i < count; i++) request[RECORD_START + i] = words[i];
  native.paint_now(request, bytes, source_view === null ? bytes : put_view(4 + VIEW_WORDS, source_view));
}
