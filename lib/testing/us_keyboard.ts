// The US keyboard: which key makes which character.
import * as c from '../base/constants/index.js';

/** A key's code is the code of its unshifted character. */
const PLAIN = " `1234567890-=[]\\;',./abcdefghijklmnopqrstuvwxyz";
const SHIFTED = ' ~!@#$%^&*()_+{}|:"<>?ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** The keypad's codes run in this order from K_KP_DIVIDE. Enter, the fifth, makes no text. */
const KEYPAD = [...'/*-+', '', ...'1234567890.'];

const CONTROL_KEYS = new Map<string, number>([
  ['\n', c.K_RETURN],
  ['\r', c.K_RETURN],
  ['\t', c.K_TAB],
  ['\b', c.K_BACKSPACE],
  ['\x1b', c.K_ESCAPE],
  ['\x7f', c.K_DELETE],
]);

/** The text that pressing a key makes, or ''. */
export function text_for(key: number, shift: boolean, caps_lock: boolean): string {
  if (key < c.K_SPACE) return '';
  if (key >= c.K_DELETE) return KEYPAD[key - c.K_KP_DIVIDE] ?? '';
  const plain = String.fromCharCode(key);
  const is_upper = shift !== (caps_lock && /[a-z]/.test(plain));
  return (is_upper && SHIFTED[PLAIN.indexOf(plain)]) || plain;
}

/** The key that makes a character, and whether it needs Shift; null if there is none. */
export function key_for(character: string, caps_lock: boolean): { key: number; shift: boolean } | null {
  const control = CONTROL_KEYS.get(character);
  if (control !== undefined) return { key: control, shift: false };
  const position = Math.max(PLAIN.indexOf(character), SHIFTED.indexOf(character));
  if (position < 0) return null;
  const key = PLAIN.charCodeAt(position);
  return { key, shift: text_for(key, false, caps_lock) !== character };
}
