// Conversions between RGB, as fractions from 0 to 1, and the other colour spaces.
// Results are truncated to bytes, so the order of operations here matters for matching pygame's last bit.

/** Three components of a colour. */
export type Triple = [number, number, number];

function hue([r, g, b]: Triple, max: number, spread: number): number {
  if (spread === 0) return 0;
  let degrees = 60 * ((r - g) / spread) + 240;
  if (max === r) degrees = 60 * ((g - b) / spread);
  else if (max === g) degrees = 60 * ((b - r) / spread) + 120;
  return degrees < 0 ? degrees + 360 : degrees;
}

export function rgb_to_hsv(rgb: Triple): Triple {
  const max = Math.max(...rgb);
  const spread = max - Math.min(...rgb);
  return [hue(rgb, max, spread), spread && Math.min((100 * spread) / max, 100), 100 * max];
}

export function hsv_to_rgb([h, saturation, value]: readonly number[]): Triple {
  const [s, v] = [saturation / 100, value / 100];
  const sector = Math.floor(h / 60);
  const f = h / 60 - sector;
  const [p, q, t] = [v * (1 - s), v * (1 - s * f), v * (1 - s * (1 - f))];
  // Each channel goes round the same cycle, a third of a turn after the one before.
  const cycle = [v, q, p, p, t, v];
  return [cycle[sector % 6], cycle[(sector + 4) % 6], cycle[(sector + 2) % 6]];
}

export function rgb_to_hsl(rgb: Triple): Triple {
  const [max, min] = [Math.max(...rgb), Math.min(...rgb)];
  const spread = max - min;
  const lightness = 50 * (max + min);
  const saturation = spread && 100 * (spread / (lightness <= 50 ? max + min : 2 - max - min));
  // Rounding can give more than 100, which the setter would refuse.
  return [hue(rgb, max, spread), Math.min(saturation, 100), lightness];
}

export function hsl_to_rgb([h, saturation, lightness]: readonly number[]): Triple {
  const [s, l] = [saturation / 100, lightness / 100];
  const q = l < 0.5 ? l * (1 + s) : l + s - l * s;
  const p = 2 * l - q;
  const channel = (turn: number): number => {
    const t = turn < 0 ? turn + 1 : turn > 1 ? turn - 1 : turn;
    if (t < 1 / 6) return p + (q - p) * 6 * t;
    if (t < 1 / 2) return q;
    return t < 2 / 3 ? p + (q - p) * 6 * (2 / 3 - t) : p;
  };
  return [channel(h / 360 + 1 / 3), channel(h / 360), channel(h / 360 - 1 / 3)];
}

/** RGB to CMY, and back. */
export function complement([a, b, c]: readonly number[]): Triple {
  return [1 - a, 1 - b, 1 - c];
}

export function rgb_to_i1i2i3([r, g, b]: Triple): Triple {
  return [(r + g + b) / 3, (r - b) / 2, (2 * g - r - b) / 4];
}

export function i1i2i3_to_rgb([i1, i2, i3]: readonly number[]): Triple {
  const b = i1 - i2 - (2 * i3) / 3;
  const r = 2 * i2 + b;
  return [r, 3 * i1 - r - b, b];
}
