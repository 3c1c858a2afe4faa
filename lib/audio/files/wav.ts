import { error } from '../../base/errors.js';
import { type Chunk, type PcmLayout, measure_piped, read_chunks, read_tag, require_chunk } from './chunks.js';
import type { FileWindow, Tags } from './file_window.js';

const EXTENSIBLE = 0xfffe;
const MAX_COEFFICIENT_PAIRS = 256;

/** By format tag, then by bits a sample. */
const ENCODINGS: Record<number, Record<number, string | undefined> | undefined> = {
  1: { 8: 'u8', 16: 's16le', 24: 's24le', 32: 's32le' },
  2: { 4: 'ms_adpcm' },
  3: { 32: 'f32le', 64: 'f64le' },
  6: { 8: 'alaw' },
  7: { 8: 'ulaw' },
  17: { 4: 'ima_adpcm' },
};

const OTHER_FORMATS: Record<number, string> = {
  49: 'GSM',
  80: 'MPEG',
  85: 'MP3',
  255: 'AAC',
  353: 'WMA',
  8192: 'AC-3',
};

/** How many frames an ADPCM block of this size holds; none if it ends within its header. */
function adpcm_frames(encoding: string, channels: number, bytes: number): number {
  const each = Math.floor(bytes / channels);
  if (encoding === 'ima_adpcm') return each < 4 ? 0 : Math.floor(each / 4) * 8 - 7;
  return each < 7 ? 0 : each * 2 - 12;
}

function read_tags(window: FileWindow, list: Chunk | undefined): Tags {
  const info = list && read_chunks(window, list.offset + 4, list.offset + list.size, 'LE');
  const tag = (name: string, other = name): string => read_tag(window, info?.get(name) ?? info?.get(other));
  return [tag('INAM'), tag('IPRD', 'IALB'), tag('IART'), tag('ICOP', 'BCPR')];
}

/** The first loop of a sampler chunk, if it runs forward. */
function read_loop(window: FileWindow, chunk: Chunk | undefined): { loop_start: number; loop_end: number } {
  const sampler = chunk && chunk.size >= 60 ? window.read(chunk.offset, 60) : null;
  if (!sampler?.readUInt32LE(28) || sampler.readUInt32LE(40) !== 0) return { loop_start: 0, loop_end: 0 };
  return { loop_start: sampler.readUInt32LE(44), loop_end: sampler.readUInt32LE(48) + 1 };
}

export function read_wav_layout(window: FileWindow): PcmLayout {
  const chunks = read_chunks(window, 12, window.size, 'LE');
  const format = window.read(require_chunk(chunks, 'fmt ').offset, 22 + 4 * MAX_COEFFICIENT_PAIRS);
  const data = require_chunk(chunks, 'data');
  const data_bytes = measure_piped(window, data, 'LE') ?? data.size;
  const tag = format.readUInt16LE(format.readUInt16LE(0) === EXTENSIBLE ? 24 : 0);
  const [channels, bits] = [format.readUInt16LE(2), format.readUInt16LE(14)];
  const encoding = ENCODINGS[tag]?.[bits];
  if (!encoding)
    throw new error(
      `WAV format ${tag}${tag in OTHER_FORMATS ? ` (${OTHER_FORMATS[tag]})` : ''} with ${bits} bits a sample is not supported`,
    );

  const is_adpcm = bits === 4;
  const block_bytes = is_adpcm ? format.readUInt16LE(12) : (channels * bits) / 8;
  const block_frames = is_adpcm ? adpcm_frames(encoding, channels, block_bytes) : 1;
  let frames = Math.floor(data_bytes / block_bytes) * block_frames;
  if (is_adpcm) {
    frames += adpcm_frames(encoding, channels, data_bytes % block_bytes);
    // The last block is padded, and this chunk tells by how much.
    const fact = chunks.get('fact');
    const stated = fact ? window.read(fact.offset, 4).readUInt32LE() : 0;
    if (stated > 0 && stated < frames && stated > frames - block_frames) frames = stated;
  }
  const pairs = encoding === 'ms_adpcm' ? Math.min(format.readUInt16LE(20), MAX_COEFFICIENT_PAIRS) : 0;
  return {
    encoding,
    rate: format.readUInt32LE(4),
    channels,
    offset: data.offset,
    frames,
    block_bytes,
    block_frames,
    coefficients: Array.from({ length: 2 * pairs }, (_, i) => format.readInt16LE(22 + 2 * i)),
    ...read_loop(window, chunks.get('smpl')),
    tags: read_tags(window, chunks.get('LIST INFO')),
  };
}
