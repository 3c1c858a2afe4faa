// Moments in a game's loop at which other code may act: the way to drive an unmodified game frame by frame.
import type { Pane } from './window/pane.js';
import type { Presenter } from './window/presenter.js';

/** Each moment, with what its hooks are given. */
interface Moments {
  /** A pump begins, and no device has been read yet: input injected now arrives in this pump. */
  pump: [];
  /** A window has shown a frame, which its presenter can read back. Blocking here holds the game. */
  flip: [presenter: Presenter];
  /** A window has been told its size, by SDL or by a recording. */
  resize: [pane: Pane];
}

type Hook<Moment extends keyof Moments> = (...given: Moments[Moment]) => void;

const hooks: { [Moment in keyof Moments]: Set<Hook<Moment>> } = {
  pump: new Set(),
  flip: new Set(),
  resize: new Set(),
};

/**
 * Calls `hook` at every such moment, across `init` and `quit`. What it throws reaches the game.
 *
 * @returns A function that removes the hook.
 */
export function add_hook<Moment extends keyof Moments>(moment: Moment, hook: Hook<Moment>): () => void {
  hooks[moment].add(hook);
  return () => void hooks[moment].delete(hook);
}

export function run_hooks<Moment extends keyof Moments>(moment: Moment, ...given: Moments[Moment]): void {
  if (hooks[moment].size > 0) for (const hook of hooks[moment]) hook(...given);
}
