// The installed fonts, found by scanning the system's font folders once.
import { readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { complaint, is_iterable, read_list } from '../base/check.js';
import { native } from './native.js';

/** One face of a file, or one named instance of a variable font. */
export interface FontInfo {
  readonly path: string;
  /** FreeType's face index: the face of a collection in the low 16 bits, and the instance, from 1, above them. */
  readonly index: number;
  /** Its position among all the faces and instances of its file. */
  readonly position: number;
  /** Its family name in every language. */
  readonly families: readonly string[];
  readonly is_bold: boolean;
  readonly is_italic: boolean;
  /** How far its width and weight are from those of a plain regular or bold face. */
  readonly style_distance: number;
  /** Whether it has colour glyphs that FreeType can draw. */
  readonly has_color: boolean;
  /** Whether its glyphs can be drawn at any size. */
  readonly is_scalable: boolean;
}

/** When a family in one of these lists is not installed, the first installed family of that list is used. */
const SIMILAR_FAMILIES = [
  'couriernew courier liberationmono cousine consolas menlo monaco lucidaconsole dejavusansmono bitstreamverasansmono freemono notosansmono ubuntumono monospace mono miscfixed fixed',
  'arial helvetica liberationsans arimo helveticaneue freesans verdana tahoma calibri segoeui trebuchetms dejavusans bitstreamverasans notosans roboto sans sansserif swiss',
  'timesnewroman times liberationserif tinos georgia cambria constantia freeserif dejavuserif bitstreamveraserif notoserif serif roman',
].map((names) => names.split(' '));

const FONT_NAME = /\.[ot]t[fc]$/i;

function or_empty<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    // Most of the possible font folders do not exist.
    return [];
  }
}

/** The folders that fontconfig's main file adds, as on NixOS. */
function configured_folders(): string[] {
  const text = readFileSync('/etc/fonts/fonts.conf', 'utf8');
  return [...text.matchAll(/<dir>(\/[^<]+)<\/dir>/g)].map((match) => match[1]);
}

function font_folders(): string[] {
  const { WINDIR, LOCALAPPDATA, XDG_DATA_HOME, XDG_DATA_DIRS } = process.env;
  const home = homedir();
  if (process.platform === 'win32') {
    return [join(LOCALAPPDATA ?? home, 'Microsoft/Windows/Fonts'), join(WINDIR ?? 'C:/Windows', 'Fonts')];
  }
  if (process.platform === 'darwin')
    return [home, '/', '/System', '/Network'].map((root) => join(root, 'Library/Fonts'));
  const data = [
    XDG_DATA_HOME || join(home, '.local/share'),
    ...(XDG_DATA_DIRS?.split(':') ?? []),
    '/usr/local/share',
    '/usr/share',
  ];
  return [
    join(home, '.fonts'),
    ...data.filter(Boolean).map((root) => join(root, 'fonts')),
    ...or_empty(configured_folders),
  ];
}

/** `seen` holds real paths, so that symbolic links cannot cause a loop or list a file twice. */
function font_files(path: string, seen: Set<string>): string[] {
  const is_new = (real: string): boolean => seen.size < seen.add(real).size;
  return or_empty(() => {
    const real = realpathSync.native(path);
    if (!is_new(real)) return [];
    const stats = statSync(real);
    if (!stats.isDirectory()) return stats.isFile() && FONT_NAME.test(path) ? [path] : [];
    const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      if (!entry.isFile()) return font_files(join(path, entry.name), seen);
      return FONT_NAME.test(entry.name) && is_new(real + sep + entry.name) ? [path + sep + entry.name] : [];
    });
  });
}

function read_font_infos(path: string): FontInfo[] {
  return native.read_face_records(path).map((record, position) => {
    const [index, families, is_bold, is_italic, weight, width, has_color, is_scalable] = record;
    const style_distance = Math.abs(weight - (is_bold ? 700 : 400)) + 80 * Math.abs(width - 100);
    return { path, index, position, families, is_bold, is_italic, style_distance, has_color, is_scalable };
  });
}

export function normalized_name(name: string): string {
  const lower = name.toLowerCase();
  // The pattern for all letters takes a millisecond to compile.
  return /[^ -~]/.test(lower) ? lower.replace(/[^\p{L}\p{N}]/gu, '') : lower.replace(/[^a-z\d]/g, '');
}

let fonts: FontInfo[] | undefined;
let families: Map<string, FontInfo[]> | undefined;

/** Every face of every installed file. It is the same list until `clear_installed_fonts`. */
export function installed_fonts(): readonly FontInfo[] {
  const seen = new Set<string>();
  return (fonts ??= font_folders()
    .flatMap((folder) => font_files(folder, seen))
    .flatMap(read_font_infos));
}

/** The faces of each family, under its name in lower-case letters and digits. */
export function installed_families(): Map<string, FontInfo[]> {
  if (families) return families;
  families = new Map();
  for (const info of installed_fonts()) {
    for (const name of info.families.map(normalized_name).filter(Boolean)) {
      if (!families.get(name)?.push(info)) families.set(name, [info]);
    }
  }
  return families;
}

/** Makes the next look-up scan the folders again. */
export function clear_installed_fonts(): void {
  fonts = families = undefined;
}

function faces_of_family(name: string): FontInfo[] | undefined {
  const installed = installed_families();
  const substitute = SIMILAR_FAMILIES.find((names) => names.includes(name))?.find((other) => installed.has(other));
  return installed.get(name) ?? installed.get(substitute ?? '');
}

/** How badly a face matches a style. A missing style can be synthesised, so it costs less than an unwanted one. */
export function style_cost(font: FontInfo, is_bold: boolean, is_italic: boolean): number {
  const mismatch = (has: boolean, wants: boolean): number => (has === wants ? 0 : wants ? 1 : 8);
  return 2 ** 20 * (2 * mismatch(font.is_italic, is_italic) + mismatch(font.is_bold, is_bold)) + font.style_distance;
}

/** The best face of the first name that is installed. */
export function find_installed(
  call: string,
  given: unknown,
  is_bold: boolean,
  is_italic: boolean,
): FontInfo | undefined {
  const names = is_iterable(given) ? read_list(call, 'name', given) : [given === null ? '' : given];
  if (!names.every((name) => typeof name === 'string')) {
    throw new TypeError(complaint(call, 'name', 'a string, a list of strings or null', given));
  }
  const files = names.join().split(',').map(normalized_name).filter(Boolean).map(faces_of_family).find(Boolean);
  return files?.toSorted((a, b) => style_cost(a, is_bold, is_italic) - style_cost(b, is_bold, is_italic))[0];
}

const faces_by_path = new Map<string, FontInfo>();

/**
 * A path that identifies one face of a file. pygame's API passes only a path from `match_font` to `Font`, so each face
 * after the first is marked by extra "./" segments before the file name. The path still opens the same file.
 */
export function path_of_face(info: FontInfo): string {
  if (info.position === 0) return info.path;
  const path = `${dirname(info.path)}${sep}${`.${sep}`.repeat(info.position)}${basename(info.path)}`;
  faces_by_path.set(path, info);
  return path;
}

/** The face that a path from `path_of_face` identifies. Undefined for any other path, and for a file's first face. */
export function face_at(path: unknown): FontInfo | undefined {
  return faces_by_path.get(path as string);
}
