// The first frames of a software Renderer that draws `size` different small Textures in each.
import { Surface, Window, quit, render } from 'tsgame';
import type { Case } from './case.ts';

/** `when` lists the frames in which all the Textures are created; -1 is before the first. */
function frames(name: string, count: number, when: number[]): Case {
  function prepare(size: number): () => unknown {
    process.env.SDL_VIDEODRIVER = 'dummy';
    quit();
    const renderer = new render.Renderer(new Window('', [256, 256]));
    const image = new Surface([2, 2]);
    const create = (): render.Texture => render.Texture.from_surface(renderer, image);
    const textures = when.includes(-1) ? Array.from({ length: size }, create) : [];
    return () => {
      for (let frame = 0; frame < count; frame++) {
        const is_new = when.includes(frame);
        for (let i = 0; i < size; i++) {
          if (is_new) textures[i] = create();
          textures[i].draw(null, [i & 255, (i >> 8) & 255, 2, 2]);
        }
        renderer.present();
      }
    };
  }
  return { name: `${count} frames of that many Textures, ${name}`, size: 80_000, prepare };
}

export const texture_cases = [
  frames('created beforehand', 4, [-1]),
  frames('created in the first frame', 4, [0]),
  frames('all replaced in the second frame', 12, [-1, 1]),
];
