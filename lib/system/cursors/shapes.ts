// The stock cursors. Each shape is a rule for which pixels are black; a white outline is added, to show on any ground.
import { Cursor } from './cursor.js';

type Shape = (x: number, y: number) => boolean;

const { abs, hypot, max, min } = Math;

/**
 * The black pixels of each row, and those together with the outline, as bits with the leftmost highest. This runs at
 * every start-up, so it tests each pixel only once.
 */
function trace(width: number, height: number, is_black: Shape): [black: number[], opaque: number[]] {
  // The rows have a margin of one pixel, since a shape beyond the edge still has its outline inside.
  const rows = Array<number>(height + 2).fill(0);
  for (let y = -1; y <= height; y++) {
    for (let x = -1; x <= width; x++) rows[y + 1] = (rows[y + 1] << 1) | Number(is_black(x, y));
  }
  const inner = rows.slice(1, -1);
  const opaque = inner.map((row, y) => rows[y] | row | rows[y + 2]).map((near) => near | (near >> 1) | (near >> 2));
  return [inner.map((row) => row >> 1), opaque];
}

function draw(width: number, height: number, shape: Shape): readonly string[] {
  const [black, opaque] = trace(width, height, shape);
  const row = (bits: number, y: number): string => {
    let text = '';
    for (let bit = 1 << (width - 1); bit > 0; bit >>= 1) text += bits & bit ? 'X' : opaque[y] & bit ? '.' : ' ';
    return text;
  };
  return Object.freeze(black.map(row));
}

function bitmap(hotspot: [number, number], shape: Shape): Cursor {
  const [xormasks, andmasks] = trace(16, 16, shape).map((rows) => rows.flatMap((row) => [(row >> 8) & 255, row & 255]));
  return new Cursor([16, 16], hotspot, xormasks, andmasks);
}

/** An arrow with its tip in the top left corner. */
function pointer(length: number): Shape {
  return (x, y) => {
    const in_head = x >= 0 && x <= y && y + 0.4 * x <= 0.85 * length;
    return in_head || (y > 0 && y < length && abs(x - 0.45 * y) < length / 12);
  };
}

/** An arrow that is centred on 0, and points both ways along the first axis. */
function double_arrow(reach: number): Shape {
  return (along, across) => abs(across) <= reach - abs(along) && (abs(across) < 1 || abs(along) >= reach - 5);
}

const wedge: Shape = (x, y) => min(x, y) >= 1 && 2 * x >= y && 2 * y >= x && x + y <= 18;

/** A small arrow. */
export const arrow = bitmap([0, 0], pointer(15));

/** A hollow diamond. */
export const diamond = bitmap([7, 7], (x, y) => abs(abs(x - 7) + abs(y - 7) - 5.5) < 1);

/** A filled circle. */
export const ball = bitmap([7, 7], (x, y) => hypot(x - 7, y - 7) < 5.5);

/** A diagonal cross with its middle left open. */
export const broken_x = bitmap([7, 7], (x, y) => {
  const [near, far] = [min(abs(x - 7), abs(y - 7)), max(abs(x - 7), abs(y - 7))];
  return far - near <= 1 && near >= 2 && far <= 6;
});

/** A triangle that points to the top left. */
export const tri_left = bitmap([1, 1], wedge);

/** A triangle that points to the top right. */
export const tri_right = bitmap([14, 1], (x, y) => wedge(15 - x, y));

/** For `compile`: a large arrow, 24 by 24, with its tip at [0, 0]. */
export const thickarrow_strings = draw(24, 24, pointer(22));

/** For `compile`: an arrow that points left and right, 24 by 16, centred on [11, 7]. */
export const sizer_x_strings = draw(24, 16, (x, y) => double_arrow(10)(x - 11, y - 7));

/** For `compile`: an arrow that points up and down, 16 by 24, centred on [7, 11]. */
export const sizer_y_strings = draw(16, 24, (x, y) => double_arrow(10)(y - 11, x - 7));

/** For `compile`: an arrow that points to the top left and bottom right, 24 by 16, centred on [7, 7]. */
export const sizer_xy_strings = draw(24, 16, (x, y) => {
  return max(abs(x - 7), abs(y - 7)) <= 6 && (abs(x - y) <= 1 || abs(x + y - 14) >= 6);
});

/** For `compile`: a text cursor, 8 by 16, centred on [3, 7]. */
export const textmarker_strings = draw(8, 16, (x, y) =>
  abs(y - 7) === 6 ? abs(x - 3) <= 2 : abs(y - 7) < 6 && x === 3,
);
