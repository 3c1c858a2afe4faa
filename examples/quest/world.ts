// The places, and the hero's way through them.
import * as pygame from 'tsgame';
import type { Camera } from 'tsgame/kit';
import { type MapObject, type TiledMap, load_map } from 'tsgame/tiled';
import type { Light } from './lighting.ts';

const SPEED = 140; // Pixels a second.
const REACH = 20;

export type Stage = 'arrived' | 'asked' | 'carrying' | 'done';

const asset = (name: string): URL => new URL(`assets/${name}`, import.meta.url);

export class World {
  stage: Stage = 'arrived';
  place_name = '';
  /** Only the feet, so that the head can pass in front of a wall. */
  readonly hero = new pygame.FRect(0, 0, 16, 10);
  readonly #places = new Map(['village', 'cave'].map((name) => [name, load_map(asset(`${name}.tmj`))]));
  readonly #right = pygame.image.load(asset('hero.png')).convert_alpha();
  readonly #left = pygame.transform.flip(this.#right, true, false);
  #image = this.#right;
  #stride = 0;
  /** Time passes only where the hero is. */
  readonly #times = new Map<string, number>();

  constructor() {
    this.enter('village', 'start');
  }

  get place(): TiledMap {
    return this.#places.get(this.place_name)!;
  }

  /** What is there at this stage of the story. A thing may list its stages in the property `during`. */
  things(): MapObject[] {
    return this.place.objects.filter(({ properties }) =>
      String(properties.during ?? this.stage)
        .split(' ')
        .includes(this.stage),
    );
  }

  enter(place_name: string, point = 'entrance'): void {
    this.place_name = place_name;
    this.hero.center = this.place.object(point).rect.center;
  }

  within_reach(): MapObject | undefined {
    const reach = this.hero.inflate(2 * REACH, 2 * REACH);
    return this.things().find(
      ({ rect, properties }) => properties.script && !properties.swoop && reach.colliderect(rect),
    );
  }

  /** Moves everything, and gives the bat that has caught the hero, if any has. */
  update(seconds: number, heading: pygame.Vector2): MapObject | undefined {
    const time = this.#times.get(this.place_name) ?? 0;
    this.#times.set(this.place_name, time + seconds);
    this.#walk(heading.clamp_magnitude(1).mul(SPEED * seconds));

    for (const thing of this.things()) {
      const { rect, properties } = thing;
      if (properties.swoop) {
        rect.y += Number(properties.swoop) * (Math.sin(2 * (time + seconds)) - Math.sin(2 * time));
        if (rect.colliderect(this.hero)) return thing;
      } else if (properties.leads_to && rect.collidepoint(this.hero.center)) {
        this.enter(String(properties.leads_to));
        break;
      }
    }
    return undefined;
  }

  // One axis at a time, so that the hero slides along a wall.
  #walk(step: pygame.Vector2): void {
    const { hero } = this;
    const near = hero.union(hero.move(step));
    const cells = this.place.layers.flatMap((layer) => (layer.kind === 'tiles' ? layer.cells(near) : []));
    const walls = cells.filter(({ tile }) => tile.properties.solid);
    const obstacles = [...walls, ...this.things().filter(({ properties }) => properties.solid)].map(({ rect }) => rect);
    hero.x += step.x;
    for (const i of hero.collidelistall(obstacles)) {
      if (step.x > 0) hero.right = obstacles[i].left;
      if (step.x < 0) hero.left = obstacles[i].right;
    }
    hero.y += step.y;
    for (const i of hero.collidelistall(obstacles)) {
      if (step.y > 0) hero.bottom = obstacles[i].top;
      if (step.y < 0) hero.top = obstacles[i].bottom;
    }
    if (step.x !== 0) this.#image = step.x < 0 ? this.#left : this.#right;
    this.#stride = step.length() > 0 ? this.#stride + step.length() : 0;
  }

  ambient(): pygame.Color {
    const color = new pygame.Color(this.place.properties.ambient as pygame.ColorLike);
    return this.stage === 'done' && this.place_name === 'village' ? color.lerp('white', 0.5) : color;
  }

  lights(): Light[] {
    const fires = this.things().filter(({ properties }) => properties.light);
    return [
      { center: this.hero.center, radius: this.stage === 'carrying' ? 190 : 100 },
      ...fires.map(({ rect, properties }) => ({ center: rect.center, radius: Number(properties.light) })),
    ];
  }

  draw(screen: pygame.Surface, camera: Camera): void {
    // The objects are left out, since the hero has to be sorted among them.
    for (const layer of this.place.layers) if (layer.kind === 'tiles') layer.draw(screen, { camera });
    const rect = this.#image.get_rect({ midbottom: this.hero.midbottom });
    rect.y -= 3 * Math.abs(Math.sin(this.#stride / 8));
    const things = this.things().map(({ tile, rect }) => ({ image: tile?.image, rect }));
    const figures = [...things, { image: this.#image, rect }].sort((a, b) => a.rect.bottom - b.rect.bottom);
    for (const { image, rect } of figures) if (image) screen.blit(image, camera.to_screen(rect.topleft));
  }
}
