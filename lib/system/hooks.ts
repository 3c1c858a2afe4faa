// Points in a game's loop at which other code can run. Tests and replays use them to drive an unmodified game.
import type { Presenter } from './window/presenter.js';
import type { WindowState } from './window/state.js';

/** The name of each point, and the argument that its hooks get. */
interface HookArguments {
  /** A pump has begun and has read no device yet, so input that is injected now arrives in this pump. */
  pump: null;
  /** A window has shown a frame, which its presenter can read back. Blocking here pauses the game. */
  flip: Presenter;
  /** A window has a new size, from SDL or from a recording. */
  resize: WindowState;
}

type HookName = keyof HookArguments;
type Hook<Name extends HookName> = (argument: HookArguments[Name]) => void;

const hooks: { [Name in HookName]: Set<Hook<Name>> } = { pump: new Set(), flip: new Set(), resize: new Set() };

/**
 * Adds a hook, which stays through `init` and `quit`. An error that it throws reaches the game.
 *
 * @returns A function that removes the hook.
 */
export function add_hook<Name extends HookName>(name: Name, hook: Hook<Name>): () => void {
  hooks[name].add(hook);
  return () => void hooks[name].delete(hook);
}

export function run_hooks<Name extends HookName>(name: Name, argument: HookArguments[Name]): void {
  if (hooks[name].size > 0) for (const hook of hooks[name]) hook(argument);
}
