import { error } from '../../base/errors.js';
import { ANY_SIZE, type WavLayout, measure_piped, read_chunks, read_tag, require_chunk } from './chunks.js';
import { type FileReader, text_at } from './file_reader.js';

/** For each AIFC compression, the name that miniaudio knows it by. Where it implies a sample size, files often declare another. */
const COMPRESSIONS: Record<string, [name: string, sample_bytes?: number] | undefined> = {
  none: ['NONE'],
  twos: ['NONE'],
  sowt: ['sowt'],
  in24: ['NONE', 3],
  in32: ['NONE', 4],
  'raw ': ['raw ', 1],
  fl32: ['fl32', 4],
  fl64: ['fl64', 8],
  alaw: ['alaw', 1],
  ulaw: ['ulaw', 1],
};

export function read_aiff_layout(reader: FileReader): WavLayout {
  const chunks = read_chunks(reader, 12, reader.size, 'BE');
  const common = reader.read(require_chunk(chunks, 'COMM').offset, 24);
  const data = require_chunk(chunks, 'SSND');
  const [channels, frames, bits] = [common.readUInt16BE(0), common.readUInt32BE(2), common.readUInt16BE(6)];
  const compression = text_at(reader, 8, 4) === 'AIFC' ? common.toString('latin1', 18, 22).toLowerCase() : 'none';
  const [name, sample_bytes = Math.ceil(bits / 8)] = COMPRESSIONS[compression] ?? [];
  if (!name || sample_bytes < 1 || sample_bytes > 8)
    throw new error(`AIFF compression '${compression}' with ${bits} bits a sample is not supported`);
  if (channels === 0) throw new error('it has 0 channels');
  common.fill(0, 2, 6).writeUInt16BE(8 * sample_bytes, 6);
  common.write(name, 18);
  const [before, after] = [`FORM${ANY_SIZE}AIFCCOMM\0\0\0\x18`, `SSND${ANY_SIZE}\0\0\0\0\0\0\0\0`];
  const tag = (name: string): string => read_tag(reader, chunks.get(name));
  return {
    header: Buffer.concat([Buffer.from(before), common, Buffer.from(after)]),
    offset: data.offset + 8 + reader.read(data.offset, 4).readUInt32BE(),
    bytes: measure_piped(reader, data, 'BE', 8) ?? frames * channels * sample_bytes,
    unpadded_frames: 0,
    loop_start: 0,
    loop_end: 0,
    tags: [tag('NAME'), '', tag('AUTH'), tag('(c) ')],
  };
}
