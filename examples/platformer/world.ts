// The rules of one level. Speeds are in pixels a frame.
import * as pygame from 'tsgame';
import { Rec } from 'tsgame/rec';
import type { Wishes } from './input.ts';
import { Level, SCREEN } from './level.ts';

const RUN_SPEED = 3;
const JUMP_SPEED = 9;
const GRAVITY = 0.5;
/** Less than half the player's height, so that a fall never ends deeper in the ground than beside it. */
const FASTEST_FALL = 10;
/** Far more than a pane is thick: testing only where an arrow lands would miss it. */
const ARROW_SPEED = 90;
const ARROW = new pygame.Mask([8, 2], true);

interface Arrow {
  position: pygame.Vector2;
  velocity: pygame.Vector2;
}

export class World {
  readonly level: Level;
  readonly player = new Rec(0, 0, 16, 24);
  coins = 0;
  falls = 0;
  private arrows: Arrow[] = [];
  private fall_speed = 0;
  private facing = 1;
  private is_on_ground = false;

  constructor(rows: readonly string[]) {
    this.level = new Level(rows);
    this.player.pos5 = this.level.start.pos5;
  }

  get is_won(): boolean {
    return this.player.intersect(this.level.flag);
  }

  update({ run, jump, shoot }: Pick<Wishes, 'run' | 'jump' | 'shoot'>): void {
    const { player, level } = this;
    this.facing = Math.sign(run) || this.facing;
    if (jump && this.is_on_ground) this.fall_speed = -JUMP_SPEED;
    this.walk(run * RUN_SPEED);
    this.fall();
    if (shoot) this.arrows.push({ position: player.pos5, velocity: new pygame.Vector2(this.facing * ARROW_SPEED, 0) });
    this.arrows = this.arrows.filter((arrow) => this.fly(arrow));
    const left = level.coins.filter((coin) => !coin.colliderect(player));
    this.coins += level.coins.length - left.length;
    level.coins = left;
    if (player.t < SCREEN.bottom) return;
    this.falls++;
    player.pos5 = level.start.pos5;
  }

  private obstacle(): Rec | undefined {
    return [...this.level.ground, ...this.level.panes].find((tile) => this.player.SATIntersect(tile));
  }

  /** Steps sideways, and upward by as much if that clears a slope. Anything steeper is a wall. */
  private walk(dx: number): void {
    const { player } = this;
    const start = player.pos;
    player.x = pygame.math.clamp(player.x + dx, 0, SCREEN.w - player.w);
    if (this.obstacle()) player.y -= Math.abs(dx) + 0.01;
    if (this.obstacle()) player.pos = start;
  }

  private fall(): void {
    const { player } = this;
    this.fall_speed = Math.min(this.fall_speed + GRAVITY, FASTEST_FALL);
    // On the ground it reaches further down, to follow a slope rather than skip down it.
    const dy = this.is_on_ground && this.fall_speed > 0 ? RUN_SPEED + 1 : this.fall_speed;
    player.y += dy;
    this.is_on_ground = false;
    for (let tile = this.obstacle(); tile; tile = this.obstacle()) {
      const [, , , depth] = player.SATNearest(tile);
      // Straight back the way it came: the shortest way out of a slope would slide it downhill.
      player.y -= Math.sign(dy) * Math.max(-depth, 0.001);
      this.is_on_ground = dy > 0;
      this.fall_speed = 0;
    }
  }

  /** Moves an arrow, and says whether it is still flying. */
  private fly({ position, velocity }: Arrow): boolean {
    const touch = this.level.solid.sweep(ARROW, position, velocity);
    if (touch) this.level.shatter(touch.point);
    position.add_ip(velocity);
    return !touch && SCREEN.collidepoint(position);
  }

  draw(screen: pygame.Surface): void {
    const { flag, coins, picture } = this.level;
    screen.blit(picture, [0, 0]);
    pygame.draw.line(screen, 'white', flag.pos1, flag.pos4, 2);
    pygame.draw.polygon(screen, 'tomato', [flag.pos1, [flag.r, flag.t + 8], [flag.l, flag.my]]);
    for (const coin of coins) pygame.draw.circle(screen, 'gold', coin.center, coin.r);
    for (const { position, velocity } of this.arrows)
      pygame.draw.line(screen, 'khaki', position, position.sub(velocity.mul(0.4)), 2);
    pygame.draw.rect(screen, 'deepskyblue', this.player, 0, 4);
  }
}
