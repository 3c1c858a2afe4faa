// Paints the text of a text object.
import { FONT_CENTER, FONT_LEFT, FONT_RIGHT, SRCALPHA, Surface, font, paint } from '../pygame.js';
import type { Entry } from './entry.js';

const MAX_PIXEL_SIZE = 1024;
/** The default font comes out at this fraction of the size that is asked for. */
const DEFAULT_FONT_SCALE = 0.6875;

const ACROSS = { left: 0, justify: 0, center: 0.5, right: 1 };
const DOWN = { top: 0, center: 0.5, bottom: 1 };
const LINE_ALIGNMENTS = { left: FONT_LEFT, justify: FONT_LEFT, center: FONT_CENTER, right: FONT_RIGHT };

/** Checks the entry now, and returns a function that paints the text in its box when that is first needed. */
export function text_picture(entry: Entry, width: number, height: number): () => Surface {
  const [text, family] = [entry.text('text').replaceAll('\0', ''), entry.text('fontfamily', 'sans-serif')];
  const size = entry.integer('pixelsize', 16, 1, MAX_PIXEL_SIZE);
  const color = entry.color('color') ?? 'black';
  const flags = ['bold', 'italic', 'underline', 'strikeout', 'wrap'].map((key) => entry.flag(key));
  const [bold, italic, underline, strikethrough, wraps] = flags;
  const across = entry.choice('halign', ['left', 'center', 'right', 'justify']);
  const down = entry.choice('valign', ['top', 'center', 'bottom']);

  function paint_text(): Surface {
    font.init();
    const is_installed = family !== '' && font.match_font(family) !== null;
    const points = is_installed ? size : Math.ceil(size / DEFAULT_FONT_SCALE);
    const face = font.SysFont(is_installed ? family : null, points, bold, italic);
    Object.assign(face, { underline, strikethrough, align: LINE_ALIGNMENTS[across] });
    const box = new Surface([Math.ceil(width), Math.ceil(height)], SRCALPHA, 32);
    const lines = face.render(text, true, color, null, wraps ? box.width : 0);
    const corner = [(box.width - lines.width) * ACROSS[across], (box.height - lines.height) * DOWN[down]] as const;
    paint.image(box, lines, corner, { smooth: false });
    return box;
  }

  let picture: Surface | undefined;
  return () => (picture ??= paint_text());
}
