// Loads a set of named files on other threads.
import { type Surface, background, type mixer } from '../pygame.js';
import { check_path, complaint } from './checks.js';
import { is_atlas_path } from './atlas_file.js';
import { open_sheet } from './load_sheet.js';
import type { Sheet } from './sheet.js';

/** The extensions of the files that load as Sounds. */
export type SoundExtension =
  | 'wav'
  | 'aif'
  | 'aiff'
  | 'aifc'
  | 'ogg'
  | 'oga'
  | 'opus'
  | 'mp3'
  | 'mp2'
  | 'flac'
  | 'mod'
  | 'xm'
  | 's3m'
  | 'it'
  | 'mid'
  | 'midi';

const SOUND_FILE = /\.(wav|aif[fc]?|og[ga]|opus|mp[23]|flac|mod|xm|s3m|it|midi?)$/i;

/** A file whose extension tells what it is, or an object that says so. */
export type AssetFile =
  string | URL | Record<'image', string | URL> | Record<'sound', string | URL> | Record<'sheet', string | URL>;

/** What a file loads as. The compiler cannot see the extension of a URL or a computed path, so give those as objects. */
export type Loaded<File> =
  File extends Record<'sound', unknown>
    ? mixer.Sound
    : File extends Record<'sheet', unknown>
      ? Sheet
      : File extends Record<'image', unknown>
        ? Surface
        : File extends `${string}.${infer Extension}`
          ? Extension extends `${string}.${string}`
            ? Loaded<Extension>
            : Lowercase<Extension> extends 'json' | 'xml'
              ? Sheet
              : Lowercase<Extension> extends SoundExtension
                ? mixer.Sound
                : Surface
          : Surface | mixer.Sound | Sheet;

/** What {@link load_in_background} gives. */
export interface LoadingJob<Files> {
  /** The share of the files that have finished, from 0 to 1. */
  readonly progress: number;
  /** Whether every file has loaded or failed. */
  readonly done: boolean;
  /** Each file, by its name. Reading one waits for it if need be, and throws if it failed. */
  readonly result: { readonly [Name in keyof Files]: Loaded<Files[Name]> };
}

const CALL = 'load_in_background';
const KINDS = ['image', 'sound', 'sheet'] as const;

/** The game time that a job takes in a test: long enough to show a loading screen, and no longer. */
const VIRTUAL_MS = 100;

type Kind = (typeof KINDS)[number];

interface Asset {
  tasks: background.Task<unknown>[];
  take(): unknown;
}

function read_file(name: string, given: unknown): [Kind, path: string] {
  const kind = KINDS.find((key) => Object.hasOwn(Object(given) as object, key));
  if (kind) return [kind, check_path(CALL, `${name}.${kind}`, (given as Record<Kind, unknown>)[kind])];
  const path = check_path(CALL, name, given);
  return [SOUND_FILE.test(path) ? 'sound' : is_atlas_path(path) ? 'sheet' : 'image', path];
}

function start_sheet(path: string, keywords: background.TaskKeywords): Asset {
  const [pictures, finish] = open_sheet(path);
  const tasks = new Map(pictures.map((picture) => [picture, background.load_image(picture, keywords)]));
  let sheet: Sheet | undefined;
  return { tasks: [...tasks.values()], take: () => (sheet ??= finish((picture) => tasks.get(picture)!.result)) };
}

/** Never throws, so that one bad file does not stop the others. */
function start(kind: Kind, path: string, keywords: background.TaskKeywords): Asset {
  try {
    if (kind === 'sheet') return start_sheet(path, keywords);
    const task = kind === 'sound' ? background.load_sound(path, keywords) : background.load_image(path, keywords);
    return { tasks: [task], take: () => task.result };
  } catch (failure) {
    return {
      tasks: [],
      take() {
        throw failure;
      },
    };
  }
}

/**
 * Starts to decode pictures, sounds and sheets on other threads, and returns at once. It works in a blocking loop, and
 * makes the same progress in each frame of a replay as in its recording. Sounds need the mixer to be open.
 *
 * @example
 * const job = load_in_background({ hero: 'hero.png', boom: 'boom.ogg' });
 * while (!job.done) show_bar(job.progress);
 * job.result.boom.play();
 */
export function load_in_background<const Files extends Readonly<Record<string, AssetFile>>>(
  files: Files,
): LoadingJob<Files> {
  if (typeof files !== 'object' || files === null || Array.isArray(files) || files instanceof URL) {
    throw new TypeError(complaint(CALL, 'files', 'an object of names and files', files));
  }
  const entries = Object.entries(files).map(([name, file]) => [name, ...read_file(`files.${name}`, file)] as const);
  const result = {} as LoadingJob<Files>['result'];
  const tasks = entries.flatMap(([name, kind, path], i) => {
    const asset = start(kind, path, { virtual_ms: (VIRTUAL_MS * (i + 1)) / entries.length });
    Object.defineProperty(result, name, { enumerable: true, get: () => asset.take() });
    return asset.tasks;
  });
  return {
    result,
    get progress() {
      // Counting only up to the first unfinished file keeps a recording small, however many files there are.
      const finished = tasks.findIndex((task) => !task.done);
      return finished < 0 ? 1 : finished / tasks.length;
    },
    get done() {
      return tasks.every((task) => task.done);
    },
  };
}
