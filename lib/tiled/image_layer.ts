// A layer that is one picture, which may repeat.
import { SRCALPHA, Surface, paint } from '../pygame.js';
import type { Box } from './box.js';
import { Layer, type LayerDetails } from './layer.js';
import type { Style } from './placement.js';
import type { View } from './view.js';

/** With more copies than this, one row is painted first and then repeated, so that a tiny picture stays cheap. */
const MAX_SINGLE_COPIES = 1024;

/** Where the copies of a picture go along one axis of the Surface, and how much they are scaled. */
interface Copies {
  starts: number[];
  scale: number;
}

function copies_along(repeats: boolean, size: number, origin: number, zoom: number, from: number, to: number): Copies {
  if (!repeats) return { starts: [origin], scale: zoom };
  const period = Math.max(size * zoom, 1);
  const first = Math.floor((from - origin) / period);
  const length = Math.ceil((to - origin) / period) - first;
  return { starts: Array.from({ length }, (_, i) => origin + (first + i) * period), scale: period / size };
}

/** A layer that shows a picture at its `offset`. */
export class ImageLayer extends Layer {
  /** Which kind of layer it is. */
  override readonly kind = 'image';
  /** Its picture, if it has one. */
  readonly image: Surface | null;
  /** Whether the picture repeats to the left and right. */
  repeat_x: boolean;
  /** Whether it repeats up and down. */
  repeat_y: boolean;

  /** @internal */
  constructor(details: LayerDetails, image: Surface | null) {
    super(details);
    const { entry } = details;
    this.image = image;
    this.repeat_x = entry.flag('repeatx');
    this.repeat_y = entry.flag('repeaty');
    // Before Tiled 0.15, an image layer had a position in place of an offset.
    if (!entry.has('offsetx')) this.offset.update(entry.number('x', 0), entry.number('y', 0));
  }

  /** @internal */
  protected override paint({ surface, clip, x, y, zoom }: View, _box: Box, style: Style): void {
    let { image } = this;
    if (!image) return;
    let across = copies_along(this.repeat_x, image.width, x, zoom, clip.left, clip.right);
    const down = copies_along(this.repeat_y, image.height, y, zoom, clip.top, clip.bottom);
    if (across.starts.length * down.starts.length > MAX_SINGLE_COPIES) {
      const row = new Surface([clip.width, image.height], SRCALPHA, 32);
      const keywords = { scale: [across.scale, 1], smooth: style.smooth } as const;
      for (const left of across.starts) paint.image(row, image, [left - clip.left, 0], keywords);
      [image, across] = [row, { starts: [clip.left], scale: 1 }];
    }
    const keywords = { ...style, scale: [across.scale, down.scale] } as const;
    for (const top of down.starts) for (const left of across.starts) paint.image(surface, image, [left, top], keywords);
  }
}
