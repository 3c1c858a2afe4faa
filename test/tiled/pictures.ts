// Draws a map as tmxrasterizer frames it, and measures how two pictures differ.
import * as pygame from 'tsgame';

/** A camera with `corner` of the world at the top left of its viewport. */
export function camera_at(corner, viewport, zoom = 1) {
  const rect = new pygame.Rect(viewport);
  return {
    viewport: rect,
    zoom,
    to_screen: (point) => new pygame.Vector2(point).sub(corner).mul(zoom).add(rect.topleft),
    to_world: (point) => new pygame.Vector2(point).sub(rect.topleft).div(zoom).add(corner),
  };
}

export function drawn(map, size, keywords = {}) {
  const surface = new pygame.Surface(size, pygame.SRCALPHA);
  map.draw(surface, keywords);
  return surface;
}

const offset_of = (layer) => (layer ? layer.offset.add(offset_of(layer.parent)) : new pygame.Vector2());

/** tmxrasterizer leaves room for the layers' offsets, and knows no parallax. */
export function rasterized(map) {
  const layers = map.layers.filter(({ kind }) => kind !== 'group');
  for (const layer of map.layers) layer.parallax.update(1, 1);
  const frame = map.rect.unionall(layers.map((layer) => map.rect.move(offset_of(layer))));
  return drawn(map, frame.size, { camera: camera_at(frame.topleft, [0, 0, ...frame.size]) });
}

/** Each library rounds a blend in its own way, by up to this many levels over a few layers. */
export const ROUNDING = 4;

/** The largest difference of a premultiplied channel, and the share of pixels that differ by more than rounding. */
export function difference(a, b) {
  if (a.width !== b.width || a.height !== b.height) return { largest: 255, share: 1 };
  const [ours, theirs] = [a, b].map((surface) => pygame.image.tobytes(surface, 'RGBA'));
  let [largest, count] = [0, 0];
  for (let i = 0; i < ours.length; i += 4) {
    let gap = Math.abs(ours[i + 3] - theirs[i + 3]);
    for (let c = i; c < i + 3; c++)
      gap = Math.max(gap, Math.abs(ours[c] * ours[i + 3] - theirs[c] * theirs[i + 3]) / 255);
    largest = Math.max(largest, Math.round(gap));
    if (Math.round(gap) > ROUNDING) count++;
  }
  return { largest, share: count / (a.width * a.height) };
}
