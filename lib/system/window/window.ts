import { complaint, read_finite, read_flag, read_int_in } from '../../base/check.js';
import { FLASH_CANCEL, FLASH_UNTIL_FOCUSED } from '../../base/constants/display.js';
import { error } from '../../base/errors.js';
import { INT_MAX } from '../../base/limits.js';
import { type Surface, pixels } from '../../graphics/surface/index.js';
import { type Point, read_pair_in } from '../../math/point.js';
import { type Rect, type RectLike, make_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import { query } from '../queries.js';
import { desktop_scale } from '../display/desktop.js';
import { require_display_window, settings } from '../display/settings.js';
import { mouse, set_relative } from '../mouse/state.js';
import { check_status, video } from '../native.js';
import { dispatch_events } from '../pump.js';
import { read_sdl } from '../sdl_events.js';
import { start_video } from '../startup.js';
import { MAX_WINDOW_SIDE, WINDOW_FLAGS, read_box, read_icon, read_optional_flag, read_title } from './arguments.js';
import { type BaseShader, read_shaders } from './base_shader.js';
import { scale_size } from './density.js';
import { emulate_focus } from './headless.js';
import { type WindowOptions, read_window_position, read_window_arguments } from './options.js';
import { WindowState, open_windows } from './state.js';
import { wm_info_of } from './wm_info.js';

let last_id = 0;

/** The state of a Window argument, which must still be open. */
export function read_window(call: string, name: string, given: unknown): WindowState {
  if (!(given instanceof Window)) throw new TypeError(complaint(call, name, 'a Window', given));
  if (!open_windows.has(given._state)) throw new error(`${call}: ${name} has been destroyed`);
  return given._state;
}

/**
 * A window, in addition to the display's or instead of it. It stays open until `destroy` or `display.quit`.
 *
 * @example
 * const map = new Window('Map', [320, 240], { resizable: true });
 * map.get_surface().fill('navy');
 * map.flip();
 */
export class Window {
  /** @internal */
  _state: WindowState;
  readonly #id = ++last_id;

  /** Opens the window, and starts the display if necessary. With `allow_high_dpi`, its surface has every real pixel. */
  constructor(
    title?: string | WindowOptions,
    size?: Point | WindowOptions,
    position?: Point | number | WindowOptions,
    options?: WindowOptions,
  );
  constructor(...optionals: unknown[]) {
    if (optionals[0] instanceof WindowState) {
      this._state = optionals[0];
      return;
    }
    const { title, box, flags } = read_window_arguments(optionals);
    const backend = flags & WINDOW_FLAGS.opengl ? 'opengl' : 'framebuffer';
    start_video('Window');
    const [x, y, ...size] = box;
    const is_in_pixels = backend === 'opengl' && !(flags & WINDOW_FLAGS.allow_high_dpi);
    const points = is_in_pixels ? scale_size(size, 1 / desktop_scale(0)) : size;
    this._state = new WindowState('Window', this.#id, title, [x, y, ...points], flags, backend);
    this._state.owner = this;
    emulate_focus(this._state);
    dispatch_events(read_sdl());
  }

  /**
   * The window that `display.set_mode` opened, as a Window. It is always the same object, and from now on that window's
   * events have it as their `window`.
   */
  static from_display_module(): Window {
    const state = require_display_window('Window.from_display_module');
    return (state.owner ??= new Window(state as never));
  }

  #open(member: string): WindowState {
    return read_window(`Window.${member}`, 'the window', this);
  }

  #sdl_id(member: string): number {
    return this.#open(member).sdl_id;
  }

  /** A number that is unique to this Window. */
  get id(): number {
    return this.#id;
  }

  /** The window system's handle: an X11 window id, a `wl_surface*`, an `HWND` or an `NSWindow*`. It is 0 with no screen. */
  get handle(): number {
    const info = wm_info_of(this.#open('handle'));
    return info.get('window') ?? info.get('surface') ?? 0;
  }

  /** Whether it has an OpenGL context for the game's own use. */
  get opengl(): boolean {
    return this.#open('opengl').backend === 'opengl';
  }

  /** The text of the title bar. */
  get title(): string {
    return this._state.title;
  }

  set title(value: string) {
    video.set_title(this.#sdl_id('title'), read_title('Window.title', 'title', value));
    this._state.title = value;
    if (this._state.id === 0) settings.title = value;
  }

  /** The width and height, in points. On a high-DPI screen, a point is more than one pixel. */
  get size(): [width: number, height: number] {
    return [...this.#open('size').game_size()];
  }

  set size(value: Point) {
    const size = read_pair_in('Window.size', 'size', value, 1, MAX_WINDOW_SIDE);
    video.set_size(this.#sdl_id('size'), ...this._state.to_points(size));
    this._state.refresh_size();
  }

  /** The pixels that are drawn for each point of `size`. It is 1 unless the window has `allow_high_dpi`. */
  get pixel_scale(): number {
    return this.#open('pixel_scale').pixel_scale;
  }

  /** The smallest size that the user can resize it to; [0, 0] for no limit. */
  get minimum_size(): [width: number, height: number] {
    return [...this._state.minimum_size];
  }

  set minimum_size(value: Point) {
    const size = read_pair_in('Window.minimum_size', 'minimum_size', value, 0, INT_MAX);
    this.#open('minimum_size').set_size_limits('Window.minimum_size', size, this._state.maximum_size);
  }

  /** The largest size that the user can resize it to; [0, 0] for no limit. */
  get maximum_size(): [width: number, height: number] {
    return [...this._state.maximum_size];
  }

  set maximum_size(value: Point) {
    const size = read_pair_in('Window.maximum_size', 'maximum_size', value, 0, INT_MAX);
    this.#open('maximum_size').set_size_limits('Window.maximum_size', this._state.minimum_size, size);
  }

  /** The position of its top left corner on the desktop. It can also be set to `WINDOWPOS_CENTERED`. */
  get position(): [x: number, y: number] {
    return this.#open('position').position();
  }

  set position(value: Point | number) {
    const position = read_window_position('Window.position', value);
    video.set_position(this.#sdl_id('position'), ...position);
  }

  /** Whether the user can resize it. */
  get resizable(): boolean {
    return this.#open('resizable').is_resizable;
  }

  set resizable(value: boolean) {
    const is_resizable = read_flag('Window.resizable', 'resizable', value);
    video.set_resizable(this.#sdl_id('resizable'), is_resizable);
    this._state.is_resizable = is_resizable;
  }

  /** Whether it has no frame or title bar. */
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

  /** Whether it is a tool window, which is not shown in the task bar. */
  get utility(): boolean {
    return this.#open('utility').has_flag('utility');
  }

  /** Whether it has the keyboard's focus. */
  get focused(): boolean {
    return this.#open('focused').has_keyboard_focus;
  }

  /** Whether it confines the pointer while it has the focus. */
  get grab_mouse(): boolean {
    return this._state.grabs_mouse;
  }

  set grab_mouse(value: boolean) {
    const grab = read_flag('Window.grab_mouse', 'grab_mouse', value);
    video.set_mouse_grab(this.#sdl_id('grab_mouse'), grab);
    this._state.grabs_mouse = grab;
  }

  /** Whether it receives the system's shortcuts, such as Alt-Tab, while it has the focus. */
  get grab_keyboard(): boolean {
    return this._state.grabs_keyboard;
  }

  set grab_keyboard(value: boolean) {
    const grab = read_flag('Window.grab_keyboard', 'grab_keyboard', value);
    video.set_keyboard_grab(this.#sdl_id('grab_keyboard'), grab);
    this._state.grabs_keyboard = grab;
  }

  /** Whether the mouse is grabbed right now. */
  get mouse_grabbed(): boolean {
    const id = this.#sdl_id('mouse_grabbed');
    return query('mouse_grab', this._state.id, () => video.get_mouse_grab(id));
  }

  /** Whether the keyboard is grabbed right now. */
  get keyboard_grabbed(): boolean {
    const id = this.#sdl_id('keyboard_grabbed');
    return query('keyboard_grab', this._state.id, () => video.get_keyboard_grab(id));
  }

  /** The part of the window that the pointer is confined to, or null. */
  get mouse_rect(): Rect | null {
    return this._state.mouse_rect && make_rect(...this._state.mouse_rect);
  }

  set mouse_rect(value: RectLike | null) {
    const call = 'Window.mouse_rect';
    const box = value === null ? null : read_box(call, 'mouse_rect', value);
    check_status(call, video.set_mouse_rect(this.#sdl_id('mouse_rect'), box));
    this._state.mouse_rect = box;
  }

  /** The mouse's relative mode, which all windows share. */
  get relative_mouse(): boolean {
    return mouse.is_relative;
  }

  set relative_mouse(value: boolean) {
    this.#open('relative_mouse');
    set_relative('Window.relative_mouse', read_flag('Window.relative_mouse', 'relative_mouse', value));
  }

  /** From 0 (invisible) to 1. Setting it throws `pygame.error` if the system does not support it. */
  get opacity(): number {
    return this._state.opacity;
  }

  set opacity(value: number) {
    const opacity = limit(read_finite('Window.opacity', 'opacity', value), 0, 1);
    check_status('Window.opacity', video.set_opacity(this.#sdl_id('opacity'), opacity));
    this._state.opacity = opacity;
  }

  /** The surface to draw on. It is always the same object, and is resized with the window. */
  get_surface(): Surface {
    const state = this.#open('get_surface');
    if (state.drawn_by)
      throw new error(`Window.get_surface: the window is drawn by ${state.drawn_by}, and has no Surface`);
    return state.surface ?? state.reset_surface('Window.get_surface');
  }

  /** Shows the surface, or what OpenGL or a Renderer has drawn. */
  flip(): void {
    const state = this.#open('flip');
    if (!state.surface && !state.drawn_by)
      throw new error('Window.flip: the window has no surface; call get_surface() first');
    state.present(null);
  }

  /** Shows every frame through a chain of shaders, as `display.set_shaders` does. The window may have a Renderer. */
  set_shaders(shaders: Iterable<BaseShader>): void {
    const chain = read_shaders('Window.set_shaders', shaders);
    this.#open('set_shaders').set_shaders('Window.set_shaders', chain);
  }

  /** Goes fullscreen: at the desktop's resolution with `desktop`, otherwise at the one nearest to its size. */
  set_fullscreen(desktop?: boolean | { desktop?: boolean }): void;
  set_fullscreen(...optionals: unknown[]): void {
    const call = 'Window.set_fullscreen';
    const mode = WINDOW_FLAGS[read_optional_flag(call, 'desktop', optionals) ? 'fullscreen_desktop' : 'fullscreen'];
    this.#open('set_fullscreen').set_fullscreen(call, mode);
  }

  /** Leaves fullscreen. */
  set_windowed(): void {
    this.#open('set_windowed').set_fullscreen('Window.set_windowed', 0);
  }

  /** Closes the window, after which its surface cannot be used. Calling it again does nothing. */
  destroy(): void {
    this._state.close('this is the Surface of a Window that has been destroyed');
  }

  /** Hides the window. */
  hide(): void {
    video.hide(this.#sdl_id('hide'));
  }

  /** Shows the window after `hide`. */
  show(): void {
    video.show(this.#sdl_id('show'));
  }

  /** Raises it and gives it the keyboard's focus; with `input_only`, it is not raised. */
  focus(input_only?: boolean | { input_only?: boolean }): void;
  focus(...optionals: unknown[]): void {
    const call = 'Window.focus';
    const input_only = read_optional_flag(call, 'input_only', optionals);
    const id = this.#sdl_id('focus');
    if (input_only) check_status(call, video.set_input_focus(id));
    else video.raise(id);
    emulate_focus(this._state);
  }

  /** Undoes `maximize` or `minimize`. */
  restore(): void {
    video.restore(this.#sdl_id('restore'));
  }

  /** Makes a resizable window as large as the desktop allows. */
  maximize(): void {
    video.maximize(this.#sdl_id('maximize'));
  }

  /** Minimises the window. */
  minimize(): void {
    video.minimize(this.#sdl_id('minimize'));
  }

  /** Sets its icon. */
  set_icon(icon: Surface): void {
    const copy = read_icon('Window.set_icon', 'icon', icon);
    video.set_icon('Window.set_icon', this.#sdl_id('set_icon'), pixels(copy, 'read'));
  }

  /** Makes it a dialog of another window. */
  set_modal_for(parent: Window): void {
    const call = 'Window.set_modal_for';
    const parent_id = read_window(call, 'parent', parent).sdl_id;
    check_status(call, video.set_modal_for(this.#sdl_id('set_modal_for'), parent_id));
  }

  /** Asks for the user's attention, or stops asking; `operation` is a `FLASH_` constant. */
  flash(operation: number): void {
    const call = 'Window.flash';
    const kind = read_int_in(call, 'operation', operation, FLASH_CANCEL, FLASH_UNTIL_FOCUSED);
    check_status(call, video.flash(this.#sdl_id('flash'), kind));
  }
}
