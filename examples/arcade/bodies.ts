// The sprites. A Group draws each one's `image` at its `rect`, and `collide_mask` compares their `mask`s.
import * as pygame from 'tsgame';
import { type Assets, SCREEN, type Turntable } from './assets.ts';
import { between } from './chance.ts';

/** A body that leaves this area is gone for good. */
const WORLD = SCREEN.inflate(240, 240);

/** Anything that moves and turns. A Rect holds only integers, so the true position is a Vector2. */
export class Body extends pygame.sprite.Sprite {
  declare image: pygame.Surface;
  declare rect: pygame.Rect;
  declare mask: pygame.mask.Mask;
  angle = 0;
  /** Degrees a second. */
  spin = 0;
  readonly position: pygame.Vector2;
  velocity: pygame.Vector2;
  private readonly turntable: Turntable;

  constructor(turntable: Turntable, position: pygame.Vector2, velocity = new pygame.Vector2()) {
    super();
    this.turntable = turntable;
    this.position = position;
    this.velocity = velocity;
    this.pose();
  }

  override update(seconds: number): void {
    this.position.add_ip(this.velocity.mul(seconds));
    this.angle += this.spin * seconds;
    this.pose();
    if (!WORLD.collidepoint(this.position)) this.kill();
  }

  private pose(): void {
    ({ image: this.image, mask: this.mask } = this.turntable(this.angle));
    // A turned picture changes size, so it is placed by its centre.
    this.rect = this.image.get_rect({ center: this.position });
  }
}

export class Rock extends Body {
  /** @param size 0, 1 or 2. A rock that is hit breaks into two of the size below. */
  readonly size: number;

  constructor(assets: Assets, size: number, position: pygame.Vector2, velocity: pygame.Vector2) {
    super(assets.rocks[size], position, velocity);
    this.size = size;
    this.angle = between(0, 360);
    this.spin = between(-240, 240) / (size + 1);
  }
}

export class Ship extends Body {
  constructor(assets: Assets) {
    super(assets.ship, new pygame.Vector2(SCREEN.centerx, SCREEN.bottom - 90));
  }

  /** Eases toward full speed along `direction`, leans into the turn and stays on the screen. */
  steer(direction: pygame.Vector2, seconds: number): void {
    const wanted = direction.length() > 1 ? direction.normalize() : direction;
    this.velocity = this.velocity.lerp(wanted.mul(430), 10 * seconds);
    this.angle = -this.velocity.x / 30;
    this.position.x = pygame.math.clamp(this.position.x, 36, SCREEN.right - 36);
    this.position.y = pygame.math.clamp(this.position.y, 36, SCREEN.bottom - 36);
  }
}
