// What one call of `load_map` keeps while it reads: the files that it has opened, and the work that must come last.
import { SRCALPHA, Surface, image, paint } from '../pygame.js';
import { type DocumentKind, check_kind, read_document } from './document.js';
import type { Entry } from './entry.js';
import type { MapObject } from './map_object.js';
import type { GidTable, MapClock, Tileset } from './tileset.js';

/** With four bytes to each, cells take at most 256 MiB and pictures 2 GiB. */
const LIMITS = { cells: 2 ** 26, pixels: 2 ** 29 };

export interface Template {
  object: Entry;
  gids: GidTable;
}

/** A copy in the one format that is painted fastest. Unlike `convert_alpha`, it needs no display. */
function with_alpha(source: Surface): Surface {
  const copy = new Surface(source.size, SRCALPHA, 32);
  paint.image(copy, source, [0, 0]);
  return copy;
}

export class Loading {
  readonly clock: MapClock = { time_ms: 0 };
  /** By path. Null marks one that is still being read, so that a file that includes itself is noticed. */
  readonly tilesets = new Map<string, Tileset | null>();
  readonly templates = new Map<string, Template | null>();
  /** The map's own objects, by id. */
  readonly objects = new Map<number, MapObject>();
  /** A property may name an object further on, and no cells are unpacked until all have been counted. */
  readonly last_steps: (() => void)[] = [];
  readonly #pictures = new Map<string, Surface>();
  readonly #used = { cells: 0, pixels: 0 };

  constructor(readonly map: Entry) {}

  /** Counts memory that the map needs, and refuses too much. */
  count(entry: Entry, what: keyof typeof LIMITS, amount: number): void {
    if ((this.#used[what] += amount) <= LIMITS[what]) return;
    entry.fail(`the map would unpack to more than the limit of ${LIMITS[what]} ${what}`);
  }

  /** Reads the file that a field names, or gives what an earlier reading made of it. */
  include<Made>(
    entry: Entry,
    key: string,
    kind: DocumentKind,
    known: Map<string, Made | null>,
    read: (document: Entry) => Made,
  ): Made {
    const path = entry.path(key);
    let made = known.get(path);
    if (made === null) entry.fail(`the ${kind} '${entry.text(key)}' includes itself`);
    if (made === undefined) {
      known.set(path, null);
      const document = this.#open(entry, key, kind, read_document);
      known.set(path, (made = read(check_kind(document, kind))));
    }
    return made;
  }

  /** The picture of a tileset, a tile or an image layer, without its transparent colour. */
  picture(entry: Entry): Surface | undefined {
    const [path, data, color] = [entry.path('image'), entry.text('imagedata'), entry.color('transparentcolor')];
    if (!path && !data) return undefined;
    const key = `${color?.hex} ${path || data}`;
    let picture = this.#pictures.get(key);
    if (picture) return picture;
    const loaded = this.#open(entry, 'image', 'picture', () => image.load(path || Buffer.from(data, 'base64')));
    this.count(entry, 'pixels', loaded.width * loaded.height);
    picture = with_alpha(loaded);
    if (color) {
      picture.set_colorkey(color);
      picture = with_alpha(picture);
    }
    this.#pictures.set(key, picture);
    return picture;
  }

  #open<Content>(entry: Entry, key: string, what: string, read: (path: string) => Content): Content {
    try {
      return read(entry.path(key));
    } catch (cause) {
      const { message, code } = cause as NodeJS.ErrnoException;
      // A fault inside a tileset or a template already has its own file and place.
      if (message.startsWith('load_map: ')) throw cause;
      const problem = code === 'ENOENT' ? 'is missing' : 'cannot be read';
      entry.fail(`the ${what} '${entry.text(key)}' ${problem}: ${message}`, cause);
    }
  }
}
