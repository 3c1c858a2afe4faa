/**
 * The clipboard.
 *
 * @module
 */
// SDL's clipboard holds only text. Other data is kept in this process, until another program changes the text.
import { type BytesLike, complaint, read_bytes, read_int_in, read_text } from '../../base/check.js';
import { SCRAP_CLIPBOARD, SCRAP_SELECTION, SCRAP_TEXT } from '../../base/constants/devices.js';
import { ValueError, error } from '../../base/errors.js';
import { query } from '../queries.js';
import { check_status, video } from '../native.js';
import { require_video } from '../video.js';
import { type OwnedData, scrap } from './state.js';

const TEXT_TYPES = [`${SCRAP_TEXT};charset=utf-8`, SCRAP_TEXT];
/** X11 ends a process that sends more than fits in one request. */
const MAX_TEXT_BYTES = 2 ** 23;

function require_scrap(call: string): void {
  if (!scrap.is_running) throw new error(`${call}: scrap system not initialized; call scrap.init() first`);
}

/** This is not a query, because a recording must not store clipboard text that the game never asked for. */
function read_clipboard(clipboard: number): string {
  // eslint-disable-next-line no-restricted-syntax -- Each caller passes its result through `query`.
  return video.get_clipboard(clipboard === SCRAP_SELECTION);
}

function query_text(clipboard: number): string {
  return query('clipboard_text', clipboard, () => read_clipboard(clipboard));
}

function query_has_text(clipboard: number): boolean {
  return query('clipboard_has_text', clipboard, () => read_clipboard(clipboard) !== '');
}

/** The game's data on a clipboard, unless another program has copied something since. */
function owned_data(clipboard: number): OwnedData | undefined {
  if (!query('clipboard_is_ours', clipboard, () => scrap.owned.get(clipboard)?.text === read_clipboard(clipboard)))
    scrap.owned.delete(clipboard);
  return scrap.owned.get(clipboard);
}

function set_text(call: string, clipboard: number, text: string): OwnedData {
  if (Buffer.byteLength(text) > MAX_TEXT_BYTES) {
    throw new ValueError(complaint(call, 'text', `at most ${MAX_TEXT_BYTES} bytes long`, text));
  }
  const data = owned_data(clipboard)?.data ?? new Map<string, Uint8Array>();
  check_status(call, video.set_clipboard(clipboard === SCRAP_SELECTION, text));
  const owned = { text: read_clipboard(clipboard), data };
  scrap.owned.set(clipboard, owned);
  return owned;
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
  if (!TEXT_TYPES.includes(type)) return owned_data(scrap.mode)?.data.get(type)?.slice() ?? null;
  const text = query_text(scrap.mode);
  return text === '' ? null : new TextEncoder().encode(text);
}

/** The types of data on the clipboard. */
export function get_types(): string[] {
  require_scrap('scrap.get_types');
  return [...(query_has_text(scrap.mode) ? TEXT_TYPES : []), ...(owned_data(scrap.mode)?.data.keys() ?? [])];
}

/** Puts data on the clipboard. Other programs can read text, but no other type. */
export function put(data_type: string, data: BytesLike | string): void {
  const call = 'scrap.put';
  const type = read_text(call, 'data_type', data_type);
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : read_bytes(call, 'data', data).slice();
  require_scrap(call);
  // Text copied from C may come with its terminator.
  if (TEXT_TYPES.includes(type)) set_text(call, scrap.mode, new TextDecoder().decode(bytes).split('\0', 1)[0]);
  else (owned_data(scrap.mode) ?? set_text(call, scrap.mode, read_clipboard(scrap.mode))).data.set(type, bytes);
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
  return owned_data(scrap.mode) === undefined;
}

/** Chooses `SCRAP_CLIPBOARD` or `SCRAP_SELECTION`. The selection is what the middle button pastes on Linux. */
export function set_mode(new_mode: number): void {
  const clipboard = read_int_in('scrap.set_mode', 'mode', new_mode, SCRAP_CLIPBOARD, SCRAP_SELECTION);
  require_scrap('scrap.set_mode');
  scrap.mode = clipboard;
}

/** Puts text on the system's clipboard. */
export function put_text(text: string): void {
  const call = 'scrap.put_text';
  read_text(call, 'text', text);
  require_video(call);
  set_text(call, SCRAP_CLIPBOARD, text);
}

/** The text on the system's clipboard, or ''. */
export function get_text(): string {
  require_video('scrap.get_text');
  return query_text(SCRAP_CLIPBOARD);
}

/** Whether the system's clipboard has text. */
export function has_text(): boolean {
  require_video('scrap.has_text');
  return query_has_text(SCRAP_CLIPBOARD);
}
