import * as pygame from 'tsgame';
import { add_joystick } from 'tsgame/testing';
import { describe, expect, it } from 'vitest';
import { summarize, with_window } from './setup.ts';

const { joystick, event, Joystick } = pygame;

describe('Joystick', () => {
  with_window();

  it('is announced and counted as soon as it is plugged in', () => {
    add_joystick({ axes: 3, buttons: 5, hats: 2, name: 'Yoke' });
    expect(joystick.get_count()).toBe(1);
    const stick = new Joystick(0);

    expect(summarize(event.get(), 'device_index', 'guid')).toEqual([['JoyDeviceAdded', 0, stick.get_guid()]]);
    expect([stick.get_numaxes(), stick.get_numbuttons(), stick.get_numhats(), stick.get_numballs()]).toEqual([
      3, 5, 2, 0,
    ]);
    expect([stick.get_name(), stick.get_power_level()]).toEqual(['Yoke', 'unknown']);
    expect(new Joystick(0)).toBe(stick);
  });

  it('is announced once there is a queue, if it was found before', () => {
    pygame.quit();
    add_joystick();
    pygame.display.init();
    expect(event.get(pygame.JOYDEVICEADDED).length).toBe(1);
  });

  it.each([-1, -0.5, 0.001953125, 1])('reports an axis at %f the same in its event and in get_axis', (position) => {
    const device = add_joystick();
    const stick = new Joystick(0);
    event.clear();
    device.set_axis(1, position);

    expect(summarize(event.get(), 'axis', 'value').at(-1)).toEqual(['JoyAxisMotion', 1, stick.get_axis(1)]);
    expect(stick.get_axis(1)).toBe(Math.min(position, 32767 / 32768));
  });

  it('reports buttons, and hats with up as +1', () => {
    const device = add_joystick();
    const stick = new Joystick(0);
    event.clear();
    device.set_button(2, true);
    device.set_hat(0, [-1, 1]);

    expect(summarize(event.get(), 'instance_id', 'button', 'value')).toEqual([
      ['JoyButtonDown', stick.get_instance_id(), 2],
      ['JoyHatMotion', stick.get_instance_id(), [-1, 1]],
    ]);
    expect([stick.get_button(2), stick.get_button(1), stick.get_hat(0)]).toEqual([1, 0, [-1, 1]]);
  });

  it('sends nothing while it is closed, keeps its name, and has the current state when opened again', () => {
    const device = add_joystick({ name: 'Yoke' });
    const stick = new Joystick(0);
    stick.quit();
    stick.quit();
    event.clear();
    device.set_button(0, true);

    expect([event.get(), stick.get_init(), stick.get_name()]).toEqual([[], false, 'Yoke']);
    expect(() => stick.get_button(0)).toThrow(/not initialized/);
    stick.init();
    expect(stick.get_button(0)).toBe(1);
  });

  it('stays open when the game drops it', () => {
    const device = add_joystick();
    new Joystick(0);
    device.set_button(0, true);
    expect(event.peek(pygame.JOYBUTTONDOWN)).toBe(true);
  });

  it('releases its controls when it is unplugged, and then reads 0 while other indexes shift', () => {
    const [device, other_device] = [add_joystick(), add_joystick()];
    const [stick, other] = [new Joystick(0), new Joystick(1)];
    device.set_axis(0, 1);
    device.set_button(0, true);
    event.clear();
    device.remove();
    device.remove();

    expect(summarize(event.get()).flat()).toEqual(['JoyAxisMotion', 'JoyButtonUp', 'JoyDeviceRemoved']);
    expect([stick.get_axis(0), stick.get_button(0), stick.rumble(1, 1, 10)]).toEqual([0, 0, false]);
    expect(() => device.set_axis(0, 0)).toThrow(/no longer plugged in/);
    other_device.set_button(1, true);
    expect(summarize(event.get(), 'joy')).toEqual([['JoyButtonDown', 1]]);
    expect(new Joystick(0)).toBe(other);
    expect(other.get_id()).toBe(1);

    stick.quit();
    expect(() => stick.init()).toThrow(/no longer plugged in/);
  });

  it('is closed by quit, and stays closed after another init', () => {
    const device = add_joystick();
    const stick = new Joystick(0);
    joystick.quit();
    expect(joystick.get_init()).toBe(false);
    expect(joystick.get_count).toThrow(/not initialized/);
    joystick.init();

    for (const use of [() => stick.get_axis(0), () => stick.init(), () => device.set_hat(0, [0, 0])]) {
      expect(use).toThrow(pygame.error);
    }
    expect(joystick.get_count()).toBe(0);
  });

  it('has no motors or light, and refuses controls that it lacks', () => {
    const device = add_joystick();
    const stick = new Joystick(0);
    stick.stop_rumble();
    expect([stick.rumble(0.5, 2, 100), stick.set_led('red')]).toEqual([false, false]);

    const wrong = [() => new Joystick(1), () => stick.get_axis(2), () => stick.get_hat(-1), () => stick.get_ball(0)];
    for (const use of wrong) expect(use).toThrow(pygame.error);
    expect(() => device.set_button(4, true)).toThrow(pygame.IndexError);
    expect(() => device.set_axis(0, 1.5)).toThrow(pygame.ValueError);
    expect(() => add_joystick({ axes: 1000 })).toThrow(pygame.ValueError);
    expect(() => add_joystick({ wheels: 1 } as never)).toThrow(/unknown option 'wheels'/);
  });
});
