// Reads the JSON that Aseprite and TexturePacker share, as a hash or an array, and TexturePacker's forms for Phaser and PixiJS.
import { type Atlas, AtlasError, type AtlasFrame, MAX_SIDE, read_whole, refuse } from './atlas.js';
import type { Clip } from './sheet.js';

type Fields = Record<string, unknown>;

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

function read_object(place: string, given: unknown): Fields {
  return typeof given === 'object' && given !== null && !Array.isArray(given)
    ? (given as Fields)
    : refuse(place, 'an object', given);
}

const read_list = (place: string, given: unknown): unknown[] =>
  Array.isArray(given) ? given : refuse(place, 'an array', given);

const read_text = (place: string, given: unknown): string =>
  typeof given === 'string' ? given : refuse(place, 'a string', given);

function read_pair(place: string, given: unknown, keys: 'xy' | 'wh', min = 0): [number, number] {
  const fields = read_object(place, given);
  return [
    read_whole(`${place}.${keys[0]}`, fields[keys[0]], min),
    read_whole(`${place}.${keys[1]}`, fields[keys[1]], min),
  ];
}

function read_frame(place: string, given: unknown, page: number, key?: string): AtlasFrame {
  const { filename = '', frame, rotated, spriteSourceSize, sourceSize, duration } = read_object(place, given);
  const [x, y] = read_pair(`${place}.frame`, frame, 'xy');
  const [width, height] = read_pair(`${place}.frame`, frame, 'wh');
  const is_rotated = rotated === true;
  const has_trim = spriteSourceSize !== undefined && sourceSize !== undefined;
  return {
    ...{ place, page, is_rotated, name: key ?? read_text(`${place}.filename`, filename) },
    // The size is that of the upright frame.
    area: is_rotated ? [x, y, height, width] : [x, y, width, height],
    trim: has_trim
      ? {
          offset: read_pair(`${place}.spriteSourceSize`, spriteSourceSize, 'xy', -MAX_SIDE),
          size: read_pair(`${place}.sourceSize`, sourceSize, 'wh'),
        }
      : undefined,
    ms: duration === undefined ? undefined : read_whole(`${place}.duration`, duration, 0, 2 ** 31),
  };
}

/** The keys of a hash of frames, in the file's order. An object would put those that are numbers first, and sort them. */
function ordered_keys(frames: Fields, text: string): string[] {
  const keys = Object.keys(frames);
  if (!keys.some((key) => /^\d+$/.test(key))) return keys;
  const strings = [...text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:\s*\{)?/g)];
  const written = strings.flatMap(([, key, opens_object]) => (opens_object ? (JSON.parse(key) as string) : []));
  return [...new Set([...written.filter((key) => Object.hasOwn(frames, key)), ...keys])];
}

function read_frames(place: string, given: unknown, page: number, text: string): AtlasFrame[] {
  if (Array.isArray(given)) return given.map((frame, i) => read_frame(`${place}[${i}]`, frame, page));
  if (typeof given !== 'object' || given === null)
    return refuse(place, "an object or an array of a sheet's frames", given);
  const frames = given as Fields;
  return ordered_keys(frames, text).map((key) => read_frame(`${place}['${key}']`, frames[key], page, key));
}

function read_tag(place: string, given: unknown, frame_count: number): [string, Clip] {
  const { name, from, to, direction = 'forward', repeat = 0 } = read_object(place, given);
  const first = read_whole(`${place}.from`, from, 0, frame_count - 1);
  const last = read_whole(`${place}.to`, to, first, frame_count - 1);
  const way =
    DIRECTIONS.find((known) => known === direction) ??
    refuse(`${place}.direction`, `one of ${DIRECTIONS.join(', ')}`, direction);
  const clip: Clip = {
    indexes: () => Array.from({ length: last - first + 1 }, (_, i) => (way.endsWith('reverse') ? last - i : first + i)),
    is_ping_pong: way.startsWith('pingpong'),
    passes: read_whole(`${place}.repeat`, repeat, 0, 2 ** 16) || undefined,
  };
  return [read_text(`${place}.name`, name), clip];
}

/** PixiJS's form lists each animation's frames by name. */
function read_animations(given: unknown, frames: AtlasFrame[]): [string, Clip][] {
  const numbers = new Map<unknown, number>(frames.map(({ name }, index) => [name, index]));
  return Object.entries(read_object('animations', given)).map(([name, names]) => {
    const place = `animations['${name}']`;
    const indexes = read_list(place, names).map(
      (frame, i) => numbers.get(frame) ?? refuse(`${place}[${i}]`, "a frame's name", frame),
    );
    return [name, { indexes: () => indexes }];
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (failure) {
    const { message } = failure as Error;
    const position =
      /at position (\d+)/.exec(message)?.[1] ?? (message.includes('end of JSON') ? text.length : undefined);
    const line = position === undefined ? '' : `line ${text.slice(0, Number(position)).split('\n').length}: `;
    throw new AtlasError(`${line}it is not valid JSON: ${message}`);
  }
}

export function read_json_atlas(text: string): Atlas {
  const root = read_object('the file', parse(text));
  const { image, frameTags = [] } = read_object('meta', root.meta ?? {});
  const pages =
    root.textures === undefined
      ? [{ image, frames: root.frames, image_place: 'meta.image', place: 'frames' }]
      : read_list('textures', root.textures).map((texture, i) => {
          const { image, frames } = read_object(`textures[${i}]`, texture);
          return { image, frames, image_place: `textures[${i}].image`, place: `textures[${i}].frames` };
        });
  const frames = pages.flatMap((page, i) => read_frames(page.place, page.frames, i, text));
  const tags = read_list('meta.frameTags', frameTags).map((tag, i) =>
    read_tag(`meta.frameTags[${i}]`, tag, frames.length),
  );
  const clips = new Map<string, Clip>();
  // Aseprite allows two tags of one name, and finds the first.
  for (const [name, clip] of [...tags, ...read_animations(root.animations ?? {}, frames)]) {
    if (!clips.has(name)) clips.set(name, clip);
  }
  const pictures = pages.map((page) =>
    page.image === undefined ? undefined : read_text(page.image_place, page.image),
  );
  return { pictures, frames, clips };
}
