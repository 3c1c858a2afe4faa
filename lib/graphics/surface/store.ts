import { error } from '../../base/errors.js';
import { NO_WORDS, type Picture } from './picture.js';

/** What a Surface shares with its subsurfaces: the picture that they show now. */
export class Store {
  declare picture: Picture;
  /** Whether the game can reach the bytes, and so would notice a delay in drawing to or from them. */
  declare held: boolean;
  /** Whether a window shows these very pixels. Every write clears it. */
  declare is_shown: boolean;
  /** The batch in which its recipe was first a source, or 0. */
  declare used_in: number;
  /** What its recipe has cost in being painted again, in pixels. */
  declare repainted: number;
  /** Whether it has had to move to new memory because a recipe kept the old. */
  declare is_restless: boolean;
  /** Its number in frame digests, or 0. */
  declare digest_id: number;
  /** Why it may no longer be used, if so. */
  declare private retirement: string | null;

  constructor(picture: Picture, held: boolean) {
    this.picture = picture;
    this.held = held;
    this.is_shown = false;
    this.used_in = 0;
    this.repainted = 0;
    this.is_restless = false;
    this.digest_id = 0;
    this.retirement = null;
  }

  retire(reason: string): void {
    this.retirement = reason;
    this.picture.words = NO_WORDS;
  }

  /** The picture, unless the Store is retired. */
  live_picture(): Picture {
    if (this.retirement !== null) throw new error(this.retirement);
    return this.picture;
  }
}
