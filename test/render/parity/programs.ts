// Seeded random calls to a software Renderer, in the form of test/parity.
import { Program, type Result, type Step } from '../../parity/program.ts';
import { digest } from '../../parity/records.ts';

type Pair = [number, number];
interface Sized extends Result {
  size: Pair;
}

const BLEND_MODES = [0, 1, 1, 1, 2, 4, 8];
const FORMATS = ['xrgb', 'argb', 'argb', 'argb', 'abgr', 'xbgr', 'rgb24', 'rgb565', 'indexed'] as const;

class Scene {
  readonly size: Pair;
  readonly renderer: Result;

  constructor(readonly p: Program) {
    this.size = [p.roll(24, 64), p.roll(24, 48)];
    this.renderer = p.call('render.Renderer', p.call('Window', '', this.size), { accelerated: 0 });
    p.set(this.renderer, 'draw_color', p.color());
    p.method(this.renderer, 'clear');
  }

  point(): Pair {
    return this.p.point(this.size).map((value) => value + this.p.pick([0, 0, this.p.fraction(0, 1)])) as Pair;
  }

  points(count: number): Pair[] {
    return Array.from({ length: count }, () => this.point());
  }

  box(): number[] {
    return [...this.point(), this.p.fraction(1, 30), this.p.roll(1, 30)];
  }

  texture(): Sized {
    const { p } = this;
    const surface = p.one_in(5) ? p.keyed_surface(['xrgb', 'rgb24'], p.size(16)) : p.surface([...FORMATS], p.size(16));
    if (p.one_in(6)) p.method(surface, 'set_alpha', p.roll(0, 255));
    const texture = p.call('render.Texture.from_surface', this.renderer, surface);
    if (p.one_in(3)) p.set(texture, 'color', p.color());
    if (p.one_in(3)) p.set(texture, 'alpha', p.roll(0, 255));
    if (p.one_in(3)) p.set(texture, 'blend_mode', p.pick(BLEND_MODES));
    for (const name of ['color', 'alpha', 'blend_mode']) p.get(texture, name);
    return { ...texture, size: surface.size };
  }

  set_draw_state(): void {
    this.p.set(this.renderer, 'draw_color', this.p.color());
    this.p.set(this.renderer, 'draw_blend_mode', this.p.pick(BLEND_MODES));
  }

  shape(name: string, corners: number): void {
    this.set_draw_state();
    this.p.method(this.renderer, name, ...(corners ? this.points(corners) : [this.box()]));
  }

  copy(texture = this.texture(), turned = false): void {
    const { p } = this;
    const srcrect = p.pick([null, p.inner_box(texture.size), p.box(texture.size)]);
    const dstrect = p.pick([null, this.point(), this.point(), this.box(), this.box()]);
    const angle = p.pick([0, 90, 180, -90, p.fraction(-400, 400), p.fraction(-400, 400)]);
    const turn = {
      angle,
      origin: p.pick([null, [p.fraction(-4, 12), p.roll(0, 9)]]),
      flip_x: p.flag(),
      flip_y: p.flag(),
    };
    p.method(texture, 'draw', srcrect, dstrect, turned ? turn : {});
  }

  mesh(corners: number): void {
    const { p } = this;
    const keywords = {};
    for (let i = 1; i <= corners; i++) {
      if (p.flag()) keywords[`p${i}_uv`] = [p.roll(0, 7) / 8, p.roll(0, 7) / 8];
      if (p.one_in(3)) keywords[`p${i}_mod`] = p.color();
    }
    p.method(this.texture(), corners === 3 ? 'draw_triangle' : 'draw_quad', ...this.points(corners), keywords);
  }

  /** A draw that gives the same pixels in every version of SDL. */
  plain(): void {
    if (this.p.flag()) this.copy();
    else this.shape('fill_rect', 0);
  }

  /** pygame-ce overruns its memory if it reads while there is a scale. */
  finish(): void {
    this.p.set(this.renderer, 'logical_size', [0, 0]);
    this.p.method(this.renderer, 'to_surface');
  }
}

const SUBJECTS: Record<string, (scene: Scene, p: Program) => void> = {
  points: (scene) => scene.shape('draw_point', 1),
  lines: (scene) => scene.shape('draw_line', 2),
  outlines: (scene, p) =>
    scene.shape(
      ...p.pick([
        ['draw_rect', 0],
        ['draw_triangle', 3],
        ['draw_quad', 4],
      ] as const),
    ),
  'filled rects': (scene) => scene.shape('fill_rect', 0),
  'filled triangles': (scene, p) =>
    scene.shape(
      ...p.pick([
        ['fill_triangle', 3],
        ['fill_quad', 4],
      ] as const),
    ),
  copies: (scene) => scene.copy(),
  'turned copies': (scene) => scene.copy(scene.texture(), true),
  'textured triangles': (scene, p) => scene.mesh(p.roll(3, 4)),

  images(scene, p) {
    const texture = scene.texture();
    const box = p.inner_box(texture.size);
    let image = p.call('render.Image', texture, box);
    if (p.one_in(3)) image = p.call('render.Image', image, p.inner_box([box[2], box[3]]));
    const values = {
      angle: p.fraction(-360, 360),
      origin: [p.roll(0, 6), p.roll(0, 6)],
      flip_x: true,
      flip_y: true,
      color: p.color(),
      alpha: p.fraction(0, 255),
      blend_mode: p.pick(BLEND_MODES),
    };
    for (const [name, value] of Object.entries(values)) if (p.one_in(3)) p.set(image, name, value);
    p.method(image, 'get_rect');
    if (p.flag())
      p.method(image, 'draw', p.pick([null, p.inner_box(texture.size)]), p.pick([scene.point(), scene.box()]));
    else p.method(scene.renderer, 'blit', image, p.call('Rect', p.box(scene.size)));
    scene.copy(texture);
  },

  updates(scene, p) {
    const size = p.size(16);
    const kind = p.pick([{}, { streaming: true }, { target: true }, { scale_quality: 1 }]);
    const texture = { ...p.call('render.Texture', scene.renderer, size, kind), size };
    p.method(texture, 'update', p.surface([...FORMATS], size));
    p.set(texture, 'blend_mode', p.pick(BLEND_MODES));
    scene.copy(texture);
    p.method(texture, 'update', p.surface([...FORMATS], size), p.inner_box(size));
    scene.copy(texture);
  },

  targets(scene, p) {
    const texture = { ...p.call('render.Texture', scene.renderer, scene.size, { target: true }), size: scene.size };
    p.set(scene.renderer, 'target', texture);
    p.list(1, 3, () => scene.plain());
    p.method(scene.renderer, 'to_surface', null, p.inner_box(scene.size));
    p.set(scene.renderer, 'target', null);
    p.set(texture, 'blend_mode', p.pick(BLEND_MODES));
    scene.copy(texture);
  },

  views(scene, p) {
    const { renderer, size } = scene;
    p.pick([
      () => p.set(renderer, 'logical_size', [p.roll(8, 80), p.roll(8, 80)]),
      () => p.set(renderer, 'scale', [p.roll(4, 24) / 8, p.roll(4, 24) / 8]),
      () => p.method(renderer, 'set_viewport', p.one_in(4) ? null : p.inner_box([size[0] >> 2, size[1] >> 2])),
    ])();
    for (const name of ['scale', 'logical_size']) p.get(renderer, name);
    p.method(renderer, 'get_viewport');
    for (const name of ['coordinates_to_window', 'coordinates_from_window']) p.method(renderer, name, scene.point());
    scene.plain();
  },
};

export const SUBJECT_NAMES = Object.keys(SUBJECTS);

export function programs_of(name: string): Step[][] {
  const seed = Buffer.from(digest(name)).readUIntBE(0, 3);
  return Array.from({ length: 60 }, (_, index) => {
    const scene = new Scene(new Program(seed + 104729 * index));
    scene.p.list(1, 4, () => SUBJECTS[name](scene, scene.p));
    scene.finish();
    return scene.p.steps;
  });
}
