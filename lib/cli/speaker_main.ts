// Plays the 16-bit samples that come on stdin, at the rate and channel count in the arguments, until stdin ends.
import { mixer } from '../audio/index.js';

/** Enough in hand to ride out a slow frame. */
const LEAD_MS = 60;
/** Longer than the device's buffer, so that the channel never runs dry between two pieces. */
const PIECE_MS = 25;
/** A game that stalls mixes all the lost time at once. Playing it would leave the sound late for good. */
const MAX_DELAY_MS = 250;

const [frequency, channels] = process.argv.slice(2).map(Number);
mixer.init({ frequency, size: -16, channels, allowedchanges: 0 });
const channel = new mixer.Channel(0);
const frame_bytes = 2 * channels;
const bytes_in = (ms: number): number => frame_bytes * Math.round((ms * frequency) / 1000);

let waiting = Buffer.alloc(0);

function feed(): void {
  if (channel.get_queue() || waiting.length < bytes_in(channel.get_busy() ? PIECE_MS : LEAD_MS)) return;
  const end = waiting.length - (waiting.length % frame_bytes);
  const start = end > bytes_in(MAX_DELAY_MS) ? end - bytes_in(LEAD_MS) : 0;
  channel.queue(new mixer.Sound({ buffer: waiting.subarray(start, end) }));
  waiting = waiting.subarray(end);
}

process.stdin.on('data', (bytes: Buffer) => (waiting = Buffer.concat([waiting, bytes])));
setInterval(feed, 4).unref();
