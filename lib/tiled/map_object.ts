// The objects of a map, and the collision shapes of its tiles.
import { type Color, FRect, type Surface, type Vector2 } from '../pygame.js';
import { box_around } from './box.js';
import type { Placement } from './placement.js';
import type { Tile } from './tileset.js';

/**
 * The value of a custom property. A file is an absolute path, a class is a table of its members, and a colour or an
 * object that is not set is null.
 */
export type PropertyValue = string | number | boolean | Color | MapObject | Properties | PropertyValue[] | null;

/** Custom properties, by name. */
export interface Properties {
  [name: string]: PropertyValue | undefined;
}

/** The tool that an object was made with. */
export type Shape = 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'tile' | 'text';

/** @internal */
export interface ObjectDetails extends Pick<
  MapObject,
  'id' | 'name' | 'type' | 'shape' | 'angle' | 'visible' | 'opacity' | 'properties' | 'tile' | 'text'
> {
  anchor: Vector2;
  points: Vector2[];
  /** Gives the image to draw and its place, from the centre of `rect`. */
  picture?: () => [Surface, Placement];
}

/** An object of an object layer, or a collision shape of a tile. It has an `x` and a `y`, so it can be used as a point. */
export class MapObject {
  /** Its number, which is unique in the map. */
  readonly id: number;
  /** Its name, or ''. */
  readonly name: string;
  /** What Tiled calls its class: its own, or else that of its template or tile. */
  readonly type: string;
  /** The tool that it was made with. */
  readonly shape: Shape;
  /** The box around it. Move this to move the object. */
  readonly rect: FRect;
  /** How far it is turned, in degrees anticlockwise. `points` and `rect` already allow for it. */
  readonly angle: number;
  /** Whether it is drawn. Only tiles and texts ever are. */
  visible: boolean;
  /** From 0 to 1. */
  opacity: number;
  /** Its own custom properties, over those of its template and its tile. */
  readonly properties: Properties;
  /** The tile that it shows. */
  readonly tile: Tile | null;
  /** What a text object says. */
  readonly text: string;
  /** @internal */
  readonly picture: ObjectDetails['picture'];
  /** These two are measured from the top left corner of `rect`. */
  readonly #anchor: Vector2;
  readonly #points: Vector2[];

  /** @internal */
  constructor(details: ObjectDetails) {
    const { left, top, right, bottom } = box_around(details.points);
    this.id = details.id;
    this.name = details.name;
    this.type = details.type;
    this.shape = details.shape;
    this.rect = new FRect(left, top, right - left, bottom - top);
    this.angle = details.angle;
    this.visible = details.visible;
    this.opacity = details.opacity;
    this.properties = details.properties;
    this.tile = details.tile;
    this.text = details.text;
    this.picture = details.picture;
    this.#anchor = details.anchor.sub(this.rect.topleft);
    this.#points = details.points.map((point) => point.sub(this.rect.topleft));
  }

  /** The x of the point that Tiled places it by: usually a shape's top left corner, or a tile's bottom left. */
  get x(): number {
    return this.rect.x + this.#anchor.x;
  }

  /** The y of that point. */
  get y(): number {
    return this.rect.y + this.#anchor.y;
  }

  /** Its outline: the vertices of a polygon or polyline, four corners, one point, or 32 points along a round shape. */
  get points(): Vector2[] {
    return this.#points.map((point) => point.add(this.rect.topleft));
  }

  /** @internal A copy with each of its points moved. */
  transformed(move: (point: { x: number; y: number }) => Vector2, angle: number): MapObject {
    return new MapObject({ ...this, angle, anchor: move(this), points: this.points.map(move) });
  }
}
