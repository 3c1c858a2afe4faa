// The HUD and the menu.
import { Button, CheckBox, Choice, Dialog, Label, Row, Slider, TextField } from 'tsgame/ui';
import { sheet } from './assets.ts';
import { type Battle, TOWERS, WAVES } from './battle.ts';
import { LEVELS, change, settings } from './settings.ts';

export function make_hud(battle: Battle, open_menu: () => void): Row {
  const shop = TOWERS.map((kind) => {
    const look = { icon: sheet.frame(kind.frame), icon_size: 32, highlighted: () => battle.chosen === kind };
    return new Button(`${kind.name} ${kind.cost}`, () => (battle.chosen = kind), look);
  });
  const widgets = [
    new Label(() => `${battle.lives}`, { icon: sheet.frame(11), icon_size: 24, width: 60 }),
    new Label(() => `${battle.gold}`, { icon: sheet.frame(10), icon_size: 24, width: 70 }),
    new Label(() => `Wave ${battle.wave} of ${WAVES.length}`, { width: 100 }),
    ...shop,
    new Button('Next wave', () => battle.send_wave(), { enabled: () => !battle.unborn && battle.wave < WAVES.length }),
    new Button('Menu', open_menu),
  ];
  return new Row(widgets, { anchor: 'midbottom', margin: 8, autofocus: false });
}

export function make_menu(title: string, buttons: Button[]): Dialog {
  const content = [
    new TextField(settings.name, (name) => change({ name }), { label: 'Name', max_length: 12 }),
    new Slider(settings.volume, (volume) => change({ volume }), { label: 'Volume' }),
    new Choice(LEVELS, settings.level, (level) => change({ level }), { label: 'Difficulty', tooltip: 'Next game' }),
    new Choice([1, 2, 4], settings.speed, (speed) => change({ speed }), { label: 'Speed' }),
    new CheckBox('Fullscreen', settings.fullscreen, (fullscreen) => change({ fullscreen })),
    new Label('Build: Enter or A. Tower: T or X.\nWave: Space or Y. Zoom: Z or B.', { size: 14, color: '#aab6dd' }),
  ];
  return new Dialog(title, content, buttons);
}
