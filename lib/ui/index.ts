/**
 * Menus that work by mouse, keys and pad.
 *
 * @example
 * const menu = new Column([new TextField('Ada'), new Slider(0.5), new Button('Play', start)]);
 * for (const event of pygame.event.get()) menu.process(event);
 * menu.draw(screen);
 *
 * @module tsgame/ui
 */
export type { Live } from './arguments.js';
export { Button, type ButtonKeywords } from './button.js';
export type { IconKeywords } from './caption.js';
export { CheckBox, type CheckBoxKeywords } from './check_box.js';
export { Choice, type ChoiceKeywords } from './choice.js';
export { Column, List } from './column.js';
export { Container, type ContainerKeywords, Row } from './container.js';
export { Dialog } from './dialog.js';
export { Heading, Label, type LabelKeywords } from './label.js';
export { ProgressBar, type ProgressBarKeywords } from './progress_bar.js';
export { Slider, type SliderKeywords } from './slider.js';
export { TextField, type TextFieldKeywords } from './text_field.js';
export { type Fill, type Skin, type Theme, theme } from './theme.js';
export { type Anchor, Widget, type WidgetKeywords } from './widget.js';
