// Checks on Vorbis and FLAC headers, for the damage that their decoders do not survive.
import { error } from '../../base/errors.js';
import type { FileWindow } from './file_window.js';

export interface Stream {
  rate: number;
  channels: number;
}

const MAX_HEADER_PARTS = 10_000;
const VORBIS_HEADER_PACKETS = 3;

const OGG_CHECKSUMS = Int32Array.from({ length: 256 }, (_, byte) => {
  let sum = byte << 24;
  for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? 0x04c11db7 : 0);
  return sum;
});

/** stb_vorbis ignores checksums, and sizes its tables by what the headers say. */
export function check_vorbis(window: FileWindow): Stream {
  const header = window.read(28, 16);
  if (header.toString('latin1', 1, 7) !== 'vorbis') throw new error('it holds no Vorbis stream');
  for (let offset = 0, packets = 0; packets < VORBIS_HEADER_PACKETS;) {
    const segments = window.read(offset + 27, window.read(offset + 26, 1)[0]);
    const page = window.read(
      offset,
      segments.reduce((size, segment) => size + segment, 27 + segments.length),
    );
    const stated = page.readInt32LE(22);
    const sum = page.fill(0, 22, 26).reduce((so_far, byte) => (so_far << 8) ^ OGG_CHECKSUMS[(so_far >>> 24) ^ byte], 0);
    if (page.toString('latin1', 0, 4) !== 'OggS' || sum !== stated) throw new error('its header is damaged');
    packets += segments.filter((segment) => segment < 255).length;
    offset += page.length;
  }
  return { rate: header.readUInt32LE(12), channels: header[11] };
}

/** SDL_mixer reads as many channels from each frame as the header declares, whether or not they are there. */
export function check_flac(window: FileWindow): Stream {
  const info = window.read(18, 3);
  const channels = ((info[2] >> 1) & 7) + 1;
  let offset = 4;
  for (let count = 0, is_last = false; !is_last && count < MAX_HEADER_PARTS; count++) {
    const header = window.read(offset, 4);
    if (((header[0] & 0x7f) === 0) !== (count === 0)) throw new error('its header is damaged');
    is_last = header[0] >= 0x80;
    offset += 4 + header.readUIntBE(1, 3);
  }
  const frame = window.read(offset, 4);
  const assignment = frame[3] >> 4;
  if (frame.readUInt16BE() >> 1 !== 0x7ffc || (assignment < 8 ? assignment + 1 : 2) !== channels) {
    throw new error('its header does not match its first frame');
  }
  return { rate: info.readUIntBE(0, 3) >> 4, channels };
}
