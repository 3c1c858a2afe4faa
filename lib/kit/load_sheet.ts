// Cuts a picture into frames, along a grid or as a data file says.
import { type Point, SRCALPHA, Surface, ValueError, error, image, transform } from '../pygame.js';
import { check_int, check_keywords, check_path, check_point, complaint } from './checks.js';
import { type Atlas, AtlasError, type AtlasFrame } from './atlas.js';
import { is_atlas_path, picture_paths, read_atlas } from './atlas_file.js';
import { Sheet } from './sheet.js';

/** The grid of a sheet that has no data file. */
export interface SheetKeywords {
  /** The width and height of a frame. */
  size: Point;
  /** The pixels above and to the left of the grid. */
  margin?: number;
  /** The pixels between two frames. */
  spacing?: number;
}

const CALL = 'load_sheet';
const MAX_GRID_FRAMES = 2 ** 18;

/** Unlike `convert_alpha`, this needs no display. */
function load_picture(path: string): Surface {
  const loaded = image.load(path);
  const picture = new Surface(loaded.get_size(), SRCALPHA);
  picture.blit(loaded, [0, 0]);
  return picture;
}

function cut_grid(picture: Surface, keywords: SheetKeywords | undefined): Sheet {
  const { size, margin = 0, spacing = 0 } = check_keywords(CALL, keywords, ['size', 'margin', 'spacing']);
  if (size === undefined)
    throw new TypeError(complaint(CALL, 'size', "a frame's size, for a picture with no data file", size));
  const [width, height] = [...check_point(CALL, 'size', size)].map((side) => check_int(CALL, 'size', side, 1));
  check_int(CALL, 'margin', margin, 0);
  check_int(CALL, 'spacing', spacing, 0);
  const count = (room: number, side: number): number =>
    Math.max(Math.floor((room - margin + spacing) / (side + spacing)), 0);
  const columns = count(picture.get_width(), width);
  const length = columns * count(picture.get_height(), height);
  if (length === 0 || length > MAX_GRID_FRAMES) {
    const expected = `one that fits from 1 to ${MAX_GRID_FRAMES} times in ${picture.get_size().join(' by ')} pixels`;
    throw new ValueError(complaint(CALL, 'size', expected, size));
  }
  const frames = Array.from({ length }, (_, i) => {
    const corner = [margin + (i % columns) * (width + spacing), margin + Math.floor(i / columns) * (height + spacing)];
    return { image: picture.subsurface(corner, [width, height]) };
  });
  return new Sheet(frames);
}

function cut_frame(picture: Surface, { place, area, is_rotated, trim }: AtlasFrame): Surface {
  const [x, y, width, height] = area;
  if (x + width > picture.get_width() || y + height > picture.get_height()) {
    throw new AtlasError(
      `${place} is at [${area.join(', ')}], outside the picture's ${picture.get_size().join(' by ')} pixels`,
    );
  }
  const packed = picture.subsurface(area);
  const upright = is_rotated ? transform.rotate(packed, 90) : packed;
  if (!trim || upright.get_rect({ topleft: trim.offset }).equals([[0, 0], trim.size])) return upright;
  const frame = new Surface(trim.size, SRCALPHA);
  frame.blit(upright, trim.offset);
  return frame;
}

/** Runs `work`, and puts the file's name in any error about its content. */
function about_file<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (failure) {
    if (!(failure instanceof AtlasError)) throw failure;
    throw new error(`${CALL}: '${path}': ${failure.message}`, { cause: failure.cause });
  }
}

/** The most pixels that frames may need beyond their picture's own: a gibibyte. */
const MAX_RESTORED_PIXELS = 2 ** 28;

function check_restored_size({ frames }: Atlas): void {
  let pixels = 0;
  for (const { place, area, is_rotated, trim } of frames) {
    const [width, height] = trim?.size ?? area.slice(2);
    if (is_rotated || width !== area[2] || height !== area[3]) pixels += width * height;
    if (pixels > MAX_RESTORED_PIXELS)
      throw new AtlasError(`${place} takes the frames over the limit of ${MAX_RESTORED_PIXELS} pixels`);
  }
}

/**
 * Reads a data file. The pictures are left to the caller, which may load them on other threads.
 *
 * @returns Their paths, and a function that makes the Sheet, given a way to get each of them.
 */
export function open_sheet(path: string): [pictures: string[], finish: (load: (picture: string) => Surface) => Sheet] {
  const atlas = about_file(path, () => read_atlas(path));
  about_file(path, () => check_restored_size(atlas));
  const paths = picture_paths(path, atlas);

  function finish(load: (picture: string) => Surface): Sheet {
    const pictures = new Map<string, Surface>();
    for (const picture of new Set(paths)) {
      try {
        pictures.set(picture, load(picture));
      } catch (cause) {
        throw new AtlasError(`its picture '${picture}' cannot be loaded: ${(cause as Error).message}`, { cause });
      }
    }
    const frames = atlas.frames.map((frame) => ({
      ...frame,
      image: cut_frame(pictures.get(paths[frame.page])!, frame),
    }));
    return new Sheet(frames, atlas.clips);
  }
  return [[...new Set(paths)], (load) => about_file(path, () => finish(load))];
}

/**
 * Loads a sprite sheet: Aseprite's JSON, TexturePacker's JSON or XML, or a picture or Surface with the `size` of its grid.
 *
 * @throws `pygame.error` with the file, the place and the cause, if the sheet is damaged or its picture is missing.
 * @example
 * const walk = load_sheet('hero.json').animation('walk');
 * const spin = load_sheet('coin.png', { size: [16, 16] }).animation([0, 1, 2, 3], { frame_ms: 80 });
 */
export function load_sheet(file: string | URL | Surface, grid?: SheetKeywords): Sheet {
  if (file instanceof Surface) return cut_grid(file, grid);
  const path = check_path(CALL, 'file', file);
  if (!is_atlas_path(path)) return cut_grid(load_picture(path), grid);
  if (grid !== undefined) throw new TypeError(complaint(CALL, 'grid', 'left out for a data file', grid));
  const [, finish] = open_sheet(path);
  return finish(load_picture);
}
