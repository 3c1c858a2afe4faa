// Times a frame of some menus at 1920×1080, with the flip: `npm start -- bench/ui.ts`.
import * as pygame from 'tsgame';
import { Button, CheckBox, Choice, Column, Heading, Label, List, ProgressBar, Row, Slider } from 'tsgame/ui';
import { TextField, type Widget } from 'tsgame/ui';

const FRAMES = 300;

process.env.SDL_VIDEODRIVER ??= 'dummy';
pygame.init();
const screen = pygame.display.set_mode([1920, 1080]);
const key = (code: number): pygame.Event => new pygame.Event(pygame.KEYDOWN, { key: code }) as pygame.Event;
let frame = 0;

const settings = (): Column =>
  new Column([
    new Heading('Settings'),
    new TextField('Ada', { label: 'Name' }),
    new Slider(0.5, { label: 'Music' }),
    new Slider(0.5, { label: 'Sound' }),
    new Choice(['Easy', 'Normal', 'Hard'], 'Normal', { label: 'Difficulty' }),
    new CheckBox('Fullscreen'),
    new Row([new Button('Back'), new Button('Play')]),
  ]);
const list = (count: number): List => new List(Array.from({ length: count }, (_, i) => new Button(`Item ${i}`)));
const hud = new Row([new Label(() => `Score ${frame}`), new ProgressBar(() => (frame % 100) / 100)]);

const CASES: [name: string, menu: Widget, event?: pygame.Event][] = [
  ['A settings menu at rest', settings()],
  ['The same, with the focus moving', settings(), key(pygame.K_DOWN)],
  ['A HUD whose text and bar change', hud],
  ['A List of 100 buttons, scrolling', list(100), key(pygame.K_DOWN)],
  ['A List of 1,000 buttons, scrolling', list(1000), key(pygame.K_DOWN)],
  ['A List of 10,000 buttons at rest', list(10_000)],
];

console.log('| Case | ms a frame |\n| --- | ---: |');
for (const [name, menu, event] of CASES) {
  const times: number[] = [];
  for (frame = 0; frame < FRAMES; frame++) {
    const start = performance.now();
    if (event) menu.process(event);
    screen.fill('gray20');
    menu.draw(screen);
    pygame.display.flip();
    times.push(performance.now() - start);
  }
  console.log(`| ${name} | ${times.sort((a, b) => a - b)[FRAMES / 2].toFixed(2)} |`);
}
