// The entry point of a game's workers.
import { track_activity } from './activity.js';
import type { LoaderSettings } from './hooks.js';
import { install_loader } from './install.js';
import { write_journal } from './journal.js';
import { run_worker } from './workers.js';

await run_worker((settings: LoaderSettings) => {
  install_loader(settings);
  const { journal, resumes } = settings;
  if (!journal) return;
  // Only the main thread knows where the saves are.
  const on_side_effect = (reason: string): void => write_journal(journal, { unrepeatable: `${reason} in a worker` });
  track_activity(journal, resumes ? { is_save: () => false, on_side_effect } : undefined);
});
