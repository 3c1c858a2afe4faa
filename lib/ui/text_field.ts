import { check_number } from '../kit/checks.js';
import * as pygame from '../pygame.js';
import { Rect, type Surface, paint } from '../pygame.js';
import { check_array, check_callback, check_string, with_callback } from './arguments.js';
import { Caption } from './caption.js';
import type { Input } from './input.js';
import { DEFAULT_PAD_KEYS, pad_keyboard } from './pad_keyboard.js';
import type { Position, Root } from './root.js';
import type { State } from './style.js';
import { TextEditor, single_line } from './text_editor.js';
import { apply_keystroke, has_character, is_right_to_left, move_sideways } from './text_keys.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** In points. */
const WIDTH = 180;
const BLINK_MS = 530;
const MAX_LENGTH = 1000;
const MAX_COMPOSITION_LENGTH = 200;
const MAX_PAD_ROW_LENGTH = 200;
/** A Surface can be no wider. */
const MAX_TEXT_WIDTH = 32768;

/** The keywords of a TextField. */
export interface TextFieldKeywords extends WidgetKeywords {
  /** Called whenever the player changes the text. */
  on_change?: (value: string) => unknown;
  /** Called for Enter, or for Done on a pad's keyboard. Without it, they move the focus on. */
  on_submit?: (value: string) => unknown;
  /** Faint text that shows while it is empty. */
  placeholder?: string;
  /** In graphemes, up to 1,000. The default is 200. */
  max_length?: number;
  /** The rows of the keyboard that a pad types on. The default is digits and QWERTY. */
  pad_keys?: readonly string[];
}

/** The text as it shows, with an input method's unfinished part. */
interface Line {
  font: pygame.font.Font;
  text: string;
  width: number;
  height: number;
  carets: pygame.font.Caret[];
}

/**
 * One line of text in any script, with a caret, a selection, undo, the clipboard and input methods. A pad's A opens a
 * keyboard on the screen.
 *
 * @example
 * new TextField('', (name) => (settings.name = name), { placeholder: 'Your name', max_length: 12 });
 */
export class TextField extends Widget {
  readonly #editor: TextEditor;
  readonly #on_change: ((value: string) => unknown) | null;
  readonly #on_submit: ((value: string) => unknown) | null;
  readonly #placeholder: string;
  readonly #pad_keys: readonly string[];
  readonly #caption = new Caption('ellipsis');
  #composition = { text: '', caret: 0 };
  #cached_line: Line | null = null;
  /** From the left of the view to the left of the text, in pixels. */
  #offset = 0;
  #blink_start_ms = 0;
  /** What a double or triple click selected. Dragging then extends it by words. */
  #clicked_words: [start: number, end: number] | null = null;
  /** The text when the pointer was pressed. An edit ends the drag. */
  #clicked_text = '';
  #input_rect: Rect | null = null;

  /** Line breaks in `value` become spaces, and it is cut to `max_length`. */
  constructor(value = '', on_change?: ((value: string) => unknown) | TextFieldKeywords, keywords?: TextFieldKeywords) {
    const call = 'TextField';
    const all = with_callback(call, 'on_change', on_change, keywords);
    super(call, all, ['on_change', 'on_submit', 'placeholder', 'max_length', 'pad_keys']);
    const { placeholder = '', max_length = 200, pad_keys = DEFAULT_PAD_KEYS } = all;
    this._takes_text = true;
    this.#editor = new TextEditor(Math.floor(check_number(call, 'max_length', max_length, 1, MAX_LENGTH)));
    this.#editor.reset(check_string(call, 'value', value));
    this.#on_change = check_callback(call, 'on_change', all.on_change);
    this.#on_submit = check_callback(call, 'on_submit', all.on_submit);
    this.#placeholder = check_string(call, 'placeholder', placeholder);
    const is_row = (row: unknown): boolean => typeof row === 'string' && row.length <= MAX_PAD_ROW_LENGTH;
    this.#pad_keys = check_array(call, 'pad_keys', pad_keys, 'short strings', is_row);
  }

  /** The text. Setting it forgets the undo history, and does not call `on_change`. */
  get value(): string {
    return this.#editor.text;
  }

  set value(value: string) {
    if (check_string('TextField.value', 'value', value) !== this.#editor.text) this.#editor.reset(value);
  }

  /** The selected part of `value`, as `slice` takes it. With nothing selected, both are the caret. */
  get selection(): [start: number, end: number] {
    return this.#editor.selection;
  }

  /** Selects the whole text, so that typing replaces it. */
  select_all(): void {
    this.#editor.select(0, this.value.length);
  }

  get #view(): Rect {
    return this._rect.inflate(-Math.min(2 * this._style.inset, this._rect.w), 0);
  }

  get #line(): Line {
    const [{ font }, editor, composed] = [this._style, this.#editor, this.#composition.text];
    const [start, end] = editor.selection;
    const text = composed === '' ? editor.text : editor.text.slice(0, start) + composed + editor.text.slice(end);
    if (this.#cached_line?.font === font && this.#cached_line.text === text) return this.#cached_line;
    const [width, height] = font.size(text);
    if (width <= MAX_TEXT_WIDTH)
      return (this.#cached_line = { font, text, width, height, carets: font.get_carets(text) });
    // A paste of very wide characters must not stop the game.
    const carets = font.get_carets(editor.text);
    editor.reset(editor.text.slice(0, carets[Math.floor(0.9 * (carets.length - 1))].index));
    this.#composition.text = '';
    return this.#line;
  }

  /** Runs an edit or a move of the caret, and reports any change. */
  #edit<Result>(work: (editor: TextEditor) => Result): Result {
    const before = this.value;
    const result = work(this.#editor);
    this.#blink_start_ms = pygame.time.get_ticks();
    if (this.value !== before) this.#on_change?.(this.value);
    return result;
  }

  #submit(): void {
    if (this.#on_submit) this.#on_submit(this.value);
    else this._root.leave(this);
  }

  #open_pad_keyboard(): void {
    const root = this._root;
    const keyboard = pad_keyboard(this.#pad_keys, {
      type: (text) => this._type(text),
      erase: () => this.#edit((editor) => editor.delete(-1, 'grapheme')),
      finish: () => {
        root.close(keyboard);
        this.#submit();
      },
    });
    root.open(keyboard, this);
  }

  #index_at(x: number): number {
    const { font, text } = this.#line;
    return font.get_index_at(text, [x - this.#view.x - this.#offset, 0]);
  }

  #caret_x(): number {
    const { text, caret } = this.#composition;
    const index = text === '' ? this.#editor.caret : this.#editor.selection[0] + caret;
    return this.#line.carets.findLast((each) => each.index <= index)?.x ?? 0;
  }

  /** Scrolls as little as shows the caret, or else the start. Short text stands at the side where it starts. */
  #scroll(shows_caret: boolean): void {
    const { width, carets } = this.#line;
    const room = this.#view.w;
    const x = shows_caret ? this.#caret_x() : carets[0].x;
    if (width <= room) this.#offset = is_right_to_left(carets) ? room - width : 0;
    else this.#offset = pygame.math.clamp(pygame.math.clamp(this.#offset, -x, room - x), room - width, 0);
  }

  /** @internal */
  override _text(): string {
    return this.#placeholder;
  }

  /** @internal */
  _natural_width(): number {
    return this._style.px(WIDTH);
  }

  /** @internal */
  override _place(bounds: Pick<Rect, 'x' | 'y' | 'w' | 'h'>): void {
    super._place(bounds);
    this.#scroll(this._root.has_focus(this));
  }

  /** @internal */
  _draw(surface: Surface, state: State, root: Root): void {
    const [style, clip] = [this._style, surface.get_clip()];
    style.fill(surface, 'well', this._rect, state === 'disabled' ? state : 'normal');
    surface.set_clip(clip.clip(this.#view.inflate(style.px(4), 0)));
    try {
      this.#draw_line(surface, root);
    } finally {
      surface.set_clip(clip);
    }
  }

  #draw_line(surface: Surface, root: Root): void {
    const [style, view, line] = [this._style, this.#view, this.#line];
    const { font, text } = line;
    const has_focus = root.has_focus(this);
    const [start, end] = this.#editor.selection;
    const composed = this.#composition.text;
    const [left, height] = [view.x + this.#offset, font.get_height()];
    const top = view.y + ((view.h - height) >> 1);
    if (has_focus && (composed !== '' || start < end)) {
      // An input method's unfinished text is underlined, and a selection is filled.
      const [color, y, h] = composed
        ? [style.inks.text, top + height, style.px(1)]
        : [style.inks.selection, top, height];
      for (const { x, w } of font.get_selection_rects(text, start, composed ? start + composed.length : end))
        paint.rect(surface, color, [left + x, y, w, h]);
    }
    this.#caption.set(font, text || this.#placeholder);
    // Tall glyphs make the rendered line higher, but must not move its baseline.
    const place = text ? new Rect(left, top - line.carets[0].y, line.width, line.height) : view;
    this.#caption.draw(surface, style.inks[text ? 'text' : 'faint_text'], place, this._is_enabled);
    if (!has_focus) return;
    const caret = new Rect(left + this.#caret_x() - (style.px(1.5) >> 1), top, style.px(1.5), height);
    if ((root.now_ms - this.#blink_start_ms) % (2 * BLINK_MS) < BLINK_MS) paint.rect(surface, style.inks.text, caret);
    if (pygame.display.get_init() && !this.#input_rect?.equals(caret))
      pygame.key.set_text_input_rect((this.#input_rect = caret));
  }

  /** @internal */
  override _focused(): void {
    this.#blink_start_ms = pygame.time.get_ticks();
    this.#input_rect = null;
    if (pygame.display.get_init()) pygame.key.start_text_input();
  }

  /** @internal */
  override _blurred(): void {
    this.#cancel_composition();
  }

  #cancel_composition(): void {
    if (this.#composition.text === '') return;
    this.#composition.text = '';
    // This makes the input method drop its text too.
    pygame.key.stop_text_input();
    pygame.key.start_text_input();
  }

  /** @internal */
  override _type(text: string): boolean {
    this.#composition.text = '';
    if (text !== '') this.#edit((editor) => editor.insert(text, 'typing'));
    return true;
  }

  /** @internal SDL counts `caret` in code points. */
  override _compose(text: string, caret: number): boolean {
    const characters = Array.from(single_line(text.slice(0, MAX_COMPOSITION_LENGTH)));
    const before = caret >= 0 ? characters.slice(0, caret) : characters;
    this.#edit(() => (this.#composition = { text: characters.join(''), caret: before.join('').length }));
    return true;
  }

  /** @internal */
  override _press([x]: Position, clicks: number): void {
    this.#cancel_composition();
    this.#clicked_text = this.value;
    const index = this.#index_at(x);
    this.#edit((editor) => {
      this.#clicked_words =
        clicks > 2 ? [0, editor.text.length] : clicks === 2 ? editor.word_at(this.#grapheme_at(x)) : null;
      if (this.#clicked_words) editor.select(...this.#clicked_words);
      else editor.move(index, (pygame.key.get_mods() & pygame.KMOD_SHIFT) !== 0);
    });
  }

  /** The index of the grapheme under the pointer. The nearest caret is on either side of it. */
  #grapheme_at(x: number): number {
    const [{ font, text, carets }, index] = [this.#line, this.#index_at(x)];
    const previous = carets.findLast((caret) => caret.index < index)?.index ?? index;
    const within = x - this.#view.x - this.#offset;
    return font.get_selection_rects(text, previous, index).some(({ left, right }) => left <= within && within < right)
      ? previous
      : index;
  }

  /** @internal */
  override _drag([x]: Position): void {
    if (this.#composition.text !== '' || this.value !== this.#clicked_text) return;
    this.#edit((editor) => {
      if (!this.#clicked_words) return editor.move(this.#index_at(x), true);
      const [[start, end], word] = [this.#clicked_words, editor.word_at(this.#grapheme_at(x))];
      if (word[0] < start) editor.select(end, word[0]);
      else editor.select(start, Math.max(word[1], end));
    });
  }

  /** @internal */
  override _uses_left_and_right(): boolean {
    return true;
  }

  /** @internal */
  override _handle(input: Input): boolean {
    const { command, keystroke } = input;
    if (!keystroke) {
      this.#cancel_composition();
      if (command === 'accept') this.#open_pad_keyboard();
      else if (command !== 'left' && command !== 'right') return super._handle(input);
      else this.#edit((editor) => move_sideways(editor, this.#line.carets, command === 'left' ? -1 : 1, false));
      return true;
    }
    // While an input method composes, the keys are its own.
    if (this.#composition.text !== '' || keystroke.key === pygame.K_SPACE) return true;
    if (this.#edit((editor) => apply_keystroke(editor, keystroke, () => this.#line.carets))) return true;
    // A letter must not also steer the game.
    if (!command) return has_character(keystroke);
    if (command !== 'accept') return super._handle(input);
    this.#submit();
    return true;
  }
}
