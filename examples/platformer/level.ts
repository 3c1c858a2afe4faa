// The levels: text, read into Recs for the player and a Mask for the arrows.
import * as pygame from 'tsgame';
import { Rec, type SlopeDirection } from 'tsgame/rec';

export const TILE = 32;
export const SCREEN = new pygame.Rect(0, 0, 20 * TILE, 11 * TILE);

/** `#` is ground, `u` and `d` slope up and down, `|` is a pane one pixel thick, `@` the start, `o` a coin, `F` the flag. */
export const LEVELS: Record<string, string[]> = {
  Meadow: [
    '            |       ',
    '            |       ',
    '      o     |       ',
    '     u#d    |       ',
    ' @  u###d o |     F ',
    '##############  ####',
  ],
  Ridge: [
    '         o          ',
    '       u##  ##d o   ',
    '      u###  ###d   |',
    ' @ o u####  ####d F|',
    '##########  ########',
  ],
  Steps: [
    '                | F ',
    '            o  #####',
    '        o  ##       ',
    '       ##           ',
    ' @  ##              ',
    '####                ',
  ],
  Valley: [
    ' @               | F',
    '###d            u###',
    '####d          u####',
    '#####d o  | o u#####',
    '####################',
  ],
};

const SLOPES: Record<string, SlopeDirection> = { u: 'tl', d: 'tr' };

export class Level {
  readonly ground: Rec[] = [];
  panes: Rec[] = [];
  coins: pygame.geometry.Circle[] = [];
  readonly start: Rec;
  readonly flag: Rec;
  readonly picture = new pygame.Surface(SCREEN.size, pygame.SRCALPHA);
  /** The ground and the panes, pixel by pixel. */
  solid = new pygame.Mask(SCREEN.size);

  constructor(rows: readonly string[]) {
    const marks = rows.join('');
    const area = new Rec(0, SCREEN.bottom - rows.length * TILE, SCREEN.w, rows.length * TILE);
    const cells = [...area.iter([0, 0, TILE, TILE])];
    this.start = cells[marks.indexOf('@')];
    this.flag = cells[marks.indexOf('F')];
    cells.forEach((cell, i) => {
      cell.dir = SLOPES[marks[i]];
      if (cell.dir || marks[i] === '#') this.ground.push(cell);
      if (marks[i] === '|') this.panes.push(new Rec(cell.mx, cell.y, 1, TILE));
      if (marks[i] === 'o') this.coins.push(new pygame.geometry.Circle(cell.pos5, 7));
    });
    this.paint();
  }

  /** Breaks the pane at a point, with those above and below it. */
  shatter([x]: readonly number[]): void {
    this.panes = this.panes.filter((pane) => pane.x !== x);
    this.paint();
  }

  private paint(): void {
    this.picture.fill([0, 0, 0, 0]);
    for (const tile of this.ground) pygame.draw.polygon(this.picture, 'seagreen', tile.sPosList());
    for (const pane of this.panes) this.picture.fill('white', pane);
    this.solid = pygame.mask.from_surface(this.picture);
  }
}
