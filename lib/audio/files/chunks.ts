// What WAV and AIFF have in common: a list of chunks, which describe a run of uncompressed or ADPCM samples.
import { error } from '../../base/errors.js';
import { type FileWindow, MAX_TAG_BYTES, type Tags } from './file_window.js';

/** What native/audio/mixer/decoders/pcm.cc needs to know. Samples lie in blocks of one frame, or of many for ADPCM. */
export interface PcmLayout {
  encoding: string;
  rate: number;
  channels: number;
  offset: number;
  /** As declared: a file that was cut short holds fewer. */
  frames: number;
  block_bytes: number;
  block_frames: number;
  coefficients: number[];
  loop_start: number;
  loop_end: number;
  tags: Tags;
}

export interface Chunk {
  offset: number;
  size: number;
}

const MAX_CHUNKS = 1000;
/** Programs that cannot know a size yet write 0, or about 2 GiB or more. */
const LEAST_PLACEHOLDER = 0x7e000000;

/** The first chunk of each name between two offsets. A list goes by its kind, as in 'LIST INFO'. */
export function read_chunks(window: FileWindow, from: number, to: number, order: 'LE' | 'BE'): Map<string, Chunk> {
  const chunks = new Map<string, Chunk>();
  for (let offset = from, count = 0; offset + 8 <= Math.min(to, window.size) && count < MAX_CHUNKS; count++) {
    const header = window.read(offset, 12);
    const id = header.toString('latin1', 0, 4);
    const name = id === 'LIST' ? `${id} ${header.toString('latin1', 8)}` : id;
    const size = header[`readUInt32${order}`](4);
    if (!chunks.has(name)) chunks.set(name, { offset: offset + 8, size });
    offset += 8 + size + (size % 2);
  }
  return chunks;
}

export function require_chunk(chunks: Map<string, Chunk>, name: string): Chunk {
  const chunk = chunks.get(name);
  if (!chunk) throw new error(`it has no '${name}' chunk`);
  return chunk;
}

/**
 * The bytes in the chunk of samples if the file was written to a pipe, where its sizes could not be filled in afterwards;
 * otherwise null. The size of the whole file is then wrong too, which tells this from an empty or damaged chunk.
 */
export function measure_piped(window: FileWindow, samples: Chunk, order: 'LE' | 'BE', empty_size = 0): number | null {
  const is_whole = window.read(4, 4)[`readUInt32${order}`]() + 8 === window.size;
  const present = Math.max(window.size - samples.offset, 0);
  const is_placeholder = samples.size <= empty_size || (samples.size >= LEAST_PLACEHOLDER && samples.size > present);
  return is_placeholder && (!is_whole || samples.size >= 0x7fff0000) ? present : null;
}

export function read_tag(window: FileWindow, chunk: Chunk | undefined): string {
  return chunk ? window.read(chunk.offset, Math.min(chunk.size, MAX_TAG_BYTES)).toString().split('\0')[0] : '';
}
