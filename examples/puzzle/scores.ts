// The best scores, kept in a JSON file.
import { existsSync, readFileSync, renameSync } from 'node:fs';
import * as pygame from 'tsgame';

export interface Score {
  name: string;
  points: number;
  /** The board's side. */
  size: number;
}

const KEPT_FOR_EACH_SIZE = 5;

function is_score(given: Partial<Score> | null): given is Score {
  return typeof given?.name === 'string' && Number.isInteger(given.points) && Number.isInteger(given.size);
}

/** A damaged file is set aside, so that the next save does not overwrite it. */
function load(path: string): Score[] {
  if (!existsSync(path)) return [];
  const text = readFileSync(path, 'utf8');
  try {
    const scores: unknown = JSON.parse(text);
    if (Array.isArray(scores) && scores.every(is_score)) return scores;
    throw new TypeError('it is not a list of scores');
  } catch (failure) {
    renameSync(path, `${path}.damaged`);
    console.warn(`Moved the scores to ${path}.damaged: ${(failure as Error).message}`);
    return [];
  }
}

export class Scores {
  private readonly path: string;
  private all: Score[];

  constructor(path: string) {
    this.path = path;
    this.all = load(path);
  }

  /** Highest first. Of equal scores, the earlier stays ahead. */
  best(size: number): Score[] {
    const scores = this.all.filter((score) => score.size === size);
    return scores.sort((a, b) => b.points - a.points).slice(0, KEPT_FOR_EACH_SIZE);
  }

  would_keep(size: number, points: number): boolean {
    return points > (this.best(size).at(KEPT_FOR_EACH_SIZE - 1)?.points ?? 0);
  }

  add(score: Score): void {
    this.all.push(score);
    this.all = this.all.filter((each) => this.best(each.size).includes(each));
    // A crash or a full disk leaves the old file whole.
    pygame.system.write_file(this.path, JSON.stringify(this.all, null, 2));
  }
}
