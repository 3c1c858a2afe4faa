// What Surfaces that are made and dropped in a blocking loop may cost.
import { describe, expect, it } from 'vitest';
import { MEMORY_TIMES } from '../support/platform.ts';
import { run_script } from '../support/scripts.ts';

/** The peak of memory, in megabytes, of a loop that blits each Surface that it makes and keeps one in a hundred. */
function peak_mb(count, make, prepare = '') {
  const { stdout } = run_script(`const { Surface, SRCALPHA, draw, transform } = pygame;
    const [screen, kept] = [new Surface([640, 480]), []];
    const solid = (size) => { const surface = new Surface(size, SRCALPHA); surface.fill('red'); surface.scroll(); return surface; };
    ${prepare}
    for (let i = 0; i < ${count}; i++) {
      let made;
      ${make};
      screen.blit(made, [i % 600, i % 400]);
      if (i % 100 === 0) kept.push(made);
    }
    console.log(process.resourceUsage().maxRSS / 1024);`);
  return Number(stdout) / MEMORY_TIMES;
}

describe('keeping one in a hundred', () => {
  it.each([
    ['drawn on', `made = new Surface([24, 24]); draw.circle(made, 'red', [i % 24, 12], 11)`],
    ['turned', 'made = transform.rotate(image, i)', 'const image = solid([16, 16]);'],
  ])('of a million small Surfaces, %s, costs under 150 MB', (_, make, prepare) => {
    expect(peak_mb(1e6, make, prepare)).toBeLessThan(150);
  });

  it('of the small pieces of large pictures does not keep the pictures', () => {
    const make = `if (i % 100 === 0) source = solid([512, 512]); made = source.subsurface(0, 0, 16, 16).copy()`;
    expect(peak_mb(60_000, make, 'let source;')).toBeLessThan(250);
  });

  it('of pictures made from many large deferred Surfaces does not paint them all at once', () => {
    const make = `made = new Surface([64, 36]);
      for (let n = 0; n < 60; n++) {
        const large = new Surface([1920, 1080]);
        draw.circle(large, 'red', [n, 99], 50);
        made.blit(transform.scale(large, [64, 36]), [0, 0]);
      }`;
    expect(peak_mb(2, make)).toBeLessThan(250);
  });

  it('of a chain of copies does not keep the chain', () => {
    const make = `made = last = last.copy(); made.set_at([i % 32, 0], 'blue')`;
    expect(peak_mb(200_000, make, 'let last = solid([32, 32]);')).toBeLessThan(200);
  });
});
