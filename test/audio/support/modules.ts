// Writers for tracker modules. Each has two orders of half a second: a looped sine at 440 Hz, then an octave higher.

/** Two cycles, which at a tracker's 8,363 samples a second are at 440 Hz. */
const SINE = Int8Array.from({ length: 38 }, (_, i) => Math.round(120 * Math.sin((2 * Math.PI * i) / 19)));
/** At one tick a row, 32 rows of this tempo last half a second. */
const TEMPO = 160;
const LAST_ROW = 31;

function block(size: number, fields: Record<number, string | ArrayLike<number>>): Buffer {
  const bytes = Buffer.alloc(size);
  for (const [offset, value] of Object.entries(fields))
    bytes.set(typeof value === 'string' ? Buffer.from(value) : value, Number(offset));
  return bytes;
}

/** With `endless`, the last row jumps back to the first order, as much game music does. */
export function mod({ endless = false } = {}): Buffer {
  const header = block(1084, { 0: 'Tune', 42: [0, 19, 0, 64, 0, 0, 0, 19], 950: [2, 127, 0, 1], 1080: 'M.K.' });
  const pattern = (period: number, last_effect: number): Buffer =>
    block(1024, { 0: [period >> 8, period & 255, 0x1f, 1, 0, 0, 0x0f, TEMPO], [16 * LAST_ROW + 2]: [last_effect] });
  const [pattern_break, position_jump] = [0x0d, 0x0b];
  return Buffer.concat([
    header,
    pattern(428, pattern_break),
    pattern(214, endless ? position_jump : pattern_break),
    Buffer.from(SINE.buffer),
  ]);
}

/** `restart` is the order from which it repeats. */
export function xm({ restart = 0 } = {}): Buffer {
  const header = block(336, {
    0: 'Extended Module: Tune',
    37: '\x1aFastTracker v2.00   ',
    58: [4, 1, 20, 1, 0, 0, 2, 0, restart, 0, 2, 0, 2, 0, 1, 0, 1, 0, 1, 0, TEMPO, 0, 0, 1],
  });
  const pattern = (note: number): Buffer => {
    const cells = [0x83, note, 1, ...Array<number>(2 * LAST_ROW + 1).fill(0x80)];
    return Buffer.from([9, 0, 0, 0, 0, LAST_ROW + 1, 0, cells.length, 0, ...cells]);
  };
  const instrument = block(263, { 0: [7, 1], 27: [1, 0, 40] });
  const sample = block(40, { 0: [SINE.length], 8: [SINE.length], 12: [64, 0, 1, 0] });
  const deltas = Buffer.from(SINE.map((value, i) => value - (SINE[i - 1] ?? 0)).buffer);
  return Buffer.concat([header, pattern(49), pattern(61), instrument, sample, deltas]);
}

export function s3m(): Buffer {
  const pattern = (note: number): number[] => {
    const rows = [
      0x20,
      note,
      1,
      ...Array<number>(LAST_ROW).fill(0),
      0x80,
      3,
      0,
      ...Array<number>(64 - LAST_ROW).fill(0),
    ];
    return [rows.length + 2, 0, ...rows];
  };
  // Parts are found by their offsets, in units of 16 bytes.
  return block(400, {
    0: 'Tune',
    28: [0x1a, 16, 0, 0, 2, 0, 1, 0, 2, 0, 0, 0, 0x20, 0x13, 2],
    44: 'SCRM',
    48: [64, 1, TEMPO, 0xb0],
    64: [0, 8, ...Array<number>(30).fill(255)],
    96: [0, 1, 7, 0, 12, 0, 17, 0],
    112: block(80, {
      0: [1],
      14: [22],
      16: [SINE.length],
      24: [SINE.length],
      28: [64, 0, 0, 1, 0xab, 0x20],
      76: 'SCRS',
    }),
    192: pattern(0x40),
    272: pattern(0x50),
    352: Array.from(SINE, (value) => value + 128),
  });
}

export function impulse_tracker(): Buffer {
  const pattern = (note: number): number[] => [LAST_ROW + 5, 0, LAST_ROW + 1, 0, 0, 0, 0, 0, 0x81, 3, note, 1];
  return block(448, {
    0: 'IMPMTune',
    32: [2, 0, 0, 0, 1, 0, 2, 0, 0x14, 2, 0x14, 2, 9, 0, 0, 0, 128, 48, 1, TEMPO, 128],
    128: [64],
    192: [0, 1, 208, 0, 0, 0, 32, 1, 0, 0, 80, 1],
    208: block(80, {
      0: 'IMPS',
      17: [64, 0x11, 64],
      46: [1, 0, SINE.length],
      56: [SINE.length, 0, 0, 0, 0xab, 0x20],
      72: [128, 1],
    }),
    288: pattern(60),
    336: pattern(72),
    384: SINE,
  });
}
