// The draw queue.
//
// Blits, fills and shapes to one target gather here, already clipped, and cross into the addon together: that saves a
// call each, and lets several threads paint. Nobody can tell, because whatever could observe the delay comes through
// `before_read` or `before_write`, and memory that the game holds is never left waiting.
//
// native/queue/commands.h describes the records.
import { addon } from '../../base/addon.js';
import { error } from '../../base/errors.js';
import { Queued, type Store } from './store.js';
import type { SurfaceState } from './surface_state.js';

const native = addon<{
  run(commands: Int32Array, words: number, entries: Int32Array, entry_count: number, buffers: Uint8Array[]): void;
}>('queue');

const enum Kind {
  blit,
  fill,
}

const COMMAND_WORDS = 7;
const ENTRY_WORDS = 12;
const MAX_WORDS = 2 ** 17;
const MAX_ENTRIES = 1024;
/** A waiting source cannot be collected, so a batch ends once it keeps this much memory alive. */
const MAX_SOURCE_BYTES = 2 ** 24;

/** The batch's commands. A shape's tracer appends to them, between `open_batch` and `commit_to`. */
export const commands = new Int32Array(MAX_WORDS);
const entries = new Int32Array(MAX_ENTRIES * ENTRY_WORDS);

const batch = {
  target: null as SurfaceState | null,
  words: 0,
  /** The Surface of each entry; the target is the first. */
  surfaces: [] as SurfaceState[],
  buffers: [] as Uint8Array[],
  source_bytes: 0,
  /** Whether the command being added must run before its call returns. */
  urgent: false,
};

/** Paints all that waits. */
function flush(): void {
  const { surfaces, buffers, words } = batch;
  try {
    if (words > 0) native.run(commands, words, entries, surfaces.length, buffers);
  } finally {
    for (const surface of surfaces) {
      surface._entry = 0;
      surface._store.queued = Queued.nothing;
    }
    batch.target = null;
    batch.words = batch.source_bytes = 0;
    batch.surfaces = [];
    batch.buffers = [];
  }
}

export function before_read(store: Store): void {
  if (store.queued === Queued.writes) flush();
}

export function before_write(store: Store): void {
  store.is_shown = false;
  if (store.queued !== Queued.nothing) flush();
}

/** Captures a Surface's layout and state. */
function add_entry(surface: SurfaceState, role: Queued, flags: number): number {
  const store = surface._store;
  if (store.queued === Queued.nothing) {
    store.require_live();
    store.queued = role;
    store.slot = batch.buffers.push(store.bytes) - 1;
    if (role === Queued.reads) batch.source_bytes += store.bytes.length;
  }
  const index = batch.surfaces.push(surface) - 1;
  const at = index * ENTRY_WORDS;
  entries[at] = store.slot;
  entries[at + 1] = surface._offset;
  entries[at + 2] = surface._width;
  entries[at + 3] = surface._height;
  entries[at + 4] = surface._pitch;
  entries[at + 5] = surface._format.id;
  entries[at + 6] = surface._palette ? batch.buffers.push(surface._palette) - 1 : 0;
  entries[at + 7] = surface._blends ? 1 : 0;
  entries[at + 8] = surface._alpha;
  entries[at + 9] = surface._key < 0 ? 0 : 1;
  entries[at + 10] = surface._key;
  entries[at + 11] = flags;
  return index;
}

function begin(target: SurfaceState): void {
  flush();
  add_entry(target, Queued.writes, 0);
  target._store.is_shown = false;
  batch.target = target;
  batch.urgent = target._store.held;
}

/** Makes sure of a batch for this target with room for a command, and gives where that goes. */
export function open_batch(target: SurfaceState): number {
  if (target !== batch.target || batch.words > MAX_WORDS - COMMAND_WORDS) begin(target);
  return batch.words;
}

/** Accepts the commands up to a word. */
export function commit_to(words: number): void {
  batch.words = words;
  if (batch.urgent) flush();
}

function add_source(target: SurfaceState, source: SurfaceState, flags: number): void {
  const store = source._store;
  // The addon runs a batch with an aliased source on one thread, so such a blit goes alone.
  const goes_alone = store.held || store === target._store;
  if (goes_alone || batch.surfaces.length === MAX_ENTRIES || batch.source_bytes > MAX_SOURCE_BYTES) begin(target);
  batch.urgent ||= goes_alone;
  source._entry = add_entry(source, Queued.reads, flags);
  source._entry_flags = flags;
}

function add_command(kind: Kind, x: number, y: number, w: number, h: number, paint: number, detail: number): void {
  const at = batch.words;
  commands[at] = kind;
  commands[at + 1] = x;
  commands[at + 2] = y;
  commands[at + 3] = w;
  commands[at + 4] = h;
  commands[at + 5] = paint;
  commands[at + 6] = detail;
  commit_to(at + COMMAND_WORDS);
}

/** The box is not empty, and lies inside the target and, moved to (u, v), inside the source. */
export function queue_blit(
  target: SurfaceState,
  x: number,
  y: number,
  w: number,
  h: number,
  source: SurfaceState,
  u: number,
  v: number,
  flags: number,
): void {
  if ((target._locks | source._locks) !== 0) throw new error('Surface.blit: a Surface is locked; call unlock() first');
  open_batch(target);
  if (source._entry === 0 || source._entry_flags !== flags) add_source(target, source, flags);
  add_command(Kind.blit, x, y, w, h, source._entry - 1, u | (v << 16));
}

/** The box is not empty, and lies inside the target. */
export function queue_fill(
  target: SurfaceState,
  x: number,
  y: number,
  w: number,
  h: number,
  pixel: number,
  flags: number,
): void {
  open_batch(target);
  add_command(Kind.fill, x, y, w, h, pixel, flags);
}

/** Call before changing a Surface's alpha, key or palette. Its waiting blits keep what they captured. */
export function before_state_change(surface: SurfaceState): void {
  if (surface === batch.target) flush();
  surface._entry = 0;
}
