import { addon } from './addon.js';
import { read_flag, read_text } from './check.js';
import { read_optionals } from './keywords.js';

/** A library's version. */
export type Version = [major: number, minor: number, patch: number];

/** The arguments of a version query: `linked: false` gives the version that tsgame was compiled against. */
export type VersionQuery = [
  linked?:
    | boolean
    | {
        /** True, the default, gives the version of the library in use. */
        linked?: boolean;
      },
];

const native = addon<{
  get_sdl_version(linked: boolean): Version;
  get_sdl_byteorder(): number;
  get_error(): string;
  set_error(message: string): void;
  set_variable(name: string, value: string): void;
}>('base');

/** Bun does not pass changes to `process.env` on to C, so SDL would miss a driver that the game or `--headless` set. */
export function share_environment(): void {
  if (!process.versions.bun) return;
  for (const [name, value] of Object.entries(process.env)) {
    if (name.startsWith('SDL_')) native.set_variable(name, String(value));
  }
}

export function read_linked(call: string, query: VersionQuery): boolean {
  const [linked = true] = read_optionals(call, ['linked'], query);
  return read_flag(call, 'linked', linked);
}

/** The version of SDL. */
export function get_sdl_version(...query: VersionQuery): Version {
  return native.get_sdl_version(read_linked('get_sdl_version', query));
}

/** `LIL_ENDIAN` or `BIG_ENDIAN`. */
export function get_sdl_byteorder(): number {
  return native.get_sdl_byteorder();
}

/** SDL's latest error message, or ''. */
export function get_error(): string {
  return native.get_error();
}

/** Sets the message that `get_error` gives. */
export function set_error(error_msg: string): void {
  native.set_error(read_text('set_error', 'error_msg', error_msg));
}
