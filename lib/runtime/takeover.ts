// Takes over a game's time, chance and sound, so that it does the same on every run with the same input.
import { use_offline_mixer } from '../audio/offline.js';
import { add_hook } from '../system/hooks.js';
import { set_timeline } from '../system/timeline.js';
import { stand_in } from '../system/window/headless.js';
import { gather_unseen_frames } from './gathered_frames.js';
import { seed_random } from './random.js';
import type { VirtualTime } from './virtual_time.js';

/** @returns The function that hands everything back. */
export function take_over(time: VirtualTime, seed: number): () => void {
  const previous = set_timeline(time);
  use_offline_mixer();
  stand_in.is_desktop = true;
  const undo = [
    seed_random(seed),
    gather_unseen_frames(),
    add_hook('flip', () => time.flip()),
    add_hook('pump', () => time.poll()),
  ];
  return () => {
    for (const step of undo) step();
    stand_in.is_desktop = false;
    set_timeline(previous);
    use_offline_mixer(false);
  };
}
