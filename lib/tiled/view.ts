// What one call of `draw` shows: the part of the Surface that it may change, and where the world lies on it.
import { check_number, check_point, check_surface, complaint } from '../kit/checks.js';
import { type Point, Rect, Surface, type Vector2 } from '../pygame.js';
import type { Box } from './box.js';

/** What a map needs of a camera. The `Camera` of `tsgame/kit` has it. */
export interface MapCamera {
  /** Where on the Surface it draws. */
  readonly viewport: Rect;
  /** Pixels of the Surface to one of the world. */
  readonly zoom: number;
  /** Where a point of the world is on the Surface. */
  to_screen(point: Point): Vector2;
  /** Where a point of the Surface is in the world. */
  to_world(point: Point): Vector2;
}

/** The keywords of a layer's `draw`. */
export interface DrawKeywords {
  /** Without one, the map's top left corner is the Surface's, and there is no parallax. */
  camera?: MapCamera | null;
  /** Filters pictures that are zoomed, scaled or turned. By default the nearest pixel keeps pixel art sharp. */
  smooth?: boolean;
}

/** Beyond this a camera's numbers cannot tell one pixel from the next. */
const MAX_DISTANCE = 2 ** 48;
const MIN_ZOOM = 2 ** -20;

export interface View {
  surface: Surface;
  clip: Rect;
  /** Where the world's origin is on the Surface. */
  x: number;
  y: number;
  zoom: number;
  /** The point of the world in the middle of the camera. */
  center: Vector2 | null;
  smooth: boolean;
}

/** @param corner The map's top left corner. */
export function read_view(call: string, surface: Surface, keywords: DrawKeywords, corner: Rect): View {
  check_surface(call, 'surface', surface);
  const { camera, smooth = false } = keywords;
  if (typeof smooth !== 'boolean') throw new TypeError(complaint(call, 'smooth', 'true or false', smooth));
  if (camera === undefined || camera === null) {
    return { surface, clip: surface.get_clip(), x: -corner.x, y: -corner.y, zoom: 1, center: null, smooth };
  }
  const { viewport } = camera;
  if (!(viewport instanceof Rect) || typeof camera.to_screen !== 'function' || typeof camera.to_world !== 'function') {
    throw new TypeError(complaint(call, 'camera', 'a Camera', camera));
  }
  const zoom = check_number(call, 'camera.zoom', camera.zoom, MIN_ZOOM, 1 / MIN_ZOOM);
  const { x, y } = check_point(call, 'the result of camera.to_screen', camera.to_screen([0, 0]));
  const middle = camera.to_world([viewport.x + viewport.width / 2, viewport.y + viewport.height / 2]);
  const center = check_point(call, 'the result of camera.to_world', middle);
  return { surface, clip: surface.get_clip().clip(viewport), x, y, zoom, center, smooth };
}

/** Runs `draw` with the Surface clipped to the view. */
export function with_clip({ surface, clip }: View, draw: () => void): void {
  const before = surface.get_clip();
  surface.set_clip(clip);
  try {
    draw();
  } finally {
    surface.set_clip(before);
  }
}

/** The part of the world that shows, if any does. */
export function visible_box({ clip, x, y, zoom }: View): Box | undefined {
  if (clip.width === 0 || clip.height === 0 || !(Math.hypot(x, y) / Math.min(zoom, 1) < MAX_DISTANCE)) return undefined;
  const [left, top] = [(clip.left - x) / zoom, (clip.top - y) / zoom];
  return { left, top, right: left + clip.width / zoom, bottom: top + clip.height / zoom };
}
