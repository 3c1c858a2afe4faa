// Extracts a few files from a gzipped tar, without keeping the rest in memory.
import { createGunzip } from 'node:zlib';

const BLOCK = 512;
/** Far more than any file that is wanted, and a damaged header may claim any size. */
const MAX_FILE_BYTES = 2 ** 29;

/** Rejects if the archive is damaged. */
export async function untar(archive: Buffer, wanted: RegExp): Promise<[name: string, bytes: Uint8Array][]> {
  const chunks = createGunzip().end(archive)[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);

  /** Consumes the next bytes, and copies them to `into` if it is given. */
  async function read(length: number, into?: Buffer): Promise<void> {
    for (let done = 0; done < length;) {
      if (rest.length === 0) {
        const next = await chunks.next();
        if (next.done) throw new Error('the archive is cut short');
        rest = next.value as Buffer;
      }
      const count = Math.min(rest.length, length - done);
      if (into) rest.copy(into, done, 0, count);
      [rest, done] = [rest.subarray(count), done + count];
    }
  }

  const [header, files] = [Buffer.alloc(BLOCK), [] as [string, Uint8Array][]];
  const field = (start: number, size: number): string => header.toString('latin1', start, start + size).split('\0')[0];
  for (await read(BLOCK, header); header[0]; await read(BLOCK, header)) {
    const [name, size] = [field(0, 100), parseInt(field(124, 12), 8)];
    if (!(size >= 0 && size <= MAX_FILE_BYTES)) throw new Error('the archive has a damaged header');
    // Offset 345 is the prefix of a long path, which no wanted file has.
    const bytes = field(156, 1) === '0' && field(345, 155) === '' && wanted.test(name) ? Buffer.alloc(size) : undefined;
    await read(size, bytes);
    await read((BLOCK - (size % BLOCK)) % BLOCK);
    if (bytes) files.push([name, bytes]);
  }
  return files;
}
