// The memory behind a Surface and its subsurfaces.
import { Buffer } from 'node:buffer';
import { error } from '../../base/errors.js';
import type { SurfaceState } from './surface_state.js';

/** What waits for a Store in the draw queue. */
export const enum Queued {
  nothing,
  reads,
  writes,
}

/** Pixels that are not made yet; see stencil.ts. */
export interface Stencil {
  readonly coverage: SurfaceState;
  expand(): Uint8Array;
}

const NO_WORDS = new Int32Array(0);

export class Store {
  /** Empty while a stencil stands in for them; `require_live` ends that. */
  declare bytes: Uint8Array;
  declare stencil: Stencil | null;
  /** How long the bytes were at first. A game can detach or shrink those that it holds. */
  declare readonly length: number;
  /** Whether the game can reach the bytes, and so would notice a delay in drawing to or from them. */
  declare held: boolean;
  /** Whether a window shows these very pixels. Every write clears it. */
  declare is_shown: boolean;
  declare queued: Queued;
  /** Its index among the queue's buffers, while it is queued. */
  declare slot: number;
  /** The bytes as four-byte pixels. Empty until `view_words`, which most Surfaces never need. */
  declare words: Int32Array;
  /** Why the memory may no longer be used, if so. */
  declare private retirement: string | null;

  constructor(bytes: Uint8Array, held: boolean) {
    this.bytes = bytes;
    this.stencil = null;
    this.length = bytes.length;
    this.held = held;
    this.is_shown = false;
    this.queued = Queued.nothing;
    this.slot = 0;
    this.words = NO_WORDS;
    this.retirement = null;
  }

  retire(reason: string): void {
    this.retirement = reason;
    this.words = NO_WORDS;
  }

  require_live(): void {
    if (this.retirement !== null) throw new error(this.retirement);
    if (this.stencil !== null) [this.bytes, this.stencil] = [this.stencil.expand(), null];
  }

  view_words(): void {
    const { bytes } = this;
    if (bytes.length >= 4) this.words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  }
}

/** Memory that may hold anything, for a result that is overwritten whole. */
export function uninitialised_bytes(length: number): Uint8Array {
  return Buffer.allocUnsafeSlow(length);
}
