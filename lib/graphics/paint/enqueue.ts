// Hands finished records to the addon, which paints them at once.
import { addon } from '../../base/addon.js';
import { digest_numbers, digest_shape, frame_digest } from '../../base/frame_digest.js';
import { type Pixels, type Surface, pixels } from '../surface/index.js';
// eslint-disable-next-line no-restricted-imports -- The digest names a source as a blit does.
import { digest_id } from '../surface/queue.js';

const native = addon<{ paint_list(words: Int32Array, target: Pixels, sources: Pixels[]): void }>('paint');

const list = { words: new Int32Array(4096), count: 0, sources: [] as Surface[], is_batching: false };

function flush(target: Surface): void {
  const { words, count, sources } = list;
  list.count = 0;
  list.sources = [];
  const views = sources.map((source) => pixels(source, 'read'));
  native.paint_list(words.subarray(0, count), pixels(target, 'write'), views);
}

// For the benchmark: the calls that `draw` makes, all on one target, cross into the addon together.
Reflect.set(globalThis, Symbol.for('tsgame.paint.batch'), (target: Surface, draw: () => void) => {
  list.is_batching = true;
  draw();
  list.is_batching = false;
  flush(target);
});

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
  const at = list.count;
  list.count += 6 + count;
  if (list.count > list.words.length) {
    const larger = new Int32Array(2 * list.count);
    larger.set(list.words);
    list.words = larger;
  }
  if (source !== null && source !== list.sources.at(-1)) list.sources.push(source);
  const out = list.words;
  out[at] = x;
  out[at + 1] = y;
  out[at + 2] = w;
  out[at + 3] = h;
  out[at + 4] = list.sources.length - 1;
  out[at + 5] = count;
  for (let i = 0; i < count; i++) out[at + 6 + i] = words[i];
  if (!list.is_batching) flush(target);
}
