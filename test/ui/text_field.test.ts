import * as pygame from 'tsgame';
import { Button, Column, TextField } from 'tsgame/ui';
import { describe, expect, it, vi } from 'vitest';
import { dice } from '../support/surfaces.ts';
import { start } from './rig.ts';

const GRAPHEMES = ['a', 'e\u0301', '👨‍👩‍👧', '🇳🇴', '👍🏽', 'कि', '한', '\u1112\u1161\u11ab', 'שָׁ', 'بِ', 'ก้', '7', ' '];

function editing(text = '', keywords = {}) {
  const field = new TextField(text, { width: 400, ...keywords });
  return { field, ...start(field), selected: () => field.value.slice(...field.selection) };
}

describe('TextField', () => {
  it('types at the caret, reports each change, and keeps letters but not F11 from the game', () => {
    const on_change = vi.fn();
    const { type, press, leaked } = editing('ad', { on_change });
    press('left');
    type('b c');
    press('f11');
    expect([on_change.mock.calls.flat(), leaked(pygame.KEYDOWN)]).toEqual([['abd', 'ab d', 'ab cd'], 1]);
  });

  it.each(GRAPHEMES)('selects and deletes %s whole', (grapheme) => {
    const { field, press, selected } = editing(`x${grapheme}${grapheme}`);
    press('backspace', 'home', 'delete');
    expect(field.value).toBe(grapheme);
    press('shift+left', 'shift+right', 'shift+right');
    expect(selected()).toBe(/[שب]/.test(grapheme) ? '' : grapheme);
  });

  it.each([1, 2, 3, 4, 5, 6])('visits each boundary of mixed text %i once, always moving right', (seed) => {
    const { pick } = dice(seed);
    const text = Array.from({ length: 12 }, () => pick(GRAPHEMES)).join('');
    const { field, press, bounds_of } = editing(text, { theme: { text: 'red' } });
    const boundaries = [...new Intl.Segmenter().segment(text)].map(({ index }) => index).concat(text.length);
    const x_of = (index) =>
      pygame.font
        .SysFont(null, 24)
        .get_carets(text)
        .find((caret) => caret.index === index).x;
    press(...boundaries.map(() => 'left'));
    const visited = boundaries.map(() => [field.selection[0], press('right')][0]);
    expect(visited.toSorted((a, b) => a - b)).toEqual(boundaries);
    expect(visited.map(x_of)).toEqual(visited.map(x_of).sort((a, b) => a - b));
    expect(field.rect.contains(bounds_of('red'))).toBe(true);
  });

  it('starts right-to-left text at the right, where left goes forward', () => {
    const { field, press, bounds_of, selected } = editing('שלום עולם', { theme: { text: 'red' } });
    expect(bounds_of('red').left).toBeGreaterThan(field.rect.centerx);
    press('home', 'ctrl+shift+left');
    expect(selected()).toBe('שלום');
  });

  it('jumps and deletes by words', () => {
    const { field, press, selected } = editing("it's one,  two");
    press('ctrl+left', 'ctrl+shift+left');
    expect(selected()).toBe('one,  ');
    press('home', 'alt+right', 'ctrl+delete', 'ctrl+backspace');
    expect(field.value).toBe(',  two');
  });

  it('selects by a drag, a double click and a triple click', () => {
    const { field, click, drag, selected } = editing('WWW iii');
    const at = (x) => [field.rect.left + 12 + x, field.rect.centery];
    drag(at(14), at(32));
    expect(selected()).toBe('W');
    click(at(43), 2);
    expect(selected()).toBe('WWW');
    click(at(43), 3);
    expect(selected()).toBe('WWW iii');
  });

  it('cuts, copies and pastes, as one line', () => {
    const { field, press } = editing('ab');
    press('ctrl+a', 'ctrl+x', 'ctrl+v', 'ctrl+v', 'shift+left', 'ctrl+c', 'end');
    expect([field.value, pygame.scrap.get_text()]).toEqual(['abab', 'b']);
    pygame.scrap.put_text('\ufeffone\r\ntwo\x07\r\n');
    press('shift+insert');
    expect(field.value).toBe('ababone two');
  });

  it('takes shortcuts by their place in a Cyrillic layout, and leaves AltGr to type', () => {
    const { field, selected } = editing('да');
    const stroke = (key, mod) =>
      field.process(new pygame.Event(pygame.KEYDOWN, { key, scancode: pygame.KSCAN_A, mod }));
    stroke(pygame.K_a, pygame.KMOD_LCTRL | pygame.KMOD_RALT);
    expect(selected()).toBe('');
    stroke('ф'.codePointAt(0), pygame.KMOD_LCTRL);
    expect(selected()).toBe('да');
  });

  it('undoes a word at a time, with its selection, and redoes', () => {
    const { field, type, press, selected } = editing('old');
    field.select_all();
    type('one two');
    const after = (chord) => (press(chord), field.value);
    expect(['ctrl+z', 'ctrl+z'].map(after)).toEqual(['one ', 'old']);
    expect(selected()).toBe('old');
    expect(['ctrl+z', 'ctrl+y', 'ctrl+shift+z'].map(after)).toEqual(['old', 'one ', 'one two']);
  });

  it('counts max_length in graphemes, and still lets a mark join the last', () => {
    const { field, type } = editing('', { max_length: 2 });
    type('👍🏽ex\u0301');
    expect(field.value).toBe('👍🏽e\u0301');
  });

  it.each([
    ['W', 1000],
    ['\ufdfd', 1000],
    ['\u0301', 1],
  ])('survives a paste of a million %s', (character, most) => {
    const { field, press } = editing('', { max_length: 1000, theme: { font_size: 64 } });
    pygame.scrap.put_text(character.repeat(1e6));
    press('ctrl+v', 'left', 'ctrl+left');
    expect(field.value.length).toBeLessThanOrEqual(most);
  });

  it('scrolls to keep the caret in view', () => {
    const { field, press, click } = editing('0123456789'.repeat(15));
    click([field.rect.right - 12, field.rect.centery]);
    expect(field.selection[0]).toBe(150);
    press('home');
    click([field.rect.left + 12, field.rect.centery]);
    expect(field.selection[0]).toBe(0);
  });

  it("shows an input method's text, and leaves it the keys until it commits", () => {
    const on_submit = vi.fn();
    const { field, world, step, press, bounds_of } = editing('a', { on_submit, theme: { text: 'red' } });
    const before = bounds_of('red').w;
    world.post(pygame.TEXTEDITING, { text: 'nihon', start: 5, length: 0 });
    press('backspace', 'return');
    expect([field.value, bounds_of('red').w > before + 30, on_submit.mock.calls]).toEqual(['a', true, []]);
    world.post(pygame.TEXTINPUT, { text: '日本' });
    step();
    press('return');
    expect(on_submit.mock.calls).toEqual([['a日本']]);
  });

  it('repeats a held Backspace', () => {
    const { field, world, step } = editing('abcdef');
    world.key_down('backspace');
    step(60);
    expect(field.value).toBe('');
  });

  it('does not get the Space that gave it the focus, and Enter moves on', () => {
    const field = new TextField();
    const button = new Button('Rename', () => field.focus());
    const { press } = start(new Column([button, field]));
    press('space', 'a', 'space', 'return');
    expect([field.value, button.has_focus]).toEqual(['a ', true]);
  });
});
