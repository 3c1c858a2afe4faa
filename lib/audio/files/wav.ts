import { error } from '../../base/errors.js';
import { ANY_SIZE, type Chunk, type WavLayout, measure_piped, read_chunks, read_tag, require_chunk } from './chunks.js';
import type { FileReader, Tags } from './file_reader.js';

const EXTENSIBLE = 0xfffe;

/** The bits per sample, by format tag: integers, Microsoft ADPCM, floats, A-law, mu-law and IMA ADPCM. */
const SUPPORTED_BITS: Record<number, number[] | undefined> = {
  1: [8, 16, 24, 32],
  2: [4],
  3: [32, 64],
  6: [8],
  7: [8],
  17: [4],
};

const OTHER_FORMATS: Record<number, string> = {
  49: 'GSM',
  80: 'MPEG',
  85: 'MP3',
  255: 'AAC',
  353: 'WMA',
  8192: 'AC-3',
};

function read_tags(reader: FileReader, list: Chunk | undefined): Tags {
  const info = list && read_chunks(reader, list.offset + 4, list.offset + list.size, 'LE');
  const tag = (name: string, other = name): string => read_tag(reader, info?.get(name) ?? info?.get(other));
  return [tag('INAM'), tag('IPRD', 'IALB'), tag('IART'), tag('ICOP', 'BCPR')];
}

/** The first loop of a sampler chunk, if it runs forward. */
function read_loop(reader: FileReader, chunk: Chunk | undefined): { loop_start: number; loop_end: number } {
  const sampler = chunk && chunk.size >= 60 ? reader.read(chunk.offset, 60) : null;
  if (!sampler?.readUInt32LE(28) || sampler.readUInt32LE(40) !== 0) return { loop_start: 0, loop_end: 0 };
  return { loop_start: sampler.readUInt32LE(44), loop_end: sampler.readUInt32LE(48) + 1 };
}

export function read_wav_layout(reader: FileReader): WavLayout {
  const chunks = read_chunks(reader, 12, reader.size, 'LE');
  const format = reader.read(require_chunk(chunks, 'fmt ').offset, 26);
  const [data, fact] = [require_chunk(chunks, 'data'), chunks.get('fact')];
  if (format.readUInt16LE(0) === EXTENSIBLE) format.copy(format, 0, 24);
  const [tag, channels, bits] = [0, 2, 14].map((offset) => format.readUInt16LE(offset));
  if (!SUPPORTED_BITS[tag]?.includes(bits)) {
    const name = tag in OTHER_FORMATS ? ` (${OTHER_FORMATS[tag]})` : '';
    throw new error(`WAV format ${tag}${name} with ${bits} bits a sample is not supported`);
  }
  if (channels === 0) throw new error('it has 0 channels');
  if (bits === 4 && channels > 2) throw new error(`ADPCM with ${channels} channels is not supported`);
  const [before, after] = [`RIFF${ANY_SIZE}WAVEfmt \x10\0\0\0`, `data${ANY_SIZE}`];
  return {
    header: Buffer.concat([Buffer.from(before), format.subarray(0, 16), Buffer.from(after)]),
    offset: data.offset,
    bytes: measure_piped(reader, data, 'LE') ?? data.size,
    unpadded_frames: fact ? reader.read(fact.offset, 4).readUInt32LE() : 0,
    ...read_loop(reader, chunks.get('smpl')),
    tags: read_tags(reader, chunks.get('LIST INFO')),
  };
}
