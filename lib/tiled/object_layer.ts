// A layer of objects, of which tiles and texts are drawn.
import { check_number } from '../kit/checks.js';
import type { Vector2 } from '../pygame.js';
import { type Box, moved, overlaps } from './box.js';
import { Layer, type LayerDetails } from './layer.js';
import type { MapObject } from './map_object.js';
import { type Style, paint_placed } from './placement.js';
import type { View } from './view.js';

/** Tiled rounds half a pixel up, and `paint.image` rounds it down. Adding this much rounds it as Tiled does. */
const TIE_BREAK = 1 / 256;

/** A layer of shapes, points, tiles and texts that are placed freely. */
export class ObjectLayer extends Layer {
  /** Which kind of layer it is. */
  override readonly kind = 'objects';
  /** Its objects, in the order of the file. */
  readonly objects: MapObject[] = [];
  readonly #is_sorted_by_y: boolean;
  /** The objects' coordinates include the offset that the layer was saved with. */
  readonly #saved_offset: Vector2;

  /** @internal */
  constructor(details: LayerDetails) {
    super(details);
    this.#is_sorted_by_y = details.entry.choice('draworder', ['topdown', 'index']) === 'topdown';
    this.#saved_offset = this.total_offset();
  }

  /** @internal */
  protected override paint({ surface, x, y, zoom }: View, box: Box, style: Style): void {
    const offset = this.#saved_offset;
    const area = moved(box, offset.x, offset.y);
    const shown = this.objects.filter(({ picture, visible, rect }) => picture && visible && overlaps(area, rect));
    const { grid } = this.layout;
    if (this.#is_sorted_by_y) shown.sort((a, b) => grid.depth_of(a.x, a.y) - grid.depth_of(b.x, b.y));
    for (const { picture, rect, opacity } of shown) {
      if (!picture) continue;
      const [image, place] = picture();
      const alpha = Math.round(style.alpha * check_number('MapObject', 'opacity', opacity, 0, 1));
      const [across, down] = [x + (rect.centerx - offset.x) * zoom, y + (rect.centery - offset.y) * zoom];
      paint_placed(surface, image, place, across + TIE_BREAK, down + TIE_BREAK, zoom, { ...style, alpha });
    }
  }
}
