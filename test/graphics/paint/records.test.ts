// The addon's side of a call, with records that the TypeScript would never write.
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { in_checkout } from '../../support/games.ts';
import { random_source } from './random_calls.ts';

const native = createRequire(import.meta.url)(in_checkout('dist/base/node_gyp_build.cjs'))(in_checkout('')).paint;

const [WIDTH, HEIGHT] = [90, 70];
const FORMAT_IDS = [0x16362004, 0x16161804, 0x16762004];

function view_of(bytes, width, height, format_id) {
  return [bytes, 0, width, height, 4 * width, format_id, null];
}

/** A record of the right form, with numbers of every size, in which a few words may then be replaced. */
function random_record({ roll, pick, between }, box) {
  const word = () => (roll(0, 0xffff) << 16) | roll(0, 0xffff);
  const extreme = () => pick([0, 1e-300, 1e-7, 0.5, 8192, 32768, 1e6, 2 ** 40, 1e300, Infinity]) * pick([1, 1, -1]);
  const exact = (value) => [-(2 ** 31), ...new Int32Array(Float64Array.of(value).buffer)];
  const number = (low = -20, high = 110) => (roll(0, 11) ? [between(low, high) * 65536] : exact(extreme()));
  const numbers = (count, low, high) => Array.from({ length: count }, () => number(low, high)).flat();
  const verb = () =>
    pick([[0, ...numbers(2)], [1, ...numbers(2)], [2, ...numbers(4), ...number(0, 1)], [3, ...numbers(6)], [4]]);
  const path = () => Array.from({ length: roll(1, 6) }, verb).flat();
  const stops = () => [...number(0, 0.3), word(), ...number(0.3, 0.6), word(), ...number(0.6, 1), word()];
  const turned = (angle = pick([0, between(0, 7)]), [x, y] = [between(1, 99), between(1, 99)]) =>
    [x * Math.cos(angle), x * Math.sin(angle), -y * Math.sin(angle), y * Math.cos(angle)].map((value) => value * 65536);

  const [kind, shader] = [roll(0, 7), roll(0, 2)];
  const header =
    kind | (shader << 4) | (roll(0, 4) << 8) | (roll(0, 2) << 12) | (roll(0, 2) << 16) | (roll(0, 15) << 20);
  const area = [roll(0, 9) | (roll(0, 9) << 16), roll(1, 44) | (roll(1, 34) << 16)];
  const shapes = [
    ...[() => [...numbers(2), ...numbers(2, 0, 40)], () => [...numbers(2), ...numbers(3, 0, 40)]],
    ...[() => [...numbers(4), ...number(0, 9)], () => [...numbers(4), ...numbers(5, 0, 19)]],
    ...[() => [...numbers(4), ...number(0, 19)], path],
    () => [...numbers(2, 0, 19), ...pick([[0], [2, ...numbers(3, 0, 9)]]), ...path()],
    () => [...area, ...numbers(2, -9, 60), ...pick([turned(), turned(), numbers(4)])],
  ];
  const colors = kind === 7 || shader === 0 ? [word()] : [3, ...numbers(shader === 1 ? 4 : 3, 0, 90), ...stops()];
  const record = Int32Array.from([header, box[0] | (box[1] << 16), ...colors, ...shapes[kind]()]);
  for (let i = pick([0, 0, 1, 3]); i > 0; i--)
    record[roll(0, record.length - 1)] = pick([word(), word(), 0, -1, -(2 ** 31)]);
  return record.subarray(0, roll(0, 19) ? record.length : roll(0, record.length));
}

it('paints any record only inside its box, and the same in any regions', () => {
  const source_bytes = Uint8Array.from({ length: 4 * 50 * 40 }, (_, i) => (i * 2654435761) >>> 13);
  const background = Uint8Array.from({ length: 4 * WIDTH * HEIGHT }, (_, i) => (i * 40503) >>> 7);
  let changed = 0;
  for (let seed = 0; seed < 4000; seed++) {
    const random = random_source(seed);
    const { roll, pick } = random;
    const box = [roll(0, 9), roll(0, 9), roll(1, 80), roll(1, 60)];
    const record = random_record(random, box);
    const [source, format_id] = [view_of(source_bytes, 50, 40, pick(FORMAT_IDS)), pick(FORMAT_IDS)];
    // An area beyond the source is painted only in the regions that do not need what is missing.
    const fits =
      (record[0] & 15) !== 7 || ((record[3] + record[4]) >>> 16 <= 40 && ((record[3] + record[4]) & 0xffff) <= 50);
    const [whole, tiled] = [
      [WIDTH, HEIGHT, 1],
      [roll(1, 64), roll(3, 32), 0],
    ].map(([width, height, version]) => {
      const bytes = Buffer.from(background);
      native.paint_in_tiles(record, box, view_of(bytes, WIDTH, HEIGHT, format_id), [width, height], source, version);
      return bytes;
    });

    if (fits) expect([seed, whole.equals(tiled)]).toEqual([seed, true]);
    changed += !tiled.equals(background);
    for (let y = box[1]; y < box[1] + box[3]; y++) {
      const start = 4 * (y * WIDTH + box[0]);
      tiled.set(background.subarray(start, start + 4 * box[2]), start);
    }
    expect([seed, tiled.equals(background)]).toEqual([seed, true]);
  }
  // A test whose records were all refused would prove little.
  expect(changed).toBeGreaterThan(600);
});
