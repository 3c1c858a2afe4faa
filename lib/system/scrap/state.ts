import { SCRAP_CLIPBOARD } from '../../base/constants/devices.js';

/** What the game last put on a clipboard: the text that it left there, and its other data by type. */
export interface OwnedData {
  text: string;
  data: Map<string, Uint8Array>;
}

class Scrap {
  is_running = false;
  mode: number = SCRAP_CLIPBOARD;
  readonly owned = new Map<number, OwnedData>();
}

export let scrap = new Scrap();

export function reset_scrap(): void {
  scrap = new Scrap();
}
