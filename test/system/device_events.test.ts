// Tests of the device-event stream itself, for devices that SDL cannot simulate.
import * as pygame from 'tsgame';
import { add_joystick } from 'tsgame/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as stream from '../../dist/system/device_events.js';
import { summarize, with_window } from './setup.ts';

const { event } = pygame;

describe('the device-event stream', () => {
  with_window();

  it('replays a joystick that is no longer there', () => {
    function play(use_device: () => void): unknown {
      pygame.init();
      use_device();
      const stick = new pygame.Joystick(0);
      const seen = [summarize(event.get(), 'guid', 'value'), stick.get_name(), stick.get_axis(0)];
      pygame.quit();
      return seen;
    }
    pygame.quit();
    const batches: string[] = [];
    const stop = stream.add_device_listener((batch) => batches.push(JSON.stringify(batch)));
    const played = play(() => add_joystick({ name: 'Yoke' }).set_axis(0, -0.5));
    stop();
    stream.set_device_filter(() => JSON.parse(batches.shift()!));
    onTestFinished(() => stream.set_device_filter(null));

    expect(played).toEqual([expect.anything(), 'Yoke', -0.5]);
    expect(play(event.pump)).toEqual(played);
  });

  it('adds up the rolling of a trackball until it is read', () => {
    const id = 1e6;
    stream.inject_device_events(
      { kind: 'joystick_added', id, name: 'Ball', guid: '' },
      { kind: 'joystick_opened', id, axes: [], buttons: [], hats: [], balls: 1 },
    );
    event.clear();
    const stick = new pygame.Joystick(0);
    stream.inject_device_events(...Array(2).fill({ kind: 'joystick_ball', id, index: 0, rel: [2, -1] }));

    expect(summarize(event.get(), 'ball', 'rel')).toEqual(Array(2).fill(['JoyBallMotion', 0, [2, -1]]));
    expect([stick.get_ball(0), stick.get_ball(0)].join(' ')).toBe('4,-2 0,0');
  });

  it('keeps pressure apart from movement in a touch', () => {
    stream.inject_device_events({ kind: 'other', type: pygame.FINGERDOWN, attributes: { dy: 0.25, pressure: 0.75 } });
    expect(summarize(event.get(), 'dy', 'pressure', 'window')).toEqual([['FingerDown', 0.25, 0.75, null]]);
  });

  it("gives a HiDPI window's surface every pixel", () => {
    const window = new pygame.Window({ size: [30, 20], allow_high_dpi: true });
    const surface = window.get_surface();
    const type = pygame.WINDOWSIZECHANGED;
    stream.inject_device_events({ kind: 'window', window: window.id, type, data: [40, 30], pixels: [80, 60] });
    event.pump();
    expect([window.size, surface.get_size()].join(' ')).toBe('40,30 80,60');
  });

  it('knows several monitors', () => {
    const modes: [number, number, number][] = [
      [1024, 768, 60],
      [800, 600, 144],
    ];
    stream.inject_device_events({ kind: 'desktop', modes });
    event.pump();
    expect(pygame.display.get_desktop_refresh_rates()).toEqual([60, 144]);
    expect(pygame.display.set_mode({ display: 1 }).get_size()).toEqual([800, 600]);
  });
});
