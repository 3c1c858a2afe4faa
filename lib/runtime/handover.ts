// Plays a recording at full speed, with no picture or sound, and then hands the controls to the player.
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
import { without_journal } from './loader/journal.js';
import { resize_events } from './player_resize.js';
import type { Recording } from './recording/reader.js';
import { Replay, type ReplaySettings } from './recording/replay.js';
import { switch_to_real_saves } from './saves.js';
import type { VirtualTime } from './virtual_time.js';

export interface HandoverSettings extends Pick<ReplaySettings, 'on_difference'> {
  /** With no screen, time stays virtual. */
  is_headless: boolean;
  /** Whether saves are real from the handover on. */
  keeps_saves: boolean;
  /** Whether this is a restart by `--resume`, in which case the player is typing in an editor. */
  is_restart: boolean;
  /** Called with the number of frames that were played. */
  on_handover(frames: number): void;
  /** Called instead of `on_handover`, with a reason that completes "the game …". It must end the process. */
  on_cannot_resume(reason: string): never;
}

/** Releases the controls that the recording left pressed, and unplugs the device unless it really exists. */
function release_joystick({ id, guid, joystick, controller, controller_name }: JoystickDevice): DeviceEvent[] {
  const reset = (
    kind: `joystick_${'axis' | 'button' | 'hat'}` | `controller_${'axis' | 'button'}`,
    values: number[],
  ): DeviceEvent[] => values.flatMap((value, index) => (value === 0 ? [] : { kind, id, index, value: 0 }));
  const events = [
    ...[
      reset('joystick_axis', joystick.axes),
      reset('joystick_button', joystick.buttons),
      reset('joystick_hat', joystick.hats),
    ],
    ...[reset('controller_axis', controller.axes), reset('controller_button', controller.buttons)],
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

/** The events that switch the game from the recording's devices to the real ones. */
function events_to_real_devices(has_focus: boolean): DeviceEvent[] {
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
    const refusal = settings.keeps_saves ? without_journal(switch_to_real_saves) : undefined;
    if (refusal) settings.on_cannot_resume(refusal);
    restore_outputs();
    show_windows(!is_restart);
    // Show the last frame, since a game that is waiting for input may not draw another.
    for (const window of open_windows)
      if (played > 0 && (window.surface || window.drawn_by)) window.presenter.present(null);
    inject_device_events(...events_to_real_devices(is_headless || !is_restart));
    settings.on_handover(played);
    if (!is_headless) time.follow_wall_clock();
  }

  return new Replay(recording, time, {
    frames,
    on_end: hand_over,
    on_difference: settings.on_difference,
    // The edit may have changed the window's size.
    uses_live_result: (question, topic) =>
      is_restart && question === 'window_size' && !find_window(Number(topic) || undefined)?.is_fullscreen,
  });
}
