// Messages between a test and its game: a 32-bit length, then a value in V8's own encoding. The game's side uses
// blocking calls, because a pygame loop never lets the event loop turn.
import { readSync, writeFileSync } from 'node:fs';
import type { Duplex } from 'node:stream';
import { deserialize, serialize } from 'node:v8';

/** The game's descriptors, after stdin, stdout and stderr. */
export const [CHANNEL_FD, WATCHDOG_FD, FRAME_COUNTER_FD] = [3, 4, 5];

const PREFIX_BYTES = 4;

export function encode(message: unknown): Buffer {
  const body = serialize(message);
  const packet = Buffer.concat([Buffer.alloc(PREFIX_BYTES), body]);
  packet.writeUInt32LE(body.length);
  return packet;
}

/** For the test's side. Calls `receive` with each message. */
export function listen(stream: Duplex, receive: (message: unknown) => void): void {
  let length: number | undefined;
  stream.on('readable', () => {
    for (let bytes: Buffer | null; (bytes = stream.read(length ?? PREFIX_BYTES) as Buffer | null);) {
      // If the game dies while writing, the last message is incomplete.
      if (bytes.length < (length ?? PREFIX_BYTES)) return;
      if (length !== undefined) receive(deserialize(bytes));
      length = length === undefined ? bytes.readUInt32LE() : undefined;
    }
  });
}

function read_exactly(length: number): Buffer {
  const bytes = Buffer.alloc(length);
  for (let filled = 0; filled < length;) {
    try {
      const count = readSync(CHANNEL_FD, bytes, filled, length - filled, null);
      // The test's process has exited.
      if (count === 0) process.exit(1);
      filled += count;
    } catch (failure) {
      if ((failure as NodeJS.ErrnoException).code !== 'EINTR') throw failure;
    }
  }
  return bytes;
}

/** For the game's side. Waits for the next message. */
export function receive_blocking(): unknown {
  return deserialize(read_exactly(read_exactly(PREFIX_BYTES).readUInt32LE()));
}

export function send_blocking(message: unknown): void {
  writeFileSync(CHANNEL_FD, encode(message));
}
