import { WINDOWRESIZED, WINDOWSIZECHANGED } from '../base/constants/index.js';
import type { DeviceEvent } from '../system/device_events.js';
import { type Pair, video } from '../system/native.js';
import { read_sdl } from '../system/sdl_events.js';
import { in_pane } from '../system/window/headless.js';
import type { Pane } from '../system/window/pane.js';

const TYPES: number[] = [WINDOWSIZECHANGED, WINDOWRESIZED];

/** The events that tell a game its window's real size. */
export function resize_events(pane: Pane): DeviceEvent[] {
  const [data, pixels] = [video.get_size(pane.sdl_id), video.get_size_in_pixels(pane.sdl_id)];
  return TYPES.map((type) => in_pane(pane, { kind: 'window', type, data, pixels }));
}

/** Resizes the real window, within its limits, and returns the events that a player's resize would send. */
export function resize_as_player(pane: Pane, size: Pair): DeviceEvent[] {
  video.set_size(pane.sdl_id, ...size);
  return [
    ...read_sdl().filter((event) => event.kind !== 'window' || !TYPES.includes(event.type)),
    ...resize_events(pane),
  ];
}
