// Particles. They never collide, so they are plain objects and not sprites.
import * as pygame from 'tsgame';
import { between } from './chance.ts';

interface Spark {
  position: pygame.Vector2;
  velocity: pygame.Vector2;
  /** From 1 when it is new to 0 when it is gone. */
  life: number;
  lifetime_seconds: number;
}

const STAGES = 16;

/** All the sparks of one colour and size. */
export class Sparks {
  private sparks: Spark[] = [];
  /** A spark's picture through its life, from the last ember to the first flash. */
  private readonly stages: pygame.Surface[];

  constructor(glow: pygame.Surface, hot: string, cold: string, size: number) {
    this.stages = Array.from({ length: STAGES }, (_, stage) => {
      const life = (stage + 1) / STAGES;
      const side = size * (0.3 + 0.7 * life);
      const image = pygame.transform.smoothscale(glow, [side, side]);
      // Multiplying a white picture by a colour tints it.
      image.fill(new pygame.Color(cold).lerp(hot, life), null, pygame.BLEND_RGB_MULT);
      return image;
    });
  }

  /** Throws sparks every way from a point, at up to `speed`, and all of them along `drift`. */
  emit(from: pygame.Vector2, count: number, speed: number, seconds: number, drift = new pygame.Vector2()): void {
    for (let i = 0; i < count; i++) {
      const velocity = new pygame.Vector2(between(0, speed), 0).rotate(between(0, 360)).add(drift);
      this.sparks.push({ position: from.copy(), velocity, life: 1, lifetime_seconds: between(0.4, 1) * seconds });
    }
  }

  update(seconds: number): void {
    for (const spark of this.sparks) {
      spark.position.add_ip(spark.velocity.mul(seconds * spark.life));
      spark.life -= seconds / spark.lifetime_seconds;
    }
    this.sparks = this.sparks.filter((spark) => spark.life > 0);
  }

  draw(screen: pygame.Surface): void {
    for (const { position, life } of this.sparks) {
      const image = this.stages[Math.ceil(life * STAGES) - 1];
      const radius = image.get_width() / 2;
      // Adding colours, as light does, makes a crowd of sparks burn white.
      screen.blit(image, [position.x - radius, position.y - radius], null, pygame.BLEND_RGB_ADD);
    }
  }
}
