// The player's settings, which are kept from one run to the next.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';

export const LEVELS = ['Easy', 'Normal', 'Hard'];
export const settings = { name: 'Warden', volume: 0.7, level: 'Normal', speed: 1, fullscreen: false };
const file = join(pygame.system.get_pref_path('tsgame', 'towers'), 'settings.json');

try {
  const saved = JSON.parse(readFileSync(file, 'utf8')) as typeof settings;
  if (LEVELS.includes(saved.level)) Object.assign(settings, saved);
} catch {
  // A missing or damaged file leaves the defaults.
}

export function change(changes: Partial<typeof settings>): void {
  Object.assign(settings, changes);
  pygame.mixer.set_volume(settings.volume);
  if (settings.fullscreen !== pygame.display.is_fullscreen()) pygame.display.toggle_fullscreen();
  pygame.system.write_file(file, JSON.stringify(settings));
}
