import { WINDOWRESIZED, WINDOWSIZECHANGED } from '../base/constants/index.js';
import type { DeviceEvent } from '../system/device_events.js';
import { type Pair, video } from '../system/native.js';
import { read_sdl } from '../system/sdl_events.js';
import { emulated_screen, read_real_size } from '../system/window/density.js';
import { in_window } from '../system/window/headless.js';
import { type WindowState, open_windows } from '../system/window/state.js';

const TYPES: number[] = [WINDOWSIZECHANGED, WINDOWRESIZED];

/** The events that tell a game its window's real size. */
export function resize_events(window: WindowState): DeviceEvent[] {
  const [data, pixels] = read_real_size(window);
  return TYPES.map((type) => in_window(window, { kind: 'window', type, data, pixels }));
}

/** Resizes the real window, within its limits, and returns the events that a player's resize would send. */
export function resize_as_player(window: WindowState, size: Pair): DeviceEvent[] {
  video.set_size(window.sdl_id, ...size);
  return [
    ...read_sdl().filter((event) => event.kind !== 'window' || !TYPES.includes(event.type)),
    ...resize_events(window),
  ];
}

/** With no screen, gives the events of moving every window to a screen of this density. */
export function move_to_density(density: number): DeviceEvent[] {
  if (density === emulated_screen.density) return [];
  emulated_screen.density = density;
  return [...open_windows].filter((window) => window.has_high_dpi_flag).flatMap(resize_events);
}
