import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { random_drawing } from '../support/random_drawing.ts';
import { random_frames } from '../support/random_frames.ts';
import { random_chains } from '../support/random_chains.ts';
import { run_script } from '../support/scripts.ts';
import { WITH_TYPESCRIPT } from '../support/typescript.ts';
import { FORMATS, blank, dice, filled, numbered, rgba, stored } from '../support/surfaces.ts';

describe('the draw queue', () => {
  it.each(Object.entries({ random_drawing, random_chains, random_frames }))(
    'gives the same results and bytes as running each call at once: %s',
    (_name, digest) => {
      const code = `import { ${digest.name} } from './test/support/${digest.name}.ts';
      for (let seed = 0; seed < 150; seed++) console.log(${digest.name}(seed));`;
      const { stdout } = run_script(code, { env: { TSGAME_QUEUE: '0' }, flags: WITH_TYPESCRIPT });
      expect(Array.from({ length: 150 }, (_, seed) => digest(seed))).toEqual(stdout.trim().split('\n'));
    },
  );

  it.each(Object.keys(FORMATS))('paints large moving shapes rightly on %s', (format) => {
    const { roll, pick, color } = dice(format.length);
    const [whole, in_strips] = [0, 1].map(() => blank([650, 450], format));
    const point = () => [roll(-200, 850), roll(-200, 650)];
    const corners = Array.from({ length: 6 }, point);
    for (let frame = 0; frame < 30; frame++) {
      corners[roll(0, 5)] = point();
      const [ground, ink, width] = [pick([null, 'navy']), pick(['red', color()]), pick([0, 0, 150])];
      const draw_frame = (on) => {
        if (ground) on.fill(ground);
        pygame.draw.circle(on, 'green', corners[0], 330, width);
        pygame.draw.polygon(on, ink, corners);
      };
      draw_frame(whole);
      // A strip is too small for its shapes to be divided by tile.
      for (let y = 0; y < 450; y += 90) {
        in_strips.set_clip([0, y, 650, 90]);
        draw_frame(in_strips);
      }
      const [got, expected] = [whole, in_strips].map((on) => Buffer.from(pygame.image.tobytes(on, 'RGBA')));
      expect(got.equals(expected), `frame ${frame}`).toBe(true);
    }
  });

  it('paints at once what the game can see', () => {
    const [canvas, source] = [numbered([[0, 0]]), numbered([[1]])];
    const source_bytes = source.get_buffer();
    canvas.blit(source, [0, 0]);
    source_bytes[0] = 2;
    canvas.blit(source, [1, 0]);
    const canvas_bytes = canvas.subsurface([0, 0, 1, 1]).get_buffer();
    expect(stored(canvas)).toEqual([[1, 2]]);
    canvas.fill(3);
    expect(canvas_bytes[0]).toBe(3);
  });

  it('loses nothing when it runs out of commands or of entries', () => {
    const [canvas, one] = [blank([200, 200], 'xrgb'), numbered([[1]])];
    for (let i = 0; i < 40_000; i++)
      canvas.blit(i < 3000 ? one.copy() : one, [i % 200, i / 200], null, pygame.BLEND_ADD);
    expect(new Set(stored(canvas).flat())).toEqual(new Set([1]));
  });

  it('draws a shape of more patches than it holds, after what came before', () => {
    const canvas = filled([400, 400], 'blue');
    const zigzag = Array.from({ length: 800 }, (_, i) => [(i >> 1) + (i % 2) * 399 - 200, (i % 2) * 399]);
    expect([...pygame.draw.lines(canvas, 'red', false, zigzag)]).toEqual([0, 0, 400, 400]);
    expect([rgba(canvas, 0, 0), rgba(canvas, 399, 399), rgba(canvas, 399, 0)].map(String)).toEqual([
      '255,0,0,255',
      '255,0,0,255',
      '0,0,255,255',
    ]);
  });
});
