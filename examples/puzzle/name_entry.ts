import { Button, Column, TextField } from 'tsgame/ui';
import { COLORS, MENU, SCREEN, write } from './look.ts';
import type { Scene } from './scene.ts';

export function name_entry_scene(points: number, save: (name: string) => void, skip: () => void): Scene {
  const submit = (): void => save(field.value.trim() || 'Anonymous');
  const field = new TextField('', { placeholder: 'Type your name', max_length: 12, on_submit: submit });
  const buttons = [new Button('Save', submit), new Button('Skip', skip)];
  const menu = new Column([field, ...buttons], { ...MENU, anchor: 'center', on_cancel: skip });
  return {
    handle: (event) => menu.process(event),
    draw(screen) {
      write(screen, 'A high score', 52, COLORS.ink, { center: [SCREEN.centerx, 110] });
      write(screen, String(points), 130, COLORS.accent, { center: [SCREEN.centerx, 200] });
      menu.draw(screen, [0, 240, SCREEN.w, SCREEN.h - 240]);
    },
  };
}
