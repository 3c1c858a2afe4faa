/** Recomputes each page's checksum. Decoders skip a page whose checksum is wrong, so they would never see the damage. */
export function fix_checksums(file: Buffer): Buffer {
  for (let start = 0; file.toString('latin1', start, start + 4) === 'OggS' && start + 27 <= file.length;) {
    const segments = file.subarray(start + 27, start + 27 + file[start + 26]);
    const page = file.subarray(
      start,
      segments.reduce((end, size) => end + size, start + 27 + segments.length),
    );
    let sum = 0;
    for (const byte of page.fill(0, 22, 26)) {
      sum ^= byte << 24;
      for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? 0x04c11db7 : 0);
    }
    page.writeInt32LE(sum, 22);
    start += page.length;
  }
  return file;
}
