// Reads a native addon's header to find which platform it is for.
import { type Contents, bytes_of } from './contents.js';
import type { Target } from './targets.js';

/** The machine numbers of the ELF, PE and Mach-O formats. */
const MACHINES = {
  linux: { x64: 62, arm64: 183 },
  win32: { x64: 0x8664, arm64: 0xaa64 },
  darwin: { x64: 0x1000007, arm64: 0x100000c },
};

/** `process.versions.modules` of the players' Node. */
const NODE_ABI = '127';

function machines_in(file: Buffer, os: Target['os']): number[] {
  const magic = file.toString('hex', 0, 4);
  if (os === 'linux') return magic === '7f454c46' ? [file.readUInt16LE(18)] : [];
  if (os === 'win32') return magic.startsWith('4d5a') ? [file.readUInt16LE(file.readUInt32LE(60) + 4)] : [];
  if (magic === 'cffaedfe') return [file.readUInt32LE(4)];
  const slices = magic === 'cafebabe' ? Math.min(file.readUInt32BE(4), 8) : 0;
  return Array.from({ length: slices }, (_, index) => file.readUInt32BE(8 + 20 * index));
}

function is_for(file: Buffer, { os, cpu }: Target): boolean {
  // An addon that does not use Node-API works only on the version of Node that it was built for.
  const abi = /node_register_module_v(\d+)/.exec(file.toString('latin1'))?.[1] ?? NODE_ABI;
  try {
    return abi === NODE_ABI && machines_in(file, os).includes(MACHINES[os][cpu]);
  } catch {
    return false;
  }
}

/** Removes the addons for other platforms. Returns false if there were addons, and none is left. */
export function drop_foreign_addons(contents: Contents, target: Target): boolean {
  const addons = [...contents].filter(([path]) => path.endsWith('.node'));
  const foreign = addons.filter(([, file]) => !is_for(Buffer.from(bytes_of(file)), target));
  for (const [path] of foreign) contents.delete(path);
  return addons.length === 0 || foreign.length < addons.length;
}
