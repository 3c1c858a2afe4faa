import * as pygame from './pygame.js';

export * from './pygame.js';
export default pygame;
