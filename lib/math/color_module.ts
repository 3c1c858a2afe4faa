// `pygame.color`.
export { Color } from './color.js';
export { THECOLORS } from './color_names.js';
