// What every kind of layer has: its look, its place among groups, and the steps that come before drawing it.
import { check_keywords, check_number, check_point } from '../kit/checks.js';
import { BLEND_RGB_ADD, BLEND_RGB_MULT, Color, type ColorLike, type Rect, type Surface, Vector2 } from '../pygame.js';
import type { Box } from './box.js';
import type { Entry } from './entry.js';
import type { Grid } from './grid.js';
import type { Properties } from './map_object.js';
import type { Style } from './placement.js';
import { type DrawKeywords, type View, read_view, visible_box, with_clip } from './view.js';

/** @internal What the layers of a map share. */
export interface MapLayout {
  grid: Grid;
  /** The cells that may have a tile. */
  limits: Box;
  /** The map's pixels. */
  bounds: () => Rect;
  parallax_origin: Vector2;
}

/** @internal */
export interface LayerDetails {
  entry: Entry;
  layout: MapLayout;
  parent: Layer | null;
  properties: Properties;
}

const BLEND_MODES = { normal: 0, add: BLEND_RGB_ADD, multiply: BLEND_RGB_MULT };

/** A layer of a map. A group is a plain Layer, whose look and offset apply to all the layers in it. */
export class Layer {
  /** Which kind of layer it is. */
  readonly kind: 'tiles' | 'objects' | 'image' | 'group' = 'group';
  /** Its number, which is unique in the map. */
  readonly id: number;
  /** Its name. */
  readonly name: string;
  /** What Tiled calls its class, or ''. */
  readonly type: string;
  /** Its custom properties. */
  readonly properties: Properties;
  /** The group that it is in. */
  readonly parent: Layer | null;
  /** Whether it is drawn. */
  visible: boolean;
  /** From 0 to 1. */
  opacity: number;
  /** A colour that multiplies each pixel. */
  tint: ColorLike;
  /** How far it is moved, in pixels. */
  offset: Vector2;
  /** How fast it scrolls on each axis: 1 is with the world, and 0 is not at all. */
  parallax: Vector2;
  /** @internal */
  readonly layout: MapLayout;
  /** @internal The layers that are directly in a group. */
  readonly children: Layer[] = [];
  readonly #special_flags: number;

  /** @internal */
  constructor({ entry, layout, parent, properties }: LayerDetails) {
    this.id = entry.integer('id', 0);
    this.name = entry.text('name');
    this.type = entry.text('class');
    this.properties = properties;
    this.parent = parent;
    this.visible = entry.flag('visible', true);
    this.opacity = entry.number('opacity', 1, 0, 1);
    this.tint = entry.color('tintcolor') ?? new Color('white');
    this.offset = new Vector2(entry.number('offsetx', 0), entry.number('offsety', 0));
    this.parallax = new Vector2(entry.number('parallaxx', 1), entry.number('parallaxy', 1));
    this.layout = layout;
    const mode = BLEND_MODES[entry.choice('mode', ['normal', 'add', 'multiply'])];
    this.#special_flags = mode || (parent ? parent.#special_flags : 0);
    parent?.children.push(this);
  }

  /** Draws this layer alone, or all that is in this group. */
  draw(surface: Surface, keywords: DrawKeywords = {}): void {
    check_keywords('Layer.draw', keywords, ['camera', 'smooth']);
    const view = read_view('Layer.draw', surface, keywords, this.layout.bounds());
    with_clip(view, () => this.draw_in(view));
  }

  /** @internal Calls `after` for each layer once it is drawn, or passed over because it is hidden. */
  draw_in(view: View, after?: (layer: Layer) => void): void {
    if (this.kind !== 'group' && this.#lineage().every(({ visible }) => visible)) {
      const shifted = this.#shifted(view);
      const [box, style] = [visible_box(shifted), this.#style(view.smooth)];
      if (box && style.alpha > 0) this.paint?.(shifted, box, style);
    }
    for (const child of this.children) child.draw_in(view, after);
    after?.(this);
  }

  /** @internal Paints what is in `box`, which is measured from the layer's own origin, as the view is. */
  protected paint?(view: View, box: Box, style: Style): void;

  /** @internal Its offset with those of its groups. */
  total_offset(): Vector2 {
    return this.#lineage().reduce((sum, { offset }) => sum.add(check_point('Layer', 'offset', offset)), new Vector2());
  }

  #lineage(): Layer[] {
    return this.parent ? [this, ...this.parent.#lineage()] : [this];
  }

  #shifted(view: View): View {
    const shift = this.total_offset();
    if (view.center) {
      const factors = this.#lineage().map(({ parallax }) => check_point('Layer', 'parallax', parallax));
      const distance = view.center.sub(this.layout.parallax_origin);
      shift.x += distance.x * (1 - factors.reduce((product, { x }) => product * x, 1));
      shift.y += distance.y * (1 - factors.reduce((product, { y }) => product * y, 1));
    }
    const [x, y] = [view.x + shift.x * view.zoom, view.y + shift.y * view.zoom];
    // On whole pixels, a layer that is zoomed by a fraction keeps the same pixels as it scrolls, and does not shimmer.
    return view.smooth ? { ...view, x, y } : { ...view, x: Math.round(x), y: Math.round(y) };
  }

  #style(smooth: boolean): Style {
    const tint = new Color('white');
    let opacity = 1;
    for (const layer of this.#lineage()) {
      const own = new Color(layer.tint);
      for (const channel of ['r', 'g', 'b'] as const) tint[channel] = Math.round((tint[channel] * own[channel]) / 255);
      opacity *= (check_number('Layer', 'opacity', layer.opacity, 0, 1) * own.a) / 255;
    }
    return { tint, alpha: Math.round(255 * opacity), smooth, special_flags: this.#special_flags };
  }
}
