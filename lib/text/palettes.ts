// A cache of palettes for 8-bit text, so that texts of the same colours share one.

const MAX_PALETTES = 256;

/** Keyed by the text's colour, and then by the background, with bit 24 set for antialiased text. */
const palettes = new Map<number, Map<number, Uint8Array>>();
let count = 0;

function ramp(background: number, color: number, is_smooth: boolean): Uint8Array {
  const palette = new Uint8Array(4 * 256).fill(255);
  for (let channel = 0, shift = 16; channel < 3; channel++, shift -= 8) {
    const from = (background >> shift) & 255;
    const change = ((color >> shift) & 255) - from;
    palette[channel] = from;
    palette[4 + channel] = from + change;
    if (is_smooth) for (let i = 1; i <= 255; i++) palette[4 * i + channel] = from + ((Math.imul(i, change) / 255) | 0);
  }
  return palette;
}

/** Entry 0 is the background. The text's colour is entry 1, or entry 255 if antialiased. Colours are 0xRRGGBB. */
export function text_palette(background: number, color: number, is_smooth: boolean): Uint8Array {
  const key = is_smooth ? background | (1 << 24) : background;
  const known = palettes.get(color)?.get(key);
  if (known) return known;
  if (count++ % MAX_PALETTES === 0) palettes.clear();
  const palette = ramp(background, color, is_smooth);
  palettes.set(color, (palettes.get(color) ?? new Map<number, Uint8Array>()).set(key, palette));
  return palette;
}
