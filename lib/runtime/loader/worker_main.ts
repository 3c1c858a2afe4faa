// Where a game's worker starts.
import { install_loader } from './install.js';
import { run_worker } from './workers.js';

await run_worker(install_loader);
