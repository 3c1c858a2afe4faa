// The board on the screen. A move takes effect at once, and the picture catches up: tiles slide, then new ones swell.
import * as pygame from 'tsgame';
import { type Board, type Cell, DIRECTIONS, type Slide } from './board.ts';
import { COLORS, SCREEN, draw_panel, tile_image, write } from './look.ts';
import type { Scene } from './scene.ts';

const FRAME = new pygame.Rect(28, 140, 464, 464);
const GAP = 12;
const SLIDE_SECONDS = 0.1;
const SWELL_SECONDS = 0.14;
/** How long a stuck board stays in view. */
const LAST_LOOK_SECONDS = 1.2;
const SHORTEST_SWIPE = 30;

const KEYS = new Map<number, Cell>([
  [pygame.K_LEFT, DIRECTIONS.left],
  [pygame.K_RIGHT, DIRECTIONS.right],
  [pygame.K_UP, DIRECTIONS.up],
  [pygame.K_DOWN, DIRECTIONS.down],
]);

export class PlayScene implements Scene {
  private readonly board: Board;
  private readonly best: number;
  private readonly finish: () => void;
  private readonly side: number;
  private readonly images = new Map<number, pygame.Surface>();
  private slides: Slide[] = [];
  private since_move = SLIDE_SECONDS;
  private swipe_start: pygame.Vector2 | null = null;

  constructor(board: Board, best: number, finish: () => void) {
    this.board = board;
    this.best = best;
    this.finish = finish;
    this.side = Math.floor((FRAME.w - GAP) / board.size) - GAP;
  }

  handle(event: pygame.Event): void {
    if (event.type === pygame.KEYDOWN) {
      const direction = KEYS.get(event.key);
      if (direction) this.move(direction);
      if (event.key === pygame.K_ESCAPE) this.finish();
    } else if (event.type === pygame.MOUSEBUTTONDOWN && event.button === pygame.BUTTON_LEFT) {
      this.swipe_start = new pygame.Vector2(event.pos);
    } else if (event.type === pygame.MOUSEBUTTONUP && this.swipe_start) {
      const swipe = new pygame.Vector2(event.pos).sub(this.swipe_start);
      const [x, y] = swipe;
      if (swipe.length() >= SHORTEST_SWIPE)
        this.move(Math.abs(x) > Math.abs(y) ? [Math.sign(x), 0] : [0, Math.sign(y)]);
      this.swipe_start = null;
    }
  }

  draw(screen: pygame.Surface, seconds: number): void {
    const { board } = this;
    this.since_move += seconds;
    write(screen, 'Fuse', 84, COLORS.ink, { midleft: [FRAME.left, 76] });
    draw_figure(screen, 'SCORE', board.score, FRAME.right - 244);
    draw_figure(screen, 'BEST', Math.max(this.best, board.score), FRAME.right - 116);
    draw_panel(screen, FRAME, COLORS.panel);
    for (const cell of board.cells) draw_panel(screen, this.rect_of(cell), COLORS.well);
    if (this.since_move < SLIDE_SECONDS) this.draw_slides(screen, this.since_move / SLIDE_SECONDS);
    else this.draw_tiles(screen, Math.min((this.since_move - SLIDE_SECONDS) / SWELL_SECONDS, 1));

    const hint = board.is_stuck() ? 'No moves left' : 'Arrows or a drag to slide. Escape to stop.';
    write(screen, hint, 24, COLORS.faint, { center: [SCREEN.centerx, 632] });
    if (board.is_stuck() && this.since_move > LAST_LOOK_SECONDS) this.finish();
  }

  private move(direction: Cell): void {
    const slides = this.board.move(direction);
    if (slides) [this.slides, this.since_move] = [slides, 0];
  }

  private draw_slides(screen: pygame.Surface, progress: number): void {
    for (const { value, from, to } of this.slides) {
      screen.blit(this.image_of(value), this.rect_of(new pygame.Vector2(from).smoothstep(to, progress)));
    }
  }

  private draw_tiles(screen: pygame.Surface, progress: number): void {
    for (const { value, cell, is_new } of this.board.tiles) {
      let image = this.image_of(value);
      if (is_new && progress < 1)
        image = pygame.transform.smoothscale_by(image, 1 + 0.16 * Math.sin(Math.PI * progress));
      screen.blit(image, image.get_rect({ center: this.rect_of(cell).center }));
    }
  }

  private rect_of([x, y]: pygame.VectorLike): pygame.Rect {
    const [pitch, middle] = [this.side + GAP, (this.board.size - 1) / 2];
    const center = [FRAME.centerx + (x - middle) * pitch, FRAME.centery + (y - middle) * pitch];
    return new pygame.Rect(0, 0, this.side, this.side).move_to({ center });
  }

  private image_of(value: number): pygame.Surface {
    if (!this.images.has(value)) this.images.set(value, tile_image(value, this.side));
    return this.images.get(value)!;
  }
}

function draw_figure(screen: pygame.Surface, label: string, figure: number, left: number): void {
  const box = new pygame.Rect(left, 40, 116, 72);
  draw_panel(screen, box, COLORS.panel);
  write(screen, label, 20, COLORS.faint, { center: [box.centerx, box.top + 20] });
  write(screen, String(figure), 38, COLORS.accent, { center: [box.centerx, box.top + 48] });
}
