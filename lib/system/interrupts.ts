// Keeps Ctrl-C, SIGTERM and SIGHUP arriving as QUIT while the display runs. native/system/input/interrupt.cc does the work.
import { input } from './native.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** `added` is a signal whose new listener `listenerCount` does not include yet. */
function install_handlers(added?: string): void {
  const [sigint, sigterm, sighup] = SIGNALS.map((signal) => signal === added || process.listenerCount(signal) > 0);
  input.catch_interrupts(sigint, sigterm, sighup);
}

// Node replaces a signal's handler for its first listener and after its last. It does so from these same two events, and
// subscribed before us, so our handlers go back on top.
function on_added(name: string): void {
  if (SIGNALS.includes(name)) install_handlers(name);
}

function on_removed(name: string): void {
  if (SIGNALS.includes(name)) install_handlers();
}

export function catch_interrupts(): void {
  install_handlers();
  process.on('newListener', on_added).on('removeListener', on_removed);
}

export function release_interrupts(): void {
  process.off('newListener', on_added).off('removeListener', on_removed);
  input.release_interrupts();
}
