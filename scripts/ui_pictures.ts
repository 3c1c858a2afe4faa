// Makes the pictures of docs/ui.md: `npm start -- scripts/ui_pictures.ts`.
import * as pygame from 'tsgame';
import { type Surface, paint } from 'tsgame';
import { simulate } from 'tsgame/testing';
import { Button, CheckBox, Choice, Column, Dialog, Heading, Label, List, ProgressBar, Row, Slider } from 'tsgame/ui';
import { type Skin, TextField, type Theme, type Widget } from 'tsgame/ui';

const SIZE = [420, 410] as const;
const SCALE = Number(process.env.SCALE ?? 1);

const world = simulate({ pixel_scale: SCALE });
const screen = pygame.display.set_mode(SIZE, { allow_high_dpi: true });

/** Runs a menu for a second after each action, and gives the last frame. */
function shoot(menu: Widget, ...actions: (() => unknown)[]): Surface {
  for (const action of [() => world.mouse_move([0, 0]), ...actions]) {
    action();
    world.step(70, () => {
      for (const event of pygame.event.get()) menu.process(event);
      screen.fill('#35566b');
      menu.draw(screen);
    });
  }
  return screen.copy();
}

function save(name: string, shots: Surface[]): void {
  const picture = new pygame.Surface([screen.width * shots.length, screen.height]);
  shots.forEach((shot, i) => picture.blit(shot, [screen.width * i, 0]));
  pygame.image.save(picture, new URL(`../docs/images/ui_${name}.png`, import.meta.url));
}

function settings(theme: Partial<Theme> = {}): Column {
  const children = [
    new Heading('Settings'),
    new TextField('Ada Lovelace', { label: 'Name' }),
    new Slider(0.7, { label: 'Music', format: (volume) => `${Math.round(100 * volume)}%` }),
    new Choice(['Easy', 'Normal', 'Hard'], 'Normal', { label: 'Difficulty' }),
    new Row([new CheckBox('Subtitles', true), new CheckBox('Fullscreen')]),
    new ProgressBar(0.4, { label: 'Download' }),
    new Row([new Button('Reset', { enabled: false }), new Button('Back'), new Button('Play', { highlighted: true })]),
  ];
  return new Column(children, { theme });
}

/** A bevelled frame in pixel art. */
function skin(face: string, light: string, dark: string): Skin {
  const image = new pygame.Surface([8, 8], pygame.SRCALPHA);
  for (const rect of [
    [1, 0, 6, 8],
    [0, 1, 8, 6],
  ])
    image.fill('#2b1a12', rect);
  image.fill(dark, [1, 1, 6, 6]);
  image.fill(light, [1, 1, 5, 5]);
  image.fill(face, [2, 2, 4, 4]);
  return { image, border: 2, scale: 2, smooth: false };
}

const [plain, choosing, asking, typing] = [settings(), settings(), settings(), settings()];
save('settings', [
  shoot(plain, () => world.click(plain.find('Name').rect.move(-30, 0).center, pygame.BUTTON_LEFT, { clicks: 2 })),
  shoot(
    choosing,
    () => world.click(choosing.find('Difficulty').rect.center),
    () => world.press('down'),
  ),
]);

const coin = new pygame.Surface([18, 18], pygame.SRCALPHA);
paint.circle(coin, 'gold', [9, 9], 9);
const levels = Array.from({ length: 20 }, (_, i) => new Button(`Level ${i + 1}`, { tooltip: 'Best time: 1:23' }));
const picker = new Column([
  new Row([new Label('120', { icon: coin }), new ProgressBar(0.8, { theme: { accent: 'tomato' } })]),
  new List(levels),
]);
const quit = new Dialog('Quit?', 'You will lose all that you have built since the last wave.', [
  new Button('Stay'),
  new Button('Quit'),
]);
save('parts', [
  shoot(
    picker,
    () => levels[7].focus(),
    () => world.press('up'),
  ),
  shoot(asking, () => asking.open(quit)),
]);

const press_a = new pygame.Event(pygame.CONTROLLERBUTTONDOWN, { instance_id: 0, button: pygame.CONTROLLER_BUTTON_A });
save('pad_keyboard', [shoot(typing, () => world.post(press_a))]);

const light = {
  text: '#1d2433',
  faint_text: '#6b7488',
  accent_text: 'white',
  outline: '#00000030',
  panel: '#f4f5f9',
  button: '#dfe3ee',
  well: 'white',
  accent: '#2f6fed',
  knob: 'white',
  focus: '#e8590c',
};
const wood = {
  radius: 0,
  accent_text: '#2b1a12',
  faint_text: '#f0d9b5',
  panel: skin('#6b4630', '#8f6544', '#4a2e1e'),
  button: skin('#a5683a', '#d39a5e', '#6e4122'),
  well: skin('#3a2418', '#2b1a12', '#8f6544'),
  accent: skin('#8fc44a', '#c5ea7a', '#55862c'),
  knob: skin('#e8d5b0', '#fff6e0', '#a8906a'),
};
save('themes', [shoot(settings(light)), shoot(settings(wood))]);
world.close();
