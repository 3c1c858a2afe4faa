import * as pygame from 'tsgame';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { inject_device_events } from '../../dist/system/device_events.js';

const { FINGERDOWN, FINGERMOTION, FINGERUP, touch } = pygame;

function finger(type: number, finger_id: number, x = 0): void {
  inject_device_events({ kind: 'other', type, attributes: { touch_id: 7, finger_id, x, y: 0.25, pressure: 1 } });
  pygame.event.pump();
}

beforeEach(pygame.display.init);
afterEach(pygame.quit);

describe('touch', () => {
  it('follows the fingers of the events', () => {
    finger(FINGERDOWN, 1);
    finger(FINGERDOWN, 2);
    finger(FINGERMOTION, 2, 0.5);
    expect([touch.get_num_devices(), touch.get_device(0), touch.get_num_fingers(7)]).toEqual([1, 7, 2]);
    finger(FINGERUP, 1);
    expect([touch.get_finger(7, 0), touch.get_finger(7, 1)]).toEqual([{ id: 2, x: 0.5, y: 0.25, pressure: 1 }, null]);
  });

  it('knows a device that the desktop has before it is touched, until the display quits', () => {
    inject_device_events({ kind: 'desktop', modes: [[640, 480, 60]], touch_devices: [3] });
    pygame.event.pump();
    expect([touch.get_device(0), touch.get_num_fingers(3)]).toEqual([3, 0]);
    pygame.quit();
    expect(touch.get_num_devices).toThrow('video system not initialized');
    pygame.display.init();
    expect(touch.get_num_devices()).toBe(0);
  });

  it('refuses an unknown device', () => {
    expect(() => touch.get_device(0)).toThrow(pygame.error);
    expect(() => touch.get_num_fingers(0)).toThrow('device_id must be an id from touch.get_device');
    expect(touch.get_finger(0, 0)).toBe(null);
  });
});
