// Detects a file's type from its name or its first bytes.
import { type FileReader, text_at } from './file_reader.js';
import { count_id3_bytes } from './id3.js';
import { is_mp3 } from './mp3.js';

/** 'wav' includes AIFF, 'ogg' includes every codec in that container, and 'module' is any tracker format. */
export type FileType = 'wav' | 'ogg' | 'mp3' | 'flac' | 'midi' | 'module';

const EXTENSIONS: Record<FileType, string[]> = {
  wav: ['wav', 'aif', 'aiff', 'aifc'],
  ogg: ['ogg', 'oga', 'opus'],
  mp3: ['mp3', 'mp2', 'mp1', 'mpa'],
  flac: ['flac'],
  midi: ['mid', 'midi', 'kar'],
  module: ['mod', 'xm', 's3m', 'it', '669', 'med', 'mtm', 'okt', 'stm'],
};

/* eslint-disable no-control-regex -- Signatures are bytes. */
const UNSUPPORTED_FORMATS: Record<string, RegExp> = {
  'MP4 or M4A': /^.{4}ftyp/s,
  AAC: /^(\xff[\xf0\xf1\xf8\xf9]|ADIF)/,
  'AC-3': /^\x0b\x77/,
  AMR: /^#!AMR/,
  AU: /^\.snd\0/,
  AVI: /^RIFF.{4}AVI /s,
  'big-endian WAV': /^RIFX.{4}WAVE/s,
  CAF: /^caff\0\x01/,
  'IFF 8SVX': /^FORM.{4}8SVX/s,
  'Matroska or WebM': /^\x1a\x45\xdf\xa3/,
  "Monkey's Audio": /^MAC .\x0f/s,
  RF64: /^(RF|BW)64.{4}WAVE/s,
  Speex: /^OggS.{24}Speex/s,
  VOC: /^Creative Voice File/,
  Wave64: /^riff\x2e\x91/,
  WavPack: /^wvpk/,
  WMA: /^\x30\x26\xb2\x75/,
};
/* eslint-enable no-control-regex */

/** The type that goes with an extension, or with a name that ends in one. */
export function type_from_name(name: string): FileType | null {
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  return (Object.keys(EXTENSIONS) as FileType[]).find((type) => EXTENSIONS[type].includes(extension)) ?? null;
}

/** Null if the type is unknown. That includes tracker modules, since not all of them have a signature. */
export function detect_type(reader: FileReader): FileType | null {
  const tag_bytes = count_id3_bytes(reader);
  const start = text_at(reader, tag_bytes, 12);
  if (/^(RIFF.{4}WAVE|FORM.{4}AIF[FC])/s.test(start)) return 'wav';
  if (start.startsWith('OggS')) return 'ogg';
  if (start.startsWith('fLaC')) return 'flac';
  if (start.startsWith('MThd')) return 'midi';
  return tag_bytes > 0 || is_mp3(reader) ? 'mp3' : null;
}

/** The name of the file's format, if it is a well-known one that has no decoder here. */
export function name_unsupported_format(reader: FileReader): string | undefined {
  const start = text_at(reader, count_id3_bytes(reader), 36);
  return Object.keys(UNSUPPORTED_FORMATS).find((name) => UNSUPPORTED_FORMATS[name].test(start));
}
