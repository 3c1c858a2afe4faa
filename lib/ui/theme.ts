import type { ColorLike, RectLike, Surface, font } from '../pygame.js';

/** A picture of a frame. Its corners keep their size, and its sides and middle stretch, as in `paint.nine_slice`. */
export interface Skin {
  /** The picture. */
  image: Surface;
  /** The size of its borders in its own pixels: one number, or `[left, top, right, bottom]`. */
  border: number | readonly [left: number, top: number, right: number, bottom: number];
  /** The part of the picture to use. */
  area?: RectLike;
  /** Points to each of its pixels. The default is 1; a picture made for dense screens has 0.5. */
  scale?: number;
  /** False takes the nearest pixel, for pixel art. */
  smooth?: boolean;
}

/** How a part of a widget is painted: as a rounded rect of a colour, or with a skin. */
export type Fill = ColorLike | Skin;

/** The look of widgets. Lengths are in points. */
export interface Theme {
  /** Pixels to a point. Null follows `display.get_pixel_scale()`. */
  scale: number | null;
  /** It is copied at each size, with its fallbacks. Null is the default font, falling back on installed ones. */
  font: font.Font | null;
  /** The size of text. */
  font_size: number;
  /** The size of a Heading, and of a Dialog's title. */
  heading_size: number;
  /** The height of buttons and other controls. */
  control_height: number;
  /** The space inside a panel's edge. A Row has half of it. */
  padding: number;
  /** The space between widgets. */
  gap: number;
  /** The radius of corners. */
  radius: number;
  /** The colour of text. */
  text: ColorLike;
  /** The colour of placeholders, arrows and scroll bars. */
  faint_text: ColorLike;
  /** The colour of text and ticks on `accent`. */
  accent_text: ColorLike;
  /** The colour behind selected text. */
  selection: ColorLike;
  /** The colour of the thin edge of parts that have no skin. */
  outline: ColorLike;
  /** The colour that dims the screen behind a Dialog. */
  backdrop: ColorLike;
  /** Behind a menu, a dialog or an open Choice. */
  panel: Fill;
  /** A Button or a Choice. */
  button: Fill;
  /** A button under the pointer. Null derives it from `button`. */
  button_hover: Fill | null;
  /** A button that is held down. Null derives it from `button`. */
  button_pressed: Fill | null;
  /** A TextField, a List, an empty CheckBox, and the track of a Slider or ProgressBar. */
  well: Fill;
  /** A highlighted Button, a ticked CheckBox, and the full part of a Slider or ProgressBar. */
  accent: Fill;
  /** The handle of a Slider. */
  knob: Fill;
  /** Behind a tooltip. */
  tooltip: Fill;
  /** Around the widget that has the focus. A colour gives a ring. */
  focus: Fill;
}

/**
 * The look of every widget. A change shows in the next frame. A widget's own `theme` overrides parts of it.
 *
 * @example
 * Object.assign(theme, { accent: 'tomato', radius: 0 });
 */
export const theme: Theme = {
  scale: null,
  font: null,
  font_size: 16,
  heading_size: 26,
  control_height: 36,
  padding: 20,
  gap: 10,
  radius: 8,
  text: '#eef1f8',
  faint_text: '#949db5',
  accent_text: '#0c1526',
  selection: '#5aa9ff66',
  outline: '#ffffff1f',
  backdrop: '#05070ca8',
  panel: '#202637',
  button: '#39425c',
  button_hover: null,
  button_pressed: null,
  well: '#121622',
  accent: '#5aa9ff',
  knob: '#eef1f8',
  tooltip: '#0b0e16',
  focus: '#ffd166',
};

export const THEME_NAMES = Object.keys(theme) as (keyof Theme)[];
