// When a Surface is a recipe, and when it gets memory.
//
// Games make, change, blit and drop small Surfaces all frame long. Memory for each would cost more than painting it:
// V8 frees buffers late and in bursts, so each is cold, and the bursts are pauses. So a new Surface has no memory. It
// remembers what is drawn on it, and when it is blitted the addon paints the rows that it needs in scratch space. It
// settles, into memory of its own, when it is read or held, is used in a second batch, or outgrows the bounds below.
//
// A recipe may be painted at any later time, so the pictures that it is made from are frozen: a Surface whose picture
// is frozen moves to a copy before it is drawn on. Nothing needs to know whether a recipe is still alive, which in a
// blocking loop nothing could.
import {
  Kind,
  NONE,
  PLAIN,
  add_command,
  add_source,
  batch,
  close_pass,
  define,
  make_room,
  open_pass,
  pass,
  words,
} from './list.js';
import { Picture, memory_like } from './picture.js';
import type { Store } from './store.js';

/** The bounds of a recipe, with its inputs. */
export const MOST_LIST_WORDS = 2 ** 14;
const MOST_DEPTH = 8;
const MOST_COST = 2 ** 24;

/** A recipe may keep alive this many times its own pixels, and a little more for a small one. */
const KEEPS_TIMES = 3;
const KEEPS_BESIDES = 2048;
/** A JavaScript array's item. */
const BYTES_A_WORD = 8;

/**
 * A sheet of sprites is far larger than a flip of one, yet costs nothing to keep, since the game has it too. That cannot
 * be known, so keeping a large picture is paid for, once, from a budget. Each new Surface adds a small share of its
 * size, which bounds what dropped pictures can ever cost.
 */
const MOST_BUDGET = 2 ** 25;
const BUDGET_SHARE = 128;
let budget = MOST_BUDGET;

/** New memory costs about as much as painting its pixels this many times, and this many more. */
const MEMORY_COST_TIMES = 6;
const MEMORY_COST_BESIDES = 8192;
const USE_COST = 1024;

export function earn_budget(bytes: number): void {
  if (budget < MOST_BUDGET) budget += bytes / BUDGET_SHARE;
}

function may_keep(recipe: Picture, more_bytes: number): boolean {
  return recipe.kept_bytes + more_bytes <= KEEPS_TIMES * recipe.pitch * recipe.height + KEEPS_BESIDES;
}

/** Lists a copy of all of a picture, which has this number among the pictures, and this one among the sources. */
function add_whole_copy({ width, height }: Picture, picture_number: number, source_number: number): void {
  add_source(picture_number, NONE, 0, 0, width, height, PLAIN, 0);
  add_command(Kind.blit, 0, 0, width, height, source_number, 0);
}

/** Gives a Store memory that nothing else needs, with the same pixels once the batch has run. */
export function settle(store: Store): Picture {
  const old = store.picture;
  const fresh = memory_like(old, false);
  const { width, height } = old;
  if (old.bytes !== null) store.is_restless = true;
  if (width > 0 && height > 0) {
    if (old.painter !== null) {
      old.painter.paint(fresh.bytes!, 0, fresh.pitch);
    } else {
      make_room(old.list_words);
      open_pass(fresh, null);
      add_whole_copy(old, define(old), pass.source_count++);
    }
  }
  return (store.picture = fresh);
}

/** Counts a painting of a Store's recipe, and tells whether all so far have cost less than memory would. */
export function is_worth_painting(store: Store, cost: number): boolean {
  const { width, height } = store.picture;
  store.repainted += cost;
  return store.repainted <= MEMORY_COST_TIMES * width * height + MEMORY_COST_BESIDES;
}

/** The picture to draw from. */
export function source_picture(store: Store): Picture {
  const picture = store.live_picture();
  if (picture.bytes !== null) return picture;
  if (store.used_in === 0) store.used_in = batch.serial;
  else if (store.used_in !== batch.serial) return settle(store);
  else if (picture.painter === null && !is_worth_painting(store, picture.cost + USE_COST)) return settle(store);
  return picture;
}

/** Adds a picture to those that a recipe is made from, and gives its place among them. */
export function add_input(recipe: Picture, input: Picture): number {
  if (input === pass.picture) close_pass();
  input.is_frozen = true;
  recipe.list_words += input.list_words + 1;
  recipe.cost += input.cost;
  if (input.bytes === null && input.depth >= recipe.depth) recipe.depth = input.depth + 1;
  if (recipe.inputs !== null) return recipe.inputs.push(input) - 1;
  recipe.inputs = [input];
  return 0;
}

/** Whether a recipe can take a Store's picture as an input. If so, keeping it alive has been accounted for. */
export function admits(recipe: Picture, source: Store): boolean {
  const input = source.picture;
  if (input.bytes === null) {
    // A batch paints a painter's picture once, but each recipe that keeps it may be painted in a different batch.
    if (input.painter !== null && !is_worth_painting(source, input.cost)) return false;
    const fits = recipe.list_words + input.list_words <= MOST_LIST_WORDS && recipe.cost + input.cost <= MOST_COST;
    if (!fits || input.depth + 1 >= MOST_DEPTH || !may_keep(recipe, input.kept_bytes)) return false;
    recipe.kept_bytes += input.kept_bytes;
    return true;
  }
  if (input.is_paid_for) return true;
  const size = input.pitch * input.height;
  // What is drawn on again and again would be copied each time. Copying the smaller of the two is cheaper.
  if (source.held || (source.is_restless && size >= recipe.pitch * recipe.height)) return false;
  const is_affordable = may_keep(recipe, size);
  if ((input.is_frozen || !is_affordable) && size <= budget) {
    budget -= size;
    return (input.is_paid_for = true);
  }
  if (is_affordable) recipe.kept_bytes += size;
  return is_affordable;
}

/** Moves the records from `start` on out of the command list and into a recipe. */
export function remember(recipe: Picture, start: number, cost: number): void {
  const count = batch.end - start;
  const records = (recipe.records ??= new Array<number>(count));
  for (let from = start, to = recipe.record_count; from < batch.end;) records[to++] = words[from++];
  batch.end = start;
  recipe.record_count += count;
  recipe.list_words += count;
  recipe.kept_bytes += count * BYTES_A_WORD;
  recipe.cost += cost;
  recipe.listed_in = 0;
}

/** A recipe that starts as a copy of a painter's picture, which cannot itself be drawn on. */
function recipe_over(painted: Picture): Picture {
  const { width, height } = painted;
  const recipe = new Picture(width, height, painted.pitch, painted.format, null);
  make_room(0);
  const start = batch.end;
  add_whole_copy(painted, add_input(recipe, painted), recipe.source_count++);
  remember(recipe, start, width * height);
  return recipe;
}

/** The picture to draw on: memory that is not frozen, or a recipe that has room for more. */
export function target_picture(store: Store): Picture {
  const picture = store.live_picture();
  store.is_shown = false;
  if (picture.is_frozen) return settle(store);
  if (picture.bytes !== null) return picture;
  const is_young = store.used_in === 0 || store.used_in === batch.serial;
  const has_room = picture.list_words < MOST_LIST_WORDS && picture.cost <= MOST_COST && may_keep(picture, 0);
  if (!is_young || !has_room) return settle(store);
  return picture.painter === null ? picture : (store.picture = recipe_over(picture));
}
