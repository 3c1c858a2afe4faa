// `tsgame doctor`. It finds each value by trying the feature, and prints the error in place of a value that fails.
import { cpus, release } from 'node:os';
import { addon } from '../base/addon.js';
import * as pygame from '../pygame.js';
import { native as text } from '../text/native.js';

const native = addon<{
  list_video_drivers(): string[];
  list_audio_drivers(): string[];
  list_audio_devices(): string[];
  get_highway_version(): pygame.Version;
}>('doctor');
const codecs = addon<{ list_audio_codecs(): string[] }>('mixer_codecs');

const { display, image, joystick, midi, mixer } = pygame;

/** Pictures of one pixel, in the formats that tsgame reads but does not write. */
const SAMPLES = {
  GIF: Buffer.from('R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=', 'base64'),
  WebP: Buffer.from('UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==', 'base64'),
  QOI: Buffer.from('716f696600000001000000010300c00000000000000001', 'hex'),
  PCX: Buffer.from(`0a050108${'00'.repeat(61)}030200${'00'.repeat(66)}`, 'hex'),
  PNM: Buffer.from('P1 1 1\n1\n'),
  SVG: Buffer.from('<svg width="1" height="1"></svg>'),
  TIFF: Buffer.from(
    'SUkqAAgAAAAGAAABAwABAAAAAQAAAAEBAwABAAAAAQAAAAIBAwABAAAACAAAAAYBAwABAAAAAQAAABEBAwABAAAAVgAAABcBAwABAAAAAQAAAAAAAAAA',
    'base64',
  ),
  ICO: Buffer.from(
    'AAABAAEAAQEAAAEAIAAwAAAAFgAAACgAAAABAAAAAgAAAAEAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/AAAAAA==',
    'base64',
  ),
  XPM: Buffer.from('/* XPM */ static char *dot[] = {"1 1 1 1", "a c #000000", "a"};'),
};

function list(items: string[]): string {
  return items.join(', ') || 'none';
}

function numbered(count: number, describe: (index: number) => string): string {
  return list(Array.from({ length: count }, (_, index) => describe(index)));
}

function saved_as(format: string): Buffer {
  const chunks: Uint8Array[] = [];
  image.save(new pygame.Surface([1, 1]), { write: (bytes) => void chunks.push(bytes) }, format.toLowerCase());
  return Buffer.concat(chunks);
}

function image_codecs(): string {
  const works = (format: string): boolean => {
    try {
      return image.load(SAMPLES[format as keyof typeof SAMPLES] ?? saved_as(format)).get_width() === 1;
    } catch {
      return false;
    }
  };
  return list(['PNG', 'JPEG', 'BMP', 'TGA', ...Object.keys(SAMPLES)].filter(works));
}

/** Wraps a probe so that it first initialises the module that it needs. */
function using(module: { init(): void }, probe: () => string): () => string {
  return () => {
    module.init();
    return probe();
  };
}

const PROBES: Record<string, () => string | undefined> = {
  tsgame: () => pygame.version.ver,
  Platform: () => `${process.platform}-${process.arch} ${release()}, Node ${process.versions.node}`,
  Processor: () => `${cpus().length} x ${cpus()[0]?.model ?? 'unknown'}`,
  'SIMD target': () => `${pygame.get_simd_target()} (of ${list(pygame.get_simd_targets())})`,
  'Draw threads': () => String(pygame.get_draw_threads()),
  SDL: () => pygame.get_sdl_version().join('.'),
  SDL_image: () => image.get_sdl_image_version()?.join('.'),
  FreeType: () => text.get_freetype_version(true).join('.'),
  HarfBuzz: () => text.get_harfbuzz_version(),
  SDL_mixer: () => mixer.get_sdl_mixer_version().join('.'),
  Highway: () => native.get_highway_version().join('.'),
  'Video drivers': () => list(native.list_video_drivers()),
  'Video in use': using(display, display.get_driver),
  Displays: using(display, () => list(display.get_desktop_sizes().map((size) => size.join('x')))),
  'Audio drivers': () => list(native.list_audio_drivers()),
  'Audio in use': using(mixer, () => `${mixer.get_driver()}, ${mixer.get_init()?.[0]} Hz`),
  'Audio devices': using(mixer, () => list(native.list_audio_devices())),
  'Image codecs': image_codecs,
  'Audio codecs': () => {
    // Decoders need an open mixer, but not a sound card.
    if (!mixer.get_init()) process.env.SDL_AUDIODRIVER = 'dummy';
    mixer.init();
    return list(codecs.list_audio_codecs());
  },
  Joysticks: using(joystick, () => numbered(joystick.get_count(), (i) => new joystick.Joystick(i).get_name())),
  'MIDI devices': using(midi, () =>
    numbered(midi.get_count(), (i) => {
      const [, name, is_input] = midi.get_device_info(i) ?? [];
      return `${name} (${is_input ? 'in' : 'out'})`;
    }),
  ),
};

export function print_diagnostics(): void {
  for (const [label, probe] of Object.entries(PROBES)) {
    let value;
    try {
      value = probe() ?? 'not in this build';
    } catch (failure) {
      value = `unavailable: ${(failure as Error).message}`;
    }
    console.log(`${label.padEnd(14)} ${value}`);
  }
}
