// A checkpoint is a hash of one frame. A recording has one for each frame, and a replay compares its own with them.
import { frame_digest, hash_text, mix } from '../../base/frame_digest.js';
import { manifest } from '../../base/host.js';
import { random_calls } from '../random.js';

export interface Checkpoint {
  /** A hash of the colours used and the number of Math.random calls. It is the same on every machine. */
  portable: number;
  /** A hash of the arguments of all drawing calls. */
  drawing: number;
  /** A hash of the fonts and tsgame's version. `drawing` can be compared only if this is equal. */
  setup: number;
}

const VERSION_HASH = hash_text(manifest.version);

export function start_frame(): void {
  Object.assign(frame_digest, { is_on: true, drawing: 0, colors: 0 });
  random_calls.count = 0;
}

/** Returns the frame's checkpoint, and starts the next frame. */
export function take_checkpoint(): Checkpoint {
  const portable = mix(mix(0, random_calls.count), frame_digest.colors) >>> 0;
  const checkpoint = {
    portable,
    drawing: frame_digest.drawing >>> 0,
    setup: mix(VERSION_HASH, frame_digest.fonts) >>> 0,
  };
  start_frame();
  return checkpoint;
}

/** Runs drawing that belongs to a tool or a test, without it affecting the checkpoint. */
export function outside_checkpoints(work: () => void): void {
  const [was_on, { count }] = [frame_digest.is_on, random_calls];
  frame_digest.is_on = false;
  try {
    work();
  } finally {
    [frame_digest.is_on, random_calls.count] = [was_on, count];
  }
}

export function checkpoints_match(ours: Checkpoint, recorded: Checkpoint): boolean {
  return ours.portable === recorded.portable && (ours.setup !== recorded.setup || ours.drawing === recorded.drawing);
}
