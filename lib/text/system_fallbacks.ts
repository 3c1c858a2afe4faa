// Finds installed fonts for the characters that a SysFont lacks.
import { error } from '../base/errors.js';
import { type Face, open_face } from './faces.js';
import { loaded_file, read_font_file } from './files.js';
import { type FontInfo, installed_fonts, normalized_name, style_cost } from './installed.js';
import { BOLD, ITALIC, native } from './native.js';

/** Good families for body text, best first. Each name matches as a prefix. */
const PREFERRED =
  'notosans segoeui yugothic microsoftyahei malgungothic nirmalaui leelawadeeui hiraginosans pingfang applesdgothicneo geezapro kohinoor dejavusans'.split(
    ' ',
  );

/** Han characters have different forms in different regions, so the font is chosen by the locale. */
const REGIONS: [locale: RegExp, family: RegExp][] = [
  [/^zh-(Hant|TW|HK)/, /tc$|jhenghei/],
  [/^zh/, /sc$|yahei/],
  [/^ko/, /kr$|malgun|applesdgothic/],
];

const MAX_FACES = 32;
const MAX_CACHED_CHARACTERS = 2 ** 14;

const EMOJI_SELECTOR = 0xfe0f;

function is_emoji(character: string): boolean {
  return character === '\ufe0f' || (character > '\u2000' && /\p{Emoji_Presentation}/u.test(character));
}

/** Ranks the installed fonts for one style, and caches the best font for each character. */
class FallbackFinder {
  private readonly ranked: FontInfo[];
  private readonly found = new Map<number, FontInfo | null>();

  constructor(
    fonts: readonly FontInfo[],
    private readonly style: number,
  ) {
    const { locale } = new Intl.Collator().resolvedOptions();
    const region = REGIONS.find(([pattern]) => pattern.test(locale))?.[1];
    const cost = (font: FontInfo): number => {
      const name = normalized_name(font.families[0] ?? '');
      const preference = region?.test(name) ? 0 : PREFERRED.findIndex((start) => name.startsWith(start)) + 1 || 99;
      return 2 ** 26 * preference + style_cost(font, (style & BOLD) !== 0, (style & ITALIC) !== 0);
    };
    this.ranked = fonts
      .filter((font) => font.is_scalable)
      .map((font) => ({ font, cost: cost(font) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ font }) => font);
  }

  /** The best face that has a character, opened with the size and outline of `primary`. */
  face_with(call: string, code: number, primary: Face): Face | null {
    if (!this.found.has(code)) {
      if (this.found.size >= MAX_CACHED_CHARACTERS) this.found.clear();
      const wants_color = is_emoji(String.fromCodePoint(code));
      // An emoji font need not list the variation selector, so look for a common emoji instead.
      const probe = code === EMOJI_SELECTOR ? 0x1f600 : code;
      const has = (font: FontInfo): boolean => {
        const face = maps_character(font, probe) && this.open(call, font, primary);
        return Boolean(face && native.has_glyph(face.id, probe));
      };
      const best = this.ranked.find((font) => font.has_color === wants_color && has(font));
      this.found.set(code, best ?? this.ranked.find((font) => font.has_color !== wants_color && has(font)) ?? null);
    }
    const font = this.found.get(code);
    return font ? this.open(call, font, primary) : null;
  }

  private open(call: string, font: FontInfo, { size, outline }: Face): Face | null {
    const style = this.style & ~(font.is_bold ? BOLD : 0) & ~(font.is_italic ? ITALIC : 0);
    try {
      const file = loaded_file(file_keys.get(font.path)) ?? read_font_file(call, 'name', font.path);
      file_keys.set(font.path, file.key);
      return open_face(call, { file, index: font.index, size, style, outline });
    } catch (failure) {
      // Skip an installed font that is damaged or has been deleted.
      if (failure instanceof error || (failure as NodeJS.ErrnoException).syscall) return null;
      throw failure;
    }
  }
}

let known_fonts: readonly FontInfo[] | undefined;
const finders = new Map<number, FallbackFinder>();
/** Each path's `FontFile.key`, which saves a `stat` call for each text. */
const file_keys = new Map<string, string>();
const ranges_by_font = new WeakMap<FontInfo, Uint32Array>();

function maps_character(font: FontInfo, code: number): boolean {
  let ranges = ranges_by_font.get(font);
  if (!ranges) {
    ranges = new Uint32Array(native.read_character_ranges(font.path, font.index).buffer);
    ranges_by_font.set(font, ranges);
  }
  let [low, high] = [0, ranges.length / 2];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (code > ranges[2 * middle + 1]) low = middle + 1;
    else high = middle;
  }
  return code >= ranges[2 * low];
}

function finder_for(style: number): FallbackFinder {
  const fonts = installed_fonts();
  if (fonts !== known_fonts) {
    known_fonts = fonts;
    finders.clear();
    file_keys.clear();
  }
  if (!finders.has(style)) finders.set(style, new FallbackFinder(fonts, style));
  return finders.get(style) as FallbackFinder;
}

/** The installed faces to try after `faces`. The result depends only on the text, not on earlier calls. */
export function system_fallbacks(call: string, faces: readonly Face[], text: string): Face[] {
  const added: Face[] = [];
  const characters = new Set(text);
  // Emoji go first, or a font chosen for another symbol might supply them without colour.
  const emoji = [...characters].filter(is_emoji);
  for (const character of [...emoji, ...characters]) {
    const code = character.codePointAt(0) as number;
    const has = ({ id }: Face): boolean => native.has_glyph(id, code);
    // Emoji are always looked up, because a text font may have an emoji but not the sequence that contains it.
    if (code < 0x20 || (!is_emoji(character) && (faces.some(has) || added.some(has)))) continue;
    const face = finder_for(faces[0].effective_style & (BOLD | ITALIC)).face_with(call, code, faces[0]);
    if (face && !added.includes(face) && added.push(face) === MAX_FACES) break;
  }
  return added;
}
