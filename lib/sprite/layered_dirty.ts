import { complaint, read_flag, read_number } from '../base/check.js';
import { type Surface, read_surface } from '../graphics/surface/index.js';
import { type Rect, type RectLike, make_rect, read_rect } from '../math/rect/index.js';
import { now_ms } from '../system/timeline.js';
import { type Background, type DrawOptions, type Slot, drawable, read_draw_options } from './group.js';
import { type LayerOptions, LayeredUpdates, split_options } from './layered.js';
import { DirtySprite, type Nested } from './sprite.js';

/** What may follow the sprites that a {@link LayeredDirty} is made with. */
export interface DirtyOptions extends LayerOptions {
  /** Whether even the first `draw` paints only what is dirty. */
  _use_update?: boolean;
  /** What `set_timing_threshold` sets. */
  _time_threshold?: number;
  /** The same as `default_layer`. */
  _default_layer?: number;
}

const OPTIONS = ['layer', 'default_layer', '_default_layer', '_use_update', '_time_threshold'];
const DRAW = 'LayeredDirty.draw';

function area_of(sprite: DirtySprite): Rect {
  const rect = read_rect(DRAW, "a sprite's rect", drawable(DRAW, sprite).rect);
  const { _w: w, _h: h } = sprite.source_rect ? read_rect(DRAW, 'source_rect', sprite.source_rect) : rect;
  return make_rect(rect._x, rect._y, w, h);
}

/** Adds an area to a list, merged with those that it overlaps. */
function merge_into(areas: Rect[], area: Rect, clip: Rect): void {
  for (let i = area.collidelist(areas); i >= 0; i = area.collidelist(areas)) area = area.union(areas.splice(i, 1)[0]);
  areas.push(area.clip(clip));
}

function draw_whole(surface: Surface, slot: Slot<DirtySprite>, flags: number | undefined): void {
  const { image, rect, source_rect, blendmode } = drawable(DRAW, slot.sprite);
  slot.drawn = surface.blit(image, rect, source_rect, flags ?? blendmode);
}

/** Draws a sprite that has not changed wherever the background was painted over it. */
function draw_parts(surface: Surface, sprite: DirtySprite, areas: readonly Rect[], flags: number | undefined): void {
  const whole = area_of(sprite);
  const [u, v] = sprite.source_rect ? read_rect(DRAW, 'source_rect', sprite.source_rect) : [0, 0];
  for (const area of whole.collideobjectsall(areas)) {
    const part = whole.clip(area);
    surface.blit(sprite.image, part, part.move(u - whole._x, v - whole._y), flags ?? sprite.blendmode);
  }
}

/** A layered group of {@link DirtySprite}s that repaints only what has changed, as long as that is quick. */
export class LayeredDirty<S extends DirtySprite = DirtySprite> extends LayeredUpdates<S> {
  private _clip: Rect | null = null;
  private _background: Surface | null = null;
  private _use_update: boolean;
  private _time_threshold: number;

  /** A group of these sprites. */
  constructor(...sprites: Nested<S>[] | [...sprites: Nested<S>[], options: DirtyOptions]) {
    const call = 'LayeredDirty';
    const [members, options] = split_options(call, OPTIONS, sprites);
    const [layer, plain_default, default_layer = plain_default, use_update = false, threshold = 12.5] = options;
    super(members as S[], { layer, default_layer } as LayerOptions);
    this._use_update = read_flag(call, '_use_update', use_update);
    this._time_threshold = read_number(call, '_time_threshold', threshold);
  }

  /** Records a new member, which becomes dirty. */
  override add_internal(sprite: S, layer?: number): void {
    if (!(sprite instanceof DirtySprite))
      throw new TypeError(complaint('LayeredDirty.add', 'each sprite', 'a DirtySprite', sprite));
    super.add_internal(sprite, layer);
    sprite.dirty ||= 1;
  }

  /** Puts a member last in a layer, and makes it dirty. */
  override change_layer(sprite: S, new_layer: number): void {
    super.change_layer(sprite, new_layer);
    sprite.dirty ||= 1;
  }

  /**
   * Repaints the background and the visible sprites wherever something is dirty, and returns those areas. The first
   * time, and after a draw slower than the timing threshold, it paints everything and returns the clip.
   *
   * `bgsurf`, or `bgd`, is kept as the background. `special_flags` replaces each sprite's `blendmode`.
   */
  override draw(surface: Surface, ...rest: DrawOptions): Rect[] {
    const [bgsurf, flags] = read_draw_options(DRAW, read_surface(DRAW, 'surface', surface), rest);
    if (bgsurf !== null) this._background = read_surface(DRAW, 'bgsurf', bgsurf);
    const start_ms = now_ms();
    const own_clip = surface.get_clip();
    const clip = (this._clip ?? own_clip).copy();
    surface.set_clip(clip);
    try {
      const areas = this._use_update ? this._draw_dirty(surface, clip, flags) : this._draw_all(surface, clip, flags);
      this._use_update = Math.floor(now_ms() - start_ms) <= this._time_threshold;
      this._lost_rects = [];
      return areas;
    } finally {
      surface.set_clip(own_clip);
    }
  }

  private _draw_all(surface: Surface, clip: Rect, flags: number | undefined): Rect[] {
    if (this._background) surface.blit(this._background, [0, 0], null, flags);
    for (const slot of this._in_sprites_order()) if (slot.sprite.visible) draw_whole(surface, slot, flags);
    return [clip];
  }

  private _draw_dirty(surface: Surface, clip: Rect, flags: number | undefined): Rect[] {
    const slots = this._in_sprites_order();
    const areas = [...this._lost_rects];
    for (const { sprite, drawn } of slots.filter((slot) => slot.sprite.dirty > 0)) {
      merge_into(areas, area_of(sprite), clip);
      if (drawn) merge_into(areas, drawn, clip);
    }
    if (this._background) for (const area of areas) surface.blit(this._background, area, area, flags);
    for (const slot of slots) {
      const { sprite } = slot;
      if (sprite.visible && sprite.dirty < 1) draw_parts(surface, sprite, areas, flags);
      else if (sprite.visible) draw_whole(surface, slot, flags);
      if (sprite.dirty === 1) sprite.dirty = 0;
    }
    return areas;
  }

  /** Sets the background that `draw` repaints with, which must be a Surface. It paints nothing itself. */
  override clear(_surface: Surface, bgd: Background | null): void {
    this._background = bgd === null ? null : read_surface('LayeredDirty.clear', 'bgd', bgd);
  }

  /** Makes the next `draw` repaint an area. */
  repaint_rect(screen_rect: RectLike): void {
    const rect = read_rect('LayeredDirty.repaint_rect', 'screen_rect', screen_rect);
    this._add_lost_rect(this._clip ? rect.clip(this._clip) : rect.copy());
  }

  /** Limits drawing to an area or, with none, to the target's own clip. The next `draw` paints everything. */
  set_clip(screen_rect: RectLike | null = null): void {
    this._clip = screen_rect === null ? null : read_rect('LayeredDirty.set_clip', 'screen_rect', screen_rect).copy();
    this._use_update = false;
  }

  /** The area that drawing is limited to, or null. */
  get_clip(): Rect | null {
    return this._clip;
  }

  /** Sets how slow a `draw` must be for the next to paint everything. It is 12.5 ms at first. */
  set_timing_threshold(time_ms: number): void {
    this._time_threshold = read_number('LayeredDirty.set_timing_threshold', 'time_ms', time_ms);
  }

  /** The older spelling of `set_timing_threshold`. */
  set_timing_treshold(time_ms: number): void {
    this.set_timing_threshold(time_ms);
  }
}
