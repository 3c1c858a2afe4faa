// A presenter gets a window's frames onto the screen. There is one class for each way of drawing a frame: on a Surface,
// on a Surface with shaders, with a Renderer, and with the game's own OpenGL.
import type { Surface } from '../../graphics/surface/index.js';
import type { BaseShader } from './base_shader.js';

export interface Presenter {
  /** Shows a new frame. `dirty` lists the changed rects as x, y, width and height; null means the whole frame. */
  present(dirty: Int32Array | null): void;
  /** Shows the last frame again, as when the window is uncovered. */
  repaint(): void;
  /**
   * The last frame as the player sees it, without the black bars around a scaled one. Call it before the game draws
   * again, and do not keep or change the Surface.
   */
  read_frame(): Surface;
  /** Only a presenter that uses the graphics card has this. If it throws, the previous shaders stay. */
  set_shaders?(call: string, shaders: readonly BaseShader[]): void;
  /** Is called when the window may have a new size. */
  resized?(): void;
  /** Is called when the graphics card has lost its textures. */
  device_lost?(): void;
  /** Is called when it has lost only the contents of its target textures. */
  targets_lost?(): void;
  /** Is called just before the window closes. */
  close?(): void;
}

/** Options that tests and replays set for every presenter. */
export const present_options = {
  /** Whether a window with no screen may put off painting its next frame until something reads it. */
  may_defer_painting: false,
  /** Whether all windows are hidden while a replay fast-forwards, so that frames need not be shown. */
  windows_are_hidden: false,
  /** Whether frames on a real screen will be read. OpenGL loses a frame when it shows it, so it is copied first. */
  keeps_frames: false,
};

/** How often the real windows' events have been read. */
export const event_reads = { count: 0 };
