// Telling a file's type from its name or its first bytes.
import { type FileWindow, text_at } from './file_window.js';

/** 'wav' takes in AIFF, and 'module' every tracker's format. */
export type FileType = 'wav' | 'ogg' | 'opus' | 'mp3' | 'flac' | 'midi' | 'module';

const EXTENSIONS: Record<FileType, string[]> = {
  wav: ['wav', 'aif', 'aiff', 'aifc'],
  ogg: ['ogg'],
  opus: ['opus'],
  mp3: ['mp3', 'mpg', 'mpeg'],
  flac: ['flac'],
  midi: ['mid', 'midi', 'kar'],
  module: ['mod', 'xm', 's3m', 'it', '669', 'med', 'mtm', 'okt', 'stm'],
};

/** The type that goes with an extension, or with a name that ends in one. */
export function type_named(name: string): FileType | null {
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  return (Object.keys(EXTENSIONS) as FileType[]).find((type) => EXTENSIONS[type].includes(extension)) ?? null;
}

const MPEG1_KBPS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0];
const MPEG2_KBPS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0];

/** The length of the MP3 frame that begins at `offset`, or 0 if none does. */
function mp3_frame_bytes(window: FileWindow, offset: number): number {
  const [sync, kind, rates] = window.read(offset, 3);
  const version = (kind >> 3) & 3;
  const rate = [44100, 48000, 32000, 0][(rates >> 2) & 3] * [0.25, 0, 0.5, 1][version];
  const kbps = (version === 3 ? MPEG1_KBPS : MPEG2_KBPS)[rates >> 4];
  if (sync !== 0xff || (kind & 0xe6) !== 0xe2 || !rate || !kbps) return 0;
  return Math.floor(((version === 3 ? 144_000 : 72_000) * kbps) / rate) + ((rates >> 1) & 1);
}

/** Raw samples often look like one frame's header, but hardly like a chain of them. */
function has_mp3_frames(window: FileWindow): boolean {
  // Samples that repeat exactly, as silence or a square wave does, would make a chain too.
  if (window.read(0, 2).equals(window.read(4, 2))) return false;
  for (let frame = 0, offset = 0; frame < 4 && (frame < 2 || offset < window.size); frame++) {
    const length = mp3_frame_bytes(window, offset);
    if (!length) return false;
    offset += length;
  }
  return true;
}

/** Null for a tracker module too, as not all have a signature. */
export function detect_type(window: FileWindow): FileType | null {
  const start = text_at(window, 0, 36);
  if (/^(RIFF.{4}WAVE|FORM.{4}AIF[FC])/s.test(start)) return 'wav';
  if (start.startsWith('OggS')) return start.endsWith('OpusHead') ? 'opus' : 'ogg';
  if (start.startsWith('fLaC')) return 'flac';
  if (start.startsWith('MThd')) return 'midi';
  return (start.startsWith('ID3') && start.charCodeAt(3) <= 4) || has_mp3_frames(window) ? 'mp3' : null;
}
