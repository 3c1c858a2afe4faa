// The rules. They know nothing of the screen.

/** A column and a row, or a step between them. */
export type Cell = readonly [x: number, y: number];

export interface Tile {
  value: number;
  cell: Cell;
  /** Whether the last move made it. */
  is_new: boolean;
}

/** One tile's journey in a move, which may be no distance. */
export interface Slide {
  value: number;
  from: Cell;
  to: Cell;
}

export const DIRECTIONS = {
  left: [-1, 0],
  right: [1, 0],
  up: [0, -1],
  down: [0, 1],
} as const satisfies Record<string, Cell>;

const same = (a: Cell, b: Cell): boolean => a[0] === b[0] && a[1] === b[1];

export class Board {
  readonly size: number;
  readonly cells: Cell[];
  tiles: Tile[] = [];
  score = 0;

  constructor(size: number) {
    this.size = size;
    this.cells = Array.from({ length: size * size }, (_, i) => [i % size, Math.floor(i / size)]);
    this.add_tile();
    this.add_tile();
  }

  /** Tips the board, fuses equal tiles that meet, and adds one. Gives null, and changes nothing, if no tile can move. */
  move(direction: Cell): Slide[] | null {
    const { tiles, slides, points } = this.tipped(direction);
    if (slides.every(({ from, to }) => same(from, to))) return null;
    this.tiles = tiles;
    this.score += points;
    this.add_tile();
    return slides;
  }

  is_stuck(): boolean {
    return Object.values(DIRECTIONS).every((way) => this.tipped(way).tiles.length === this.cells.length);
  }

  private tipped([dx, dy]: Cell): { tiles: Tile[]; slides: Slide[]; points: number } {
    const lead = ({ cell: [x, y] }: Tile): number => x * dx + y * dy;
    const wall = dx + dy > 0 ? this.size - 1 : 0;
    const tiles: Tile[] = [];
    const slides: Slide[] = [];
    let points = 0;
    for (const { value, cell: from } of [...this.tiles].sort((a, b) => lead(b) - lead(a))) {
      const ahead = tiles.findLast(({ cell }) => (dx ? cell[1] === from[1] : cell[0] === from[0]));
      if (ahead?.value === value && !ahead.is_new) {
        ahead.value *= 2;
        ahead.is_new = true;
        points += ahead.value;
        slides.push({ value, from, to: ahead.cell });
        continue;
      }
      const at_wall: Cell = dx ? [wall, from[1]] : [from[0], wall];
      const to: Cell = ahead ? [ahead.cell[0] - dx, ahead.cell[1] - dy] : at_wall;
      tiles.push({ value, cell: to, is_new: false });
      slides.push({ value, from, to });
    }
    return { tiles, slides, points };
  }

  private add_tile(): void {
    const free = this.cells.filter((cell) => !this.tiles.some((tile) => same(tile.cell, cell)));
    const cell = free[Math.floor(Math.random() * free.length)];
    this.tiles.push({ value: Math.random() < 0.9 ? 2 : 4, cell, is_new: true });
  }
}
