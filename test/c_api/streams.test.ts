import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { compile_probe, load_addon } from './addons.js';

const api = load_addon(compile_probe());
const [CAN_READ, CAN_CLOSE, READABLE, WRITABLE, HERE] = [1, 16, 13, 14, -1];

/** A file in memory that, like a pipe, takes at most three bytes a write. */
class TextFile {
  position = 0;
  is_closed = false;
  constructor(public text = '') {}
  read(size: number) {
    const part = this.text.slice(this.position, this.position + size);
    this.position += part.length;
    return Buffer.from(part);
  }
  write(bytes: Uint8Array) {
    this.text += Buffer.from(bytes.subarray(0, 3)).toString();
    return Math.min(bytes.length, 3);
  }
  seek(offset: number, whence = 0) {
    this.position = [0, this.position, this.text.length][whence] + offset;
  }
  tell = () => this.position;
  close = () => void (this.is_closed = true);
}

describe('is_stream and stream_abilities', () => {
  it('tell which methods there are', () => {
    const reader = { read: () => null, close() {} };

    expect(api.is_stream(new TextFile(), READABLE | WRITABLE)).toBe(true);
    expect([CAN_READ, READABLE, WRITABLE].map((bits) => api.is_stream(reader, bits))).toEqual([true, false, false]);
    expect(api.is_stream(null, CAN_READ)).toBe(false);
    expect(api.stream_abilities(api.new_stream(reader))).toBe(CAN_READ | CAN_CLOSE);
  });

  it('leave a path to other calls', () => {
    expect(() => api.new_stream('save.dat')).toThrow('tsgame_api.new_stream: file must be a file-like object');
  });
});

describe.each([
  ["the file's own thread", 0],
  ['another thread', 1],
])('a stream, on %s', (_where, threaded) => {
  function read(stream: unknown, offset: number, size: number): string {
    const buffer = Buffer.alloc(size);
    return buffer.toString('utf8', 0, api.stream_read<number>(stream, threaded, offset, buffer));
  }

  it('reads from where it is or from an offset, until the end', () => {
    const stream = api.new_stream(new TextFile('abcdef'));

    expect([HERE, HERE, HERE, 0, 3].map((offset) => read(stream, offset, 4))).toEqual([
      'abcd',
      'ef',
      '',
      'abcd',
      'def',
    ]);
  });

  it('writes everything, however little the file takes at once', () => {
    const file = new TextFile();

    expect(api.stream_write(api.new_stream(file), threaded, Buffer.from('one two three'))).toBe(0);

    expect(file.text).toBe('one two three');
  });

  it.each([
    [2 ** 33, 0, 2 ** 33],
    [1, 1, 3],
    [-1, 2, 5],
  ])('seeks %i with whence %i, and tells %i', (offset, whence, position) => {
    const stream = api.new_stream(Object.assign(new TextFile('abcdef'), { position: 2 }));

    api.stream_seek(stream, threaded, offset, whence);

    expect(api.stream_tell(stream, threaded)).toBe(position);
  });

  it('shares its file with a clone, which outlives it, and closes only when asked', () => {
    const file = new TextFile('abcdef');
    const stream = api.new_stream(file);
    const clone = api.stream_clone(stream);
    read(stream, HERE, 2);

    api.stream_free(stream, threaded);

    expect([read(clone, HERE, 2), file.is_closed]).toEqual(['cd', false]);
    expect([api.stream_close(clone, threaded), file.is_closed]).toEqual([0, true]);
    api.stream_free(clone, threaded);
    expect(api.serve_streams(0)).toBe(true);
  });

  it.each<[string, object, string]>([
    ['stream_read', { read: () => JSON.parse('{') }, 'JSON'],
    ['stream_read', { read: () => new Uint8Array(9) }, 'the length that read(4) gives must be at most 4, got 9'],
    ['stream_read', { read: () => 'text' }, 'the result of read() must be bytes'],
    ['stream_write', {}, 'tsgame_api.stream_write: the file has no write()'],
    ['stream_seek', {}, 'the file has no seek()'],
    ['stream_tell', { tell: () => -5 }, 'the result of tell() must be from 0'],
    ['stream_close', {}, 'the file has no close()'],
  ])('reports the failure of %s on %o', (entry, file, message) => {
    const stream = api.new_stream(file);
    const call = () => api[entry](stream, threaded, HERE, Buffer.alloc(4));

    if (threaded) expect(call()).toBe(-1);
    else expect(call).toThrow(message);

    expect(api.stream_error(stream)).toContain(message);
  });

  it("lets the file's methods pump events", () => {
    pygame.display.init();
    const stream = api.new_stream({ tell: () => (pygame.event.pump(), 7) });

    expect([api.stream_tell(stream, threaded), api.stream_error(stream)]).toEqual([7, '']);
    pygame.quit();
  });
});
