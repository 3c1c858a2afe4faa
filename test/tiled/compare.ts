// npm start -- test/tiled/compare.ts [--keep] [--record] [NAME…]: compares Tiled's example maps and the samples with
// tmxrasterizer, each as TMX and as the JSON that Tiled exports. It needs Debian's package `tiled`. --keep leaves the
// pictures behind, and --record saves tmxrasterizer's pictures of the samples in expected/, for the tests.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as pygame from 'tsgame';
import { load_map } from 'tsgame/tiled';
import { difference, rasterized } from './pictures.ts';
import { SAMPLES, SAMPLE_TIME_MS, write_assets } from './samples.ts';

const EXAMPLES = '/usr/share/doc/tiled/examples';
/** Where a picture is stretched or turned, a pixel that falls between two of the source may take either. */
const MAX_SHARE_IF_RESAMPLED = 0.005;

if (!existsSync(EXAMPLES)) throw new Error(`${EXAMPLES} is missing: apt install tiled`);
const folder = mkdtempSync(join(tmpdir(), 'tsgame-tiled-'));
const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: folder, XDG_RUNTIME_DIR: folder };
const run = (program, ...args) => execFileSync(program, args, { env, stdio: 'pipe' });
const files = () => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

// Debian compresses the larger files.
cpSync(EXAMPLES, join(folder, 'examples'), { recursive: true });
for (const name of files().filter((name) => name.endsWith('.gz'))) {
  writeFileSync(join(folder, name.slice(0, -3)), gunzipSync(readFileSync(join(folder, name))));
}
write_assets(folder);
for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(join(folder, `${name}.tmx`), text);

function picture_of(file) {
  const map = load_map(file);
  map.update(SAMPLE_TIME_MS);
  return rasterized(map);
}

/** tmxrasterizer cannot load templates, and outlines shapes as the editor does. So it gets a copy with neither. */
function plain_copy(file) {
  const source = `${file}.plain.tmj`;
  run('tiled', '--detach-templates', '--export-map', 'json', file, source);
  const without_shapes = (key, value) => (key === 'objects' ? value.filter(({ gid }) => gid) : value);
  writeFileSync(source, JSON.stringify(JSON.parse(readFileSync(source, 'utf8')), without_shapes));
  return source;
}

function reference_for(file) {
  const source = load_map(file).objects.length > 0 ? plain_copy(file) : file;
  run('tmxrasterizer', '--no-smoothing', '--advance-animations', String(SAMPLE_TIME_MS), source, `${file}.png`);
  return pygame.image.load(`${file}.png`);
}

function is_resampled(file) {
  const map = load_map(file);
  const is_turned = (cell) => map.orientation === 'hexagonal' && (cell.flip_diagonal || cell.turn_120);
  const is_whole = ({ rect, tile }) => !tile || (rect.w % tile.image.width === 0 && rect.h % tile.image.height === 0);
  return !map.objects.every(is_whole) || map.layers.some((layer) => layer.cells?.().some(is_turned));
}

const flags = process.argv.slice(2).filter((argument) => argument.startsWith('--'));
const chosen = process.argv.slice(2).filter((argument) => !flags.includes(argument));
const names = files().filter((name) => /\.(tmx|json)$/.test(name) && !name.startsWith('.'));
let failures = 0;
for (const name of names.filter((name) => chosen.length === 0 || chosen.some((part) => name.includes(part)))) {
  const file = join(folder, name);
  run('tiled', '--export-map', 'json', file, `${file}.tmj`);
  const reference = reference_for(file);
  const pictures = [file, `${file}.tmj`].map(picture_of);
  const results = pictures.map((picture) => difference(picture, reference));
  const is_match = results.every(({ share }) => share <= (is_resampled(file) ? MAX_SHARE_IF_RESAMPLED : 0));
  const columns = results.map(({ largest, share }) => `${String(largest).padStart(3)} ${(100 * share).toFixed(3)}%`);
  console.log(`${is_match ? 'ok  ' : 'FAIL'} ${columns.join('  ')}  ${name}`);
  if (flags.includes('--record') && name.slice(0, -4) in SAMPLES) {
    cpSync(`${file}.png`, new URL(`expected/${name.slice(0, -4)}.png`, import.meta.url));
  }
  pygame.image.save(pictures[0], `${file}.ours.png`);
  if (!is_match) failures++;
}
console.log('For the map and then its JSON: the largest difference, and the pixels that differ by more than rounding.');
if (flags.includes('--keep')) console.log(`The pictures are in ${folder}`);
else rmSync(folder, { recursive: true });
process.exitCode = failures > 0 ? 1 : 0;
