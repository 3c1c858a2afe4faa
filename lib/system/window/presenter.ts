// How a window's frames reach the player, whatever draws them.
import type { Surface } from '../../graphics/surface/index.js';
import type { BaseShader } from './base_shader.js';

export interface Presenter {
  /** Shows a new frame. `dirty` lists the boxes that changed, as x, y, width and height in turn; null stands for all. */
  present(dirty: Int32Array | null): void;
  /** Shows the last frame again, after the system has lost it. */
  repaint(): void;
  /**
   * The last frame as the player sees it, without the black bars around a scaled picture. Ask before the game draws
   * again, and do not keep or change the Surface.
   */
  read_frame(): Surface;
  /** Only a presenter on the graphics card has this. If it throws, the earlier shaders stay. */
  set_shaders?(call: string, shaders: readonly BaseShader[]): void;
  /** The pane may have a new size. */
  resized?(): void;
  /** The graphics card has lost its textures. */
  device_lost?(): void;
  /** The window is about to close. */
  close?(): void;
}

/** What those who drive a game ask of every presenter. */
export const presenting = {
  /** Whether a window on no screen may leave its next frame unpainted, until something reads it. */
  may_gather: false,
  /** Whether every window is hidden while a game catches up, and so is as good as on no screen. */
  is_hidden: false,
  /** Whether frames on a real screen will be read. OpenGL loses a frame as it shows it, so it must be copied first. */
  keeps_frames: false,
};
