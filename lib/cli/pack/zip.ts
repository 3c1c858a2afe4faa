// Writes a zip a chunk at a time. The same files give the same bytes on any machine: the order, dates and chunk sizes
// are fixed, and fflate's output, unlike zlib's, does not depend on the processor.
import { type DeflateOptions, Zip, ZipDeflate, ZipPassThrough, deflateSync } from 'fflate';
import { type Contents, type PackedFile, chunks_of, is_folder_entry, part_of, size_of } from './contents.js';

const UNIX = 3;
const MODES = { folder: 0o40755, executable: 0o100755, file: 0o100644 };
const DOS_FOLDER = 0x10;

const SAMPLES = 4;
const SAMPLE_BYTES = 2 ** 12;
/** Smaller files are always compressed, since sampling them would save little time. */
const MIN_SAMPLED_BYTES = 2 ** 17;

/** Most pictures and sounds are compressed already, and deflating them again would take most of the time. */
function is_compressible(file: PackedFile): boolean {
  const size = size_of(file);
  if (size < MIN_SAMPLED_BYTES) return true;
  const count = Math.max(SAMPLES, Math.floor(size / 2 ** 20));
  const starts = Array.from({ length: count }, (_, index) => Math.floor(((index + 0.5) * size) / count));
  return starts.some((start) => deflateSync(part_of(file, start, SAMPLE_BYTES)).length < 0.98 * SAMPLE_BYTES);
}

function options_for(file: PackedFile): DeflateOptions {
  // Size the hash table to the file. By default, a stream takes 2 MB however small its file is.
  const mem = Math.min(Math.max(32 - Math.clz32(size_of(file)) - 13, 0), 8) as DeflateOptions['mem'];
  return { level: is_compressible(file) ? 6 : 0, mem };
}

function entry_for(name: string, file: PackedFile): ZipPassThrough | ZipDeflate {
  const is_folder = is_folder_entry(name);
  // Some readers cannot handle a stored file whose size follows its data, so every file is a deflate stream.
  const entry = is_folder ? new ZipPassThrough(name) : new ZipDeflate(name, options_for(file));
  const mode = is_folder ? MODES.folder : file.is_executable ? MODES.executable : MODES.file;
  // A zip's dates are in local time.
  const mtime = new Date(2000, 0, 1, 12);
  return Object.assign(entry, { os: UNIX, attrs: mode * 2 ** 16 + (is_folder ? DOS_FOLDER : 0), mtime });
}

export function* zip(contents: Contents): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((failure, chunk) => {
    if (failure) throw failure;
    ready.push(chunk);
  });
  for (const [name, file] of [...contents].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const entry = entry_for(name, file);
    archive.add(entry);
    let left = size_of(file);
    if (left === 0) entry.push(new Uint8Array(0), true);
    for (const chunk of chunks_of(file)) {
      left -= chunk.length;
      entry.push(chunk, left === 0);
      yield* ready.splice(0);
    }
  }
  archive.end();
  yield* ready;
}
