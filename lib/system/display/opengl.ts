import { complaint, read_int32, read_text } from '../../base/check.js';
import { error } from '../../base/errors.js';
import { check_status, video } from '../native.js';
import { require_video } from '../video.js';
import { gl_attributes } from '../window/opengl_presenter.js';
import { open_windows } from '../window/state.js';

function require_context(call: string): void {
  require_video(call);
  if ([...open_windows].some((window) => window.drawn_by === 'OpenGL')) return;
  throw new error(`${call}: there is no OpenGL context; call display.set_mode(size, OPENGL) first`);
}

/** SDL_GL_FLOATBUFFERS. */
const LAST_ATTRIBUTE = 27;

/** Requests an attribute for the next OpenGL window, such as `GL_DEPTH_SIZE`. Call it before `set_mode`. */
export function gl_set_attribute(flag: number, value: number): void {
  const call = 'display.gl_set_attribute';
  const [attribute, wanted] = [read_int32(call, 'flag', flag), read_int32(call, 'value', value)];
  require_video(call);
  if (attribute < 0 || attribute > LAST_ATTRIBUTE) throw new error(complaint(call, 'flag', 'a GL_ attribute', flag));
  if (wanted < 0) throw new error(complaint(call, 'value', 'at least 0', value));
  check_status(call, video.gl_set_attribute(attribute, wanted));
  gl_attributes.set(attribute, wanted);
}

/** An attribute of the current OpenGL context. It may be higher than the requested value. */
export function gl_get_attribute(flag: number): number {
  const call = 'display.gl_get_attribute';
  const attribute = read_int32(call, 'flag', flag);
  require_context(call);
  return video.gl_get_attribute(call, attribute);
}

/**
 * The address of an OpenGL function, to call through an FFI package or an addon. Some drivers return an address for any
 * name, so check the context's version or extensions before using a function that may be missing.
 *
 * @returns Null if there is no such function.
 */
export function gl_get_proc_address(name: string): bigint | null {
  const call = 'display.gl_get_proc_address';
  const text = read_text(call, 'name', name);
  require_context(call);
  const [high, low] = video.gl_get_proc_address(text);
  return (BigInt(high) << 32n) | BigInt(low) || null;
}
