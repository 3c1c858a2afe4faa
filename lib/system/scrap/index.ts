/**
 * The clipboard.
 *
 * @module
 */
// SDL's clipboard holds only text. Other data stays in this process, for as long as the clipboard's text is ours.
import { type BytesLike, complaint, read_bytes, read_int_in, read_text } from '../../base/check.js';
import { SCRAP_CLIPBOARD, SCRAP_SELECTION, SCRAP_TEXT } from '../../base/constants/devices.js';
import { ValueError, error } from '../../base/errors.js';
import { ask } from '../answers.js';
import { check_status, video } from '../native.js';
import { require_video } from '../video.js';
import { type Claim, scrap } from './state.js';

const TEXT_TYPES = [`${SCRAP_TEXT};charset=utf-8`, SCRAP_TEXT];
/** X11 ends a process that hands over more than one request can hold. */
const MAX_TEXT_BYTES = 2 ** 23;

function require_scrap(call: string): void {
  if (!scrap.is_running) throw new error(`${call}: scrap system not initialized; call scrap.init() first`);
}

/** For our own bookkeeping. A recording is to hold only the text that the game has asked for: see `seen_text`. */
function text_on(board: number): string {
  // eslint-disable-next-line no-restricted-syntax -- Each caller passes what it learns through `ask`.
  return video.get_clipboard(board === SCRAP_SELECTION);
}

function seen_text(board: number): string {
  return ask('clipboard_text', board, () => text_on(board));
}

function has_text_on(board: number): boolean {
  return ask('clipboard_has_text', board, () => text_on(board) !== '');
}

/** The game's claim, unless another program has copied something since. */
function claim_on(board: number): Claim | undefined {
  if (!ask('clipboard_is_ours', board, () => scrap.claims.get(board)?.text === text_on(board)))
    scrap.claims.delete(board);
  return scrap.claims.get(board);
}

function place_text(call: string, board: number, text: string): Claim {
  if (Buffer.byteLength(text) > MAX_TEXT_BYTES) {
    throw new ValueError(complaint(call, 'text', `at most ${MAX_TEXT_BYTES} bytes long`, text));
  }
  const data = claim_on(board)?.data ?? new Map<string, Uint8Array>();
  check_status(call, video.set_clipboard(board === SCRAP_SELECTION, text));
  const claim = { text: text_on(board), data };
  scrap.claims.set(board, claim);
  return claim;
}

/** Starts the module, after the display. `put_text`, `get_text` and `has_text` do not need it. */
export function init(): void {
  require_video('scrap.init');
  scrap.is_running = true;
}

/** Whether the module is running. It stops with the display. */
export function get_init(): boolean {
  return scrap.is_running;
}

/** The clipboard's data of a type, such as `SCRAP_TEXT`, or null. Text is UTF-8. */
export function get(data_type: string): Uint8Array | null {
  const type = read_text('scrap.get', 'data_type', data_type);
  require_scrap('scrap.get');
  if (!TEXT_TYPES.includes(type)) return claim_on(scrap.mode)?.data.get(type)?.slice() ?? null;
  const text = seen_text(scrap.mode);
  return text === '' ? null : new TextEncoder().encode(text);
}

/** The types of data on the clipboard. */
export function get_types(): string[] {
  require_scrap('scrap.get_types');
  return [...(has_text_on(scrap.mode) ? TEXT_TYPES : []), ...(claim_on(scrap.mode)?.data.keys() ?? [])];
}

/** Puts data on the clipboard. Text reaches other programs; any other type, only this one. */
export function put(data_type: string, data: BytesLike | string): void {
  const call = 'scrap.put';
  const type = read_text(call, 'data_type', data_type);
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : read_bytes(call, 'data', data).slice();
  require_scrap(call);
  // Text copied from C may come with its terminator.
  if (TEXT_TYPES.includes(type)) place_text(call, scrap.mode, new TextDecoder().decode(bytes).split('\0', 1)[0]);
  else (claim_on(scrap.mode) ?? place_text(call, scrap.mode, text_on(scrap.mode))).data.set(type, bytes);
}

/** Whether the clipboard has data of a type. */
export function contains(data_type: string): boolean {
  const type = read_text('scrap.contains', 'data_type', data_type);
  require_scrap('scrap.contains');
  return get_types().includes(type);
}

/** Whether the clipboard holds something other than what the game put there. */
export function lost(): boolean {
  require_scrap('scrap.lost');
  return claim_on(scrap.mode) === undefined;
}

/** Chooses between `SCRAP_CLIPBOARD` and `SCRAP_SELECTION`, the text that the middle button pastes on Linux. */
export function set_mode(new_mode: number): void {
  const board = read_int_in('scrap.set_mode', 'mode', new_mode, SCRAP_CLIPBOARD, SCRAP_SELECTION);
  require_scrap('scrap.set_mode');
  scrap.mode = board;
}

/** Puts text on the system's clipboard. */
export function put_text(text: string): void {
  const call = 'scrap.put_text';
  read_text(call, 'text', text);
  require_video(call);
  place_text(call, SCRAP_CLIPBOARD, text);
}

/** The text on the system's clipboard, or ''. */
export function get_text(): string {
  require_video('scrap.get_text');
  return seen_text(SCRAP_CLIPBOARD);
}

/** Whether the system's clipboard has text. */
export function has_text(): boolean {
  require_video('scrap.has_text');
  return has_text_on(SCRAP_CLIPBOARD);
}
