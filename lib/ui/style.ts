// A theme made ready for drawing: checked, and with its lengths in whole pixels, so that edges are sharp at any scale.
import { check_color, check_number, check_surface, complaint } from '../kit/checks.js';
import * as pygame from '../pygame.js';
import { Color, type Rect, type Surface, paint } from '../pygame.js';
import { MAX_LENGTH, check_names } from './arguments.js';
import { default_font, font_at } from './fonts.js';
import { type Skin, THEME_NAMES, type Theme, theme } from './theme.js';

const INKS = ['text', 'faint_text', 'accent_text', 'selection', 'outline', 'backdrop'] as const;
const PARTS = ['panel', 'button', 'well', 'accent', 'knob', 'tooltip', 'focus'] as const;
const SKIN_NAMES = ['image', 'border', 'area', 'scale', 'smooth'];

/** The opacity of a disabled widget. */
export const DISABLED_ALPHA = 100;
/** How far the focus ring reaches outside its widget, in points. */
export const RING_REACH = 4;

export type Ink = (typeof INKS)[number];
export type Part = (typeof PARTS)[number];
export type State = 'normal' | 'hover' | 'pressed' | 'disabled';

function check_fill(name: string, given: unknown): Color | Skin {
  if (typeof given !== 'object' || given === null || !('image' in given)) return check_color('Theme', name, given);
  const skin = check_names('Theme', name, given as Skin, SKIN_NAMES);
  check_surface('Theme', `${name}.image`, skin.image);
  check_number('Theme', `${name}.scale`, skin.scale ?? 1, 1 / 64, 64);
  const borders: readonly unknown[] =
    Array.isArray(skin.border) && skin.border.length === 4 ? skin.border : [skin.border];
  for (const border of borders) check_number('Theme', `${name}.border`, border, 0);
  return skin;
}

export function faded(color: Color, alpha: number): Color {
  return new Color(color.r, color.g, color.b, Math.round((color.a * alpha) / 255));
}

export class Style {
  readonly inks: Record<Ink, Color>;
  readonly font: pygame.font.Font;
  readonly control_height: number;
  readonly padding: number;
  readonly gap: number;
  readonly radius: number;
  readonly #fills: Record<Part, Color | Skin>;
  readonly #button_states: Partial<Record<State, Color | Skin>> = {};

  /** `base_font` and `scale` stand in for the nulls of `values`. */
  private constructor(
    readonly values: Theme,
    readonly base_font: pygame.font.Font,
    readonly scale: number,
  ) {
    if (!(base_font instanceof pygame.font.Font))
      throw new TypeError(complaint('Theme', 'font', 'a Font or null', base_font));
    check_number('Theme', 'scale', scale, 0.25, 16);
    for (const name of ['font_size', 'heading_size'] as const) check_number('Theme', name, values[name], 1, 512);
    const length = (name: keyof Theme): number => this.px(check_number('Theme', name, values[name], 0, MAX_LENGTH));
    this.font = this.font_at(values.font_size);
    this.control_height = Math.max(length('control_height'), this.font.get_height());
    this.padding = length('padding');
    this.gap = length('gap');
    this.radius = length('radius');
    const inks = INKS.map((name) => [name, check_color('Theme', name, values[name])]);
    this.inks = Object.fromEntries(inks) as Record<Ink, Color>;
    const fills = PARTS.map((name) => [name, check_fill(name, values[name])]);
    this.#fills = Object.fromEntries(fills) as Record<Part, Color | Skin>;
    for (const state of ['hover', 'pressed'] as const) {
      const fill = values[`button_${state}`];
      if (fill !== null) this.#button_states[state] = check_fill(`button_${state}`, fill);
    }
  }

  /** The style of a widget. It is `previous` while nothing has changed, so that what was rendered stays valid. */
  static of(inherited: Style | null, overrides: Partial<Theme> | null, previous: Style | null): Style {
    if (inherited && !overrides) return inherited;
    const values = { ...(inherited?.values ?? check_names('Theme', 'theme', theme, THEME_NAMES)) };
    for (const [name, value] of Object.entries(check_names('Theme', 'theme', overrides ?? {}, THEME_NAMES)))
      if (value !== undefined) Object.assign(values, { [name]: value });
    const font = values.font ?? default_font();
    const scale = values.scale ?? (pygame.display.get_surface() ? pygame.display.get_pixel_scale() : 1);
    const is_same =
      previous?.base_font === font &&
      previous.scale === scale &&
      THEME_NAMES.every((name) => previous.values[name] === values[name]);
    return is_same ? previous : new Style(values, font, scale);
  }

  /** A length in points as whole pixels. One above 0 never vanishes. */
  px(points: number): number {
    return points > 0 ? Math.max(Math.round(points * this.scale), 1) : 0;
  }

  /** The space between a control's side and its text. */
  get inset(): number {
    return Math.round(this.control_height / 3);
  }

  font_at(points: number, align: number = pygame.FONT_LEFT): pygame.font.Font {
    return font_at(this.base_font, this.px(points), align);
  }

  /** Paints a part of a widget. `radius` applies only to a colour. */
  fill(surface: Surface, part: Part, rect: Rect, state: State = 'normal', radius = this.radius): void {
    if (rect.w <= 0 || rect.h <= 0) return;
    const own = part === 'button' ? this.#button_states[state] : undefined;
    const fill = own ?? this.#fills[part];
    if (fill instanceof Color) this.#fill_color(surface, fill, rect, own ? 'normal' : state, radius);
    else this.#fill_skin(surface, fill, rect, own ? 'normal' : state);
  }

  /** Paints the mark of the focus around a rect. */
  ring(surface: Surface, rect: Rect, radius = this.radius): void {
    const reach = this.px(RING_REACH - 1);
    const around = rect.inflate(2 * reach, 2 * reach);
    const fill = this.#fills.focus;
    if (!(fill instanceof Color)) this.#fill_skin(surface, fill, around, 'normal');
    else paint.rect(surface, fill, around, { width: this.px(2), border_radius: radius > 0 ? radius + reach : 0 });
  }

  /** Strokes a small sign, such as a tick, through points that are given in points from `center`. */
  sign(surface: Surface, color: Color, [x, y]: readonly number[], points: readonly (readonly number[])[]): void {
    const placed = points.map(([dx, dy]) => [x + dx * this.scale, y + dy * this.scale]);
    paint.lines(surface, color, false, placed, { width: 2.25 * this.scale, cap: 'round', join: 'round' });
  }

  #fill_color(surface: Surface, color: Color, rect: Rect, state: State, border_radius: number): void {
    const alpha = state === 'disabled' ? DISABLED_ALPHA : 255;
    paint.rect(surface, faded(color, alpha), rect, { border_radius });
    // The text's colour contrasts with the fill in a light theme and in a dark one.
    if (state === 'hover') paint.rect(surface, faded(this.inks.text, 30), rect, { border_radius });
    if (state === 'pressed') paint.rect(surface, [0, 0, 0, 60], rect, { border_radius });
    if (color.a > 0) paint.rect(surface, faded(this.inks.outline, alpha), rect, { border_radius, width: this.px(1) });
  }

  #fill_skin(surface: Surface, { image, border, area, scale = 1, smooth }: Skin, rect: Rect, state: State): void {
    const slice = (keywords: paint.NineSliceKeywords): Rect =>
      paint.nine_slice(surface, image, rect, border, { area, smooth, scale: scale * this.scale, ...keywords });
    slice(state === 'disabled' ? { alpha: DISABLED_ALPHA } : state === 'pressed' ? { tint: '#c0c0c0' } : {});
    if (state === 'hover') slice({ alpha: 50, special_flags: pygame.BLEND_RGB_ADD });
  }
}
