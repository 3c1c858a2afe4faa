import { join } from 'node:path';
import * as pygame from 'tsgame';
import { simulate } from 'tsgame/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { inject_device_events } from '../../dist/system/device_events.js';
import { folder_with, game_source, launch_source, said } from '../support/games.ts';
import { summarize } from './setup.ts';

const { display, event, RESIZABLE, SCALED } = pygame;

function on_screen(pixel_scale: number) {
  const world = simulate({ pixel_scale });
  onTestFinished(() => world.close());
  return world;
}

const sizes = () => [display.get_window_size(), display.get_surface().get_size(), display.get_pixel_scale()].join(' ');

describe('on a high-DPI screen', () => {
  it.each([
    [2, 0, false, '300,200 300,200 1'],
    [2, 0, true, '300,200 600,400 2'],
    [1.5, RESIZABLE, true, '300,200 450,300 1.5'],
    [2, SCALED, false, '900,600 300,200 1'],
    // The desktop has room for five real pixels to each of the Surface's.
    [1.5, SCALED, false, '1000,667 300,200 1'],
    [2, pygame.FULLSCREEN, true, '1024,768 600,400 2'],
  ])('of scale %d, flags %i and allow_high_dpi %s give the sizes %s', (scale, flags, allow_high_dpi, expected) => {
    on_screen(scale);
    for (let again = 0; again < 2; again++) {
      display.set_mode([300, 200], flags, { allow_high_dpi });
      event.pump();
      expect(sizes()).toBe(expected);
    }
  });

  it('resizes in points, and a game that responds with set_mode stays as it is', () => {
    const world = on_screen(2);
    display.set_mode([300, 200], RESIZABLE, { allow_high_dpi: true });
    world.resize([400, 100]);
    const [{ size }] = event.get(pygame.VIDEORESIZE);
    expect(sizes()).toBe('400,100 800,200 2');
    display.set_mode(size, RESIZABLE, { allow_high_dpi: true });
    expect(sizes()).toBe('400,100 800,200 2');
  });

  it('gives a move to another screen as a resize, but only to a window that has the real pixels', () => {
    const world = on_screen(1);
    const [plain, dense] = [false, true].map((allow_high_dpi) => new pygame.Window({ size: [30, 20], allow_high_dpi }));
    const renderer = new pygame.render.Renderer(dense);
    display.set_mode([300, 200], { allow_high_dpi: true });
    event.clear();
    world.set_pixel_scale(2);

    expect(summarize(event.get(pygame.WINDOWRESIZED), 'x').map(([, width]) => width)).toEqual([30, 300]);
    expect([sizes(), plain.get_surface().get_size(), plain.pixel_scale]).toEqual(['300,200 600,400 2', [30, 20], 1]);
    expect([renderer.to_surface().get_size(), renderer.coordinates_from_window([5, 5])].join(' ')).toBe('60,40 10,10');
  });

  it('is kept by a recording', async () => {
    const before = 'pygame.display.set_mode([64, 48], { allow_high_dpi: true });';
    const source = game_source('say([screen.get_width(), pygame.display.get_pixel_scale()]);', { before });
    const record = join(folder_with(), 'dense.rec');
    const live = await launch_source(source, { record, pixel_scale: 2 });
    await live.step(1);
    await live.set_pixel_scale(1.5);
    await live.step(1);
    await live.close();
    const replay = await launch_source(source, { replay: record });
    await replay.step(2);

    expect(said(live).join(' ')).toBe('128,2 96,1.5');
    expect([said(replay), (await replay.screen()).get_size()]).toEqual([said(live), [96, 72]]);
  });

  it.each([0, 5, NaN])('refuses the scale %d', (pixel_scale) => {
    expect(() => simulate({ pixel_scale })).toThrow(pygame.ValueError);
  });
});

describe('minimum_size', () => {
  it('limits the window until a mode has none', () => {
    const world = on_screen(1);
    display.set_mode([300, 50], RESIZABLE, { minimum_size: [200, 100] });
    expect(sizes()).toBe('300,100 300,100 1');
    world.resize([10, 150]);
    expect([sizes(), pygame.Window.from_display_module().minimum_size]).toEqual(['200,150 200,150 1', [200, 100]]);
    display.set_mode([40, 30], RESIZABLE);
    world.resize([10, 10]);
    expect(sizes()).toBe('10,10 10,10 1');
    expect(() => display.set_mode([40, 30], { minimum_size: [-1, 0] })).toThrow(pygame.ValueError);
  });

  it('limits a SCALED window, and not its Surface', () => {
    const world = on_screen(1);
    display.set_mode([160, 120], SCALED | RESIZABLE, { minimum_size: [320, 240] });
    world.resize([10, 10]);
    expect(sizes()).toBe('320,240 160,120 1');
  });
});

it('leaves the time for which a window was dragged out of the next tick', () => {
  const world = on_screen(1);
  const clock = new pygame.time.Clock();
  const start_ms = pygame.time.get_ticks();
  inject_device_events({ kind: 'blocked', ms: 3000 });
  world.advance(3005);

  expect([clock.tick(50), clock.get_rawtime(), clock.tick(50)]).toEqual([20, 5, 20]);
  expect(pygame.time.get_ticks() - start_ms).toBe(3040);
});
