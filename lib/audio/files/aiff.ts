import { error } from '../../base/errors.js';
import { type PcmLayout, measure_piped, read_chunks, read_tag, require_chunk } from './chunks.js';
import { type FileWindow, text_at } from './file_window.js';

/** By compression, then by bytes a sample, for those whose size varies. */
const INTEGERS: Record<string, (string | undefined)[] | undefined> = {
  none: ['s8', 's16be', 's24be', 's32be'],
  twos: ['s8', 's16be', 's24be', 's32be'],
  sowt: ['s8', 's16le', 's24le', 's32le'],
};

/** By compression. Programs disagree on the bits that these declare. */
const FIXED: Record<string, [encoding: string, bytes: number] | undefined> = {
  'raw ': ['u8', 1],
  in24: ['s24be', 3],
  in32: ['s32be', 4],
  fl32: ['f32be', 4],
  fl64: ['f64be', 8],
  alaw: ['alaw', 1],
  ulaw: ['ulaw', 1],
};

export function read_aiff_layout(window: FileWindow): PcmLayout {
  const chunks = read_chunks(window, 12, window.size, 'BE');
  const common = window.read(require_chunk(chunks, 'COMM').offset, 22);
  const data = require_chunk(chunks, 'SSND');
  const [channels, bits] = [common.readUInt16BE(0), common.readUInt16BE(6)];
  const compression = text_at(window, 8, 4) === 'AIFC' ? common.toString('latin1', 18).toLowerCase() : 'none';
  const whole_bytes = Math.ceil(bits / 8);
  const [encoding, bytes] = FIXED[compression] ?? [INTEGERS[compression]?.[whole_bytes - 1], whole_bytes];
  if (!encoding) throw new error(`AIFF compression '${compression}' with ${bits} bits a sample is not supported`);
  const piped_bytes = measure_piped(window, data, 'BE', 8);
  const tag = (name: string): string => read_tag(window, chunks.get(name));
  return {
    encoding,
    // The rate is an 80-bit float.
    rate: Math.round(common.readUInt32BE(10) * 2 ** (common.readUInt16BE(8) - 16383 - 31)),
    channels,
    offset: data.offset + 8 + window.read(data.offset, 4).readUInt32BE(),
    frames: piped_bytes === null ? common.readUInt32BE(2) : Math.floor(piped_bytes / (channels * bytes)),
    block_bytes: channels * bytes,
    block_frames: 1,
    coefficients: [],
    loop_start: 0,
    loop_end: 0,
    tags: [tag('NAME'), '', tag('AUTH'), tag('(c) ')],
  };
}
