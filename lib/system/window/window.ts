import { complaint, read_finite, read_flag, read_int_in } from '../../base/check.js';
import { FLASH_CANCEL, FLASH_UNTIL_FOCUSED } from '../../base/constants/display.js';
import { ValueError, error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import { type Surface, pixels } from '../../graphics/surface/index.js';
import { type Point, read_pair_in } from '../../math/point.js';
import { type Rect, type RectLike, make_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import { ask } from '../answers.js';
import { mouse, set_relative } from '../mouse/state.js';
import { type Box, type Pair, check_status, video } from '../native.js';
import { receive } from '../pump.js';
import { read_sdl } from '../sdl_events.js';
import { start_video } from '../startup.js';
import { MAX_WINDOW_SIDE, read_box, read_icon, read_title } from './arguments.js';
import { type BaseShader, read_shaders } from './base_shader.js';
import { pretend_focus } from './headless.js';
import { type WindowArguments, read_place, read_window_arguments } from './opening.js';
import { Pane, ROUTES, WINDOW_FLAGS, panes } from './pane.js';

let last_id = 0;

/** The pane of a Window that is still open. */
export function pane_of(call: string, name: string, given: unknown): Pane {
  if (!(given instanceof Window)) throw new TypeError(complaint(call, name, 'a Window', given));
  if (!panes.has(given._pane)) throw new error(`${call}: ${name} has been destroyed`);
  return given._pane;
}

/**
 * A window of its own, beside or instead of the display's. It stays open until `destroy` or `display.quit`.
 *
 * @example
 * const map = new Window('Map', [320, 240], { resizable: true });
 * map.get_surface().fill('navy');
 * map.flip();
 */
export class Window {
  /** @internal */
  readonly _pane: Pane;
  readonly #id = ++last_id;
  #title: string;
  #grab_mouse: boolean;
  #grab_keyboard: boolean;
  #mouse_rect: Box | null = null;
  #minimum_size: Pair = [0, 0];
  #maximum_size: Pair = [0, 0];
  #opacity = 1;

  /** Opens the window, and starts the display if need be. With `allow_high_dpi`, its surface has every real pixel. */
  constructor(...optionals: WindowArguments) {
    const { title, box, flags } = read_window_arguments(optionals);
    const route = flags & WINDOW_FLAGS.opengl ? ROUTES.opengl : ROUTES.framebuffer;
    start_video('Window');
    this._pane = new Pane('Window', title, box, flags, route);
    this._pane.owner = this;
    this.#title = title;
    this.#grab_mouse = (flags & WINDOW_FLAGS.mouse_grabbed) !== 0;
    this.#grab_keyboard = (flags & WINDOW_FLAGS.keyboard_grabbed) !== 0;
    pretend_focus(this._pane);
    receive(read_sdl());
  }

  #open(member: string): Pane {
    return pane_of(`Window.${member}`, 'the window', this);
  }

  #sdl_id(member: string): number {
    return this.#open(member).sdl_id;
  }

  /** A number that no other Window has had. */
  get id(): number {
    return this.#id;
  }

  /** The text of the title bar. */
  get title(): string {
    return this.#title;
  }

  set title(value: string) {
    video.set_title(this.#sdl_id('title'), read_title('Window.title', 'title', value));
    this.#title = value;
  }

  /** Width and height, in the desktop's units. */
  get size(): [width: number, height: number] {
    return [...this.#open('size').size];
  }

  set size(value: Point) {
    const size = read_pair_in('Window.size', 'size', value, 1, MAX_WINDOW_SIDE);
    video.set_size(this.#sdl_id('size'), ...size);
    this._pane.measure();
  }

  /** The least that the user can resize it to; [0, 0] for no limit. */
  get minimum_size(): [width: number, height: number] {
    return [...this.#minimum_size];
  }

  set minimum_size(value: Point) {
    this.#limit_size('minimum_size', value);
  }

  /** The most that the user can resize it to; [0, 0] for no limit. */
  get maximum_size(): [width: number, height: number] {
    return [...this.#maximum_size];
  }

  set maximum_size(value: Point) {
    this.#limit_size('maximum_size', value);
  }

  #limit_size(member: 'minimum_size' | 'maximum_size', value: unknown): void {
    const call = `Window.${member}`;
    const size = read_pair_in(call, member, value, 0, INT_MAX);
    const [least, most] = member === 'minimum_size' ? [size, this.#maximum_size] : [this.#minimum_size, size];
    if (most.some((extent, axis) => extent > 0 && extent < least[axis])) {
      throw new ValueError(`${call}: the minimum size [${least}] must not exceed the maximum size [${most}]`);
    }
    const id = this.#sdl_id(member);
    // SDL refuses 0, and a maximum that is not above the minimum, so both are set afresh around that rule.
    const [low_x, low_y] = least.map((extent) => Math.min(extent || 1, MAX_WINDOW_SIDE - 1));
    const [high_x, high_y] = most.map((extent) => Math.min(extent || Infinity, MAX_WINDOW_SIDE));
    video.set_minimum_size(id, 1, 1);
    video.set_maximum_size(id, Math.max(high_x, low_x + 1), Math.max(high_y, low_y + 1));
    video.set_minimum_size(id, low_x, low_y);
    [this.#minimum_size, this.#maximum_size] = [least, most];
    this._pane.measure();
  }

  /** Its top left corner on the desktop. It can also be set to `WINDOWPOS_CENTERED`. */
  get position(): [x: number, y: number] {
    return this.#open('position').position();
  }

  set position(value: Point | number) {
    const place = read_place('Window.position', value);
    video.set_position(this.#sdl_id('position'), ...place);
  }

  /** Whether the user can resize it. */
  get resizable(): boolean {
    return this.#open('resizable').is_resizable;
  }

  set resizable(value: boolean) {
    const is_resizable = read_flag('Window.resizable', 'resizable', value);
    this.#open('resizable').set_resizable(is_resizable);
  }

  /** Whether it lacks a frame and title bar. */
  get borderless(): boolean {
    return this.#open('borderless').has_flag('borderless');
  }

  set borderless(value: boolean) {
    video.set_bordered(this.#sdl_id('borderless'), !read_flag('Window.borderless', 'borderless', value));
  }

  /** Whether it stays above other windows. */
  get always_on_top(): boolean {
    return this.#open('always_on_top').has_flag('always_on_top');
  }

  set always_on_top(value: boolean) {
    video.set_always_on_top(this.#sdl_id('always_on_top'), read_flag('Window.always_on_top', 'always_on_top', value));
  }

  /** Whether it is a tool window, with no place in the task bar. */
  get utility(): boolean {
    return this.#open('utility').has_flag('utility');
  }

  /** Whether it has the keyboard's focus. */
  get focused(): boolean {
    return this.#open('focused').has_keyboard;
  }

  /** Whether it asks to confine the pointer while it has focus. */
  get grab_mouse(): boolean {
    return this.#grab_mouse;
  }

  set grab_mouse(value: boolean) {
    const grab = read_flag('Window.grab_mouse', 'grab_mouse', value);
    video.set_mouse_grab(this.#sdl_id('grab_mouse'), grab);
    this.#grab_mouse = grab;
  }

  /** Whether it asks for the system's shortcuts, such as Alt-Tab, while it has focus. */
  get grab_keyboard(): boolean {
    return this.#grab_keyboard;
  }

  set grab_keyboard(value: boolean) {
    const grab = read_flag('Window.grab_keyboard', 'grab_keyboard', value);
    video.set_keyboard_grab(this.#sdl_id('grab_keyboard'), grab);
    this.#grab_keyboard = grab;
  }

  /** Whether `grab_mouse` is in force. */
  get mouse_grabbed(): boolean {
    const id = this.#sdl_id('mouse_grabbed');
    return ask('mouse_grab', this.#id, () => video.get_mouse_grab(id));
  }

  /** Whether `grab_keyboard` is in force. */
  get keyboard_grabbed(): boolean {
    const id = this.#sdl_id('keyboard_grabbed');
    return ask('keyboard_grab', this.#id, () => video.get_keyboard_grab(id));
  }

  /** The part of the window that the pointer is confined to, or null. */
  get mouse_rect(): Rect | null {
    return this.#mouse_rect && make_rect(...this.#mouse_rect);
  }

  set mouse_rect(value: RectLike | null) {
    const call = 'Window.mouse_rect';
    const box = value === null ? null : read_box(call, 'mouse_rect', value);
    check_status(call, video.set_mouse_rect(this.#sdl_id('mouse_rect'), box));
    this.#mouse_rect = box;
  }

  /** The mouse's relative mode, which all windows share. */
  get relative_mouse(): boolean {
    return mouse.is_relative;
  }

  set relative_mouse(value: boolean) {
    this.#open('relative_mouse');
    set_relative('Window.relative_mouse', read_flag('Window.relative_mouse', 'relative_mouse', value));
  }

  /** From 0, invisible, to 1. Setting it throws `pygame.error` where the system cannot. */
  get opacity(): number {
    return this.#opacity;
  }

  set opacity(value: number) {
    const opacity = limit(read_finite('Window.opacity', 'opacity', value), 0, 1);
    check_status('Window.opacity', video.set_opacity(this.#sdl_id('opacity'), opacity));
    this.#opacity = opacity;
  }

  /** The surface to draw on: always the same object, which follows the window's size. */
  get_surface(): Surface {
    const pane = this.#open('get_surface');
    if (pane.drawn_by)
      throw new error(`Window.get_surface: the window is drawn by ${pane.drawn_by}, and has no Surface`);
    return pane.surface ?? pane.reset_surface('Window.get_surface', pane.size_in_pixels);
  }

  /** Shows the surface, or what OpenGL or a Renderer has drawn. */
  flip(): void {
    const pane = this.#open('flip');
    if (!pane.surface && !pane.drawn_by)
      throw new error('Window.flip: the window has no surface; call get_surface() first');
    pane.present(null);
  }

  /** Shows every frame through a chain of shaders, as `display.set_shaders` does. The window may have a Renderer. */
  set_shaders(shaders: Iterable<BaseShader>): void {
    const chain = read_shaders('Window.set_shaders', shaders);
    this.#open('set_shaders').set_shaders('Window.set_shaders', chain);
  }

  /** Fills the monitor: at the desktop's resolution with `desktop`, else at the one nearest to the window's size. */
  set_fullscreen(desktop?: boolean | { desktop?: boolean }): void;
  set_fullscreen(...optionals: unknown[]): void {
    const call = 'Window.set_fullscreen';
    const [desktop = false] = read_optionals(call, ['desktop'], optionals);
    const mode = WINDOW_FLAGS[read_flag(call, 'desktop', desktop) ? 'fullscreen_desktop' : 'fullscreen'];
    this.#open('set_fullscreen').set_fullscreen(call, mode);
  }

  /** Leaves fullscreen. */
  set_windowed(): void {
    this.#open('set_windowed').set_fullscreen('Window.set_windowed', 0);
  }

  /** Closes the window; its surface can no longer be used. It is safe to repeat. */
  destroy(): void {
    this._pane.close('this is the Surface of a Window that has been destroyed');
  }

  /** Takes it off the screen. */
  hide(): void {
    video.hide(this.#sdl_id('hide'));
  }

  /** Puts it back on the screen. */
  show(): void {
    video.show(this.#sdl_id('show'));
  }

  /** Raises it and gives it the keyboard's focus; with `input_only`, it is not raised. */
  focus(input_only?: boolean | { input_only?: boolean }): void;
  focus(...optionals: unknown[]): void {
    const call = 'Window.focus';
    const [input_only = false] = read_optionals(call, ['input_only'], optionals);
    const id = this.#sdl_id('focus');
    if (read_flag(call, 'input_only', input_only)) check_status(call, video.set_input_focus(id));
    else video.raise(id);
    pretend_focus(this._pane);
  }

  /** Undoes `maximize` or `minimize`. */
  restore(): void {
    video.restore(this.#sdl_id('restore'));
  }

  /** Makes a resizable window as large as the desktop allows. */
  maximize(): void {
    video.maximize(this.#sdl_id('maximize'));
  }

  /** Shrinks it to the task bar. */
  minimize(): void {
    video.minimize(this.#sdl_id('minimize'));
  }

  /** Sets its icon. */
  set_icon(icon: Surface): void {
    const picture = read_icon('Window.set_icon', 'icon', icon);
    video.set_icon('Window.set_icon', this.#sdl_id('set_icon'), pixels(picture, 'read'));
  }

  /** Makes it a dialog of another window. */
  set_modal_for(parent: Window): void {
    const call = 'Window.set_modal_for';
    const parent_id = pane_of(call, 'parent', parent).sdl_id;
    check_status(call, video.set_modal_for(this.#sdl_id('set_modal_for'), parent_id));
  }

  /** Asks for the user's attention, or stops asking; `operation` is a `FLASH_` constant. */
  flash(operation: number): void {
    const call = 'Window.flash';
    const kind = read_int_in(call, 'operation', operation, FLASH_CANCEL, FLASH_UNTIL_FOCUSED);
    check_status(call, video.flash(this.#sdl_id('flash'), kind));
  }
}
