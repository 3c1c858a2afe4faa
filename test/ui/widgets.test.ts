import * as pygame from 'tsgame';
import {
  Button,
  CheckBox,
  Choice,
  Column,
  Dialog,
  Label,
  List,
  ProgressBar,
  Row,
  Slider,
  TextField,
  theme,
} from 'tsgame/ui';
import { describe, expect, it, vi } from 'vitest';
import { start } from './rig.ts';

const buttons = (count) => Array.from({ length: count }, (_, i) => new Button(`Item ${i}`));

describe('Button', () => {
  it('acts on a click, Enter and Space, and keeps those events from the game', () => {
    const play = vi.fn();
    const { click, press, leaked } = start(new Column([new Button('Play', play)]));
    click('Play');
    press('return', 'space');
    expect(play).toHaveBeenCalledTimes(3);
    expect([pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP, pygame.KEYDOWN].map(leaked)).toEqual([0, 0, 0]);
  });

  it('does not act on a press that ends elsewhere, one that began elsewhere, or the right button', () => {
    const play = vi.fn();
    const menu = new Column([new Button('Play', play)]);
    const { drag, world, step, leaked } = start(menu);
    drag('Play', [5, 5]);
    drag([5, 5], 'Play');
    world.click(menu.find('Play').rect.center, pygame.BUTTON_RIGHT);
    step(2);
    expect(play).not.toHaveBeenCalled();
    expect(leaked(pygame.MOUSEBUTTONDOWN)).toBe(1);
  });

  it.each([0, 100])('acts once for a held Enter, with key.set_repeat(%i)', (delay) => {
    const play = vi.fn();
    const { world, step } = start(new Column([new Button('Play', play)]));
    pygame.key.set_repeat(delay);
    world.key_down('return');
    step(60);
    expect(play).toHaveBeenCalledTimes(1);
  });

  it('ignores the repeats of an Enter that was down before its menu opened', () => {
    const play = vi.fn();
    const menu = new Column([new Button('Play', play)]);
    const { world, step, screen } = start(menu);
    pygame.key.set_repeat(100);
    world.key_down('return');
    pygame.event.clear();
    menu.draw(screen);
    step(60);
    expect(play).not.toHaveBeenCalled();
  });

  it('follows a function for enabled, and passes the focus to its neighbour', () => {
    let gold = 50;
    const children = [...buttons(2), new Button('Buy', () => (gold -= 50), { enabled: () => gold >= 50 })];
    const { click } = start(new Column(children));
    click('Buy');
    click('Buy');
    expect([gold, children[1].has_focus]).toEqual([0, true]);
  });
});

it('ticks a CheckBox, and reports only what the player changes', () => {
  const changed = vi.fn();
  const box = new CheckBox('Sound', false, changed);
  const { click, press } = start(box);
  click('Sound');
  press('space');
  box.value = true;
  expect(changed.mock.calls).toEqual([[true], [false]]);
});

describe('Slider', () => {
  it('follows a drag beyond its ends, and jumps to a click', () => {
    const slider = new Slider(0.25);
    const { drag, click } = start(slider);
    drag(slider.rect.center, [639, 0]);
    expect(slider.value).toBe(1);
    drag(slider.rect.center, [0, 0]);
    expect(slider.value).toBe(0);
    click(slider.rect.center);
    expect(slider.value).toBe(0.5);
  });

  it('steps without rounding errors, and reaches a max that is no multiple of the step', () => {
    const seen = [];
    const { press } = start(new Slider(0, (value) => seen.push(value), { step: 0.1, max: 0.35 }));
    press(...Array(5).fill('right'), ...Array(5).fill('left'), 'end');
    expect(seen).toEqual([0.1, 0.2, 0.3, 0.35, 0.3, 0.2, 0.1, 0, 0.35]);
  });

  it('repeats a held key until it is released', () => {
    const slider = new Slider(0, { max: 100, step: 1 });
    const { world, step } = start(slider);
    world.key_down('right');
    step(20);
    expect(slider.value).toBe(1);
    step(40);
    world.key_up('right');
    const reached = slider.value;
    step(30);
    expect([reached > 8, slider.value]).toEqual([true, reached]);
  });
});

describe('Choice', () => {
  const sizes = [{ side: 3 }, { side: 4 }, { side: 5 }];
  const make = (changed) =>
    new Choice(sizes, sizes[1], changed, { label: 'Size', format: ({ side }) => `${side} wide` });

  it('picks by mouse, from its list by keys, and by left and right', () => {
    const changed = vi.fn();
    const { click, press } = start(new Column([make(changed)]));
    click('Size');
    click('5 wide');
    press('return', 'up', 'return', 'left', 'left');
    expect(changed.mock.calls.map(([{ side }]) => side)).toEqual([5, 4, 3, 5]);
  });

  it('closes on Escape or a click outside, which does nothing else', () => {
    const [changed, other] = [vi.fn(), vi.fn()];
    const menu = new Column([new Button('Other', other), make(changed)], { on_cancel: other });
    const { click, press, leaked } = start(menu);
    click('Size');
    press('down', 'escape');
    click('Size');
    click('Other');
    expect(() => menu.find('5 wide')).toThrow(pygame.ValueError);
    expect([changed.mock.calls, other.mock.calls, leaked(pygame.MOUSEBUTTONUP)]).toEqual([[], [], 0]);
  });

  it('opens a long list on the screen, at the chosen option', () => {
    const choice = new Choice(
      Array.from({ length: 500 }, (_, i) => i),
      400,
      { anchor: 'bottomright' },
    );
    const { click, screen } = start(choice);
    click(choice.rect.center);
    expect(screen.get_rect().contains(choice.find('399').rect)).toBe(true);
    click('399');
    expect(choice.value).toBe(399);
  });
});

it.each([
  [25, 50],
  [100, 200],
  [900, 200],
  [-1, 0],
  [NaN, 0],
])('fills a ProgressBar at %d to %i pixels', (value, width) => {
  const { bounds_of } = start(
    new ProgressBar(() => value, { max: 100, width: 200, theme: { accent: 'red', outline: '#00000000', radius: 0 } }),
  );
  expect(bounds_of('red')?.w ?? 0).toBe(width);
});

describe('List', () => {
  it('scrolls by the wheel and by its bar, within its ends', () => {
    const list = new List(buttons(30), { height: 200 });
    const { world, step, drag } = start(list);
    const top = () => list.find('Item 0').rect.top;
    const at_rest = top();
    world.mouse_wheel(-2, 0, list.rect.center);
    step();
    expect(at_rest - top()).toBe(2 * (theme.control_height + theme.gap));
    world.mouse_wheel(9);
    step();
    expect(top()).toBe(at_rest);
    drag([list.rect.right - 5, list.rect.top + 15], [0, 479]);
    expect(list.rect.contains(list.find('Item 29').rect)).toBe(true);
  });

  it('keeps the focus in view, and pages', () => {
    const items = buttons(30);
    const list = new List(items, { height: 200 });
    const { press } = start(new Column([list]));
    const after = (key) => {
      press(key);
      const index = items.findIndex((item) => item.has_focus);
      expect(list.rect.contains(items[index].rect)).toBe(true);
      return index;
    };
    expect(['down', 'page down', 'end', 'page up', 'home', 'up'].map(after)).toEqual([1, 5, 29, 25, 0, 29]);
  });

  it('neither draws nor clicks what is scrolled out of it', () => {
    const hidden = vi.fn();
    const list = new List([...buttons(3), new Button('Hidden', hidden)], { height: 100, theme: { button: 'red' } });
    const { click, bounds_of } = start(list);
    click('Hidden');
    expect([hidden.mock.calls, list.rect.contains(bounds_of('red'))]).toEqual([[], true]);
  });

  it('takes the focus itself when it holds only text, and passes it on at its end', () => {
    const lines = Array.from({ length: 8 }, (_, i) => new Label(`Line ${i}`));
    const [list, done] = [new List(lines, { height: 120 }), new Button('Done')];
    const { press } = start(new Column([list, done]));
    press('down', 'down', 'down');
    expect([list.has_focus, list.rect.contains(lines[7].rect)]).toEqual([true, true]);
    press('down');
    expect(done.has_focus).toBe(true);
  });
});

describe('a tooltip', () => {
  const menu = () =>
    new Column([new Button('Sell'), new Button('Buy', { tooltip: 'Costs 50 gold. '.repeat(9) })], {
      anchor: 'bottomright',
      theme: { tooltip: 'red' },
    });

  it('shows after a pause under the pointer, on the screen and off its widget, until a click', () => {
    const shop = menu();
    const { world, step, bounds_of, click } = start(shop);
    world.mouse_move(shop.find('Buy').rect.center);
    step(20);
    expect(bounds_of('red')).toBeNull();
    step(20);
    expect([bounds_of('red').colliderect(shop.find('Buy').rect), bounds_of('red').w > 200]).toEqual([false, true]);
    click('Buy');
    expect(bounds_of('red')).toBeNull();
  });

  it('shows for the focus too', () => {
    const { press, step, bounds_of } = start(menu());
    press('down');
    step(40);
    expect(bounds_of('red')).not.toBeNull();
  });
});

describe('Dialog', () => {
  it('takes all input until a button closes it, and then gives the focus back', () => {
    const [quit, behind] = [vi.fn(), vi.fn()];
    const dialog = new Dialog('Quit', 'Really?', [new Button('No'), new Button('Quit', quit)]);
    const menu = new Column([new Button('Behind', behind), new Button('Ask', () => menu.open(dialog))], {
      anchor: 'topleft',
    });
    const { click, press, leaked } = start(menu);
    click('Ask');
    click('Behind');
    press('w', 'tab', 'tab', 'tab', 'return');
    expect([quit.mock.calls.length, behind.mock.calls.length, leaked(pygame.KEYDOWN)]).toEqual([1, 0, 0]);
    expect(menu.find('Ask').has_focus).toBe(true);
    press('return');
    click('Quit');
    expect(quit).toHaveBeenCalledTimes(2);
  });

  it('stacks, and Escape closes one at a time, starting with an open Choice', () => {
    const cancelled = vi.fn();
    const [menu, lower] = [new Column(buttons(1), { visible: false }), new Dialog('Lower')];
    const upper = new Dialog('Upper', [new Choice(['a', 'b'])], [], { on_cancel: cancelled });
    const { press } = start(menu);
    expect(lower.is_open).toBe(false);
    menu.open(lower);
    menu.open(upper);
    press('return');
    const after_escape = () => (press('escape'), [lower.is_open, upper.is_open]);
    expect([after_escape(), after_escape(), after_escape()]).toEqual([
      [true, true],
      [true, false],
      [false, false],
    ]);
    expect(cancelled).toHaveBeenCalledTimes(1);
  });

  it('works with no menu under it', () => {
    const { click, press, leaked, screen } = start(new Dialog('Saved'));
    press('w');
    click('OK');
    press('w');
    expect([leaked(pygame.KEYDOWN), screen.get_at([320, 240]).hex]).toEqual([1, '#000000ff']);
  });
});

it('finds the namesake that can be clicked', () => {
  const back = new Button('Back');
  const menu = new Column([new Column([new Button('Back')], { visible: false }), new Label('Back'), back]);
  expect(menu.find('Back')).toBe(back);
});

describe('a HUD', () => {
  it('leaves the keys to the game, even after a click, until Tab enters it and Escape leaves', () => {
    const pause = vi.fn();
    const hud = new Row([new Label('Gold'), new Button('Pause', pause)], { anchor: 'topleft', autofocus: false });
    const { click, press, leaked } = start(hud);
    click('Pause');
    press('space', 'left', 'escape');
    expect([pause.mock.calls.length, leaked(pygame.KEYDOWN)]).toEqual([1, 3]);
    press('tab', 'space', 'escape', 'space');
    expect([pause.mock.calls.length, leaked(pygame.KEYDOWN)]).toEqual([2, 4]);
  });

  it('lets clicks through text that has no panel, and takes keys while a field is in use', () => {
    const chat = new TextField('', { name: 'chat' });
    const { click, type, leaked } = start(new Row([new Label('Gold'), chat], { autofocus: false, panel: false }));
    click('chat');
    type('go');
    click('Gold');
    type('w');
    expect([chat.value, leaked(pygame.MOUSEBUTTONDOWN), leaked(pygame.KEYDOWN)]).toEqual(['go', 1, 1]);
  });
});

it.each([
  [() => new Button(5), 'Button: text must be a string, got 5'],
  [() => new Button('a', 'b'), "Button: on_click must be a function, got 'b'"],
  [() => new Button('a', { colour: 'red' }), /Button: each name in keywords must be one of on_click.*got 'colour'/],
  [() => new Slider(NaN), 'Slider: value must be finite, got NaN'],
  [() => new Slider(1, { min: 2 }), 'Slider: max must be above min, 2, got 1'],
  [() => new Choice(['a', 'b'], 'c'), "Choice: value must be one of 'a', 'b', got 'c'"],
  [() => new Column(['a']), "Column: children must be an array of widgets, got [ 'a' ]"],
  [() => new Column(buttons(1)).find('Play'), "Widget.find: name must be one of 'Item 0', got 'Play'"],
  [() => new Column(buttons(1)).children[0].draw(new pygame.Surface([1, 1])), /inside another/],
  [() => start(new Label('a', { theme: { gap: -1 } })), 'Theme: gap must be from 0 to 8192, got -1'],
  [() => start(new Label('a', { theme: { panel: 'reed' } })), "Theme: panel must be a colour, got 'reed'"],
  [() => start(new Label(() => 5)), 'Label: text must be a string, got 5'],
])('names the cause of misuse %#', (misuse, message) => {
  expect(misuse).toThrow(message);
});
