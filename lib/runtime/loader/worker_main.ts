// Where a game's worker starts.
import { note_activity } from './activity.js';
import type { LoaderSettings } from './hooks.js';
import { install_loader } from './install.js';
import { note } from './journal.js';
import { run_worker } from './workers.js';

await run_worker((settings: LoaderSettings) => {
  install_loader(settings);
  const { journal, resumes } = settings;
  if (!journal) return;
  // Only the main thread knows where the saves are.
  const on_side_effect = (reason: string): void => note(journal, { unrepeatable: `${reason} in a worker` });
  note_activity(journal, resumes ? { is_save: () => false, on_side_effect } : undefined);
});
