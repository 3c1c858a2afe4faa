import fc from 'fast-check';
import * as pygame from 'tsgame';
import { add_joystick } from 'tsgame/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { summarize, with_window } from './setup.ts';
import { TEXT_VARIANTS, damaged } from './text_files.ts';

const { controller, event, CONTROLLER_BUTTON_A: A, CONTROLLER_BUTTON_B: B } = pygame;
const { Controller } = controller;

with_window();
beforeEach(controller.init);

function plug_in() {
  const device = add_joystick({ controller: true, name: 'Pad' });
  const pad = new Controller(controller.get_count() - 1);
  event.clear();
  return { device, pad };
}

describe('Controller', () => {
  it('is a joystick that has a mapping', () => {
    add_joystick();
    add_joystick({ controller: true, name: 'Pad' });

    expect(summarize(event.get(pygame.CONTROLLERDEVICEADDED), 'device_index')).toEqual([['ControllerDeviceAdded', 1]]);
    expect([0, 1, 2].map(controller.is_controller)).toEqual([false, true, false]);
    expect([0, 1].map(controller.name_forindex)).toEqual([null, 'Pad']);
    expect(() => new Controller(0)).toThrow(/has no mapping/);
    const pad = new Controller(1);
    expect([pad.name, pad.id]).toEqual(['Pad', 1]);
    expect(Controller.from_joystick(pad.as_joystick())).toBe(pad);
  });

  it("sends each of its events just before the joystick's", () => {
    const { device, pad } = plug_in();
    device.set_axis(pygame.CONTROLLER_AXIS_LEFTY, -1);
    device.set_button(B, true);

    // With the first movement, sdl2-compat also reports where each of the joystick's axes starts.
    const events = event.get();
    const from_pad = [pygame.CONTROLLERAXISMOTION, pygame.CONTROLLERBUTTONDOWN];
    const pairs = events.flatMap(({ type }, i) => (from_pad.includes(type) ? events.slice(i, i + 2) : []));
    expect(summarize(pairs, 'value', 'button')).toEqual([
      ['ControllerAxisMotion', -32768],
      ['JoyAxisMotion', -1],
      ['ControllerButtonDown', B],
      ['JoyButtonDown', B],
    ]);
    expect([pad.get_axis(pygame.CONTROLLER_AXIS_LEFTY), pad.get_button(B), pad.get_button(A)]).toEqual([
      -32768,
      true,
      false,
    ]);
    expect(() => pad.get_axis(6)).toThrow(pygame.ValueError);
  });

  it('has triggers that run from 0', () => {
    const { device, pad } = plug_in();
    const pull = (position?: number) => {
      if (position) device.set_axis(pygame.CONTROLLER_AXIS_TRIGGERLEFT, position);
      controller.update();
      return pad.get_axis(pygame.CONTROLLER_AXIS_TRIGGERLEFT);
    };
    expect([pull(), pull(1), pull(-1)]).toEqual([0, 32767, 0]);
  });

  it('keeps its state with its events off', () => {
    const { device, pad } = plug_in();
    controller.set_eventstate(false);
    device.set_button(A, true);
    expect([summarize(event.get()), pad.get_button(A), controller.get_eventstate()]).toEqual([
      [['JoyButtonDown']],
      true,
      false,
    ]);
  });

  it('can be remapped, but not with text that would break the mapping', () => {
    const { device, pad } = plug_in();
    pad.set_mapping(pad.get_mapping().set('a', 'b1').set('b', 'b0'));
    device.set_button(0, true);

    expect(event.peek(pygame.CONTROLLERDEVICEREMAPPED)).toBe(true);
    expect([pad.get_button(A), pad.get_button(B)]).toEqual([false, true]);
    expect(() => pad.set_mapping({ a: 'b0,b:b0' })).toThrow(pygame.ValueError);
    expect(() => pad.set_mapping('a:b0' as never)).toThrow(TypeError);
    expect(pad.get_mapping().get('a')).toBe('b1');
  });

  it('reads as at rest once unplugged, and throws once its module has quit', () => {
    const { device, pad } = plug_in();
    device.set_button(A, true);
    event.clear();
    device.remove();

    expect(event.peek(pygame.CONTROLLERDEVICEREMOVED)).toBe(true);
    expect([pad.attached(), pad.get_button(A), pad.get_mapping().size]).toEqual([false, false, 0]);
    expect(() => pad.as_joystick()).toThrow(/no longer plugged in/);
    controller.quit();
    expect([controller.get_init(), pad.get_init(), pygame.joystick.get_init()]).toEqual([false, false, true]);
    for (const use of [() => pad.get_button(A), () => pad.init(), controller.update]) expect(use).toThrow(pygame.error);
  });
});

describe('controller.load_mappings', () => {
  function plain_joystick() {
    const device = add_joystick();
    const guid = new pygame.Joystick(0).get_guid();
    return { device, file: `# Pads\n${guid},Mapped,a:b3,leftx:a1~,dpup:h0.1,\n${guid},Other,a:b0,platform:Amiga,\n` };
  }

  it.each(TEXT_VARIANTS)('makes a controller of a joystick, from a file %s', (_, vary) => {
    const { device, file } = plain_joystick();
    expect(controller.load_mappings(Buffer.from(vary(file)))).toBe(1);
    const pad = new Controller(0);
    device.set_button(3, true);

    expect(event.get(pygame.CONTROLLERDEVICEADDED).length).toBe(1);
    expect([pad.name, pad.get_button(A)]).toEqual(['Mapped', true]);
  });

  it('names a damaged line, and adds none', () => {
    expect(() => controller.load_mappings(Buffer.from(`${plain_joystick().file}nonsense`))).toThrow(/line 4 must be/);
    expect(controller.is_controller(0)).toBe(false);
  });

  it('gives a count or a ValueError for a damaged file, with the device in use', () => {
    const { device, file } = plain_joystick();
    controller.load_mappings(Buffer.from(file));
    new Controller(0);
    const survives = fc.property(damaged(file), fc.boolean(), (bytes, down) => {
      device.set_button(3, down);
      device.set_hat(0, [0, Number(down)]);
      event.clear();
      try {
        return controller.load_mappings(bytes) <= 2;
      } catch (failure) {
        return failure instanceof pygame.ValueError;
      }
    });
    fc.assert(survives, { seed: 1, numRuns: 1000 });
  });
});
