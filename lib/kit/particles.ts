// Many short-lived specks. They are rows of one typed array, so that they make no garbage.
import type { Point, Surface, Vector2 } from '../pygame.js';
import { check_dt, check_int, check_keywords, check_number, check_point, check_surface, complaint } from './checks.js';
import { Camera, within_viewport } from './camera.js';
import {
  BURST_KEYWORDS,
  type BurstKeywords,
  type Emission,
  type Look,
  MAX_VALUE,
  PARTICLE_KEYWORDS,
  type ParticleKeywords,
  type Span,
  read_emission,
  read_look,
} from './particle_options.js';
import { STAGE_COUNT, type Stage, make_stage, paint_particle } from './particle_stages.js';
import { random } from './random.js';

// The columns of a row. AGE goes from 0 to 1, and AGING is its growth in a millisecond.
const X = 0;
const Y = 1;
const VX = 2;
const VY = 3;
const AGE = 4;
const AGING = 5;
const COLUMNS = 6;

const MAX_LIMIT = 2 ** 21;

const pick = ([min, max]: Span): number => (min === max ? min : min + (max - min) * random());

/**
 * Particles of one kind, such as sparks, smoke or rain.
 *
 * @example
 * const sparks = new Particles({ speed: [50, 300], lifetime: [300, 900], size: [8, 2], color: ['yellow', 'red'] });
 * sparks.burst(enemy.rect.center, 40);
 * sparks.update(dt); // In each frame, and then:
 * sparks.draw(screen, { camera });
 */
export class Particles {
  readonly #emission: Emission;
  readonly #look: Look;
  readonly #gravity: Vector2;
  readonly #drag: number;
  readonly #limit: number;
  #position: Vector2;
  #rate = 0;
  /** The part of a particle that the steady emission has built up. */
  #owed = 0;
  /** The oldest come first. */
  #rows = new Float64Array(0);
  #count = 0;
  /** The stages that have been needed at the last zoom. */
  #stages: (Stage | undefined)[] = [];
  #stages_zoom = 0;

  constructor(keywords?: ParticleKeywords) {
    const call = 'Particles';
    const given = check_keywords(call, keywords, PARTICLE_KEYWORDS);
    this.#emission = read_emission(call, given);
    this.#look = read_look(call, given);
    this.#gravity = check_point(call, 'gravity', given.gravity ?? [0, 0]);
    this.#drag = check_number(call, 'drag', given.drag ?? 0, 0, MAX_VALUE);
    this.#limit = check_int(call, 'limit', given.limit ?? 100_000, 0, MAX_LIMIT);
    this.#position = check_point(call, 'position', given.position ?? [0, 0]);
    this.rate = given.rate ?? 0;
  }

  /** How many are alive. */
  get count(): number {
    return this.#count;
  }

  /** Where the steady emission comes from. Moving it does not move the particles that are alive. */
  get position(): Vector2 {
    return this.#position;
  }

  set position(position: Point) {
    this.#position = check_point('Particles.position', 'position', position);
  }

  /** Particles a second, in the steady emission. Set it to 0 to stop. */
  get rate(): number {
    return this.#rate;
  }

  set rate(rate: number) {
    this.#rate = check_number('Particles.rate', 'rate', rate, 0, MAX_VALUE);
  }

  /** Emits `count` particles at once. */
  burst(position: Point, count: number, keywords?: BurstKeywords): void {
    const call = 'Particles.burst';
    const from = check_point(call, 'position', position);
    const emission = read_emission(call, check_keywords(call, keywords, BURST_KEYWORDS), this.#emission);
    const wanted = Math.round(check_number(call, 'count', count, 0));
    for (let left = Math.min(wanted, this.#limit - this.#count); left > 0; left--) this.#emit(from, emission);
  }

  /** Removes them all. */
  clear(): void {
    this.#count = 0;
  }

  /** Moves, ages and emits for `dt` milliseconds. A particle's path does not depend on the frame rate. */
  update(dt: number): void {
    this.#advance(0, check_dt('Particles.update', dt));
    if (this.#rate === 0) return;
    const interval_ms = 1000 / this.#rate;
    const due = this.#owed + dt / interval_ms;
    const whole = Math.floor(due + 1e-9);
    this.#owed = Math.max(due - whole, 0);
    // After a long step, only the youngest can still be alive.
    const alive = Math.ceil(this.#emission.lifetime[1] / interval_ms);
    for (let younger = Math.min(whole, alive, this.#limit - this.#count) - 1; younger >= 0; younger--) {
      // Each is born at its own moment within the step, so that a stream does not come in clumps.
      this.#emit(this.#position, this.#emission);
      this.#advance(this.#count - 1, (younger + this.#owed) * interval_ms);
    }
  }

  /** Draws them, the youngest on top. With a camera, their positions and sizes are those in the world. */
  draw(surface: Surface, keywords?: { /** The view to draw through. */ camera?: Camera | null }): void {
    const call = 'Particles.draw';
    check_surface(call, 'surface', surface);
    const { camera } = check_keywords(call, keywords, ['camera']);
    if (camera === undefined || camera === null) return this.#draw(surface, 0, 0, 1);
    if (!(camera instanceof Camera)) throw new TypeError(complaint(call, 'camera', 'a Camera', camera));
    const { x, y } = camera.to_screen([0, 0]);
    within_viewport(surface, camera, () => this.#draw(surface, x, y, camera.zoom));
  }

  #emit(from: Vector2, { lifetime, speed, angle, velocity, spread }: Emission): void {
    const at = COLUMNS * this.#count++;
    if (at === this.#rows.length) {
      const larger = new Float64Array(2 * at + 64 * COLUMNS);
      larger.set(this.#rows);
      this.#rows = larger;
    }
    const rows = this.#rows;
    const [radians, own_speed] = [(pick(angle) * Math.PI) / 180, pick(speed)];
    rows[at + X] = from.x + (spread.x && spread.x * (random() - 0.5));
    rows[at + Y] = from.y + (spread.y && spread.y * (random() - 0.5));
    rows[at + VX] = velocity.x + own_speed * Math.cos(radians);
    rows[at + VY] = velocity.y - own_speed * Math.sin(radians);
    rows[at + AGE] = 0;
    rows[at + AGING] = 1 / pick(lifetime);
  }

  /** Moves the particles from number `first` on, and closes the gaps that the dead ones leave. */
  #advance(first: number, ms: number): void {
    // The exact solution of dv/dt = gravity - drag * v, as factors of the velocity and of gravity.
    const seconds = ms / 1000;
    const decay = this.#drag * seconds;
    const kept = Math.exp(-decay);
    const travel = decay < 1e-6 ? seconds : -Math.expm1(-decay) / this.#drag;
    const fall = decay < 1e-6 ? (seconds * seconds) / 2 : (seconds - travel) / this.#drag;
    const { x: gravity_x, y: gravity_y } = this.#gravity;

    const rows = this.#rows;
    let to = COLUMNS * first;
    for (let at = to, end = COLUMNS * this.#count; at < end; at += COLUMNS) {
      const age = rows[at + AGE] + ms * rows[at + AGING];
      if (!(age < 1 - 1e-9)) continue;
      rows[to + X] = rows[at + X] + rows[at + VX] * travel + gravity_x * fall;
      rows[to + Y] = rows[at + Y] + rows[at + VY] * travel + gravity_y * fall;
      rows[to + VX] = rows[at + VX] * kept + gravity_x * travel;
      rows[to + VY] = rows[at + VY] * kept + gravity_y * travel;
      rows[to + AGE] = age;
      rows[to + AGING] = rows[at + AGING];
      to += COLUMNS;
    }
    this.#count = to / COLUMNS;
  }

  /** The world's (0, 0) is at (`origin_x`, `origin_y`) on the Surface. */
  #draw(surface: Surface, origin_x: number, origin_y: number, zoom: number): void {
    if (zoom !== this.#stages_zoom) [this.#stages, this.#stages_zoom] = [new Array<Stage>(STAGE_COUNT), zoom];
    const [rows, stages, look] = [this.#rows, this.#stages, this.#look];
    const { left, top, right, bottom } = surface.get_clip();
    const corner: [number, number] = [0, 0];
    for (let at = 0, end = COLUMNS * this.#count; at < end; at += COLUMNS) {
      const index = (rows[at + AGE] * (STAGE_COUNT - 1) + 0.5) | 0;
      const stage = (stages[index] ??= make_stage(look, index, zoom));
      const { stamp, reach_x, reach_y } = stage;
      const x = origin_x + rows[at + X] * zoom;
      const y = origin_y + rows[at + Y] * zoom;
      if (!(x + reach_x > left && x - reach_x < right && y + reach_y > top && y - reach_y < bottom)) continue;
      if (stamp === null) {
        paint_particle(surface, look, stage, [x, y], look.special_flags);
        continue;
      }
      corner[0] = Math.floor(x - reach_x + 0.5) | 0;
      corner[1] = Math.floor(y - reach_y + 0.5) | 0;
      surface.blit(stamp, corner, undefined, look.special_flags);
    }
  }
}
