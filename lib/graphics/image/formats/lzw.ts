// LZW decompression, for GIF.
import { error } from '../../../base/errors.js';

const MAX_CODE_BITS = 12;
const MAX_CODES = 2 ** MAX_CODE_BITS;

/**
 * Decompresses a frame's data, which is a code size followed by blocks of codes. Returns how many bytes it wrote, which
 * is less than `out.length` if the data is truncated or invalid.
 */
export function decompress(data: Uint8Array, out: Uint8Array): number {
  if (!data[1]) return 0;
  const literal_bits = data[0];
  if (!(literal_bits >= 1 && literal_bits <= 8)) throw new error('a frame has a bad code size');
  const clear = 1 << literal_bits;
  // Each code stands for an earlier range of the output, plus the byte after that range.
  const [starts, lengths] = [new Int32Array(MAX_CODES), new Int32Array(MAX_CODES)];
  let [next, code_bits] = [clear + 2, literal_bits + 1];
  let [at, block_left, bits, bit_count] = [1, 0, 0, 0];
  let written = 0;
  for (let previous_length = 0; written < out.length;) {
    for (; bit_count < code_bits; bit_count += 8, block_left--) {
      block_left ||= data[at++];
      if (!block_left || at >= data.length) return written;
      bits |= data[at++] << bit_count;
    }
    const code = bits & ((1 << code_bits) - 1);
    bits >>= code_bits;
    bit_count -= code_bits;
    if (code === clear) {
      [next, code_bits, previous_length] = [clear + 2, literal_bits + 1, 0];
      continue;
    }
    if (previous_length > 0 && next < MAX_CODES) {
      starts[next] = written - previous_length;
      lengths[next++] = previous_length + 1;
      if (next >= 1 << code_bits && code_bits < MAX_CODE_BITS) code_bits++;
    }
    if (code === clear + 1 || code >= next) return written;
    previous_length = code < clear ? 1 : lengths[code];
    if (code < clear) out[written++] = code;
    else for (let i = 0; i < previous_length; i++) out[written++] = out[starts[code] + i];
  }
  return out.length;
}
