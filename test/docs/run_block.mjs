// Runs a compiled block of the docs as a player would: watches a game for a few frames, then closes its window.
import { pathToFileURL } from 'node:url';
import * as pygame from 'tsgame';
import { add_hook } from '../../dist/system/hooks.js';

const FRAMES = 30;

let frames = 0;
add_hook('flip', () => {
  if (++frames === FRAMES) pygame.event.post(new pygame.Event(pygame.QUIT));
});
await import(pathToFileURL(process.argv[2]).href);
