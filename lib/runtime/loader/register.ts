// The project's own scripts pass this to `node --import`, to run TypeScript with the loader that games use.
import { isMainThread } from 'node:worker_threads';
import { install_loader } from './install.js';

// Workers inherit `--import`, but the main thread's loader already installs itself in them.
if (isMainThread) install_loader({ entry: '' });
