import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SCRATCH, compile } from '../c_api/addons.ts';

export function compile_gl_probe(): string {
  return compile([fileURLToPath(new URL('gl_probe.c', import.meta.url))], join(SCRATCH, 'gl_probe.node'));
}
