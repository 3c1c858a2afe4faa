import * as pygame from 'tsgame';
import * as kit from 'tsgame/kit';
import * as rec from 'tsgame/rec';
import * as tiled from 'tsgame/tiled';
import * as ui from 'tsgame/ui';

/** The package's entry points whose calls are generated. */
export const ENTRIES = { pygame, rec, kit, tiled, ui };
