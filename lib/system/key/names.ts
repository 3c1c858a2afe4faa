import { complaint, read_int32, read_text } from '../../base/check.js';
import * as keys from '../../base/constants/keys.js';
import { ValueError } from '../../base/errors.js';
import { input } from '../native.js';
import { read_optional_flag } from '../window/arguments.js';

/** pygame's names, where they are not SDL's in lower case. */
const PYGAME_NAMES = new Map([
  [keys.K_AC_BACK, 'AC Back'],
  [keys.K_CAPSLOCK, 'caps lock'],
  [keys.K_CURRENCYSUBUNIT, 'CurrencySubUnit'],
  [keys.K_EURO, 'euro'],
  [keys.K_KP_ENTER, 'enter'],
  [keys.K_KP_EQUALS, 'equals'],
  [keys.K_LGUI, 'left meta'],
  [keys.K_RGUI, 'right meta'],
  [keys.K_MODE, 'alt gr'],
  [keys.K_PAGEDOWN, 'page down'],
  [keys.K_PAGEUP, 'page up'],
  [keys.K_PAUSE, 'break'],
  [keys.K_PRINTSCREEN, 'print screen'],
  [keys.K_SCROLLLOCK, 'scroll lock'],
  [keys.K_SYSREQ, 'sys req'],
]);

let table: { names: Map<number, string>; codes: Map<string, number> } | undefined;

/** pygame's name for each key that has a constant, and the keycode for each name in lower case. */
function compat_table(): NonNullable<typeof table> {
  if (table) return table;
  table = { names: new Map(), codes: new Map() };
  for (const [constant, key] of Object.entries(keys)) {
    if (!constant.startsWith('K_')) continue;
    const sdl_name = input.key_name(key).toLowerCase();
    const name = PYGAME_NAMES.get(key) ?? sdl_name.replace(/^keypad (.)$/, '[$1]');
    table.names.set(key, name);
    if (!table.codes.has(name.toLowerCase())) table.codes.set(name.toLowerCase(), key);
  }
  return table;
}

/**
 * A key's name, such as 'return', 'left shift' or '[0]', or '' for a key that has no `K_` constant. With `use_compat`
 * false, it is SDL's name, such as 'Keypad 0', which every key has.
 */
export function name(key: number, use_compat?: boolean | { use_compat?: boolean }): string;
export function name(key: number, ...optionals: unknown[]): string {
  const call = 'key.name';
  const code = read_int32(call, 'key', key);
  if (!read_optional_flag(call, 'use_compat', optionals, true)) return input.key_name(code);
  return compat_table().names.get(code) ?? '';
}

/**
 * The keycode for either kind of name that `key.name` gives, in any case.
 *
 * @throws ValueError for an unknown name.
 */
export function key_code(name: string): number {
  const call = 'key.key_code';
  const wanted = read_text(call, 'name', name).toLowerCase();
  const key = compat_table().codes.get(wanted) || input.key_from_name(wanted);
  if (key === keys.K_UNKNOWN) throw new ValueError(complaint(call, 'name', "a key's name", name));
  return key;
}
