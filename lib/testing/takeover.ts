// Takes over a game's time, chance and sound, so that it does the same on every run with the same input.
import { use_offline_mixer } from '../audio/offline.js';
import { set_device_filter } from '../system/device_events.js';
import { add_hook } from '../system/hooks.js';
import { set_timeline } from '../system/timeline.js';
import { gather_unseen_frames } from './gathered_frames.js';
import { seed_random } from './random.js';
import type { SteppedTime } from './stepped_time.js';

/** @returns The function that hands everything back. */
export function take_over(time: SteppedTime, seed: number): () => void {
  const previous = set_timeline(time);
  use_offline_mixer();
  // With any filter set, the dummy video driver accepts what only a desktop can do.
  set_device_filter((batch) => batch);
  const undo = [
    seed_random(seed),
    gather_unseen_frames(),
    add_hook('flip', () => time.flip()),
    add_hook('pump', () => time.poll()),
  ];
  return () => {
    for (const step of undo) step();
    set_device_filter(null);
    set_timeline(previous);
    use_offline_mixer(false);
  };
}
