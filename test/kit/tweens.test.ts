import { Color, Rect, Vector2 } from 'tsgame';
import { Camera, Tweens, ease } from 'tsgame/kit';
import { describe, expect, it } from 'vitest';

describe('ease', () => {
  it.each(Object.entries(ease))('%s goes from 0 to 1 with no jump', (_, curve) => {
    const values = Array.from({ length: 10_001 }, (_, i) => curve(i / 10_000));

    expect([curve(-1), values[0], values.at(-1), curve(2)]).toEqual([0, 0, 1, 1]);
    expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).toBeLessThan(0.015);
  });

  it.each([
    ['in_sine', 0.5, 0.29289],
    ['out_cubic', 0.5, 0.875],
    ['in_out_quad', 0.25, 0.125],
    ['in_expo', 0.5, 0.03125],
    ['out_circ', 0.5, 0.86603],
    ['out_back', 0.5, 1.0877],
    ['in_out_back', 0.25, -0.09968],
    ['out_elastic', 0.15, 1.35355],
    ['out_bounce', 0.5, 0.765625],
    ['out_bounce', 0.25, 0.47266],
  ])('%s(%f) is %f', (name, t, expected) => {
    expect(ease[name](t)).toBeCloseTo(expected, 4);
  });
});

describe('Tweens', () => {
  it('changes numbers, vectors, colours and arrays, and ends exactly on time', () => {
    const tweens = new Tweens();
    const thing = { size: 0.1, position: new Vector2(), color: new Color('black') };
    const [rect, camera] = [new Rect(0, 0, 10, 10), new Camera([0, 0, 20, 20])];
    const tween = tweens.to(thing, { size: 0.3, position: [8, 4], color: '#c86400' }, 1000);
    tweens.to(rect, { center: [105, 5] }, 1000, { ease: ease.in_quad });
    tweens.to(camera, { center: [30, 30], zoom: 3 }, 1000);

    for (let i = 0; i < 30; i++) tweens.update(1000 / 60);
    expect([thing.position.x, camera.zoom, camera.center.x].map((n) => +n.toFixed(6))).toEqual([4, 2, 20]);
    expect([thing.color.hex, Math.abs(rect.x - 25) <= 1]).toEqual(['#643200ff', true]);
    for (let i = 0; i < 30; i++) tweens.update(1000 / 60);

    expect([thing.size, [...thing.position], rect.x, tween.done, tweens.count]).toEqual([0.3, [8, 4], 100, true, 0]);
  });

  it('waits, and goes there and back as often as asked', () => {
    const [tweens, thing] = [new Tweens(), { x: 0 }];
    tweens.to(thing, { x: 10 }, 100, { delay: 100, yoyo: true, loop: 2 });

    const path = Array.from({ length: 11 }, () => (tweens.update(50), thing.x));

    expect(path).toEqual([0, 0, 5, 10, 5, 0, 5, 10, 5, 0, 0]);
  });

  it('takes a property from an earlier tween, which keeps its others', () => {
    const [tweens, thing] = [new Tweens(), { x: 0, y: 0 }];
    tweens.to(thing, { x: 100, y: 100 }, 100);
    tweens.update(20);

    tweens.to(thing, { x: 0 }, 20);
    tweens.update(10);
    expect(thing.x).toBe(10);
    tweens.update(50);

    expect(thing).toEqual({ x: 0, y: 80 });
  });

  it('plays tweens that follow one another, though one step passes both', () => {
    const [tweens, thing, calls] = [new Tweens(), { x: 0 }, [] as number[]];
    tweens.to(thing, { x: 0 }, 100, { delay: 100, on_done: () => calls.push(2) });
    tweens.to(thing, { x: 10 }, 100, { on_done: () => calls.push(1) });

    tweens.update(150);
    expect(thing.x).toBe(5);
    tweens.update(500);

    expect([thing.x, calls]).toEqual([0, [1, 2]]);
  });

  it('keeps a chain of timers on time, and never runs one for ever', () => {
    const tweens = new Tweens();
    const counts = { slow: 0, instant: 0 };
    const every = (ms, key) => tweens.after(ms, () => (counts[key]++, every(ms, key)));
    every(100, 'slow');
    every(0, 'instant');

    for (let i = 0; i < 100; i++) tweens.update(30);

    expect(counts).toEqual({ slow: 30, instant: 100 });
  });

  it('calls nothing back once cancelled', () => {
    const [tweens, thing, calls] = [new Tweens(), { x: 0 }, [] as string[]];
    tweens.to(thing, { x: 10 }, 100, { on_done: () => calls.push('cancelled') }).cancel();
    tweens.after(10, () => tweens.clear());
    tweens.after(20, () => calls.push('cleared'));

    tweens.update(200);

    expect([thing.x, calls, tweens.count]).toEqual([0, [], 0]);
  });

  it('names a property that it cannot change', () => {
    expect(() => new Tweens().to({ x: 0 }, { z: 1 }, 1)).toThrow(/Tweens.to: target.z must be a number.*got undefined/);
    expect(() => new Tweens().to({ p: [0, 0] }, { p: 1 }, 1)).toThrow('values.p must be 2 numbers, got 1');
  });
});
