// A blocking game loop runs no finalizers, so tsgame cannot tell when a Texture is garbage. Its pixels therefore live
// in JavaScript's memory, and the device holds only a copy, which is freed after it has not been drawn for a while. If
// the Texture is drawn again, it is uploaded again and kept for longer. The same mechanism recovers from a lost device.
import { type Surface, format_of, height_of, width_of } from '../graphics/surface/index.js';
import type { Pair } from '../system/native.js';
import type { Commands } from './commands.js';
import type { Device } from './device.js';
import { Access, native } from './native.js';

// The cache's clock ticks at each frame. It also ticks for each time this many bytes of new Textures are created, which
// bounds the garbage in a long frame. Drawing existing Textures makes no garbage, so any number of them stay loaded.
const BYTES_PER_TICK = 2 ** 25;
/** An estimate of the driver's own memory for each texture. */
const OVERHEAD_BYTES = 2 ** 14;
const TICKS_PER_SWEEP = 4;
const MAX_SEARCHES = 256;
const FIRST_IDLE_LIMIT = 4;
const IDLE_LIMIT_GROWTH = 8;
const MAX_IDLE_LIMIT = 2048;

/** A texture's pixels, and the state of its copy on the device. */
export class TextureState {
  readonly size: Pair;
  /** The id of the copy, or 0 while there is none. */
  id = 0;
  /** Whether that copy has been drawn on, and so is newer than `surface`. */
  is_drawn_on = false;
  last_tick = 0;
  /** How many ticks the copy is kept without being used. */
  idle_limit = 0;

  /** A negative `scale_mode` leaves the choice to SDL. */
  constructor(
    readonly surface: Surface,
    readonly access: Access,
    readonly scale_mode: number,
  ) {
    this.size = [width_of(surface), height_of(surface)];
  }
}

interface CacheUser {
  /** Whether a texture must stay on the device, however long it has been idle. */
  is_using(texture: TextureState): boolean;
  /** Is called when the copies of all targets have been freed, including those in use. */
  targets_freed(): void;
}

export class TextureCache {
  tick = 0;
  readonly #loaded = new Set<TextureState>();
  #bytes_created = 0;

  constructor(
    private readonly device: Device,
    private readonly commands: Commands,
    private readonly user: CacheUser,
  ) {}

  note_created(call: string, { size }: TextureState): void {
    this.#bytes_created += 4 * size[0] * size[1] + OVERHEAD_BYTES;
    if (this.#bytes_created < BYTES_PER_TICK) return;
    this.advance(call);
    native.finish(this.device.window_id);
  }

  /** The id of a texture's copy on the device. It is uploaded if there is none. */
  use(call: string, texture: TextureState): number {
    if (texture.id === 0) this.#load(call, texture);
    texture.last_tick = this.tick;
    return texture.id;
  }

  #load(call: string, texture: TextureState): void {
    const { surface, size } = texture;
    const id = this.device.create_texture(call, size, format_of(surface), texture.access, texture.scale_mode);
    try {
      this.device.write(call, id, surface);
    } catch (failure) {
      this.device.destroy_texture(id);
      throw failure;
    }
    texture.id = id;
    // Freeing a target needs a slow read from the device, so targets are kept longer.
    const first_limit = FIRST_IDLE_LIMIT * (texture.access === Access.target ? IDLE_LIMIT_GROWTH : 1);
    texture.idle_limit = Math.min(texture.idle_limit * IDLE_LIMIT_GROWTH || first_limit, MAX_IDLE_LIMIT);
    this.#loaded.add(texture);
  }

  /** Frees the copies that have been idle for too long. It must not be called in the middle of a draw. */
  advance(call: string): void {
    this.#bytes_created = 0;
    if (++this.tick % TICKS_PER_SWEEP !== 0) return;
    const loaded = [...this.#loaded];
    const idle = loaded.filter(
      (texture) => this.tick - texture.last_tick > texture.idle_limit && !this.user.is_using(texture),
    );
    // For each texture that it frees, SDL's software renderer searches a list of all that were drawn on the same target.
    // Freeing the targets first discards those lists.
    const frees_targets = idle.length > MAX_SEARCHES && this.device.name === 'software';
    const targets = frees_targets ? loaded.filter(({ access }) => access === Access.target) : [];
    for (const texture of [...targets, ...idle]) {
      this.#save(call, texture);
      this.drop(texture);
    }
    if (frees_targets) this.user.targets_freed();
  }

  #save(call: string, texture: TextureState): void {
    this.commands.flush();
    if (texture.is_drawn_on) this.device.read(call, texture.id, texture.surface);
  }

  /** Frees a texture's copy, and discards what was drawn on it. */
  drop(texture: TextureState): void {
    if (!this.#loaded.delete(texture)) return;
    this.commands.flush();
    this.device.destroy_texture(texture.id);
    [texture.id, texture.is_drawn_on] = [0, false];
  }

  /**
   * Has targets uploaded again, if JavaScript has their latest pixels. The others are left for the game to draw again,
   * which it may have done already: the device reports its loss a frame late.
   */
  drop_unchanged_targets(): void {
    for (const texture of this.#loaded)
      if (texture.access === Access.target && !texture.is_drawn_on) this.drop(texture);
  }

  /** Frees every copy. What was drawn on targets is read back first, unless the device is lost. */
  clear(call: string, is_lost: boolean): void {
    for (const texture of this.#loaded) {
      if (!is_lost) this.#save(call, texture);
      this.drop(texture);
    }
  }
}
