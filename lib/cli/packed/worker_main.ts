// Where a packed game's worker starts.
import { run_worker } from '../../runtime/loader/workers.js';
import { install_modules } from './modules.js';

await run_worker(install_modules);
