// The keyboard's state, derived from device events.
import { KEYDOWN, KEYUP, TEXTINPUT } from '../../base/constants/events.js';
import * as keys from '../../base/constants/keys.js';
import type { KeyInput } from '../device_events.js';
import { add_event_source, post_event } from '../event_queue.js';
import { input } from '../native.js';
import { now_ms, times_due } from '../timeline.js';
import type { Window } from '../window/window.js';

const HELD_MODS = new Map([
  [keys.K_LSHIFT, keys.KMOD_LSHIFT],
  [keys.K_RSHIFT, keys.KMOD_RSHIFT],
  [keys.K_LCTRL, keys.KMOD_LCTRL],
  [keys.K_RCTRL, keys.KMOD_RCTRL],
  [keys.K_LALT, keys.KMOD_LALT],
  [keys.K_RALT, keys.KMOD_RALT],
  [keys.K_LGUI, keys.KMOD_LGUI],
  [keys.K_RGUI, keys.KMOD_RGUI],
  [keys.K_MODE, keys.KMOD_MODE],
]);
const LOCK_MODS = new Map([
  [keys.K_CAPSLOCK, keys.KMOD_CAPS],
  [keys.K_NUMLOCKCLEAR, keys.KMOD_NUM],
]);

interface KeyAttributes {
  unicode: string;
  key: number;
  mod: number;
  scancode: number;
  window: Window | null;
}

class Keyboard {
  /** The KEYDOWN of each key that is down. */
  held: KeyAttributes[] = [];
  just_pressed: KeyAttributes[] = [];
  just_released: KeyAttributes[] = [];
  mods = 0;
  is_text_input_on = true;
  repeat_delay_ms = 0;
  repeat_interval_ms = 0;
  repeating: { press: KeyAttributes; due_ms: number } | null = null;
}

export let keyboard = new Keyboard();

function mods_after({ key, down }: KeyInput): number {
  const held_bit = HELD_MODS.get(key) ?? 0;
  return down ? (keyboard.mods | held_bit) ^ (LOCK_MODS.get(key) ?? 0) : keyboard.mods & ~held_bit;
}

/** The `unicode` for a key press that came with no text event. */
function character_of(key: number, mod: number): string {
  if (key === keys.K_KP_ENTER) return '\r';
  if (key <= 0 || key >= 128) return '';
  const character = String.fromCharCode(key);
  if (key < keys.K_a || key > keys.K_z) return character;
  if (mod & keys.KMOD_CTRL) return String.fromCharCode(key - keys.K_a + 1);
  return !(mod & keys.KMOD_SHIFT) === !(mod & keys.KMOD_CAPS) ? character : character.toUpperCase();
}

/** `typed` is the text that came with a press, if any did. */
export function apply_key(event: KeyInput, typed: string, window: Window | null): void {
  const { key, down, scancode = input.scancode_from_key(key) } = event;
  // A key that the layout lacks has no scancode.
  const press = keyboard.held.find((held) => held.scancode === scancode && (scancode !== 0 || held.key === key));
  if (down === (press !== undefined)) return;
  const mod = (keyboard.mods = event.mod ?? mods_after(event));
  const [first_typed] = keyboard.is_text_input_on ? typed : '';
  const attributes = { unicode: press?.unicode ?? first_typed ?? character_of(key, mod), key, mod, scancode, window };
  if (down) {
    keyboard.held.push(attributes);
    if (keyboard.repeat_delay_ms > 0) {
      keyboard.repeating = { press: attributes, due_ms: now_ms() + keyboard.repeat_delay_ms };
    }
  } else {
    keyboard.held = keyboard.held.filter((held) => held !== press);
    if (keyboard.repeating?.press === press) keyboard.repeating = null;
  }
  (down ? keyboard.just_pressed : keyboard.just_released).push(attributes);
  post_event(down ? KEYDOWN : KEYUP, attributes);
}

export function apply_text(text: string, window: Window | null): void {
  if (keyboard.is_text_input_on) post_event(TEXTINPUT, { text, window });
}

export function release_all_keys(window: Window | null): void {
  for (const { key, scancode } of keyboard.held) apply_key({ kind: 'key', down: false, key, scancode }, '', window);
}

function repeat_key(): void {
  const { repeating, repeat_interval_ms } = keyboard;
  if (!repeating) return;
  const count = times_due(repeating.due_ms, repeat_interval_ms, now_ms());
  repeating.due_ms += count * repeat_interval_ms;
  for (let i = 0; i < count && post_event(KEYDOWN, repeating.press); i++);
}

add_event_source(repeat_key);

export function reset_keyboard(): void {
  keyboard = new Keyboard();
}
