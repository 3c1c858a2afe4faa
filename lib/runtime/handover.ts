// Plays a recording at full speed, unseen and unheard, and then gives the game to its player.
import { WINDOWFOCUSLOST } from '../base/constants/index.js';
import { type DeviceEvent, inject_device_events } from '../system/device_events.js';
import { added_events, opened_events } from '../system/joystick/polling.js';
import { type JoystickDevice, devices, joysticks } from '../system/joystick/state.js';
import { keyboard } from '../system/key/state.js';
import { mouse } from '../system/mouse/state.js';
import { input } from '../system/native.js';
import { is_video_running } from '../system/video.js';
import { read_real_size } from '../system/window/density.js';
import { in_window } from '../system/window/headless.js';
import { find_window, open_windows } from '../system/window/state.js';
import { hide_windows, silence_outputs } from './hidden_windows.js';
import { unnoted } from './loader/journal.js';
import { resize_events } from './player_resize.js';
import type { Recording } from './recording/reader.js';
import { Replay, type ReplaySettings } from './recording/replay.js';
import { switch_to_lasting_saves } from './saves.js';
import type { VirtualTime } from './virtual_time.js';

export interface HandoverSettings extends Pick<ReplaySettings, 'on_difference'> {
  /** With no screen, time stays virtual and saves stay temporary. */
  is_headless: boolean;
  /** Whether the recording was made on this desktop a moment ago, by a player who is now typing elsewhere. */
  is_restart: boolean;
  /** Called with the number of frames that were played. */
  on_handover(frames: number): void;
  /** Called in place of that with a reason, which follows the words "the game". It must end the process. */
  on_refusal(reason: string): never;
}

/** Lets go of what the recording holds down on a device, and unplugs the device unless it is really there. */
function release_joystick({ id, guid, joystick, controller, controller_name }: JoystickDevice): DeviceEvent[] {
  const zeroed = (
    kind: `joystick_${'axis' | 'button' | 'hat'}` | `controller_${'axis' | 'button'}`,
    values: number[],
  ): DeviceEvent[] => values.flatMap((value, index) => (value === 0 ? [] : { kind, id, index, value: 0 }));
  const events = [
    ...[
      zeroed('joystick_axis', joystick.axes),
      zeroed('joystick_button', joystick.buttons),
      zeroed('joystick_hat', joystick.hats),
    ],
    ...[zeroed('controller_axis', controller.axes), zeroed('controller_button', controller.buttons)],
  ].flat();
  if (input.describe_joystick(id)?.[1] === guid) {
    return [
      ...events,
      ...(joystick.instance ? opened_events(id, 'joystick') : []),
      ...(controller.instance ? opened_events(id, 'controller') : []),
    ];
  }
  return [
    ...events,
    ...(controller_name === null ? [] : [{ kind: 'controller_removed', id } as const]),
    { kind: 'joystick_removed', id },
  ];
}

/** The events that take the game from the devices of the recording to the real ones. */
function events_to_reality(has_focus: boolean): DeviceEvent[] {
  const events: DeviceEvent[] = joysticks.is_running
    ? [...devices.flatMap(release_joystick), ...input.list_joysticks().flatMap(added_events)]
    : [];
  if (!is_video_running()) return events;
  for (const { key, scancode } of keyboard.held.values()) events.push({ kind: 'key', down: false, key, scancode });
  for (const button of mouse.held) events.push({ kind: 'mouse_button', down: false, button });
  events.push({ kind: 'mods', mod: input.get_mods() });
  for (const window of open_windows) {
    window.end_replay();
    if (String(read_real_size(window)[1]) !== String(window.size_in_pixels)) events.push(...resize_events(window));
    if (window.has_keyboard_focus && !has_focus)
      events.push(in_window(window, { kind: 'window', type: WINDOWFOCUSLOST }));
  }
  return events;
}

export function replay_then_play(recording: Recording, time: VirtualTime, settings: HandoverSettings): Replay {
  const { is_headless, is_restart } = settings;
  const frames = recording.count_frames_to_resume();
  const [show_windows, restore_outputs] = [hide_windows(), silence_outputs()];

  function hand_over(played: number): void {
    const refusal = is_headless ? undefined : unnoted(switch_to_lasting_saves);
    if (refusal) settings.on_refusal(refusal);
    restore_outputs();
    show_windows(!is_restart);
    // The game may be waiting for input, and so draw nothing new.
    for (const window of open_windows)
      if (played > 0 && (window.surface || window.drawn_by)) window.presenter.present(null);
    inject_device_events(...events_to_reality(is_headless || !is_restart));
    settings.on_handover(played);
    if (!is_headless) time.follow_wall();
  }

  return new Replay(recording, time, {
    frames,
    on_end: hand_over,
    on_difference: settings.on_difference,
    // The edit may have been to the window's size.
    asks_machine: (question, topic) =>
      is_restart && question === 'window_size' && !find_window(Number(topic) || undefined)?.is_fullscreen,
  });
}
