// Links a Windows addon to whichever program loads it. An import library would name node.exe, but a packed game's
// executable has the game's name, and Bun's and Deno's their own.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../lib/run.mjs';

/**
 * Each function is a jump through a pointer, which is filled in as the addon loads.
 * @param {string[]} names
 */
const source_for = (names) => `#include <windows.h>
#define EACH(F) ${names.map((name) => `F(${name})`).join(' ')}
#define DEFINE(name) FARPROC __imp_##name; __asm__(".text\\n.globl " #name "\\n" #name ": jmp *__imp_" #name "(%rip)");
#define FIND(name) __imp_##name = GetProcAddress(host, #name);
EACH(DEFINE)
__attribute__((constructor(101))) static void find_in_host(void) {
  const HMODULE host = GetModuleHandleW(NULL);
  EACH(FIND)
}
`;

/**
 * @param {string} compiler
 * @param {string} definitions The .def file that lists N-API's functions.
 * @param {string} folder Where to build.
 * @returns The object to link in place of an import library.
 */
export function build_host_imports(compiler, definitions, folder) {
  const [source, object] = [join(folder, 'host_imports.c'), join(folder, 'host_imports.o')];
  writeFileSync(source, source_for(readFileSync(definitions, 'utf8').match(/^(napi|node_api)_\w+/gm) ?? []));
  run(compiler, ['-O2', '-c', source, '-o', object]);
  return object;
}
