// The particles. They never collide, so they are not sprites.
import * as pygame from 'tsgame';
import { Particles } from 'tsgame/kit';

export type Sparks = Record<'exhaust' | 'fire' | 'embers', Particles>;

/** @param glow A white picture, which each kind tints from its hot colour to its cold one as it shrinks. */
export function make_sparks(glow: pygame.Surface): Sparks {
  // Adding colours, as light does, makes a crowd of sparks burn white.
  const light = { image: glow, alpha: 255, special_flags: pygame.BLEND_RGB_ADD };
  return {
    exhaust: new Particles({
      ...light,
      color: ['#70d8ff', '#200870'],
      size: [22, 7],
      lifetime: [140, 350],
      speed: [0, 30],
      velocity: [0, 330],
      drag: 6,
    }),
    fire: new Particles({ ...light, color: ['#ff9838', '#280008'], size: [76, 23], lifetime: [280, 700], drag: 3 }),
    embers: new Particles({ ...light, color: ['#fff4c0', '#c03808'], size: [15, 5], lifetime: [440, 1100], drag: 2 }),
  };
}
