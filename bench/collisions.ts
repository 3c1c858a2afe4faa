// npm start -- bench/collisions.ts: Mask.sweep and Mask.push_out against the loops of `overlap` that they replace.
import { cpus } from 'node:os';
import { Mask, SRCALPHA, Surface, Vector2, draw, mask } from 'tsgame';

type Pair = [number, number];
type Move = [start: Pair, motion: Pair];

function disc(size: number): Mask {
  const image = new Surface([size, size], SRCALPHA);
  draw.circle(image, 'white', [size / 2, size / 2], size / 2);
  return mask.from_surface(image);
}

const ball = disc(64);
const room = new Mask([1200, 1200], true);
room.erase(disc(1064), [68, 68]);

/** A vector of this length in each of 72 directions. */
function around(length: number): Pair[] {
  return Array.from({ length: 72 }, (_, i) =>
    new Vector2(length, 0)
      .rotate(5 * i)
      .round()
      .toJSON(),
  );
}

function plain_sweep(wall: Mask, [[x, y], [dx, dy]]: Move): Pair | null {
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  for (let step = 0; step <= steps; step++) {
    const offset: Pair = [x + Math.round((dx * step) / steps), y + Math.round((dy * step) / steps)];
    if (wall.overlap(ball, offset)) return offset;
  }
  return null;
}

/** Every move up to 16 pixels each way, shortest first. It is sorted once, outside the timing. */
const MOVES = Array.from({ length: 33 * 33 }, (_, i): Pair => [(i % 33) - 16, Math.floor(i / 33) - 16]).sort(
  (a, b) => Math.hypot(...a) - Math.hypot(...b),
);

function plain_push_out([x, y]: Pair): Pair | null {
  for (const move of MOVES) if (!ball.overlap(ball, [x + move[0], y + move[1]])) return move;
  return null;
}

/** The rounds alternate, and the quickest of each counts, so that a busy machine treats both alike. */
function compare<Case>(title: string, cases: Case[], ...ways: ((given: Case) => unknown)[]): void {
  const best_us = ways.map(() => Infinity);
  for (let round = 0; round < 200; round++) {
    ways.forEach((way, i) => {
      const start_ms = performance.now();
      if (!cases.every(way)) throw new Error(`${title}: a case found nothing`);
      best_us[i] = Math.min(best_us[i], (1000 * (performance.now() - start_ms)) / cases.length);
    });
  }
  const [plain, ours] = best_us;
  console.log(`| ${title} | ${plain.toFixed(1)} | ${ours.toFixed(1)} | ${(plain / ours).toFixed(1)} |`);
}

console.log(`${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Case | Loop of `overlap`, µs | One call, µs | Times as fast |\n| --- | --: | --: | --: |');
compare(
  '`sweep`, 500 px to another 64 px disc',
  around(555).map(([x, y]): Move => [
    [x, y],
    [Math.round(-0.9 * x), Math.round(-0.9 * y)],
  ]),
  (move) => plain_sweep(ball, move),
  (move) => ball.sweep(ball, ...move),
);
compare(
  "`sweep`, 500 px across a level's mask",
  around(505).map((motion): Move => [[568, 568], motion]),
  (move) => plain_sweep(room, move),
  (move) => room.sweep(ball, ...move),
);
compare('`push_out`, 10 px deep', around(54), plain_push_out, (offset) => ball.push_out(ball, offset));
