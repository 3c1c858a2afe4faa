// Loads pictures and sounds on other threads. Their memory is handed over, not copied, so a file of any size costs the
// game's thread the same. What another thread cannot load, the game's thread loads when the result is read.
import { resolve } from 'node:path';
import { require_device } from '../audio/device.js';
import { identify } from '../audio/files/audio_file.js';
import { type_from_name } from '../audio/files/file_type.js';
import { type Format, describe_format } from '../audio/format.js';
import { native } from '../audio/native.js';
import { Sound } from '../audio/sound.js';
import { read_file, read_path } from '../base/files.js';
import { MAX_BYTES } from '../base/limits.js';
import { read_observer } from '../base/read_observer.js';
import { load } from '../graphics/image/files.js';
import { ARGB, type Surface, XRGB, converted, pixels, surface_over } from '../graphics/surface/index.js';
import { start_job } from './pool.js';
import type { Decoded, Job } from './protocol.js';
import { Task, type TaskKeywords, read_virtual_ms } from './task.js';

function decode_picture(path: string): Decoded {
  const loaded = load(path);
  const has_alpha = loaded.get_masks()[3] !== 0 || loaded.get_colorkey() !== null;
  const [bytes, offset, width, height, pitch] = pixels(
    converted('image.load', loaded, has_alpha ? ARGB : XRGB),
    'read',
  );
  const rows = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) rows.set(bytes.subarray(offset + y * pitch).subarray(0, 4 * width), 4 * width * y);
  return { bytes: rows, picture: { width, height, has_alpha } };
}

/** Runs on any thread. The bytes are a buffer of their own, which can be transferred. */
export function decode(job: Job): Decoded {
  if (job.kind === 'image') return decode_picture(job.path);
  const content = read_file('mixer.Sound', 'file', job.path);
  const file = identify(content, { named_type: type_from_name(job.path), max_bytes: MAX_BYTES });
  return { bytes: new Uint8Array(native.decode_sound_as(file, ...job.format)) };
}

function start<Result>(job: Job, virtual_ms: number, finish: (decoded: Decoded | undefined) => Result): Task<Result> {
  read_observer.before_read?.(job.path);
  const work = start_job(job);
  return new Task({ wait: (timeout_ms) => work.wait(timeout_ms), take: () => finish(work.take()) }, { virtual_ms });
}

/**
 * Starts to load a picture on another thread. The result is as fast to blit as after `convert`, or after `convert_alpha`
 * if it has transparency. Reading it throws what `image.load` would.
 */
export function load_image(file: string | URL, keywords?: TaskKeywords): Task<Surface> {
  const call = 'background.load_image';
  const path = resolve(read_path(call, 'file', file));
  return start({ kind: 'image', path }, read_virtual_ms(call, keywords), (decoded) => {
    const { bytes, picture } = decoded ?? decode_picture(path);
    const { width, height, has_alpha } = picture!;
    return surface_over(bytes, width, height, 4 * width, has_alpha ? ARGB : XRGB, false);
  });
}

function sound_over(samples: Uint8Array): Sound {
  const sound = new Sound({ buffer: new Uint8Array(0) });
  sound._clip!.data = samples;
  return sound;
}

/** Starts to load a Sound on another thread. The mixer must be open. Reading the result throws what `new Sound` would. */
export function load_sound(file: string | URL, keywords?: TaskKeywords): Task<Sound> {
  const call = 'background.load_sound';
  const path = resolve(read_path(call, 'file', file));
  const virtual_ms = read_virtual_ms(call, keywords);
  const { format } = require_device(call);
  const is_current = (then: Format): boolean => describe_format(then) === describe_format(require_device(call).format);
  const job: Job = { kind: 'sound', path, format: [format.rate, format.sample.sdl_format, format.channels] };
  return start(job, virtual_ms, (decoded) =>
    decoded && is_current(format) ? sound_over(decoded.bytes) : new Sound(path),
  );
}
