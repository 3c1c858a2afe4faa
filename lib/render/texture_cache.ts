// A blocking game loop runs no finalizers, so nothing can tell when a Texture is dropped. Its pixels therefore live in
// JavaScript's memory, and the device holds only a copy, which is freed when it has gone undrawn for a while. If it is
// drawn after all, it is sent again, and then waited for longer. The same serves after the device is lost or replaced.
import { type Surface, format_of, height_of, width_of } from '../graphics/surface/index.js';
import type { Pair } from '../system/native.js';
import type { Commands } from './commands.js';
import type { Device } from './device.js';
import { Access, native } from './native.js';

// The cache's clock ticks at each frame, and in a game that shows none, whenever this much has been sent.
const BYTES_PER_TICK = 2 ** 25;
/** What the driver's own records of a texture are taken to cost. */
const OVERHEAD_BYTES = 2 ** 14;
const TICKS_PER_SWEEP = 4;
const FIRST_PATIENCE = 4;
const PATIENCE_GROWTH = 8;
const MOST_PATIENCE = 2048;

/** The pixels of a texture. */
export class TextureStore {
  readonly size: Pair;
  /** Of its copy on the device; 0 while there is none. */
  id = 0;
  /** Whether that copy has been drawn on, and so is newer than `surface`. */
  is_drawn_on = false;
  last_tick = 0;
  /** For how many ticks the copy is kept unused. */
  patience = 0;

  /** A negative `scale_mode` leaves the choice to SDL. */
  constructor(
    readonly surface: Surface,
    readonly access: Access,
    readonly scale_mode: number,
  ) {
    this.size = [width_of(surface), height_of(surface)];
  }
}

export class TextureCache {
  tick = 0;
  readonly #loaded = new Set<TextureStore>();
  #bytes_sent = 0;

  /** @param is_in_use Whether a store must stay on the device, however long it has not been asked for. */
  constructor(
    private readonly device: Device,
    private readonly commands: Commands,
    private readonly is_in_use: (store: TextureStore) => boolean,
  ) {}

  /** The id of a store's copy on the device. Making one may end the batch. */
  use(call: string, store: TextureStore): number {
    if (store.id === 0) this.#load(call, store);
    store.last_tick = this.tick;
    return store.id;
  }

  #load(call: string, store: TextureStore): void {
    if (this.#bytes_sent >= BYTES_PER_TICK) {
      this.advance(call);
      native.finish(this.device.window);
    }
    const { surface, size } = store;
    const id = this.device.create_texture(call, size, format_of(surface), store.access, store.scale_mode);
    try {
      this.device.write(call, id, surface);
    } catch (failure) {
      this.device.destroy_texture(id);
      throw failure;
    }
    store.id = id;
    // To free a target takes a read, for which the game must wait.
    const first_patience = FIRST_PATIENCE * (store.access === Access.target ? PATIENCE_GROWTH : 1);
    store.patience = Math.min(store.patience * PATIENCE_GROWTH || first_patience, MOST_PATIENCE);
    this.#loaded.add(store);
    this.#bytes_sent += 4 * size[0] * size[1] + OVERHEAD_BYTES;
  }

  advance(call: string): void {
    this.#bytes_sent = 0;
    if (++this.tick % TICKS_PER_SWEEP !== 0) return;
    for (const store of this.#loaded) {
      if (this.tick - store.last_tick <= store.patience || this.is_in_use(store)) continue;
      this.#save(call, store);
      this.drop(store);
    }
  }

  #save(call: string, store: TextureStore): void {
    this.commands.flush();
    if (store.is_drawn_on) this.device.read(call, store.id, store.surface);
  }

  /** Frees a store's copy, and forgets what was drawn on it. */
  drop(store: TextureStore): void {
    if (!this.#loaded.delete(store)) return;
    this.commands.flush();
    this.device.destroy_texture(store.id);
    [store.id, store.is_drawn_on] = [0, false];
  }

  /** Frees every copy. A device that has been lost cannot be asked what was drawn on them. */
  clear(call: string, is_lost: boolean): void {
    for (const store of this.#loaded) {
      if (!is_lost) this.#save(call, store);
      this.drop(store);
    }
  }
}
