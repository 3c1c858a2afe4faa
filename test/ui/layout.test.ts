import * as pygame from 'tsgame';
import { Button, CheckBox, Choice, Column, Label, List, Row, Slider, TextField, theme } from 'tsgame/ui';
import { describe, expect, it, onTestFinished } from 'vitest';
import { dice } from '../support/surfaces.ts';
import { BLOCKS } from '../text/files.ts';
import { start } from './rig.ts';

/** A random tree, and the controls in it. */
function random_menu(seed: number) {
  const { roll, pick } = dice(seed);
  const controls = [];
  const makers = [
    () => new Button('x'.repeat(roll(1, 9))),
    () => new CheckBox('Tick'),
    () => new Slider(0),
    () => new Choice([1, 2]),
    () => new TextField(),
  ];
  const build = (depth) => {
    if (depth === 0 || (depth < 3 && roll(0, 2) === 0)) {
      if (roll(0, 5) === 0) return pick([new Label('Text'), new Button('Off', { enabled: false })]);
      controls.push(pick(makers)());
      return controls.at(-1);
    }
    return new (pick([Row, Column, Column, List]))(Array.from({ length: roll(1, 3) }, () => build(depth - 1)));
  };
  return { menu: build(3), controls };
}

const SEEDS = Array.from({ length: 30 }, (_, seed) => seed + 1);

describe('layout', () => {
  it.each(SEEDS)('keeps random menu %i on a small screen, with no siblings overlapping', (seed) => {
    const { menu } = random_menu(seed);
    const { screen } = start(menu, { size: [500, 300], pixel_scale: 1 + (seed % 3) / 2 });
    const check = ({ children = [], rect }) =>
      children.forEach((child, i) => {
        expect(child.rect.left >= rect.left && child.rect.right <= rect.right).toBe(true);
        expect(children.slice(0, i).some((other) => other.rect.colliderect(child.rect))).toBe(false);
        check(child);
      });
    expect(screen.get_rect().contains(menu.rect)).toBe(true);
    check(menu);
  });

  it('stands at its anchor, in the area that it is drawn in', () => {
    const label = new Label('HUD', { anchor: 'bottomright', margin: 5 });
    const { screen } = start(label);
    expect([...label.rect.bottomright]).toEqual([635, 475]);
    label.draw(screen, [0, 0, 100, 100]);
    expect([...label.rect.bottomright]).toEqual([95, 95]);
  });

  it('lines up labelled controls, wraps text, and closes up round what is hidden', () => {
    const [a, b] = [new Slider(0, { label: 'A' }), new TextField('', { label: 'A long label' })];
    const text = new Label('word '.repeat(40));
    start(new Column([a, text, b], { width: 340 }));
    expect([a.rect.left, text.rect.h > 60]).toEqual([b.rect.left, true]);
    text.visible = false;
    expect(b.rect.top - a.rect.bottom).toBe(theme.gap);
  });

  it('takes new children, moves one from its old container, and refuses a loop', () => {
    const button = new Button('a');
    const [old, inner] = [new Row([button]), new Row([])];
    const menu = new Column([old, inner]);
    start(menu);
    inner.children = [button];
    expect([old.children, inner.rect.contains(button.rect)]).toEqual([[], true]);
    expect(() => (inner.children = [menu])).toThrow('cannot hold itself');
  });

  it('doubles on a dense screen, where edges stay on whole pixels, and follows a change of screen', () => {
    const button = new Button('', { width: 101, theme: { button: 'red', outline: '#00000000', radius: 0 } });
    const { world, step, bounds_of } = start(button);
    world.set_pixel_scale(2);
    step();
    expect([...button.rect.size]).toEqual([202, 2 * theme.control_height]);
    expect([...bounds_of('red')]).toEqual([...button.rect]);
  });
});

describe('the focus', () => {
  it.each(SEEDS)('reaches every control of random menu %i by the arrows alone, and by Tab in order', (seed) => {
    const { menu, controls } = random_menu(seed);
    start(menu, { size: [2000, 400] });
    const after = (from, key) => {
      from.focus();
      menu.process(new pygame.Event(pygame.KEYDOWN, { key }));
      return controls.find((control) => control.has_focus);
    };
    const reached = new Set(controls.slice(0, 1));
    for (const from of reached)
      for (const key of [pygame.K_UP, pygame.K_DOWN, pygame.K_LEFT, pygame.K_RIGHT])
        reached.add(after(from, key) ?? from);
    expect(reached.size).toBe(controls.length);
    expect(controls.map((from) => controls.indexOf(after(from, pygame.K_TAB)))).toEqual(
      controls.map((_, i) => (i + 1) % controls.length),
    );
  });

  it('moves through a grid by rows and columns, wraps, and shows as a ring', () => {
    const menu = new Column(['abc', 'def'].map((row) => new Row([...row].map((name) => new Button(name)))));
    const { press, bounds_of } = start(menu);
    const after = (key) => {
      press(key);
      return [...'abcdef'].find((name) => bounds_of(theme.focus).contains(menu.find(name).rect));
    };
    expect(['right', 'down', 'right', 'down', 'right', 'shift+tab'].map(after).join('')).toBe('befcaf');
  });
});

describe('the theme', () => {
  it('changes every widget in the next frame, except where one overrides it', () => {
    const [plain, own] = [new Button('a'), new Button('b', { theme: { button: 'blue' } })];
    const { step, bounds_of } = start(new Column([plain, own]));
    const { button } = theme;
    onTestFinished(() => void Object.assign(theme, { button }));
    theme.button = 'red';
    step();
    expect([plain.rect.contains(bounds_of('red')), own.rect.contains(bounds_of('blue'))]).toEqual([true, true]);
  });

  it('stretches a skin, scales its borders with the screen, and swaps it under the pointer', () => {
    const skin = (middle) => {
      const image = new pygame.Surface([9, 9]);
      image.fill('red');
      image.fill(middle, [3, 3, 3, 3]);
      return { image, border: 3, smooth: false };
    };
    const button = new Button('', { width: 80, theme: { button: skin('blue'), button_hover: skin('green') } });
    const { world, step, bounds_of } = start(button, { pixel_scale: 2 });
    const middle = [...button.rect.inflate(-12, -12)];
    expect([[...bounds_of('red')], [...bounds_of('blue')]]).toEqual([[...button.rect], middle]);
    world.mouse_move(button.rect.center);
    step();
    expect([...bounds_of('green')]).toEqual(middle);
  });

  it("resizes the game's font with its fallbacks, and leaves the original alone", () => {
    const label = new Label('\u{1f7e5}', { size: 50 });
    const { step, bounds_of } = start(label, { pixel_scale: 2 });
    const font = new pygame.font.Font(pygame.font.get_default_font(), 10);
    font.set_fallbacks([new pygame.font.Font(BLOCKS, 10)]);
    label.theme.font = font;
    step();
    expect([bounds_of('red').w, font.point_size]).toEqual([80, 10]);
  });
});

it.each([1, 2])('draws an icon at icon_size points, at scale %i', (pixel_scale) => {
  const icon = new pygame.Surface([128, 64]);
  icon.fill('red');
  const rig = start(new Row([new Label('10', { icon, icon_size: 20 })]), { pixel_scale });
  expect(rig.bounds_of('red').size).toEqual([40 * pixel_scale, 20 * pixel_scale]);
});
