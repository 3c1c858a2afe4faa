/** Node's flags for a script that is TypeScript, or imports some. */
export const WITH_TYPESCRIPT = ['--import', new URL('../../dist/runtime/loader/register.js', import.meta.url).href];
