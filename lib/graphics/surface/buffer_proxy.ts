import ndarray, { type NdArray } from 'ndarray';
import { type BytesLike, complaint, has_lost_memory, read_bytes, read_int } from '../../base/check.js';
import { IndexError, ValueError, error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { pixels } from '../queue/pixels.js';
import { SurfaceState } from './surface_state.js';
import type { Surface } from './surface.js';

/** The items of a BufferProxy, indexed by its shape. */
export type BufferArray = NdArray<Uint8Array | Uint16Array | Uint32Array>;

/** What {@link Surface.get_view} can show: bytes, pixels in a line, pixels by x and y, RGB by x and y, or a channel. */
export type ViewKind = '0' | '1' | '2' | '3' | 'r' | 'g' | 'b' | 'a' | 'R' | 'G' | 'B' | 'A' | 0 | 1 | 2 | 3;

/** Items of `item_bytes` each, from byte `first` on. Strides are in bytes. */
interface Shape {
  shape: number[];
  strides: number[];
  item_bytes: number;
  first: number;
}

function held_bytes(surface: SurfaceState): Uint8Array {
  const [bytes, offset, , height, pitch] = pixels(surface, 'hold');
  return bytes.subarray(offset, offset + pitch * height);
}

/**
 * The live memory of a Surface or any other buffer. It is a Uint8Array, so it goes wherever bytes do.
 *
 * @example
 * const view = screen.get_view('3');
 * view.array.set(10, 20, 0, 255); // The red of pixel (10, 20).
 */
export class BufferProxy<Parent extends Surface | BytesLike = Surface | BytesLike> extends Uint8Array {
  /** Whose memory this is. */
  declare readonly parent: Parent;
  #shape: Shape;

  /** @internal */
  static get [Symbol.species](): Uint8ArrayConstructor {
    return Uint8Array;
  }

  /** Shows all the bytes of `parent`. */
  constructor(parent: Parent) {
    const memory = parent instanceof SurfaceState ? held_bytes(parent) : read_bytes('BufferProxy', 'parent', parent);
    super(memory.buffer as ArrayBuffer, memory.byteOffset, memory.length);
    Object.defineProperty(this, 'parent', { value: parent, configurable: true });
    this.#shape = { shape: [memory.length], strides: [1], item_bytes: 1, first: 0 };
  }

  /** @internal */
  _shaped(shape: Shape): this {
    this.#shape = shape;
    return Object.defineProperty(this, 'length', { value: shape.shape.reduce((a, b) => a * b, shape.item_bytes) });
  }

  /** The number of items along each axis. */
  get shape(): number[] {
    return [...this.#shape.shape];
  }

  /** The bytes from one item to the next along each axis. */
  get strides(): number[] {
    return [...this.#shape.strides];
  }

  /** The items as a live ndarray. Three-byte pixels have no typed array: use the view '3' for them. */
  get array(): BufferArray {
    const { shape, strides, item_bytes, first } = this.#shape;
    if (has_lost_memory(this)) throw new error('BufferProxy.array: the buffer was detached or shrunk');
    if (item_bytes === 3 || [this.byteOffset, ...strides].some((bytes) => bytes % item_bytes)) {
      throw new ValueError("BufferProxy.array: no typed array fits these pixels; use get_view('3') or get_buffer()");
    }
    const Items = item_bytes === 1 ? Uint8Array : item_bytes === 2 ? Uint16Array : Uint32Array;
    const items = new Items(this.buffer as ArrayBuffer, this.byteOffset, Math.floor(this.byteLength / item_bytes));
    return ndarray(
      items,
      [...shape],
      strides.map((bytes) => bytes / item_bytes),
      first,
    );
  }

  /** A copy of the bytes. */
  get raw(): Uint8Array {
    return this.#whole('BufferProxy.raw').slice();
  }

  /** Stores bytes from an offset on. */
  write(buffer: BytesLike, offset?: number | { offset?: number }): void;
  write(buffer: BytesLike, ...rest: unknown[]): void {
    const call = 'BufferProxy.write';
    const [given = 0] = read_optionals(call, ['offset'], rest);
    const offset = read_int(call, 'offset', given);
    const [bytes, whole] = [read_bytes(call, 'buffer', buffer), this.#whole(call)];
    if (bytes.length > whole.length)
      throw new ValueError(complaint(call, 'buffer', `at most ${whole.length} bytes long`, buffer));
    if (offset < 0 || offset + bytes.length > whole.length) {
      throw new IndexError(complaint(call, 'offset', `from 0 to ${whole.length - bytes.length}`, given));
    }
    whole.set(bytes, offset);
  }

  #whole(call: string): Uint8Array {
    if (this.length !== this.byteLength) throw new ValueError(`${call}: this view has gaps; use get_buffer()`);
    return read_bytes(call, 'this', this);
  }
}

function shape_of(call: string, surface: SurfaceState, kind: unknown): Shape {
  const { _width: width, _height: height, _pitch: pitch } = surface;
  const { bytes, shifts, has_alpha, depth } = surface._format;
  const require = (is_met: boolean, needs: string): void => {
    if (!is_met)
      throw new ValueError(
        `${call}: the view '${String(kind)}' needs ${needs}, and this Surface has ${depth} bits and a pitch of ${pitch}`,
      );
  };
  const name = typeof kind === 'string' || typeof kind === 'number' ? String(kind).toLowerCase() : null;
  const by_xy = { shape: [width, height], strides: [bytes, pitch], item_bytes: 1, first: 0 };
  switch (name) {
    case '0':
    case '1': {
      require(pitch === width * bytes, 'rows without padding');
      const item_bytes = name === '0' ? 1 : bytes;
      return { shape: [(pitch * height) / item_bytes], strides: [item_bytes], item_bytes, first: 0 };
    }
    case '2':
      return { ...by_xy, item_bytes: bytes };
    case '3':
      require(bytes >= 3, '24 or 32 bits');
      return {
        shape: [width, height, 3],
        strides: [bytes, pitch, (shifts[1] - shifts[0]) / 8],
        item_bytes: 1,
        first: shifts[0] / 8,
      };
    case 'r':
    case 'g':
    case 'b':
    case 'a':
      require(bytes >= 3 && (has_alpha || name !== 'a'), name === 'a' ? '32 bits with alpha' : '24 or 32 bits');
      return { ...by_xy, first: shifts['rgba'.indexOf(name)] / 8 };
    default:
      throw new (name === null ? TypeError : ValueError)(
        complaint(call, 'kind', "'0', '1', '2', '3', 'r', 'g', 'b' or 'a'", kind),
      );
  }
}

export function view_of(surface: Surface, kind: unknown): BufferProxy<Surface> {
  const shape = shape_of('Surface.get_view', surface, kind);
  return new BufferProxy(surface)._shaped(shape);
}
