import { error } from '../../base/errors.js';
import { type PcmLayout, read_chunks, read_tag, require_chunk } from './chunks.js';
import { type FileWindow, text_at } from './file_window.js';

/** By compression, then by bits a sample. */
const ENCODINGS: Record<string, Record<number, string | undefined> | undefined> = {
  none: { 8: 's8', 16: 's16be', 24: 's24be', 32: 's32be' },
  sowt: { 8: 's8', 16: 's16le', 24: 's24le', 32: 's32le' },
  fl32: { 32: 'f32be' },
};

export function read_aiff_layout(window: FileWindow): PcmLayout {
  const chunks = read_chunks(window, 12, window.size, 'BE');
  const common = window.read(require_chunk(chunks, 'COMM').offset, 22);
  const data = require_chunk(chunks, 'SSND');
  const [channels, bits] = [common.readUInt16BE(0), common.readUInt16BE(6)];
  const compression = text_at(window, 8, 4) === 'AIFC' ? common.toString('latin1', 18).toLowerCase() : 'none';
  const encoding = ENCODINGS[compression]?.[bits];
  if (!encoding) throw new error(`AIFF compression '${compression}' with ${bits} bits a sample is not supported`);
  const tag = (name: string): string => read_tag(window, chunks.get(name));
  return {
    encoding,
    // The rate is an 80-bit float.
    rate: Math.round(common.readUInt32BE(10) * 2 ** (common.readUInt16BE(8) - 16383 - 31)),
    channels,
    offset: data.offset + 8 + window.read(data.offset, 4).readUInt32BE(),
    frames: common.readUInt32BE(2),
    block_bytes: (channels * bits) / 8,
    block_frames: 1,
    coefficients: [],
    loop_start: 0,
    loop_end: 0,
    tags: [tag('NAME'), '', tag('AUTH'), tag('(c) ')],
  };
}
