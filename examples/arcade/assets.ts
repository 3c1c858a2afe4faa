// Loads pictures and sounds, and does ahead of time whatever a frame should not have to.
import * as pygame from 'tsgame';

export const SCREEN = new pygame.Rect(0, 0, 800, 600);

/** A picture, and the mask of its solid pixels that collisions test. */
export interface Pose {
  image: pygame.Surface;
  mask: pygame.mask.Mask;
}

/** Gives a picture turned anticlockwise by some degrees. */
export type Turntable = (degrees: number) => Pose;

export interface Assets {
  nebula: pygame.Surface;
  planet: pygame.Surface;
  glow: pygame.Surface;
  ship: Turntable;
  bolt: Turntable;
  /** From the smallest to the largest. */
  rocks: Turntable[];
  play(effect: 'start' | 'shot' | 'burst' | 'crash'): void;
}

// A URL beside this file is found from any working directory.
const file = (name: string): URL => new URL(`assets/${name}`, import.meta.url);
const picture = (name: string): pygame.Surface => pygame.image.load(file(`${name}.png`)).convert_alpha();

/** Makes each angle once, and always from the original: turning a turned picture would blur it. */
function turntable(original: pygame.Surface): Turntable {
  const poses: Pose[] = [];
  const turn = (degrees: number): Pose => {
    const image = pygame.transform.rotozoom(original, degrees, 1);
    return { image, mask: pygame.mask.from_surface(image) };
  };
  return (degrees) => {
    const step = ((Math.round(degrees / 2) % 180) + 180) % 180;
    return (poses[step] ??= turn(2 * step));
  };
}

/** Starts the music and gives the function that plays effects. */
function start_audio(): Assets['play'] {
  if (!pygame.mixer.get_init()) {
    console.log('There is no audio device, so the game is silent.');
    return () => {};
  }
  pygame.mixer.music.load(file('music.ogg'));
  pygame.mixer.music.set_volume(0.6);
  pygame.mixer.music.play(-1);
  pygame.mixer.set_num_channels(16);
  const sound = (name: string): pygame.mixer.Sound => new pygame.mixer.Sound(file(`${name}.wav`));
  const effects = { start: sound('start'), shot: sound('shot'), burst: sound('burst'), crash: sound('crash') };
  return (effect) => effects[effect].play();
}

export function load_assets(): Assets {
  return {
    // Without an alpha channel a blit is a plain copy, the fastest kind.
    nebula: pygame.transform.smoothscale(picture('nebula'), [SCREEN.width, 2 * SCREEN.height]).convert(),
    planet: picture('planet'),
    glow: picture('glow').convert(),
    ship: turntable(picture('ship')),
    bolt: turntable(picture('bolt')),
    rocks: ['rock_small', 'rock_medium', 'rock_large'].map((name) => turntable(picture(name))),
    play: start_audio(),
  };
}
