// The rules: one round, from three lives to none.
import * as pygame from 'tsgame';
import { type Assets, SCREEN } from './assets.ts';
import { Body, Rock, Ship } from './bodies.ts';
import { between } from './chance.ts';
import type { Pilot } from './pilots.ts';
import { type Sparks, make_sparks } from './sparks.ts';

const RELOAD_SECONDS = 0.15;
const SHIELD_SECONDS = 2.5;
const POINTS_BY_SIZE = [100, 50, 20];

/** Pixel-perfect. Comparing the rects first is cheap, and settles most pairs. */
function touching(a: Body, b: Body): boolean {
  return a.rect.colliderect(b.rect) && pygame.sprite.collide_mask(a, b) !== null;
}

export class Round {
  score = 0;
  lives = 3;
  readonly ship: Ship;
  readonly rocks = new pygame.sprite.Group<Rock>();
  private readonly bolts = new pygame.sprite.Group<Body>();
  private readonly sparks: Sparks;

  // Seconds since the round began, and the moments at which things fall due.
  private now = 0;
  private next_rock = 0;
  private next_shot = 0;
  private shielded_until = 0;
  private readonly assets: Assets;
  private readonly pilot: Pilot;

  constructor(assets: Assets, pilot: Pilot) {
    this.assets = assets;
    this.pilot = pilot;
    this.ship = new Ship(assets);
    this.sparks = make_sparks(assets.glow);
    assets.play('start');
  }

  /** Whether the last ship is lost and its wreck has burnt out. */
  is_over(): boolean {
    return this.lives === 0 && !this.is_shielded();
  }

  update(seconds: number): void {
    this.now += seconds;
    if (this.now >= this.next_rock) this.drop_rock();
    if (this.lives > 0) this.fly(seconds);
    this.rocks.update(seconds);
    this.bolts.update(seconds);
    for (const sparks of Object.values(this.sparks)) sparks.update(1000 * seconds);
    this.collide();
  }

  draw(screen: pygame.Surface): void {
    this.rocks.draw(screen);
    this.bolts.draw(screen);
    for (const sparks of Object.values(this.sparks)) sparks.draw(screen);
    if (this.lives === 0) return;
    screen.blit(this.ship.image, this.ship.rect);
    const blink = Math.floor(10 * this.now) % 2 === 0;
    if (this.is_shielded()) pygame.draw.circle(screen, blink ? '#70d8ff' : '#3060c0', this.ship.position, 46, 2);
  }

  private is_shielded(): boolean {
    return this.now < this.shielded_until;
  }

  /** Rocks come faster and closer together as the round goes on. */
  private drop_rock(): void {
    const pace = 1 + this.now / 60;
    const position = new pygame.Vector2(between(40, SCREEN.width - 40), -60);
    const velocity = new pygame.Vector2(between(-40, 40), between(80, 150) * pace);
    this.rocks.add(new Rock(this.assets, Math.floor(between(0, 3)), position, velocity));
    this.next_rock = this.now + 0.45 / pace;
  }

  private fly(seconds: number): void {
    const { ship, assets } = this;
    const { direction, fire } = this.pilot(ship, this.rocks);
    ship.steer(direction, seconds);
    ship.update(seconds);
    for (const side of [-8, 8]) {
      const engine = ship.position.add(new pygame.Vector2(side, 30).rotate(-ship.angle));
      this.sparks.exhaust.burst(engine, 1);
    }
    if (fire && this.now >= this.next_shot) {
      this.bolts.add(new Body(assets.bolt, ship.position.sub([0, 30]), new pygame.Vector2(0, -760)));
      this.next_shot = this.now + RELOAD_SECONDS;
      assets.play('shot');
    }
  }

  private collide(): void {
    for (const rock of this.rocks) {
      if (rock.rect.bottom < 0) continue;
      if (pygame.sprite.spritecollide(rock, this.bolts, true, touching).length > 0) {
        this.score += POINTS_BY_SIZE[rock.size];
        this.shatter(rock);
      } else if (this.lives > 0 && !this.is_shielded() && touching(rock, this.ship)) {
        this.lives--;
        this.shielded_until = this.now + SHIELD_SECONDS;
        this.shatter(rock);
        this.explode(this.ship.position, 5);
        this.assets.play('crash');
      }
    }
  }

  private shatter(rock: Rock): void {
    rock.kill();
    this.explode(rock.position, rock.size + 1);
    this.assets.play('burst');
    if (rock.size === 0) return;
    for (const side of [-1, 1]) {
      const velocity = rock.velocity.add([side * between(50, 110), 0]);
      this.rocks.add(new Rock(this.assets, rock.size - 1, rock.position.add([side * 14 * rock.size, 0]), velocity));
    }
  }

  private explode(position: pygame.Vector2, strength: number): void {
    this.sparks.fire.burst(position, 3 + 3 * strength, { speed: [0, 90 + 50 * strength] });
    this.sparks.embers.burst(position, 10 + 9 * strength, { speed: [0, 260 + 70 * strength] });
  }
}
