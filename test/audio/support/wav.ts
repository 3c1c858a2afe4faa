// Writers for WAV and AIFF files.

export function chunk(id: string, body: Uint8Array, order: 'LE' | 'BE' = 'LE'): Buffer {
  const header = Buffer.from(id.padEnd(8));
  header[`writeUInt32${order}`](body.length, 4);
  return Buffer.concat([header, body, Buffer.alloc(body.length % 2)]);
}

export function bytes_of(samples: ArrayBufferView): Buffer {
  return Buffer.from(samples.buffer, samples.byteOffset, samples.byteLength);
}

/** The samples' chunk is the last, and with no `extra` chunks they start at byte 44. */
export function wav(
  samples: ArrayBufferView,
  { rate = 44100, channels = 2, bits = 16, tag = 1, extra = [] as Buffer[] } = {},
): Buffer {
  const frame_bytes = (channels * bits) / 8;
  const format = Uint32Array.of(tag | (channels << 16), rate, rate * frame_bytes, frame_bytes | (bits << 16));
  return chunk(
    'RIFF',
    Buffer.concat([Buffer.from('WAVE'), chunk('fmt ', bytes_of(format)), ...extra, chunk('data', bytes_of(samples))]),
  );
}

/** Stereo, at 44,100 Hz. */
export function aiff(big_endian_samples: Buffer, bits = 16): Buffer {
  const common = Buffer.from('0002' + '00000000' + '0000' + '400eac44000000000000', 'hex');
  common.writeUInt32BE(big_endian_samples.length / (bits / 4), 2);
  common.writeUInt16BE(bits, 6);
  const data = Buffer.concat([Buffer.alloc(8), big_endian_samples]);
  const chunks = [chunk('COMM', common, 'BE'), chunk('NAME', Buffer.from('Tune'), 'BE'), chunk('SSND', data, 'BE')];
  return chunk('FORM', Buffer.concat([Buffer.from('AIFF'), ...chunks]), 'BE');
}

/** Stereo frames that all hold one value, for the default mixer. */
export function constant(value: number, ms: number): Int16Array {
  return new Int16Array(2 * Math.round(44.1 * ms)).fill(value);
}
