// The entry point of a packed game's workers.
import { run_worker } from '../../runtime/loader/workers.js';
import { install_modules } from './modules.js';

await run_worker(install_modules);
