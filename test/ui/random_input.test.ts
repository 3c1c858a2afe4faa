import * as pygame from 'tsgame';
import { Button, CheckBox, Choice, Column, Dialog, Label, List, Row, Slider, TextField } from 'tsgame/ui';
import { expect, it } from 'vitest';
import { dice } from '../support/surfaces.ts';
import { start } from './rig.ts';

const KEYS = [
  'left',
  'right',
  'up',
  'down',
  'tab',
  'return',
  'space',
  'escape',
  'home',
  'end',
  'page down',
  'backspace',
  'delete',
  'left shift',
  'left ctrl',
  ...'axcvzy',
];
const TEXTS = ['a', ' ', 'שלום', '\u0301', '👨‍👩‍👧', '🇳', '\u200d', 'بِ'];

it.each([1, 15])('stays consistent under random input %i, while callbacks rearrange the menu', (seed) => {
  const { pick, roll } = dice(seed);
  const meddle = () => {
    const widget = pick(controls);
    pick([
      () => (widget.visible = roll(0, 2) > 0),
      () => (widget.enabled = roll(0, 2) > 0),
      () => (list.children = list.children.toReversed()),
      () => menu.open(dialog),
      () => dialog.close(),
      () => widget.focus(),
    ])();
  };
  const [field, slider] = [new TextField('', meddle, { max_length: 30 }), new Slider(0, meddle, { format: String })];
  const list = new List(
    Array.from({ length: 9 }, () => new Button('Item', meddle, { tooltip: 'Tip' })),
    { height: 90 },
  );
  const inner = [new Choice([1, 2, 3], 1, meddle), new TextField()];
  const controls = [
    field,
    slider,
    new CheckBox('Box', false, meddle),
    new Choice([...'abcdefghi'], 'a', meddle),
    ...list.children,
    ...inner,
  ];
  const dialog = new Dialog('Title', inner, [new Button('Close', meddle)], { visible: false });
  const menu = new Column([new Label('Text'), field, new Row(controls.slice(1, 4)), list], { autofocus: seed > 1 });
  const { world, step, screen } = start(menu, {
    size: pick([
      [400, 300],
      [300, 160],
    ]),
  });
  const point = () => [roll(0, screen.width), roll(0, screen.height)];
  const actions = [
    () => world.press(pick(KEYS)),
    () => world.key_down(pick(KEYS)),
    () => world.release_all(),
    () => world.click(point(), pygame.BUTTON_LEFT, { clicks: roll(1, 3) }),
    () => world.mouse_down(point()),
    () => world.mouse_move(point()),
    () => world.mouse_wheel(roll(-3, 3)),
    () => world.type(pick(TEXTS)),
    () => world.post(pygame.TEXTEDITING, { text: pick(['', '', ...TEXTS]), start: roll(-1, 5), length: 0 }),
    () => world.post(pygame.CONTROLLERBUTTONDOWN, { instance_id: 9, button: roll(0, 14) }),
    () => world.advance(500),
  ];

  for (let i = 0; i < 1000; i++) {
    pick(actions)();
    step();
    const focused = controls.filter((control) => control.has_focus);
    const boundaries = [...new Intl.Segmenter().segment(field.value)]
      .map(({ index }) => index)
      .concat(field.value.length);
    expect(focused.length <= 1 && focused.every(({ visible, enabled }) => visible && enabled)).toBe(true);
    expect(boundaries).toEqual(expect.arrayContaining(field.selection));
    expect([boundaries.length <= 31, slider.value >= 0 && slider.value <= 1]).toEqual([true, true]);
    expect([...screen.get_clip()]).toEqual([...screen.get_rect()]);
  }
});
