/**
 * Importing `tsgame/vitest` adds `toMatchImage` to vitest's `expect`, and lets `toEqual` compare Rects.
 *
 * @module tsgame/vitest
 */
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect } from 'vitest';
import { complaint, read_int_in } from '../base/check.js';
import { path_of } from '../base/files.js';
import { image, type Surface } from '../graphics/index.js';
import { read_surface } from '../graphics/surface/index.js';
import { RectFields } from '../math/rect/index.js';
import { compare_images } from './image_difference.js';
import { read_options } from './options.js';

/** How much a picture may differ from its reference. By default they must be identical. */
export interface MatchImageOptions {
  /** How much red, green, blue or alpha may differ, from 0 to 255, before a pixel counts as different. */
  tolerance?: number;
  /** How many pixels may be different. */
  max_different_pixels?: number;
}

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars -- as vitest declares it
  interface Matchers<T = any> {
    /**
     * Compares a Surface with a stored PNG. A missing one is written, except in CI; `vitest -u` replaces one that
     * differs. A failure leaves NAME.actual.png and NAME.diff.png beside it.
     *
     * @param reference The PNG. A relative path starts from the test file's folder.
     */
    toMatchImage(reference: string | URL, options?: MatchImageOptions): void;
  }
}

const CALL = 'toMatchImage';

/** Which references vitest lets a run write: all with `-u`, none in CI, and otherwise the new ones. */
type UpdateMode = 'all' | 'new' | 'none';

function read_limits(given: unknown): Required<MatchImageOptions> {
  const options = read_options(CALL, given, ['tolerance', 'max_different_pixels']);
  const { tolerance = 0, max_different_pixels: pixels = 0 } = options;
  return {
    tolerance: read_int_in(CALL, 'tolerance', tolerance, 0, 255),
    max_different_pixels: read_int_in(CALL, 'max_different_pixels', pixels, 0, Number.MAX_SAFE_INTEGER),
  };
}

function save(surface: Surface, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  image.save(surface, path);
}

/** Why the picture does not match, with the difference if there is one to show; null if it matches. */
function find_mismatch(
  actual: Surface,
  path: string,
  { tolerance, max_different_pixels }: Required<MatchImageOptions>,
): { reason: string; picture?: Surface } | null {
  if (!existsSync(path)) return { reason: 'it does not exist, and CI writes no references' };
  let expected: Surface;
  try {
    expected = image.load(path);
  } catch (failure) {
    return { reason: (failure as Error).message };
  }
  const { pixels, largest, picture } = compare_images(actual, expected, tolerance);
  const [size, expected_size] = [actual, expected].map((surface) => surface.get_size().join('x'));
  if (size !== expected_size) return { reason: `the picture is ${size} and the reference ${expected_size}`, picture };
  if (pixels <= max_different_pixels) return null;
  const found = `${pixels} pixels are off by more than the tolerance of ${tolerance}, by up to ${largest}`;
  return { reason: `${found}; ${max_different_pixels} may be`, picture };
}

expect.extend({
  toMatchImage(received: unknown, reference: unknown, options: unknown = {}) {
    if (this.isNot) throw new TypeError(`${CALL}: cannot be used with .not`);
    const actual = read_surface(CALL, 'the received value', received);
    const name = path_of(CALL, 'reference', reference);
    if (!name || !/\.png$/i.test(name)) throw new TypeError(complaint(CALL, 'reference', 'a .png path', reference));
    const limits = read_limits(options);
    const path = resolve(dirname(this.testPath ?? '.'), name);
    const [actual_path, diff_path] = ['actual', 'diff'].map((kind) => path.replace(/png$/i, `${kind}.png`));
    for (const stale of [actual_path, diff_path]) rmSync(stale, { force: true });

    const mode = (this.snapshotState as unknown as { _updateSnapshot: UpdateMode })._updateSnapshot;
    const mismatch = find_mismatch(actual, path, limits);
    const may_write = mode === 'all' || (mode === 'new' && !existsSync(path));
    if (mismatch && may_write) save(actual, path);
    if (!mismatch || may_write) return { pass: true, message: () => `The picture matches ${path}` };

    save(actual, actual_path);
    if (mismatch.picture) save(mismatch.picture, diff_path);
    const lines = [
      `The picture does not match ${path}: ${mismatch.reason}.`,
      `Actual: ${actual_path}`,
      ...(mismatch.picture ? [`Difference: ${diff_path}`] : []),
      'Run vitest with -u to accept it.',
    ];
    return { pass: false, message: () => lines.join('\n') };
  },
});

// By default, vitest treats anything iterable with a `size` as a Set, and so finds no two Rects equal.
expect.addEqualityTesters([
  function (a: unknown, b: unknown) {
    return a instanceof RectFields && b instanceof RectFields ? this.equals(a.toJSON(), b.toJSON()) : undefined;
  },
]);
