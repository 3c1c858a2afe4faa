// Drives a menu as a game's loop would, with simulated devices.
import * as pygame from 'tsgame';
import { simulate } from 'tsgame/testing';
import type { Widget } from 'tsgame/ui';
import { onTestFinished } from 'vitest';

export function start(menu: Widget, { pixel_scale = 1, size = [640, 480] } = {}) {
  const world = simulate({ pixel_scale });
  onTestFinished(() => world.close());
  const screen = pygame.display.set_mode(size, { allow_high_dpi: true });
  /** The events that the menu left to the game. */
  const unused: pygame.Event[] = [];
  const step = (frames = 1) =>
    world.step(frames, () => {
      for (const event of pygame.event.get()) if (!menu.process(event)) unused.push(event);
      screen.fill('black');
      menu.draw(screen);
    });
  step();
  unused.length = 0;
  const point_of = (target) => (typeof target === 'string' ? menu.find(target).rect.center : target);
  return {
    world,
    screen,
    step,
    /** How many events of a type reached the game. */
    leaked: (type: number) => unused.filter((event) => event.type === type).length,
    /** Each is a key's name, or several with a plus between them. */
    press(...chords: string[]) {
      for (const chord of chords) {
        for (const name of chord.split('+'))
          world.key_down({ ctrl: 'left ctrl', shift: 'left shift', alt: 'left alt' }[name] ?? name);
        step();
        world.release_all();
        step();
      }
    },
    type(text: string) {
      world.type(text);
      step();
    },
    click(target, clicks = 1) {
      world.click(point_of(target), pygame.BUTTON_LEFT, { clicks });
      step(2);
    },
    drag(from, to) {
      world.mouse_down(point_of(from));
      world.mouse_move(point_of(to));
      world.mouse_up();
      step();
    },
    /** The bounds of all pixels of a colour, or null. */
    bounds_of(color) {
      const [first, ...others] = pygame.mask.from_threshold(screen, color, [1, 1, 1]).get_bounding_rects();
      return first?.unionall(others) ?? null;
    },
  };
}
