// A piece of text in a widget. It is measured and rendered again only when it changes.
import { check_number, check_surface } from '../kit/checks.js';
import { type Color, FONT_LEFT, type Rect, type Surface, type font, paint } from '../pygame.js';
import { DISABLED_ALPHA } from './style.js';

/** The longest start of a text that fits with an ellipsis after it. */
function shortened(font: font.Font, text: string, width: number): string {
  const ends = font.get_carets(text).map(({ index }) => index);
  const cut = (i: number): string => `${text.slice(0, ends[i]).trimEnd()}…`;
  let [fits, overflows] = [0, ends.length];
  while (overflows - fits > 1) {
    const middle = (fits + overflows) >> 1;
    if (font.size(cut(middle))[0] <= width) fits = middle;
    else overflows = middle;
  }
  return cut(fits);
}

export class Caption {
  /** The width of the whole text, with no limit. */
  natural_width = 0;
  width = 0;
  height = 0;
  #font!: font.Font;
  #text = '';
  #shown = '';
  #room = NaN;
  #wraplength = 0;
  #image: Surface | null = null;
  #color: Color | null = null;

  /** Text that is too wide either wraps or ends in an ellipsis. */
  constructor(private readonly overflow: 'wrap' | 'ellipsis') {}

  /** Gives the natural width. */
  set(font: font.Font, text: string): number {
    if (font !== this.#font || text !== this.#text) {
      [this.#font, this.#text, this.#room] = [font, text, NaN];
      this.natural_width = font.size(text)[0];
    }
    return this.natural_width;
  }

  /** Gives the height within a width. */
  fit(width: number): number {
    const room = this.natural_width > width ? Math.max(width, 1) : 0;
    if (room !== this.#room) {
      const wraps = this.overflow === 'wrap';
      this.#shown = room > 0 && !wraps ? shortened(this.#font, this.#text, room) : this.#text;
      [this.#room, this.#wraplength, this.#image] = [room, wraps ? room : 0, null];
      [this.width, this.height] = this.#font.size(this.#shown, this.#wraplength);
    }
    return this.height;
  }

  /** Draws it halfway down a rect. `align` is a `FONT_` constant, which counts halves of the free width. */
  draw(surface: Surface, color: Color, rect: Rect, is_enabled: boolean, align: number = FONT_LEFT): void {
    this.fit(rect.w);
    if (!this.#image || color !== this.#color) {
      this.#image = this.#font.render(this.#shown, true, color, { wraplength: this.#wraplength });
      this.#color = color;
    }
    const pos = [rect.x + (((rect.w - this.width) * align) >> 1), rect.y + ((rect.h - this.height) >> 1)];
    paint.image(surface, this.#image, pos, {
      alpha: Math.round((color.a * (is_enabled ? 255 : DISABLED_ALPHA)) / 255),
    });
  }
}

/** The keywords of a widget that can have a picture before its text. */
export interface IconKeywords {
  /** The picture. */
  icon?: Surface;
  /** Its height in points. By default each of its pixels is one point. */
  icon_size?: number;
}

/** A caption with a picture before it, as a Label and a Button have. */
export class IconCaption {
  readonly #caption: Caption;
  readonly #icon: Surface | null;
  readonly #points_per_pixel: number;
  /** Pixels of the screen to one of the icon. */
  #scale = 1;
  /** The width of the icon and the space after it. */
  #lead = 0;

  constructor(call: string, { icon, icon_size }: IconKeywords, overflow: 'wrap' | 'ellipsis') {
    this.#icon = icon === undefined ? null : check_surface(call, 'icon', icon);
    const height = Math.max(this.#icon?.height ?? 1, 1);
    this.#points_per_pixel = icon_size === undefined ? 1 : check_number(call, 'icon_size', icon_size, 1, 512) / height;
    this.#caption = new Caption(overflow);
  }

  /** Gives the natural width. */
  set(font: font.Font, text: string, scale: number): number {
    this.#scale = scale * this.#points_per_pixel;
    this.#lead = this.#icon ? Math.round(this.#icon.width * this.#scale + (text === '' ? 0 : 6 * scale)) : 0;
    return this.#lead + this.#caption.set(font, text);
  }

  /** Gives the height within a width. */
  fit(width: number): number {
    return Math.max(this.#caption.fit(width - this.#lead), Math.round((this.#icon?.height ?? 0) * this.#scale));
  }

  draw(surface: Surface, color: Color, rect: Rect, is_enabled: boolean, align: number): void {
    const used = Math.min(this.#lead + this.#caption.natural_width, rect.w);
    const x = rect.x + (((rect.w - used) * align) >> 1);
    if (this.#icon) {
      const y = rect.y + ((rect.h - this.#icon.height * this.#scale) >> 1);
      paint.image(surface, this.#icon, [x, y], { scale: this.#scale, alpha: is_enabled ? 255 : DISABLED_ALPHA });
    }
    this.#caption.draw(surface, color, rect.move_to({ x: x + this.#lead, w: used - this.#lead }), is_enabled, align);
  }
}
