// Long programs in the manner of a game: Surfaces are made from each other, drawn on, blitted, and changed afterwards.
// Nothing is read until the end, so work that tsgame defers must still see each source as it was at the time.
import { type SurfaceResult, type Program, type Subject, USUAL, subject } from '../program.ts';
import { SHAPES } from './draw.ts';
import { BLEND_FLAGS } from './surface.ts';

function derived(p: Program, from: SurfaceResult): SurfaceResult {
  const [width, height] = from.size;
  const size = p.size(48);
  return p.pick<() => SurfaceResult>([
    () => p.blank(),
    () => p.subsurface(from),
    () => ({ ...from, ...p.method(from, 'copy') }),
    () => ({ ...from, ...p.method(from, 'convert'), format: 'xrgb' }),
    () => ({ ...from, ...p.method(from, 'convert_alpha'), format: 'argb' }),
    () => ({ ...from, ...p.call('transform.flip', from, p.flag(), p.flag()) }),
    () => ({ ...from, ...p.call('transform.scale', from, size), size }),
    () => ({ ...from, ...p.call('transform.rotate', from, p.pick([90, -90])), size: [height, width] }),
  ])();
}

function draw_on(p: Program, target: SurfaceResult): void {
  if (p.one_in(3))
    return void p.method(target, 'fill', p.color(), p.inner_box(target.size), p.pick([0, 0, ...BLEND_FLAGS]));
  const [name, ...args] = p.pick(Object.values(SHAPES))(p, target);
  p.call(`draw.${name}`, target, p.color(), ...args);
}

/** Creates a Surface, blits it once and drops it. */
function blit_temporary(p: Program, from: SurfaceResult, onto: SurfaceResult): void {
  const made = p.flag()
    ? p.call('transform.rotate', from, p.fraction(0, 360))
    : p.call('transform.flip', from, true, false);
  if (from.format === 'argb' && p.one_in(3)) p.method(made, 'set_alpha', p.roll(0, 255));
  if (from.format === 'xrgb' && p.one_in(3)) p.method(made, 'set_colorkey', [0, 0, 0]);
  p.method(onto, 'blit', made, p.point(onto.size), null, p.pick([0, 0, 0, 1]));
}

function play_frame(p: Program, screen: SurfaceResult, length: number): void {
  const sprites = p.list(2, 4, () => p.surface());
  // pygame refuses to blit between a Surface and its subsurface.
  const owners = new Map<SurfaceResult, SurfaceResult>();
  const owner = (sprite: SurfaceResult) => owners.get(sprite) ?? sprite;
  for (let i = 0; i < length; i++) {
    const [sprite, target] = [p.flag() ? sprites.at(-1) : p.pick(sprites), p.flag() ? screen : p.pick(sprites)];
    const choice = p.roll(0, 9);
    if (choice < 3) {
      sprites.push(derived(p, sprite));
      if (p.steps.at(-1).name === 'subsurface') owners.set(sprites.at(-1), owner(sprite));
    } else if (choice < 5) draw_on(p, p.pick([sprite, target]));
    else if (choice < 6) blit_temporary(p, sprite, target);
    else if (owner(sprite) !== owner(target))
      p.method(target, 'blit', sprite, p.point(target.size), null, p.pick([0, 0, p.pick(BLEND_FLAGS)]));
    if (p.one_in(40)) p.method(target, 'get_at', p.point(target.size, 0));
  }
}

export const frames: Record<string, Subject> = {
  'short frames': subject({ count: 300 }, (p) => play_frame(p, p.surface(), p.roll(3, 12))),
  'long frames': subject({ count: 40 }, (p) => play_frame(p, p.surface(USUAL, [64, 48]), 100)),
  // Large enough to be shared among threads.
  'large frames': subject({ count: 4 }, (p) => {
    const screen = p.blank(['xrgb'], [400, 300]);
    p.method(screen, 'blit', p.call('transform.scale', p.surface(), screen.size), [0, 0]);
    play_frame(p, screen, 300);
  }),
};
