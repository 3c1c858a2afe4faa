// Where there is neither a screen nor a clock to notice, the draw queue can gather several frames. It paints them
// together much faster, as each band of the picture then stays in the cache.
import { add_hook } from '../system/hooks.js';
import { presenting } from '../system/window/presenter.js';

const FRAMES_PAINTED_TOGETHER = 16;

/** @returns The function that has every frame painted again. */
export function gather_unseen_frames(): () => void {
  let coming_frame = 1;
  presenting.may_gather = true;
  const unhook = add_hook('flip', () => (presenting.may_gather = ++coming_frame % FRAMES_PAINTED_TOGETHER !== 0));
  return () => {
    unhook();
    presenting.may_gather = false;
  };
}
