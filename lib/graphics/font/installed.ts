// The fonts that the system has, found by reading its font folders once.
import { readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type FontInfo, read_font_info } from './sfnt.js';

/** Any name of a class stands for the first of the class that is installed. */
const CLASSES = [
  'couriernew courier liberationmono cousine consolas menlo monaco lucidaconsole dejavusansmono bitstreamverasansmono freemono notosansmono ubuntumono monospace mono miscfixed fixed',
  'arial helvetica liberationsans arimo helveticaneue freesans verdana tahoma calibri segoeui trebuchetms dejavusans bitstreamverasans notosans roboto sans sansserif swiss',
  'timesnewroman times liberationserif tinos georgia cambria constantia freeserif dejavuserif bitstreamveraserif notoserif serif roman',
].map((names) => names.split(' '));

function or_none<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    // Most of the places where fonts may be do not exist.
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
    ...or_none(configured_folders),
  ];
}

/** `seen` keeps links from leading in circles. */
function font_files(path: string, seen: Set<string>): string[] {
  return or_none(() => {
    const real = realpathSync(path);
    if (seen.has(real)) return [];
    seen.add(real);
    const stats = statSync(real);
    if (stats.isDirectory())
      return readdirSync(path)
        .sort()
        .flatMap((name) => font_files(join(path, name), seen));
    return stats.isFile() && /\.[ot]t[fc]$/i.test(path) ? [path] : [];
  });
}

function simple_name(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

let families: Map<string, FontInfo[]> | undefined;

/** The files of each family, under its name in lower-case letters and digits. */
export function installed_families(): Map<string, FontInfo[]> {
  if (families) return families;
  families = new Map();
  const seen = new Set<string>();
  for (const path of font_folders().flatMap((folder) => font_files(folder, seen))) {
    const info = read_font_info(path);
    if (!info) continue;
    for (const name of info.families.map(simple_name).filter(Boolean)) {
      families.set(name, [...(families.get(name) ?? []), info]);
    }
  }
  return families;
}

/** Has the next look-up read the folders again. */
export function forget_installed(): void {
  families = undefined;
}

function files_of(name: string): FontInfo[] | undefined {
  const installed = installed_families();
  const stand_in = CLASSES.find((names) => names.includes(name))?.find((other) => installed.has(other));
  return installed.get(name) ?? installed.get(stand_in ?? '');
}

/** The best file of the first name that has any. A style can be added to a file but not taken from it. */
export function find_installed(names: readonly string[], is_bold: boolean, is_italic: boolean): FontInfo | undefined {
  const mismatch = (has: boolean, wants: boolean): number => (has === wants ? 0 : wants ? 1 : 8);
  const cost = (font: FontInfo): number => 2 * mismatch(font.is_italic, is_italic) + mismatch(font.is_bold, is_bold);
  const files = names.map(simple_name).filter(Boolean).map(files_of).find(Boolean);
  return files?.toSorted((a, b) => cost(a) - cost(b) || a.oddness - b.oddness)[0];
}
