// Telling a file's type from its name or its first bytes.
import { type FileWindow, text_at } from './file_window.js';
import { is_mp3 } from './mp3.js';

/** 'wav' takes in AIFF, and 'module' every tracker's format. */
export type FileType = 'wav' | 'ogg' | 'opus' | 'mp3' | 'flac' | 'midi' | 'module';

const EXTENSIONS: Record<FileType, string[]> = {
  wav: ['wav', 'aif', 'aiff', 'aifc'],
  ogg: ['ogg'],
  opus: ['opus'],
  mp3: ['mp3'],
  flac: ['flac'],
  midi: ['mid', 'midi', 'kar'],
  module: ['mod', 'xm', 's3m', 'it', '669', 'med', 'mtm', 'okt', 'stm'],
};

/** The type that goes with an extension, or with a name that ends in one. */
export function type_named(name: string): FileType | null {
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  return (Object.keys(EXTENSIONS) as FileType[]).find((type) => EXTENSIONS[type].includes(extension)) ?? null;
}

/** Null for a tracker module too, as not all have a signature. */
export function detect_type(window: FileWindow): FileType | null {
  const start = text_at(window, 0, 36);
  if (/^(RIFF.{4}WAVE|FORM.{4}AIF[FC])/s.test(start)) return 'wav';
  if (start.startsWith('OggS')) return start.endsWith('OpusHead') ? 'opus' : 'ogg';
  if (start.startsWith('fLaC')) return 'flac';
  if (start.startsWith('MThd')) return 'midi';
  return is_mp3(window) ? 'mp3' : null;
}
