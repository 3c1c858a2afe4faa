// Parses SVG path data: https://www.w3.org/TR/SVG2/paths.html#PathData
import { ValueError } from '../../base/errors.js';
import { MAX_PATH_VERBS, type Path, Verb, add_arc } from './verbs.js';

const COMMANDS = 'MmLlHhVvCcSsQqTtAaZz';
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SPACE = /[ \t\n\f\r]*/y;

/** Every command takes two characters or more, except Z, and an arc of 12 characters makes at most four verbs. */
const MAX_LENGTH = MAX_PATH_VERBS;

class Scanner {
  private at = 0;
  /** Whether a comma was skipped, after which there must be another number. */
  private is_after_comma = false;

  constructor(private readonly text: string) {
    this.skip_space();
  }

  get is_done(): boolean {
    return this.at === this.text.length;
  }

  /** Whether a command's arguments repeat. */
  get has_number(): boolean {
    return this.is_after_comma || (!this.is_done && '0123456789+-.'.includes(this.text[this.at]));
  }

  command(choices: string, expected: string): string {
    const letter = this.text[this.at];
    if (!choices.includes(letter)) this.fail(expected);
    this.at++;
    this.skip_space();
    return letter;
  }

  number(command: string): number {
    NUMBER.lastIndex = this.at;
    const value = NUMBER.test(this.text) ? Number(this.text.slice(this.at, NUMBER.lastIndex)) : NaN;
    if (!Number.isFinite(value)) this.fail(`a finite number for ${command}`);
    this.skip_to_next(NUMBER.lastIndex);
    return value;
  }

  /** A flag is one digit, and needs no separator after it. */
  flag(command: string): boolean {
    const digit = this.text[this.at];
    if (digit !== '0' && digit !== '1') this.fail(`the flag 0 or 1 for ${command}`);
    this.skip_to_next(this.at + 1);
    return digit === '1';
  }

  private skip_to_next(end: number): void {
    this.at = end;
    this.skip_space();
    this.is_after_comma = this.text[this.at] === ',';
    if (!this.is_after_comma) return;
    this.at++;
    this.skip_space();
  }

  private skip_space(): void {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    this.at = SPACE.lastIndex;
  }

  private fail(expected: string): never {
    const found = this.is_done ? 'the end of the data' : JSON.stringify(this.text.slice(this.at, this.at + 16));
    throw new ValueError(`paint.path: data must have ${expected} at index ${this.at}, got ${found}`);
  }
}

/** Reads an arc's numbers, and converts it as https://www.w3.org/TR/SVG2/implnote.html#ArcImplementationNotes says. */
function read_arc(path: Path, scanner: Scanner, command: string, x: number, y: number): [number, number] {
  let rx = Math.abs(scanner.number(command));
  let ry = Math.abs(scanner.number(command));
  const rotation = ((scanner.number(command) % 360) * Math.PI) / 180;
  const is_large = scanner.flag(command);
  const is_clockwise = scanner.flag(command);
  const to_x = scanner.number(command) + (command === 'a' ? x : 0);
  const to_y = scanner.number(command) + (command === 'a' ? y : 0);

  // Half of the chord, in coordinates in which the ellipse is a unit circle.
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const u = (cos * (to_x - x) + sin * (to_y - y)) / 2 / rx;
  const v = (cos * (to_y - y) - sin * (to_x - x)) / 2 / ry;
  const half_chord = Math.hypot(u, v);
  if (!(half_chord > 1e-8 && half_chord < Infinity)) {
    path.push(Verb.line, to_x, to_y);
    return [to_x, to_y];
  }
  // Radii that are too small to reach the end grow until they do.
  rx *= Math.max(half_chord, 1);
  ry *= Math.max(half_chord, 1);
  const small_sweep = 2 * Math.asin(Math.min(half_chord, 1));
  const sweep = (is_clockwise ? 1 : -1) * (is_large ? 2 * Math.PI - small_sweep : small_sweep);
  // The middle of the arc is a quarter turn from the chord's direction.
  const start = Math.atan2(v, u) - (Math.sign(sweep) * Math.PI) / 2 - sweep / 2;
  const [ux, uy, vx, vy] = [rx * cos, rx * sin, -ry * sin, ry * cos];
  const center_x = x - ux * Math.cos(start) - vx * Math.sin(start);
  const center_y = y - uy * Math.cos(start) - vy * Math.sin(start);
  add_arc(path, [center_x, center_y, ux, uy, vx, vy], start, sweep);
  // The last conic must end exactly where the next command starts.
  path.splice(-3, 2, to_x, to_y);
  return [to_x, to_y];
}

function parse(data: string): Path {
  const scanner = new Scanner(data);
  const path: Path = [];
  let [x, y, start_x, start_y] = [0, 0, 0, 0];
  // The last control point, which S and T mirror if it came from their own kind of curve.
  let [control_x, control_y, previous] = [0, 0, ''];

  while (!scanner.is_done) {
    const command = previous ? scanner.command(COMMANDS, 'a command') : scanner.command('Mm', 'the command M');
    let kind = command.toUpperCase();
    const is_relative = kind !== command;
    const read_x = (): number => scanner.number(command) + (is_relative ? x : 0);
    const read_y = (): number => scanner.number(command) + (is_relative ? y : 0);
    do {
      if (kind === 'Z') {
        path.push(Verb.close);
        [x, y] = [start_x, start_y];
      } else if (kind === 'A') {
        [x, y] = read_arc(path, scanner, command, x, y);
      } else if ('MLHV'.includes(kind)) {
        x = kind === 'V' ? x : read_x();
        y = kind === 'H' ? y : read_y();
        path.push(kind === 'M' ? Verb.move : Verb.line, x, y);
        if (kind === 'M') [start_x, start_y] = [x, y];
      } else {
        const is_cubic = kind === 'C' || kind === 'S';
        const is_mirrored = (is_cubic ? 'CS' : 'QT').includes(previous);
        const is_given = kind === 'C' || kind === 'Q';
        control_x = is_given ? read_x() : is_mirrored ? 2 * x - control_x : x;
        control_y = is_given ? read_y() : is_mirrored ? 2 * y - control_y : y;
        path.push(is_cubic ? Verb.cubic : Verb.conic, control_x, control_y);
        if (is_cubic) path.push((control_x = read_x()), (control_y = read_y()));
        path.push((x = read_x()), (y = read_y()));
        if (!is_cubic) path.push(1);
      }
      previous = kind;
      // Further points after a move are lines.
      if (kind === 'M') kind = 'L';
    } while (kind !== 'Z' && scanner.has_number);
  }
  return path;
}

/** A game draws the same few paths in every frame. The cache is emptied when their text reaches this length. */
const MAX_CACHED_LENGTH = 2 ** 18;
const cache = { paths: new Map<string, Path>(), length: 0 };

/** The result is shared, so do not change it. */
export function parse_svg_path(data: string): Path {
  let path = cache.paths.get(data);
  if (path) return path;
  if (data.length > MAX_LENGTH) {
    throw new ValueError(`paint.path: data must be at most ${MAX_LENGTH} characters long, got ${data.length}`);
  }
  path = parse(data);
  if ((cache.length += data.length) > MAX_CACHED_LENGTH) {
    cache.paths.clear();
    cache.length = data.length;
  }
  cache.paths.set(data, path);
  return path;
}
