import { error } from '../../base/errors.js';
import { type FileReader, text_at } from './file_reader.js';

const SIGNATURES = [
  ['\x01vorbis', 'vorbis'],
  ['OpusHead', 'opus'],
  ['\x7fFLAC', 'ogg_flac'],
] as const;
const PAGE_HEADER_BYTES = 27;
const BEGINS_STREAM = 2;
const MAX_STREAMS = 100;

/** The codec of the first audio stream. An Ogg file opens with one page for each stream, and a cover picture may be first. */
export function detect_ogg_codec(reader: FileReader): (typeof SIGNATURES)[number][1] {
  for (let offset = 0, count = 0; count < MAX_STREAMS; count++) {
    const header = reader.read(offset, PAGE_HEADER_BYTES);
    if (!(header[5] & BEGINS_STREAM)) break;
    const segment_sizes = reader.read(offset + PAGE_HEADER_BYTES, header[26]);
    const body = offset + PAGE_HEADER_BYTES + segment_sizes.length;
    const found = SIGNATURES.find(([signature]) => text_at(reader, body, signature.length) === signature);
    if (found) return found[1];
    offset = segment_sizes.reduce((end, size) => end + size, body);
  }
  throw new error('it has no Vorbis, Opus or FLAC stream');
}
