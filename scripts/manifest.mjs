// npm's `prepack` ends with this, and its `postpack` runs it with `--restore`.
import { restore_manifest, trim_manifest } from './lib/manifest.mjs';

if (process.argv.includes('--restore')) restore_manifest();
else trim_manifest();
