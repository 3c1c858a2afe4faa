// Gives a restarted game's window the position and size of the previous one.
import { WINDOWRESIZED } from '../../base/constants/index.js';
import { type WindowGeometry, write_journal } from '../../runtime/loader/journal.js';
import { resize_as_player } from '../../runtime/player_resize.js';
import { add_device_listener, inject_device_events } from '../../system/device_events.js';
import { type Pair, video } from '../../system/native.js';
import { type WindowState, open_windows } from '../../system/window/state.js';

/** Tracks the game's first window. */
export class GeometryTracker {
  #is_placed = false;
  #last_position: string | undefined;
  /** The size that the game chose, before the player resized the window. */
  #original_size: Pair | undefined;

  constructor(
    private readonly journal: string,
    private readonly previous: WindowGeometry,
  ) {
    if (previous.position) process.env.SDL_VIDEO_WINDOW_POS = previous.position.join();
    // A resize by the game's own `set_mode` makes no such event.
    add_device_listener((events) => {
      const window = events.length > 0 && this.#window();
      if (!window || !window.is_resizable) return;
      for (const event of events) {
        if (event.kind !== 'window' || event.type !== WINDOWRESIZED || (event.window ?? 0) !== window.id) continue;
        this.#original_size ??= window.size;
        write_journal(journal, { window: { resized: [event.data as Pair, this.#original_size] } });
      }
    });
  }

  #window(): WindowState | undefined {
    const [window] = open_windows;
    return window?.is_fullscreen ? undefined : window;
  }

  /** Call this regularly while the window is visible. */
  update(): void {
    const window = this.#window();
    if (!window) return;
    if (!this.#is_placed) this.#place(window);
    const position = video.get_position(window.sdl_id);
    if (this.#last_position !== undefined && this.#last_position !== String(position))
      write_journal(this.journal, { window: { position } });
    this.#last_position = String(position);
  }

  #place(window: WindowState): void {
    this.#is_placed = true;
    const { position, resized } = this.previous;
    // A window manager may have opened it lower, by the height of its title bar.
    if (position) video.restore_position(window.sdl_id, ...position);
    // An edit to the size in the code wins over the player's.
    if (resized && window.is_resizable && String(window.size) === String(resized[1])) {
      inject_device_events(...resize_as_player(window, resized[0]));
    }
  }
}
