// The arguments of `mixer.init` and `mixer.pre_init`.
import { complaint, read_int, read_int_in, read_text } from '../base/check.js';
import { AUDIO_ALLOW_FREQUENCY_CHANGE } from '../base/constants/index.js';
import { ValueError } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { limit } from '../math/rounding.js';
import { type Format, MAX_RATE, MIN_RATE, SAMPLE_TYPES } from './format.js';

const NAMES = ['frequency', 'size', 'channels', 'buffer', 'devicename', 'allowedchanges'] as const;

/** How to open the mixer. */
export interface MixerKeywords {
  /** In Hz. */
  frequency?: number;
  /** 8, -8, 16 or -16 bits, negative for signed, or 32 for floats. */
  size?: number;
  /** 1, 2, 4 or 6 speakers. */
  channels?: number;
  /** In frames. A smaller buffer gives less latency. */
  buffer?: number;
  /** One of `get_device_names()`, or null for the default. */
  devicename?: string | null;
  /** Which of the rate and channels the device may choose for itself. By default, only the rate. */
  allowedchanges?: number;
}

/** The arguments of `init` and `pre_init`, as a tuple. */
export type MixerOptions = [
  frequency?: number | MixerKeywords,
  size?: number | MixerKeywords,
  channels?: number | MixerKeywords,
  buffer?: number | MixerKeywords,
  devicename?: string | null | MixerKeywords,
  allowedchanges?: number | MixerKeywords,
];

export interface Settings extends Format {
  buffer_frames: number;
  device_name: string;
  allowed_changes: number;
}

export const DEFAULT_SETTINGS: Settings = {
  rate: 44100,
  sample: SAMPLE_TYPES.get(-16)!,
  channels: 2,
  buffer_frames: 512,
  device_name: '',
  // pygame also lets the channels change. With a 7.1 headset on Windows, a game's stereo samples would then not fit.
  allowed_changes: AUDIO_ALLOW_FREQUENCY_CHANGE,
};

/** Arguments that are omitted or 0 take their values from `preset`. */
export function read_settings(call: string, given: MixerOptions, preset: Settings): Settings {
  const [frequency = 0, size = 0, channels = 0, buffer = 0, devicename, allowedchanges = -1] = read_optionals(
    call,
    NAMES,
    given,
  );
  const rate = frequency === 0 ? preset.rate : read_int_in(call, 'frequency', frequency, MIN_RATE, MAX_RATE);
  const sample = size === 0 ? preset.sample : SAMPLE_TYPES.get(read_int(call, 'size', size));
  if (!sample) throw new ValueError(complaint(call, 'size', '8, -8, 16, -16 or 32', size));
  const speakers = read_int_in(call, 'channels', channels, 0, 8) || preset.channels;
  const frames = read_int_in(call, 'buffer', buffer, 0, 2 ** 31) || preset.buffer_frames;
  const changes = read_int(call, 'allowedchanges', allowedchanges);
  return {
    rate,
    sample,
    channels: limit(speakers & ~1, 1, 6),
    buffer_frames: 2 ** limit(Math.ceil(Math.log2(frames)), 8, 15),
    device_name: read_text(call, 'devicename', devicename ?? preset.device_name),
    allowed_changes: changes === -1 ? preset.allowed_changes : changes,
  };
}
