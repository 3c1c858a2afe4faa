// Seeded runs of nearly equal frames, as a game draws them, for comparing the draw queue with painting every call.
//
// A scene is a list of drawing calls that is repeated in every frame. Between frames a few things change, or none.
import { createHash } from 'node:crypto';
import * as pygame from 'tsgame';
import { FORMATS, blank, dice, noise } from './surfaces.ts';

const { display, draw, font, freetype, gfxdraw, image, paint, transform } = pygame;
const FLAGS = [0, 0, 0, 0, 0, 0, 1, 2, 3, 5, 6, 8];

/** Makes drawing calls. Each is a function of its target, and draws the same every time. */
function call_maker(random, world) {
  const { roll, pick, color } = random;
  const point = () => [roll(-30, 330), roll(-30, 230)];
  const near = ([x, y]) => [x + roll(-40, 40), y + roll(-40, 40)];
  const rect = (max = pick([12, 60, 400])) => [...point(), roll(1, max), roll(1, max)];
  const sprite_index = () => roll(0, world.sprites.length - 1);
  const corners = (first = point()) => [first, near(first), near(first), pick([near(first), point()])];
  const size_within = (on, [w, h]) => [Math.min(w, on.width), Math.min(h, on.height)];

  /** Each takes its random arguments as defaults, and gives the call. */
  const makers = [
    ...Array(6).fill(
      (i = sprite_index(), at = point(), flags = pick(FLAGS)) =>
        (on) =>
          on.blit(world.sprites[i], at, null, flags),
    ),
    ...Array(2).fill(
      (c = color(), box = rect(), flags = pick(FLAGS)) =>
        (on) =>
          on.fill(c, box, flags),
    ),
    (at = point(), area = pick([null, rect()]), flags = pick(FLAGS)) =>
      (on) =>
        on.blit(world.canvas, at, area, flags),
    (i = sprite_index(), at = point(), angle = roll(0, 360)) =>
      (on) =>
        on.blit(transform.rotate(world.sprites[i], angle), at),
    (i = sprite_index(), at = point(), c = color()) =>
      (on) => {
        const tinted = world.sprites[i].copy();
        tinted.fill(c, null, pygame.BLEND_MULT);
        return on.blit(tinted, at);
      },
    (i = roll(0, 2), at = point(), smooth = roll(0, 1), background = pick([null, color()])) =>
      (on) =>
        on.blit(world.font.render(world.texts[i], smooth, world.text_color, background), at),
    (i = roll(0, 2), at = point()) =>
      (on) =>
        roll(0, 30) ? on.blit(world.freetype.render(world.texts[i], world.text_color)[0], at) : null,
    (i = roll(0, 2), at = point(), rotation = pick([0, 30]), is_used = roll(0, 2) === 0) =>
      (on) =>
        is_used && world.freetype.render_to(on, at, world.texts[i], world.text_color, { rotation }),
    (c = color(), at = point(), radius = roll(1, 70), width = roll(0, 3), call = pick([draw.circle, draw.aacircle])) =>
      (on) =>
        call(on, c, at, radius, width),
    (c = color(), box = rect(), width = roll(0, 3), radius = roll(0, 12)) =>
      (on) => [draw.rect(on, c, box, width, radius), draw.ellipse(on, c, box, 1)],
    (c = color(), points = corners(), width = roll(0, 5)) =>
      (on) =>
        draw.polygon(on, c, points, width),
    (c = color(), points = corners()) =>
      (on) => [draw.aalines(on, c, true, points), draw.line(on, c, points[0], points[3])],
    (c = color(), points = corners(), call = pick([gfxdraw.filled_polygon, gfxdraw.aapolygon, gfxdraw.polygon])) =>
      (on) =>
        call(on, points, c),
    (
        c = color(),
        at = point(),
        r = roll(0, 60),
        call = pick([gfxdraw.aacircle, gfxdraw.filled_circle]),
        box = rect(),
      ) =>
      (on) => [call(on, ...at, r, c), gfxdraw.box(on, box, c), gfxdraw.pie(on, ...at, r, 20, 200, c)],
    (c = color(), at = point(), radius = roll(1, 700) / 10, width = roll(0, 3), points = corners()) =>
      (on) => [paint.circle(on, c, at, radius, width), paint.lines(on, c, false, points, { width, dash: [radius] })],
    (
        i = roll(-2, 5),
        at = point(),
        angle = pick([0, roll(0, 360)]),
        scale = pick([1, 0.3, 1.7]),
        area = pick([undefined, [3, 2, 30, 20]]),
      ) =>
      (on) =>
        paint.image(on, world.sprites[i] ?? world[i === -1 ? 'canvas' : 'view'], at, { angle, scale, area }),
    (c = color(), at = point()) =>
      (on) =>
        on.set_at(at, c),
    (name = pick(['layer', 'keyed_layer']), at = pick([[0, 0], near([0, 0])])) =>
      (on) =>
        on.blit(world[name], at),
    (c = color(), columns = pick([null, [5, 2, -1], [0, null, 2]])) =>
      (on) => {
        const view = new pygame.PixelArray(on).get(columns);
        view?.replace(on === world.screen ? c : on.get_at_mapped([0, 0]), world.text_color);
      },
    (clip = pick([null, null, rect(400)])) =>
      (on) =>
        on.set_clip(clip),
    (c = color(), size = [roll(1, 200), roll(1, 200)], i = sprite_index()) =>
      (on) => {
        const [w, h] = size_within(on, size);
        const part = on.subsurface(on.width - w, on.height - h, w, h);
        return [draw.circle(part, c, [9, 9], 30), part.blit(world.sprites[i], [3, 3])];
      },
    // These read their own target.
    (kind = roll(0, 11), at = point(), area = rect(), size = [roll(5, 200), roll(5, 150)]) =>
      (on) => {
        if (kind === 0) return on.get_at(size_within(on, size).map((side) => side - 1));
        if (kind === 1) return on.blit(on, at, area);
        if (kind === 2) return on.blit(on.copy(), [2, 1]);
        if (kind === 3) return on.blit(transform.scale(on, size), at);
        if (kind === 4) return on.scroll(1, -2);
        if (kind === 5) return void (world.sprites[0] = on.subsurface([0, 0], size_within(on, [40, 30])).copy());
        return kind === 6 ? void (world.kept = on.copy()) : on.blit(world.kept, at, area);
      },
  ];
  return () => pick(makers)();
}

/** Makes the calls with which a frame can begin. Some cover the last frame, and some do not. */
function background_maker({ roll, pick, color }, world) {
  const tile_map =
    (side = pick([8, 24, 50]), shift = roll(0, 7), hole = pick([-1, -1, roll(0, 30)])) =>
    (on) => {
      for (let y = -shift, n = 0; y < on.height; y += side) {
        for (let x = -shift; x < on.width; x += side) {
          if (n++ !== hole) on.blit(world.picture, [x, y], [(n % 5) * 9, 0, side, side]);
        }
      }
    };
  const fill =
    (c = pick([color(), roll(0, 2 ** 30)]), flags = pick([0, 0, 0, pygame.BLEND_SUB, pygame.BLEND_MULT])) =>
    (on) =>
      on.fill(c, null, flags);
  const picture =
    (name = pick(['picture', 'picture_with_alpha', 'canvas'])) =>
    (on) =>
      on.blit(world[name], [0, 0]);
  return () => pick([tile_map, fill, fill, picture, () => () => null])();
}

/** Makes the call that puts an off-screen view on the screen. */
function composer({ roll, pick }, world) {
  const size = [roll(100, 500), roll(100, 300)];
  const change = pick([
    (view) => view,
    (view) => view,
    (view) => transform.scale(view, size),
    (view) => (view.get_bytesize() < 3 ? view : transform.smoothscale(view, size)),
    (view) => transform.flip(view, size[0] & 1, size[1] & 1),
    (view) => transform.scale2x(view),
    (view) => transform.rotozoom(view, size[0] % 2 ? 0 : 10, size[1] / 150),
    (view) => transform.rotate(view, size[0]),
    (view) => transform.chop(view, [20, 20, 30, 30]),
    (view) => transform.invert(transform.grayscale(view)),
  ]);
  const [at, flags, fills_screen] = [
    pick([
      [0, 0],
      [roll(-50, 99), roll(-50, 99)],
    ]),
    pick(FLAGS),
    roll(0, 4) === 0,
  ];
  return (on) =>
    fills_screen && on.get_bytesize() === world.view.get_bytesize()
      ? void transform.scale(world.view, on.size, on)
      : on.blit(change(world.view), at, null, flags);
}

/**
 * A digest of every result and of most frames.
 *
 * @param after_flip Called with the screen after each frame.
 */
export function random_frames(seed, { frames = 60, flags = 0, after_flip = (_screen) => {} } = {}) {
  pygame.init();
  const random = dice(seed);
  const { roll, pick, color } = random;
  const digest = createHash('sha256');
  const formats = [...Object.keys(FORMATS), ...Array(8).fill(['xrgb', 'argb']).flat()];
  const picture = (size, format = pick(formats)) =>
    transform.scale(noise([roll(1, 9), roll(1, 9)], format, random), size);
  const new_sprite = () => picture([roll(1, 70), roll(1, 70)]);
  const new_window = () => display.set_mode([roll(200, 400), roll(100, 260)], flags);
  const world = {
    screen: new_window(),
    view: blank([roll(60, 300), roll(60, 200)], pick(formats)),
    canvas: picture([roll(100, 400), roll(100, 260)]),
    picture: picture([400, 260], 'xrgb'),
    kept: new_sprite(),
    sprites: Array.from({ length: 6 }, new_sprite),
    font: new font.Font(null, 24),
    freetype: new freetype.Font(null, 18),
    texts: ['Score', 'Lives: 3', 'Two\nlines'],
    text_color: color(),
    held: new Uint8Array(4 * 20 * 20).fill(200),
  };
  world.picture_with_alpha = world.picture.convert_alpha();
  // These have wide areas that are transparent, and wide ones that are opaque.
  world.layer = blank([400, 260], 'argb');
  world.layer.blit(world.picture, [roll(0, 200), roll(0, 150)]);
  world.keyed_layer = world.layer.convert();
  world.keyed_layer.set_colorkey('black');
  if (seed % 4 === 0) world.sprites[1] = image.frombuffer(world.held, [20, 20], 'BGRA');

  const [new_call, new_background] = [call_maker(random, world), background_maker(random, world)];
  const new_scene = () => [new_background(), ...Array.from({ length: roll(1, 12) }, new_call)];
  const scenes = { view: new_scene(), screen: new_scene() };
  if (seed % 3 > 0) scenes.screen.splice(roll(1, scenes.screen.length), 0, composer(random, world));

  const any_surface = () => pick([...world.sprites, world.canvas, world.view]);
  const changes = [
    ...Array(8).fill((scene = scenes[pick(['view', 'screen'])]) =>
      scene.splice(roll(1, scene.length), roll(0, 1), new_call()),
    ),
    (scene = scenes[pick(['view', 'screen'])]) => scene.push(...scene.splice(roll(1, scene.length), 1)),
    () => (scenes[pick(['view', 'screen'])][0] = new_background()),
    ...Array(4).fill(() => new_call()(pick([world.canvas, any_surface()]))),
    () => new_call()(world.screen),
    () => new_call()(pick([world.layer, world.keyed_layer])),
    () => (world.sprites[roll(0, 5)] = new_sprite()),
    () => any_surface().set_alpha(pick([null, 255, roll(0, 255)])),
    (on = any_surface()) => on.set_colorkey(pick([null, on.get_at([0, 0])])),
    (on = any_surface()) => on.get_bitsize() === 8 && on.set_palette_at(on.get_at_mapped([0, 0]), color()),
    (on = pick([world.screen, world.picture, any_surface()])) => [on.get_at([0, 0]), on.set_at([0, 0], color())],
    () => world.held.fill(roll(0, 255), roll(0, 800)),
    () => (world.texts[roll(0, 2)] = `Score: ${roll(0, 3)}`),
    () => (world.text_color = color()),
    () => world.font.set_bold(roll(0, 1)),
    () => roll(0, 3) === 0 && (world.screen = new_window()),
    () => roll(0, 9) === 0 && (world.held = pick([world.screen, any_surface()]).get_buffer()),
  ];

  // For some frames in a row, every tile changes, as in a game that scrolls.
  const scrolling = seed % 2 ? [roll(0, 20), roll(20, 50)] : [];

  for (let frame = 0; frame < frames; frame++) {
    if (frame >= scrolling[0] && frame < scrolling[1]) {
      scenes.screen[0] = (on) => on.blit(world.picture, [0, 0], [frame % 3, frame % 2, 400, 260]);
    }
    for (let count = pick([0, 0, 1, 1, 3]); count > 0; count--) pick(changes)();
    for (const [name, scene] of Object.entries(scenes)) {
      world[name].set_clip(null);
      for (const call of scene) digest.update(JSON.stringify(call(world[name])) ?? '');
    }
    // As under virtual time, nothing looks at some frames.
    if (roll(0, 5) === 0) continue;
    display.flip();
    after_flip(world.screen);
    digest.update(image.tobytes(world.screen, 'RGB'));
    // These have the byte that is not a colour too.
    for (let i = 0; i < 20; i++) digest.update(String(world.screen.get_at_mapped([10 * i, 5 * i])));
  }
  for (const surface of [world.view, world.canvas, world.kept, ...world.sprites]) digest.update(surface.get_buffer());
  pygame.quit();
  return digest.digest('hex');
}
