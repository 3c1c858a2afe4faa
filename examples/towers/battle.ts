// The rules: beetles walk the map's path, and towers shoot at the one that is furthest along it.
import { BLEND_RGB_ADD, Vector2 } from 'tsgame';
import { Particles, Tweens, ease } from 'tsgame/kit';
import { map, sounds } from './assets.ts';
import { LEVELS, settings } from './settings.ts';

export const TOWERS = [
  { name: 'Gun', cost: 40, frame: 1, range: 150, reload: 300, damage: 7, splash: 1, chill: 0, color: '#fff3a0' },
  { name: 'Mortar', cost: 70, frame: 2, range: 190, reload: 1200, damage: 20, splash: 60, chill: 0, color: '#ff7a2e' },
  { name: 'Frost', cost: 50, frame: 3, range: 130, reload: 700, damage: 4, splash: 45, chill: 1200, color: '#55d3f2' },
];
const BEETLES = {
  r: { frame: 4, health: 40, speed: 0.11, bounty: 6 },
  y: { frame: 6, health: 24, speed: 0.17, bounty: 5 },
  P: { frame: 8, health: 190, speed: 0.08, bounty: 20 },
};
// Each letter of a wave is a beetle: red, yellow or purple.
export const WAVES = ['rrrrrr', 'rryyrryyrr', 'Prrryyyrrryy', 'PrrPyyyrrPrryyyy', 'PPrrrPyyyrrPPrryyyyy'];
const path = map.object('path').points;

type Body = { position: Vector2; angle: number };
type Beetle = Body & { kind: typeof BEETLES.r; corner: number; walked: number; chill: number; health: number };
type Tower = Body & { kind: (typeof TOWERS)[number]; wait: number; scale: number };

export class Battle {
  gold = 200;
  lives = 10;
  wave = 0;
  unborn = 0;
  chosen = TOWERS[0];
  level = LEVELS.indexOf(settings.level);
  beetles: Beetle[] = [];
  towers: Tower[] = [];
  shots = new Set<{ position: Vector2; color: string }>();
  tweens = new Tweens();
  fire = new Particles({ lifetime: [250, 650], drag: 4, size: [16, 4], color: ['yellow', 'orangered', 'maroon'] });
  glitter = new Particles({ lifetime: [200, 500], size: [10, 2], color: '#8fe4ff', special_flags: BLEND_RGB_ADD });

  get is_over(): boolean {
    return this.lives <= 0 || (this.wave === WAVES.length && this.unborn + this.beetles.length === 0);
  }

  can_build(position: Vector2): boolean {
    const is_plot = map.tile_layer('plots').get_at(map.cell_at(position))?.properties.buildable === true;
    return is_plot && this.gold >= this.chosen.cost && !this.towers.some((tower) => tower.position.equals(position));
  }

  build(position: Vector2): void {
    if (!this.can_build(position)) return;
    const tower = { kind: this.chosen, position: position.copy(), angle: 90, wait: 300, scale: 0.1 };
    this.gold -= tower.kind.cost;
    this.towers.push(tower);
    this.tweens.to(tower, { scale: 0.56 }, 300, { ease: ease.out_back });
    this.glitter.burst(position, 30);
    sounds.build.play();
  }

  send_wave(): void {
    if (this.unborn || this.wave === WAVES.length) return;
    for (const letter of WAVES[this.wave++]) {
      this.tweens.after(700 * this.unborn++, () => {
        const kind = BEETLES[letter as keyof typeof BEETLES];
        this.beetles.push({
          kind,
          position: new Vector2(path[0]),
          angle: 0,
          corner: 1,
          walked: 0,
          chill: 0,
          health: 1,
        });
        this.unborn--;
      });
    }
  }

  update(dt: number): void {
    for (const part of [this.tweens, this.fire, this.glitter]) part.update(dt);
    this.beetles = this.beetles.filter((beetle) => this.advance(beetle, dt)).sort((a, b) => b.walked - a.walked);
    for (const tower of this.towers) {
      tower.wait -= dt;
      const target = this.beetles.find(({ position }) => position.distance_to(tower.position) < tower.kind.range);
      if (target) tower.angle = -target.position.sub(tower.position).angle;
      if (target && tower.wait <= 0) this.shoot(tower, target);
    }
  }

  /** Moves a beetle, and says whether it is still in play. */
  private advance(beetle: Beetle, dt: number): boolean {
    const step = beetle.kind.speed * dt * ((beetle.chill -= dt) > 0 ? 0.55 : 1);
    beetle.walked += step;
    beetle.angle = -new Vector2(path[beetle.corner]).sub(beetle.position).angle;
    beetle.position.move_towards_ip(path[beetle.corner], step);
    if (beetle.position.equals(path[beetle.corner])) beetle.corner++;
    if (beetle.health > 0 && beetle.corner < path.length) return true;
    if (beetle.health > 0) this.lives = Math.max(0, this.lives - 1);
    else this.gold += beetle.kind.bounty;
    (beetle.health > 0 ? sounds.hurt : sounds.pop).play();
    this.fire.burst(beetle.position, 40, { speed: [40, 260] });
    return false;
  }

  private shoot(tower: Tower, target: Beetle): void {
    const { reload, damage, splash, chill, color } = tower.kind;
    const shot = { position: tower.position.move_towards(target.position, 32), color };
    const on_done = (): void => {
      this.shots.delete(shot);
      (chill ? this.glitter : this.fire).burst(shot.position, 4 + splash / 2, { speed: [20, 80 + splash * 3] });
      for (const beetle of this.beetles.filter(({ position }) => position.distance_to(target.position) < splash)) {
        beetle.health -= damage / (beetle.kind.health * (0.7 + 0.3 * this.level) * (1 + this.wave / 4));
        beetle.chill = Math.max(beetle.chill, chill);
      }
    };
    tower.wait = reload;
    this.shots.add(shot);
    this.tweens.to(shot, { position: target.position.copy() }, 160, { on_done });
    sounds.shot.play();
  }
}
