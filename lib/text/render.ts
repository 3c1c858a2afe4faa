// Turns text that has been measured into a Surface, whose pixels are painted when they are needed.
//
// A painter keeps the text and the specs of its faces, and nothing native. If the faces have been closed by then, it
// opens them again from the files that it holds.
import { error } from '../base/errors.js';
import { ARGB, INDEXED, type Painter, type Surface, XRGB } from '../graphics/surface/index.js';
import { blank_surface, give_key, give_palette, painted_surface } from '../graphics/surface/index.js';
import { type Face, ensure_open, evict_faces, open_face } from './faces.js';
import { type Layout, shaping_params } from './layout.js';
import { COLORED, HAS_COLOR, SMOOTH, SOLID, native } from './native.js';
import { text_palette } from './palettes.js';

/** Colours here are 0xRRGGBB, or this. */
export const NO_BACKGROUND = -1;

const CALL = 'Font.render';

/** Lines can overlap, so the Surface's size does not limit the work of painting them. */
export const MAX_GLYPH_AREA = 2 ** 32;

class LabelPainter implements Painter {
  declare private readonly face: Face;
  declare private readonly text: string;
  declare private readonly mode: number;
  declare private readonly color: number;

  constructor(face: Face, text: string, mode: number, color: number) {
    this.face = face;
    this.text = text;
    this.mode = mode;
    this.color = color;
  }

  paint(bytes: Uint8Array, offset: number, pitch: number): void {
    const face = this.face.is_open ? this.face : ensure_open(CALL, this.face);
    native.paint_label(face.id, this.text, this.mode, this.color, bytes, offset, pitch);
  }
}

class LayoutPainter implements Painter {
  constructor(
    private readonly layout: Layout,
    private readonly mode: number,
    private readonly color: number,
    private readonly background: number,
  ) {}

  paint(bytes: Uint8Array, offset: number, pitch: number): void {
    const { layout, mode, color, background } = this;
    if (!layout.faces.every((face) => face.is_open)) evict_faces();
    const faces = layout.faces.map((face) => (face.is_open ? face : open_face(CALL, face)));
    const params = shaping_params(faces, layout.options);
    const canvas = Int32Array.of(offset, pitch, layout.width, layout.height);
    native.clear_paragraph(bytes, canvas, mode, color);
    for (const { text, levels, x, y } of layout.lines)
      native.add_line(bytes, canvas, mode, color, params, text, levels, x, y);
    if (mode === COLORED && background !== NO_BACKGROUND) native.flatten_paragraph(bytes, canvas, background);
  }
}

function indexed_surface(
  width: number,
  height: number,
  painter: Painter,
  antialias: boolean,
  color: number,
  background: number,
): Surface {
  const surface = painted_surface(CALL, width, height, INDEXED, painter);
  give_palette(surface, text_palette(background === NO_BACKGROUND ? color ^ 0xffffff : background, color, antialias));
  if (background === NO_BACKGROUND) give_key(surface, 0);
  return surface;
}

/** `size` is what `measure_label` gave. */
export function render_label(
  face: Face,
  text: string,
  size: number,
  antialias: boolean,
  color: number,
  background: number,
): Surface {
  const width = size & 0xffff;
  const height = size >> 16;
  if (width === 0) return blank_surface(CALL, 0, face.height, XRGB);
  if (antialias && background === NO_BACKGROUND) {
    return painted_surface(CALL, width, height, ARGB, new LabelPainter(face, text, COLORED, color));
  }
  const painter = new LabelPainter(face, text, antialias ? SMOOTH : SOLID, color);
  return indexed_surface(width, height, painter, antialias, color, background);
}

export function render_layout(layout: Layout, antialias: boolean, color: number, background: number): Surface {
  const { width, height } = layout;
  if (width === 0 && layout.lines.length === 1) return blank_surface(CALL, 0, height, XRGB);
  if (layout.area > MAX_GLYPH_AREA) throw new error(`${CALL}: the glyphs cover over ${MAX_GLYPH_AREA} pixels together`);
  // A palette has no room for the colours of emoji.
  if (antialias && (background === NO_BACKGROUND || layout.flags & HAS_COLOR)) {
    const format = background === NO_BACKGROUND ? ARGB : XRGB;
    return painted_surface(CALL, width, height, format, new LayoutPainter(layout, COLORED, color, background));
  }
  const painter = new LayoutPainter(layout, antialias ? SMOOTH : SOLID, color, background);
  return indexed_surface(width, height, painter, antialias, color, background);
}
