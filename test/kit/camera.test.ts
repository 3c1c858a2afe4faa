import { Rect, Surface, ValueError, Vector2 } from 'tsgame';
import { Camera } from 'tsgame/kit';
import { describe, expect, it } from 'vitest';
import { dice, filled, sketch } from '../support/surfaces.ts';

const near = (point, expected) => expect(new Vector2(point).distance_to(expected)).toBeLessThan(1e-6);

describe('Camera', () => {
  it("starts with the world's origin in the viewport's corner", () => {
    const camera = new Camera([10, 20, 101, 50], { zoom: 2 });

    near(camera.to_screen([0, 0]), [10, 20]);
    near(camera.to_screen([3, 4]), [16, 28]);
    expect([...camera.view]).toEqual([0, 0, 50.5, 25]);
  });

  it('converts both ways, and zooms about a point, even while it shakes', () => {
    const { roll } = dice(1);
    for (let i = 0; i < 200; i++) {
      const point = () => [roll(-900, 900) / 7, roll(-900, 900) / 7] as const;
      const camera = new Camera([roll(0, 50), roll(0, 50), roll(1, 999), roll(1, 999)], { center: point() });
      camera.shake(roll(0, 20));
      camera.update(16);
      const pointer = point();
      const under = camera.to_world(pointer);

      camera.zoom_at(pointer, roll(1, 2000) / 10);

      near(camera.to_screen(under), pointer);
      near(camera.to_world(pointer), under);
      expect(camera.zoom).toBeLessThanOrEqual(64);
    }
  });

  it('stays within its bounds, and centres a view that is too large for them', () => {
    const camera = new Camera([0, 0, 100, 100], { bounds: [0, 0, 400, 150] });

    camera.center.x += 1000;
    expect([...camera.view]).toEqual([300, 0, 100, 100]);
    camera.zoom = 0.5;
    expect([...camera.view]).toEqual([200, -25, 200, 200]);
    camera.pan([-10, 0]);
    expect(camera.view.x).toBe(180);
    camera.viewport = [0, 0, 400, 50];
    expect(camera.view.centerx).toBe(200);
  });

  it('follows a sprite, a rect or a vector as it moves', () => {
    const [sprite, rect, vector] = [{ rect: new Rect(0, 0, 4, 4) }, new Rect(0, 0, 4, 4), new Vector2()];
    const cameras = [sprite, rect, vector].map((target) => {
      const camera = new Camera([0, 0, 100, 100]);
      camera.follow(target);
      return camera;
    });

    sprite.rect = new Rect(28, 38, 4, 4);
    rect.center = [30, 40];
    vector.update(30, 40);

    for (const camera of cameras) {
      camera.update(16);
      near(camera.center, [30, 40]);
    }
  });

  it.each([1, 10, 25])('covers half the way beyond the dead zone in its lag, in %i steps', (steps) => {
    const camera = new Camera([0, 0, 100, 100], { center: [0, 0], zoom: 2 });
    camera.follow([110, 4], { lag: 200, dead_zone: [40, 40] });

    for (let i = 0; i < steps; i++) camera.update(200 / steps);

    near(camera.center, [50, 0]);
  });

  it('shakes less and less, and ends where it was', () => {
    const camera = new Camera([0, 0, 100, 100], { zoom: 4 });
    camera.shake(10, 100);
    camera.shake(1, 5000);

    const offsets = [1, 2, 3, 4, 5].map(() => (camera.update(25), +camera.to_screen([0, 0]).length().toFixed(6)));

    expect(offsets).toEqual([7.5, 5, 2.5, 0, 0]);
  });

  it('draws at its zoom, within its viewport, and restores the clip', () => {
    const screen = new Surface([6, 3], 0, 32);
    const camera = new Camera([1, 0, 4, 3], { zoom: 2 });

    camera.draw(screen, filled([2, 1], 'white'), new Rect(1, 0, 2, 1));

    expect(sketch(screen)).toEqual(['...##.', '...##.', '......']);
    expect([...screen.get_clip()]).toEqual([0, 0, 6, 3]);
  });

  it('names what is wrong', () => {
    const camera = new Camera([0, 0, 9, 9]);
    expect(() => (camera.zoom = NaN)).toThrow(ValueError);
    expect(() => camera.follow('hero')).toThrow("Camera.follow: target must be a point, got 'hero'");
    expect(() => new Camera([0, 0, 9, 9], { zom: 2 })).toThrow("Camera: unknown option 'zom'");
  });
});
