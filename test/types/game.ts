// What a game may write, and what it may not. types.test.ts compiles this against dist/, and never runs it.
import * as pygame from 'tsgame';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function holds<Claim extends true>(): Claim;
declare const screen: pygame.Surface;
declare const image: pygame.Surface;
declare function handle(event: pygame.Event): void;

export function custom_events(): number {
  const SCORED = pygame.event.custom_type<{ points: number }>();
  const SAID = pygame.event.custom_type<{ text: string }>();
  pygame.event.post(new pygame.Event(SCORED, { points: 10 }));
  // @ts-expect-error The wrong kind.
  pygame.event.post(new pygame.Event(SCORED, { points: '10' }));
  // @ts-expect-error Missing.
  pygame.event.post(new pygame.Event(SCORED, {}));
  // @ts-expect-error Missing.
  pygame.event.post(new pygame.Event(SCORED));
  pygame.time.set_timer(new pygame.Event(SAID, { text: 'tick' }), 100);
  pygame.event.set_blocked([SCORED, SAID]);

  let score = new pygame.Event(SCORED, { points: 1 }).points;
  for (const event of pygame.event.get(SCORED)) {
    holds<Same<typeof event.points, number>>();
    handle(event);
    // @ts-expect-error Misspelt.
    void event.pionts;
  }
  for (const event of pygame.event.get()) {
    if (pygame.event.is_type(event, SCORED)) score += event.points;
    else if (pygame.event.is_type(event, SAID)) score += event.text.length;
    else if (event.type === pygame.USEREVENT) void event.anything;
    else if (event.type === pygame.KEYDOWN) score += event.key;
  }
  for (const event of pygame.event.get([SCORED, SAID, pygame.KEYUP])) {
    if (pygame.event.is_type(event, SAID)) score += event.text.length;
    else if (pygame.event.is_type(event, SCORED)) score += event.points;
    else score += event.key;
  }
  for (const event of pygame.event.get()) if (event.type === SCORED) void event.points;
  return score;
}

export function events_by_type(any_type: number): void {
  const _keys = pygame.event.get(pygame.KEYDOWN);
  holds<Same<(typeof _keys)[number], pygame.event.KeyEvent>>();
  const _named = pygame.event.get({ eventtype: [pygame.KEYDOWN, pygame.MOUSEMOTION], pump: false });
  holds<Same<(typeof _named)[number], pygame.event.KeyEvent | pygame.event.MouseMotionEvent>>();
  const { get } = pygame.event;
  const _all = [get(), get(null), get(any_type), get([any_type]), get(40000), get({ exclude: pygame.QUIT })] as const;
  holds<Same<(typeof _all)[number][number], pygame.Event>>();
  for (const event of get(pygame.JOYHATMOTION)) void event.value[0];
  for (const event of get(pygame.event.custom_type())) void event.anything;
  for (const event of get([])) void event.type;
}

export function points(
  spawn: { name: string; x: number; y: number },
  spots: pygame.Vector2[],
  pairs: number[][],
): void {
  screen.blit(image, spawn);
  pygame.draw.line(screen, 'red', spawn, new pygame.Vector2(spawn).add({ x: 1, y: 2 }));
  image.get_rect({ center: spawn }).topleft = spawn;
  screen.fblits(spots.map((p) => [image, p]));
  screen.fblits(pairs.map((p) => [image, p]));
  screen.blits(spots.map((p) => [image, p]));
  const batch = spots.map((p) => [image, p]);
  screen.fblits(batch);
  screen.blits(batch);
  // @ts-expect-error No y.
  screen.blit(image, { x: 1 });
}

export function fonts(font: pygame.font.Font): pygame.AbstractFont {
  return font;
}

export function unpacked(point: pygame.PointLike, vector: pygame.VectorLike): number {
  const [x, y] = point;
  return x + y + point[0] + vector[1];
}

export class Rock extends pygame.sprite.Sprite {}
export const KINDS: Record<string, typeof pygame.sprite.Sprite> = { rock: Rock, dirty: pygame.sprite.DirtySprite };
holds<Same<InstanceType<typeof pygame.sprite.Sprite>['image'], pygame.Surface>>();

export class Passing extends pygame.sprite.Group {
  override draw(surface: pygame.Surface, ...rest: pygame.sprite.DrawOptions): pygame.Rect[] {
    return super.draw(surface, ...rest);
  }
}

export class Narrower extends pygame.sprite.Group {
  override draw(surface: pygame.Surface, bgsurf?: pygame.Surface | null): pygame.Rect[] {
    return super.draw(surface, bgsurf, { special_flags: 0 });
  }
}

export function keywords(): void {
  pygame.draw.line(screen, 'red', [0, 0], [1, 1], { width: 2 });
  pygame.draw.rect(screen, 'red', [0, 0, 1, 1], 2, { border_radius: 4 });
}

export function plain_events<Type extends number>(type: Type): pygame.event.BaseEvent[] {
  const own = pygame.event.custom_type();
  holds<Same<typeof own, pygame.event.UserEventType>>();
  const rest: pygame.Event[] = pygame.event.get(type);
  return [new pygame.Event(own), new pygame.Event(type, { a: 1 }), new pygame.Event<{ b: 2 }>(5, { b: 2 }), ...rest];
}
