// Maps the world to a part of the screen.
import {
  FRect,
  type Point,
  type Rect,
  type RectLike,
  type Surface,
  ValueError,
  Vector2,
  math,
  paint,
} from '../pygame.js';
import {
  check_dt,
  check_keywords,
  check_number,
  check_point,
  check_rect,
  check_surface,
  complaint,
  converted,
} from './checks.js';
import { random } from './random.js';

/** A point, a rect, or something with a `rect`, such as a sprite. */
export type CameraTarget = Point | Record<'center', Point> | Record<'rect', RectLike>;

/** The keywords of a {@link Camera}. */
export interface CameraKeywords {
  /** The point of the world in the middle of the viewport. By default, the world's (0, 0) is in the top left corner. */
  center?: Point;
  /** Screen pixels to a unit of the world. The default is 1. */
  zoom?: number;
  /** The least zoom. The default is 1/64. */
  min_zoom?: number;
  /** The greatest zoom. The default is 64. */
  max_zoom?: number;
  /** The part of the world that the view stays within. */
  bounds?: RectLike | null;
}

/** The keywords of {@link Camera.follow}. */
export interface FollowKeywords {
  /** The milliseconds in which the camera covers half of the way that is left. The default, 0, keeps up exactly. */
  lag?: number;
  /** The size of a box in the middle of the viewport, in screen pixels, within which the target moves freely. */
  dead_zone?: Point;
}

const ZOOM_LIMIT = 2 ** 16;

/** The time from one jolt of a shake to the next, whatever the frame rate. */
const JOLT_MS = 30;

function position_of(call: string, target: CameraTarget): Vector2 {
  const { rect, center } = Object(target) as { rect?: RectLike; center?: Point };
  if (rect) return new Vector2(converted(call, 'target.rect', 'a rect', rect, () => new FRect(rect)).center);
  return check_point(call, 'target', center ?? (target as Point));
}

/** Keeps a view within a span. One that is too wide for it is centred on it. */
function confine(center: number, view_size: number, start: number, size: number): number {
  return view_size >= size ? start + size / 2 : math.clamp(center, start + view_size / 2, start + size - view_size / 2);
}

/**
 * A view of the world, which can follow something, zoom and shake.
 *
 * @example
 * const camera = new Camera(screen.get_rect(), { bounds: [0, 0, 4000, 3000] });
 * camera.follow(player, { lag: 100 });
 * camera.update(dt); // In each frame, and then:
 * camera.draw(screen, player.image, player.rect.topleft);
 */
export class Camera {
  #viewport: Rect;
  #bounds: FRect | null = null;
  readonly #center = new Vector2();
  #zoom = 1;
  readonly #min_zoom: number;
  readonly #max_zoom: number;
  #following: { target: CameraTarget; lag: number; dead_zone: Vector2 } | null = null;
  #shake = { pixels: 0, ms: 0, left_ms: 0, next_jolt_ms: 0, direction: new Vector2() };
  /** How far the shake has moved the picture, in screen pixels. */
  #offset = new Vector2();

  /** @param viewport Where on the screen the view is drawn. */
  constructor(viewport: RectLike, keywords?: CameraKeywords) {
    const call = 'Camera';
    const given = check_keywords(call, keywords, ['center', 'zoom', 'min_zoom', 'max_zoom', 'bounds']);
    this.#viewport = check_rect(call, 'viewport', viewport);
    this.#min_zoom = check_number(call, 'min_zoom', given.min_zoom ?? 1 / 64, 1 / ZOOM_LIMIT, ZOOM_LIMIT);
    this.#max_zoom = check_number(call, 'max_zoom', given.max_zoom ?? 64, this.#min_zoom, ZOOM_LIMIT);
    this.zoom = given.zoom ?? 1;
    this.center = given.center ?? new Vector2(this.#viewport.size).div(2 * this.#zoom);
    this.bounds = given.bounds ?? null;
  }

  /** Where on the screen the view is drawn. Set it when the window changes size. */
  get viewport(): Rect {
    return this.#viewport;
  }

  set viewport(viewport: RectLike) {
    this.#viewport = check_rect('Camera.viewport', 'viewport', viewport);
  }

  /** The part of the world that the view stays within, or null. A view that is larger is centred on it. */
  get bounds(): FRect | null {
    return this.#bounds;
  }

  set bounds(bounds: RectLike | null) {
    const call = 'Camera.bounds';
    const rect = bounds === null ? null : converted(call, 'bounds', 'a rect or null', bounds, () => new FRect(bounds));
    if (rect && ![...rect].every(Number.isFinite)) throw new ValueError(complaint(call, 'bounds', 'finite', bounds));
    rect?.normalize();
    this.#bounds = rect;
  }

  /** The point of the world in the middle of the viewport, before any shake. It can be changed in place. */
  get center(): Vector2 {
    // The bounds are applied on reading, so that they also hold after `camera.center.x += 5`.
    const [center, bounds, viewport] = [this.#center, this.#bounds, this.#viewport];
    if (bounds) {
      center.x = confine(center.x, viewport.w / this.#zoom, bounds.x, bounds.w);
      center.y = confine(center.y, viewport.h / this.#zoom, bounds.y, bounds.h);
    }
    return center;
  }

  set center(center: Point) {
    this.#center.update(check_point('Camera.center', 'center', center));
  }

  /** Screen pixels to a unit of the world. It stays between `min_zoom` and `max_zoom`. */
  get zoom(): number {
    return this.#zoom;
  }

  set zoom(zoom: number) {
    this.#zoom = math.clamp(check_number('Camera.zoom', 'zoom', zoom, 0), this.#min_zoom, this.#max_zoom);
  }

  /** The part of the world that shows, as a new rect. Whatever is outside it need not be drawn. */
  get view(): FRect {
    return new FRect(this.to_world(this.#viewport.topleft), new Vector2(this.#viewport.size).div(this.#zoom));
  }

  /** Where a point of the world is on the screen, shake included. */
  to_screen(point: Point): Vector2 {
    const result = check_point('Camera.to_screen', 'point', point);
    const [{ x, y, w, h }, center] = [this.#viewport, this.center];
    result.x = (result.x - center.x) * this.#zoom + (x + w / 2 + this.#offset.x);
    result.y = (result.y - center.y) * this.#zoom + (y + h / 2 + this.#offset.y);
    return result;
  }

  /** The point of the world that shows at a point of the screen, such as the mouse's. */
  to_world(point: Point): Vector2 {
    const result = check_point('Camera.to_world', 'point', point);
    const [{ x, y, w, h }, center] = [this.#viewport, this.center];
    result.x = (result.x - (x + w / 2 + this.#offset.x)) / this.#zoom + center.x;
    result.y = (result.y - (y + h / 2 + this.#offset.y)) / this.#zoom + center.y;
    return result;
  }

  /** Multiplies the zoom by `factor`. What shows at the screen's `point` stays there, as far as the bounds allow. */
  zoom_at(point: Point, factor: number): void {
    const call = 'Camera.zoom_at';
    const fixed = check_point(call, 'point', point);
    const anchor = this.to_world(fixed);
    this.zoom = Math.min(this.#zoom * check_number(call, 'factor', factor, 0), ZOOM_LIMIT);
    this.pan(this.to_screen(anchor).sub(fixed));
  }

  /** Moves the view by some pixels of the screen. To drag the world with the mouse, pass the opposite of `event.rel`. */
  pan(pixels: Point): void {
    this.center = this.center.add(check_point('Camera.pan', 'pixels', pixels).div(this.#zoom));
  }

  /** Makes each `update` move towards the target's position at that time. Null stops following. */
  follow(target: CameraTarget | null, keywords?: FollowKeywords): void {
    const call = 'Camera.follow';
    const given = check_keywords(call, keywords, ['lag', 'dead_zone']);
    const lag = check_number(call, 'lag', given.lag ?? 0, 0);
    const dead_zone = check_point(call, 'dead_zone', given.dead_zone ?? [0, 0]);
    for (const side of dead_zone) check_number(call, 'dead_zone', side, 0);
    if (target !== null) position_of(call, target);
    this.#following = target === null ? null : { target, lag, dead_zone };
  }

  /**
   * Shakes the picture by up to `pixels` of the screen, dying away over `ms`. It does not replace a stronger shake. The
   * bounds do not limit it, so that a view which fills them can shake too.
   */
  shake(pixels: number, ms = 300): void {
    const call = 'Camera.shake';
    check_number(call, 'pixels', pixels, 0, ZOOM_LIMIT);
    check_number(call, 'ms', ms, 0);
    if (pixels >= this.#strength()) this.#shake = { ...this.#shake, pixels, ms, left_ms: ms, next_jolt_ms: 0 };
  }

  /** Follows and shakes for `dt` milliseconds. Call it after the target has moved, and before drawing. */
  update(dt: number): void {
    check_dt('Camera.update', dt);
    this.#update_following(dt);
    this.#update_shake(dt);
  }

  /**
   * Paints an image at a position in the world, at the camera's zoom and within its viewport. The keywords are those of
   * `paint.image`, such as `angle`, `origin`, `flip_x` and `smooth`.
   */
  draw(surface: Surface, image: Surface, pos: Point | Rect | FRect, keywords?: paint.ImageKeywords): Rect {
    const call = 'Camera.draw';
    check_surface(call, 'image', image);
    const scale = keywords?.scale ?? 1;
    const zoomed = typeof scale === 'number' ? scale * this.#zoom : check_point(call, 'scale', scale).mul(this.#zoom);
    const corner = this.to_screen(check_point(call, 'pos', (pos as Partial<Rect> | null)?.topleft ?? (pos as Point)));
    return within_viewport(check_surface(call, 'surface', surface), this, () =>
      paint.image(surface, image, corner, { ...keywords, scale: zoomed }),
    );
  }

  #update_following(dt: number): void {
    if (!this.#following) return;
    const { target, lag, dead_zone } = this.#following;
    const gap = position_of('Camera.update', target).sub(this.center);
    const { x, y } = dead_zone.div(2 * this.#zoom);
    gap.sub_ip([math.clamp(gap.x, -x, x), math.clamp(gap.y, -y, y)]);
    this.center.add_ip(gap.mul(lag === 0 ? 1 : 1 - 0.5 ** (dt / lag)));
  }

  #strength(): number {
    const { pixels, ms, left_ms } = this.#shake;
    return left_ms > 0 ? (pixels * left_ms) / ms : 0;
  }

  #update_shake(dt: number): void {
    const shake = this.#shake;
    shake.left_ms -= dt;
    shake.next_jolt_ms -= dt;
    if (shake.left_ms > 0 && shake.next_jolt_ms <= 0) {
      shake.direction = new Vector2(1, 0).rotate(360 * random());
      shake.next_jolt_ms = JOLT_MS + (shake.next_jolt_ms % JOLT_MS);
    }
    this.#offset = shake.direction.mul(this.#strength());
  }
}

/** Runs `draw` with the Surface's clip narrowed to the camera's viewport. */
export function within_viewport<Result>(surface: Surface, camera: Camera, draw: () => Result): Result {
  const clip = surface.get_clip();
  surface.set_clip(clip.clip(camera.viewport));
  try {
    return draw();
  } finally {
    surface.set_clip(clip);
  }
}
