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
  /** Cross-fades to a piece, unless it is already playing. */
  play_music(piece: 'title' | 'music'): void;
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

/** The speeds of shots and bursts, in turn, so that no two in a row sound the same. */
const SPEEDS = [1, 1.12, 0.94, 1.06, 0.89, 1.19, 0.97];

function load_audio(): Pick<Assets, 'play' | 'play_music'> {
  if (!pygame.mixer.get_init()) {
    console.log('There is no audio device, so the game is silent.');
    return { play() {}, play_music() {} };
  }
  pygame.mixer.music.set_volume(0.6);
  pygame.mixer.set_num_channels(16);
  const sound = (name: string): pygame.mixer.Sound => new pygame.mixer.Sound(file(`${name}.wav`));
  const effects = { start: sound('start'), shot: sound('shot'), burst: sound('burst'), crash: sound('crash') };
  let varied = 0;
  let playing = '';
  return {
    play(effect) {
      const varies = effect === 'shot' || effect === 'burst';
      effects[effect].play({ speed: varies ? SPEEDS[varied++ % SPEEDS.length] : 1 });
    },
    play_music(piece) {
      if (piece !== playing) pygame.mixer.music.crossfade(file(`${piece}.ogg`), 1200, { loops: -1 });
      playing = piece;
    },
  };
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
    ...load_audio(),
  };
}
