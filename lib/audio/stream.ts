import { resolve } from 'node:path';
import { complaint, read_finite } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { type FileSource, check_regular_file, name_of, path_of, read_file } from '../base/files.js';
import { type Clip, StreamedFile, read_clip } from './clip.js';
import { post_end_events, require_device } from './device.js';
import { with_error_context } from './error_context.js';
import { native } from './native.js';
import { Sound } from './sound.js';

function read_streamed_file(call: string, given: unknown): StreamedFile {
  require_device(call);
  const name = name_of(call, 'file', given);
  const path = path_of(call, 'file', given);
  if (path !== null) check_regular_file(call, path);
  const source = path === null ? new Uint8Array(read_file(call, 'file', given)) : resolve(path);
  const file = new StreamedFile(source, name);
  file.open(call, (identified) => native.check_stream(identified));
  return file;
}

function read_stream(call: string, given: unknown): [clip: Clip, file: StreamedFile] {
  const clip = read_clip(call, given);
  if (!(clip.data instanceof StreamedFile)) throw new TypeError(complaint(call, 'this', 'a Stream', given));
  return [clip, clip.data];
}

/**
 * A Sound that is decoded as it plays, so it starts at once and takes little memory, however long it is. It plays on
 * Channels, so several can overlap, fade, pan and queue. It repeats between the file's loop points, if there are any.
 *
 * @example
 * const rain = new pygame.mixer.Stream('rain.ogg');
 * rain.play({ loops: -1, fade_ms: 2000 });
 */
export class Stream extends Sound {
  /**
   * Checks a WAV, AIFF, Ogg, Opus, MP3, FLAC or tracker file. A path is opened again for each playback; bytes and file
   * objects are copied, still compressed.
   */
  constructor(file: FileSource) {
    super(read_streamed_file('mixer.Stream', file) as never);
  }

  /**
   * Seeks to a time in seconds, on every channel that is playing this Stream. If none is, the next playback begins there.
   *
   * @throws ValueError if the time is before 0 or past the end.
   */
  set_position(seconds: number): void {
    const call = 'Stream.set_position';
    const time = read_finite(call, 'seconds', seconds);
    const [clip, file] = read_stream(call, this);
    if (time < 0 || (time > 0 && time > file.measure(call))) {
      throw new ValueError(complaint(call, 'seconds', `from 0 to ${file.measure(call)}`, seconds));
    }
    const channels = native.get_busy(clip.id);
    if (channels.length === 0) file.start = time;
    for (const channel of channels) with_error_context(call, () => native.seek(channel, clip.id, time));
    post_end_events();
  }

  /**
   * The position in seconds on the channel that started this Stream last. If none is playing it, where the next will
   * start.
   */
  get_position(): number {
    const [clip, file] = read_stream('Stream.get_position', this);
    const channel = native.get_busy(clip.id).at(-1);
    return channel === undefined ? file.start : native.get_position(channel, clip.id);
  }
}
