// Where there is neither a screen nor a clock to notice, the draw queue can gather several frames. It paints them
// together much faster, as each band of the picture then stays in the cache.
import { add_hook } from '../system/hooks.js';
import { present_options } from '../system/window/presenter.js';

const FRAMES_PAINTED_TOGETHER = 16;

/** @returns The function that has every frame painted again. */
export function gather_unseen_frames(): () => void {
  let coming_frame = 1;
  present_options.may_defer_painting = true;
  const unhook = add_hook(
    'flip',
    () => (present_options.may_defer_painting = ++coming_frame % FRAMES_PAINTED_TOGETHER !== 0),
  );
  return () => {
    unhook();
    present_options.may_defer_painting = false;
  };
}
