// ID3 and APE tags, which surround MP3 files and sometimes come before others. Decoders get what lies between them.
import { type FileReader, MAX_TAG_BYTES, type Tags, text_at } from './file_reader.js';

const MAX_TAG_PARTS = 1000;
const ID3V1_BYTES = 128;

function has_id3v2_at(reader: FileReader, offset: number): boolean {
  return text_at(reader, offset, 3) === 'ID3' && reader.read(offset + 3, 1)[0] <= 4;
}

/** ID3 keeps the top bit of each byte clear in most of its sizes. */
function read_syncsafe(bytes: Buffer): number {
  return bytes.reduce((size, byte) => size * 128 + (byte & 127), 0);
}

function id3v2_bytes(reader: FileReader, offset: number): number {
  return 10 + read_syncsafe(reader.read(offset + 6, 4));
}

function decode_id3_text(field: Buffer): string {
  const [encoding, text] = [field[0], field.subarray(1)];
  if (encoding !== 1 && encoding !== 2) return text.toString(encoding === 3 ? 'utf8' : 'latin1').split('\0')[0];
  const units = text.subarray(0, text.length & ~1);
  if (encoding === 2 || units[0] === 0xfe) units.swap16();
  return units
    .toString('utf16le')
    .replace(/^\ufeff/, '')
    .split('\0')[0];
}

function read_id3v2(reader: FileReader): Tags {
  const texts = new Map<string, string>();
  const [version, , flags] = reader.read(3, 3);
  const [id_bytes, header_bytes] = version === 2 ? [3, 6] : [4, 10];
  const size_at = (offset: number): number => {
    const bytes = reader.read(offset, id_bytes);
    return version === 4 ? read_syncsafe(bytes) : bytes.readUIntBE(0, id_bytes);
  };
  const extended_header_bytes = flags & 0x40 ? size_at(10) + (version === 3 ? 4 : 0) : 0;
  const end = has_id3v2_at(reader, 0) ? id3v2_bytes(reader, 0) : 0;
  for (let offset = 10 + extended_header_bytes, count = 0; offset < end && count < MAX_TAG_PARTS; count++) {
    const [id, size] = [text_at(reader, offset, id_bytes), size_at(offset + id_bytes)];
    offset += header_bytes;
    if (id[0] === 'T' && offset + size <= end)
      texts.set(id, decode_id3_text(reader.read(offset, Math.min(size, MAX_TAG_BYTES))));
    offset += size;
  }
  const text = (id: string, old_id: string): string => texts.get(id) ?? texts.get(old_id) ?? '';
  return [text('TIT2', 'TT2'), text('TALB', 'TAL'), text('TPE1', 'TP1'), text('TCOP', 'TCR')];
}

/** The size of the tags at the start of a file. */
export function count_id3_bytes(reader: FileReader): number {
  let bytes = 0;
  for (let count = 0; has_id3v2_at(reader, bytes) && count < MAX_TAG_PARTS; count++) {
    const footer_bytes = reader.read(bytes + 5, 1)[0] & 0x10 ? 10 : 0;
    bytes += id3v2_bytes(reader, bytes) + footer_bytes;
  }
  return bytes;
}

export function read_id3(reader: FileReader, at_both_ends: boolean): { begin: number; end: number; tags: Tags } {
  const begin = count_id3_bytes(reader);
  let tags = read_id3v2(reader);
  let end = reader.size;
  for (let count = 0; at_both_ends && end - ID3V1_BYTES > begin && count < MAX_TAG_PARTS; count++) {
    const tail = reader.read(end - ID3V1_BYTES, ID3V1_BYTES);
    if (tail.toString('latin1', 0, 3) === 'TAG') {
      const field = (at: number): string =>
        tail
          .toString('latin1', at, at + 30)
          .split('\0')[0]
          .trimEnd();
      tags = [tags[0] || field(3), tags[1] || field(63), tags[2] || field(33), tags[3]];
      end -= ID3V1_BYTES;
    } else if (tail.toString('latin1', 96, 104) === 'APETAGEX') {
      const header_bytes = tail[119] & 0x80 ? 32 : 0;
      end -= Math.max(tail.readUInt32LE(108), 32) + header_bytes;
    } else break;
  }
  return { begin, end: end > begin ? end : reader.size, tags };
}
