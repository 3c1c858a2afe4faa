// Fuse: a sliding puzzle. This file joins the scenes and runs the loop.
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { Button } from 'tsgame/ui';
import { Board } from './board.ts';
import { SCREEN, backdrop } from './look.ts';
import { name_entry_scene } from './name_entry.ts';
import { PlayScene } from './play.ts';
import type { Scene } from './scene.ts';
import { score_table_scene } from './score_table.ts';
import { type Score, Scores } from './scores.ts';
import { title_scene } from './title.ts';

const SIZES = [4, 3, 5];

pygame.init();
pygame.display.set_caption('Fuse');
pygame.key.set_repeat(350, 90);
const screen = pygame.display.set_mode(SCREEN.size);
const clock = new pygame.time.Clock();
const background = backdrop();
const scores = new Scores(join(pygame.system.get_pref_path('tsgame', 'fuse'), 'scores.json'));
let scene!: Scene;

const square = (size: number): string => `${size} × ${size}`;

function show_title(): void {
  scene = title_scene([
    ...SIZES.map((size) => new Button(`Play ${square(size)}`, () => play(size))),
    new Button('High scores', () => show_scores(SIZES[0])),
    new Button('Quit', () => pygame.event.post(new pygame.Event(pygame.QUIT))),
  ]);
}

function play(size: number): void {
  const board = new Board(size);
  scene = new PlayScene(board, scores.best(size).at(0)?.points ?? 0, () => finish(board));
}

function finish({ size, score: points }: Board): void {
  const save = (name: string): void => {
    const score = { name, points, size };
    scores.add(score);
    show_scores(size, score);
  };
  if (scores.would_keep(size, points)) scene = name_entry_scene(points, save, () => show_scores(size));
  else show_scores(size);
}

function show_scores(size: number, latest?: Score): void {
  const next = SIZES[(SIZES.indexOf(size) + 1) % SIZES.length];
  const buttons = [new Button('Menu', show_title), new Button(`Show ${square(next)}`, () => show_scores(next))];
  scene = score_table_scene(`Best on ${square(size)}`, scores.best(size), buttons, latest);
}

show_title();
for (let running = true; running;) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    else scene.handle(event);
  }
  screen.blit(background, [0, 0]);
  scene.draw(screen, clock.tick(60) / 1000);
  pygame.display.flip();
}
pygame.quit();
