// WAV and AIFF files are lists of named chunks. miniaudio interprets the format chunk and decodes the samples, but the list
// is read here: miniaudio finds no length in a file that was written to a pipe, reads no AIFF tags, and cannot say what is
// wrong with a file. It is given a minimal, well-formed header in place of the file's own.
import { error } from '../../base/errors.js';
import { type FileReader, MAX_TAG_BYTES, type Tags } from './file_reader.js';

/** What native/audio/mixer/decoders/wav.cc needs to know of a WAV or AIFF file. */
export interface WavLayout {
  /** The header for miniaudio, which ends where the samples would begin. */
  header: Uint8Array;
  offset: number;
  /** The declared size of the samples. A truncated file has fewer. */
  bytes: number;
  /** The length of ADPCM samples without the padding of their last block, or 0 if the file does not give it. */
  unpadded_frames: number;
  loop_start: number;
  loop_end: number;
  tags: Tags;
}

export interface Chunk {
  offset: number;
  size: number;
}

const MAX_CHUNKS = 1000;
/** A program that cannot know a size yet writes 0, or about 2 GiB or more. */
const MIN_PLACEHOLDER_SIZE = 0x7e000000;
/** Four bytes that are a large size in either byte order. In the header for miniaudio, they mean "read to the end". */
export const ANY_SIZE = 'pppp';

/** The first chunk of each name between two offsets. The name of a list includes its kind, as in 'LIST INFO'. */
export function read_chunks(reader: FileReader, from: number, to: number, order: 'LE' | 'BE'): Map<string, Chunk> {
  const chunks = new Map<string, Chunk>();
  for (let offset = from, count = 0; offset + 8 <= Math.min(to, reader.size) && count < MAX_CHUNKS; count++) {
    const header = reader.read(offset, 12);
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
 * The real size of the samples if the file was written to a pipe, where its sizes could not be filled in afterwards;
 * otherwise null. Such a file also declares a wrong total size, which distinguishes it from an empty or damaged one.
 */
export function measure_piped(reader: FileReader, samples: Chunk, order: 'LE' | 'BE', empty_size = 0): number | null {
  const is_total_right = reader.read(4, 4)[`readUInt32${order}`]() + 8 === reader.size;
  const present = Math.max(reader.size - samples.offset, 0);
  const is_placeholder = samples.size <= empty_size || (samples.size >= MIN_PLACEHOLDER_SIZE && samples.size > present);
  return is_placeholder && (!is_total_right || samples.size >= 0x7fff0000) ? present : null;
}

export function read_tag(reader: FileReader, chunk: Chunk | undefined): string {
  return chunk ? reader.read(chunk.offset, Math.min(chunk.size, MAX_TAG_BYTES)).toString().split('\0')[0] : '';
}
