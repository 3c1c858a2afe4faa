// Reads an object, with what it takes from its template and its tile, and works out its outline in the world.
import { Vector2 } from '../pygame.js';
import { corners_of } from './box.js';
import type { Entry } from './entry.js';
import { type Grid, MAX_TILE_SIDE } from './grid.js';
import type { Loading, Template } from './loading.js';
import { MapObject, type ObjectDetails, type Shape } from './map_object.js';
import { GID_MASK, flips_of, scale_to_fit } from './placement.js';
import { read_properties } from './read_properties.js';
import { text_picture } from './text_picture.js';
import type { GidTable, Tile } from './tileset.js';

/** A tile's collision shape has only a template: it lies in the tile's own pixels. */
export interface ObjectContext {
  template: Template | undefined;
  gids?: GidTable;
  grid?: Grid;
  offset?: Vector2;
}

type Pair = [x: number, y: number];

const MAX_COORDINATE = 2 ** 32;
const POINTS_IN_A_QUARTER = 8;
const SHAPE_KEYS = ['polygon', 'polyline', 'text', 'ellipse', 'capsule', 'point'] as const;

const coordinate = (entry: Entry, key: string, fallback?: number): number =>
  entry.number(key, fallback, -MAX_COORDINATE, MAX_COORDINATE);

const shape_in = (entry: Entry): Shape | undefined => SHAPE_KEYS.find((key) => entry.fields[key]);

/** Points around a box whose corners are quarters of an ellipse with these radii. */
function rounded_outline(width: number, height: number, radius_x: number, radius_y: number): Pair[] {
  const centers = corners_of({ left: radius_x, top: radius_y, right: width - radius_x, bottom: height - radius_y });
  // A capsule needs both ends of each quarter. In an ellipse, one's end is the next one's start.
  const steps = POINTS_IN_A_QUARTER - (2 * radius_x === width && 2 * radius_y === height ? 0 : 1);
  return centers.flatMap(([x, y], quarter) =>
    Array.from({ length: POINTS_IN_A_QUARTER }, (_, i): Pair => {
      const direction = new Vector2(-1, 0).rotate(90 * (quarter + i / steps));
      return [x + direction.x * radius_x, y + direction.y * radius_y];
    }),
  );
}

/** From the object's position, before it is turned. */
function outline_of(shape: Shape, entry: Entry, width: number, height: number): Pair[] {
  if (shape === 'point') return [[0, 0]];
  if (shape === 'ellipse') return rounded_outline(width, height, width / 2, height / 2);
  if (shape === 'capsule')
    return rounded_outline(width, height, Math.min(width, height) / 2, Math.min(width, height) / 2);
  if (shape !== 'polygon' && shape !== 'polyline') return corners_of({ left: 0, top: 0, right: width, bottom: height });
  const points = entry.list(shape).map((point): Pair => [coordinate(point, 'x'), coordinate(point, 'y')]);
  return points.length > 0 ? points : [[0, 0]];
}

/** The top left corner of a tile object, from its position. */
function tile_corner(tile: Tile, width: number, height: number, grid: Grid | undefined): Pair {
  const { alignment: chosen, offset } = tile.tileset;
  const usual = grid?.orientation === 'isometric' ? 'bottom' : 'bottomleft';
  const alignment = chosen === 'unspecified' ? usual : chosen;
  const across = alignment.endsWith('left') ? 0 : alignment.endsWith('right') ? 1 : 0.5;
  const down = alignment.startsWith('top') ? 0 : alignment.startsWith('bottom') ? 1 : 0.5;
  const [scale_x, scale_y] = scale_to_fit(tile, tile.still, width, height);
  return [offset.x * scale_x - across * width, offset.y * scale_y - down * height];
}

export function read_object(loading: Loading, own: Entry, context: ObjectContext): MapObject {
  const { template, grid, offset = new Vector2() } = context;
  /** An instance is saved with only the fields that differ from its template's. */
  const holder = (key: string): Entry => (template && !own.has(key) ? template.object : own);

  const value = holder('gid').integer('gid', 0);
  const gids = holder('gid') === own ? context.gids : template?.gids;
  const tile = value === 0 ? null : gids?.tile_of(value & GID_MASK);
  if (tile === undefined) return holder('gid').fail(`the object shows tile ${value & GID_MASK}, which no tileset has`);

  const shape_holder = template && !shape_in(own) ? template.object : own;
  const shape = tile ? 'tile' : (shape_in(shape_holder) ?? 'rectangle');
  const [width, height] = (['width', 'height'] as const).map(
    (key) => coordinate(holder(key), key, 0) || (tile?.still[key] ?? 0),
  );
  const angle = 0 - holder('rotation').number('rotation', 0);
  const [x, y] = [coordinate(own, 'x', 0), coordinate(own, 'y', 0)];
  const project = (across: number, down: number): Vector2 => grid?.project(across, down) ?? new Vector2(across, down);
  const position = project(x, y);

  // Pictures stand upright on every grid, while shapes lie along its axes.
  const [left, top] = tile ? tile_corner(tile, width, height, grid) : [0, 0];
  const anchor = position.add(offset);
  const points = outline_of(shape, shape_holder, width, height).map(([across, down]) => {
    const is_upright = shape === 'tile' || shape === 'text';
    const step = is_upright ? new Vector2(left + across, top + down) : project(x + across, y + down).sub(position);
    return step.rotate(-angle).add(anchor);
  });

  const { flip_x, flip_y } = flips_of(value);
  const text = shape === 'text' ? shape_holder.child('text') : undefined;
  const place = { x: 0, y: 0, scale_x: 1, scale_y: 1, flip_x, flip_y, angle };
  let picture: ObjectDetails['picture'];
  if (tile) {
    picture = () => {
      const { image } = tile;
      const [scale_x, scale_y] = scale_to_fit(tile, image, width, height);
      return [image, { ...place, scale_x, scale_y }];
    };
  } else if (text && width > 0 && height > 0) {
    if (Math.max(width, height) > MAX_TILE_SIDE) own.fail(`a text's box must be at most ${MAX_TILE_SIDE} pixels long`);
    loading.count(own, 'pixels', width * height);
    const image = text_picture(text, width, height);
    picture = () => [image(), place];
  }

  return new MapObject({
    ...{ shape, angle, anchor, points, tile, picture },
    id: own.integer('id', 0),
    name: holder('name').text('name'),
    type: own.type || template?.object.type || tile?.type || '',
    visible: holder('visible').flag('visible', true),
    opacity: holder('opacity').number('opacity', 1, 0, 1),
    text: text?.text('text') ?? '',
    properties: read_properties(loading, template ? [template.object, own] : [own], tile?.properties),
  });
}
