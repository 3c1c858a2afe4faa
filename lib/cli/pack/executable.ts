// Turns Node into a "single executable application", which runs an embedded script. Ours only imports the game from
// disk. We embed it ourselves, because Node's own tool works only when run by the same version of Node as the players'.
import { NtExecutable, NtExecutableResource, Resource, Data } from 'resedit';
import type { Icon } from './icon.js';
import type { Project } from './project.js';

/** The packed game's main module, relative to its data folder. */
export const START = 'node_modules/tsgame/dist/cli/packed/start.js';

const BLOB_NAME = 'NODE_SEA_BLOB';
const BLOB_MAGIC = 0x143da20;
const NO_EXPERIMENTAL_WARNING = 1;
/** Node looks for its blob only if the digit after this is 1. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:';

/** The embedded script. Windows can run an executable from inside its zip, with no other files and no console. */
const stub = (data_folder: string): string => `
const { existsSync, writeFileSync } = require('fs'), { join } = require('path'), data = ${JSON.stringify(data_folder)};
const start = join(process.execPath, '..', data, '${START}');
if (existsSync(start)) import(require('url').pathToFileURL(start));
else {
  const advice = 'The folder ' + data + ' is not beside the game. Unpack the whole zip, and start the game from there.';
  console.error(advice);
  process.exitCode = 1;
  if (process.platform === 'win32') {
    const note = join(require('os').tmpdir(), data + '.txt');
    writeFileSync(note, advice);
    require('child_process').spawnSync('notepad.exe', [note]);
  }
}`;

const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);

function blob_for(data_folder: string): Buffer {
  const sized = (text: string): Buffer[] => [words(Buffer.byteLength(text), 0), Buffer.from(text)];
  const runs_code = Buffer.of(1);
  return Buffer.concat([
    words(BLOB_MAGIC, NO_EXPERIMENTAL_WARNING),
    runs_code,
    ...sized('start.js'),
    ...sized(stub(data_folder)),
  ]);
}

/** Modifies the buffer in place, since a copy would take over 100 MB. */
function with_fuse(node: Buffer): Buffer {
  node.write('1', node.indexOf(FUSE) + FUSE.length);
  return node;
}

const ELF = { load: 1, note: 4, header_bytes: 56 };
/** The offsets of the 64-bit fields in an ELF program header. */
const SEGMENT = { offset: 8, address: 16, physical: 24, file_size: 32, memory_size: 40 };

/**
 * On Linux, Node looks for the blob in an ELF note. The note fits in the padding after the first segment, so nothing
 * moves. That segment grows, and the PT_NOTE header, which had only a build id and an ABI tag, is pointed at the note.
 */
export function linux_executable(node: Buffer, data_folder: string): Buffer {
  const elf = with_fuse(node);
  const read = (at: number): number => Number(elf.readBigUInt64LE(at));
  const write = (at: number, value: number): unknown => elf.writeBigUInt64LE(BigInt(value), at);
  const round_up = (value: number, unit: number): number => Math.ceil(value / unit) * unit;
  const padded = (bytes: Buffer): Buffer => Buffer.concat([bytes], round_up(bytes.length, 4));
  const headers = Array.from({ length: elf.readUInt16LE(56) }, (_, index) => read(32) + index * ELF.header_bytes);
  const [loads, [notes]] = [ELF.load, ELF.note].map((type) => headers.filter((at) => elf.readUInt32LE(at) === type));

  const [name, blob] = [Buffer.from(`${BLOB_NAME}\0`), blob_for(data_folder)];
  const note = Buffer.concat([words(name.length, blob.length, 0), padded(name), padded(blob)]);
  const [first, second] = loads;
  const place = round_up(read(first + SEGMENT.file_size), 4);
  const [offset, address] = [read(first + SEGMENT.offset) + place, read(first + SEGMENT.address) + place];
  if (offset + note.length > read(second + SEGMENT.offset)) throw new Error('this Node has no room for its blob');
  note.copy(elf, offset);
  for (const size of [SEGMENT.file_size, SEGMENT.memory_size]) {
    write(first + size, place + note.length);
    write(notes + size, note.length);
  }
  write(notes + SEGMENT.offset, offset);
  for (const field of [SEGMENT.address, SEGMENT.physical]) write(notes + field, address);

  // Strip the debug symbols and the section table, which come last and are an eighth of the file.
  elf.fill(0, 40, 48).fill(0, 60, 64);
  return elf.subarray(0, Math.max(...loads.map((at) => read(at + SEGMENT.offset) + read(at + SEGMENT.file_size))));
}

const RESOURCE = { icon: 3, data: 10, icon_group: 14, version: 16 };
const ENGLISH = { lang: 1033, codepage: 1200 };
const GUI_SUBSYSTEM = 2;
const ICON_SIDES = [16, 32, 48, 256];

/** On Windows, Node looks for the blob in its resources. Node's signature is removed, since it is no longer valid. */
export function windows_executable(
  node: Buffer,
  file_name: string,
  data_folder: string,
  project: Project,
  icon?: Icon,
): Buffer {
  const executable = NtExecutable.from(with_fuse(node), { ignoreCert: true });
  const resources = NtExecutableResource.from(executable);
  const is_nodes_own = (type: unknown): boolean => Object.values<unknown>(RESOURCE).includes(type);
  resources.entries = resources.entries.filter(({ type }) => !is_nodes_own(type));
  const bin = new Uint8Array(blob_for(data_folder)).buffer;
  resources.entries.push({ type: RESOURCE.data, id: BLOB_NAME, ...ENGLISH, bin });

  if (icon) {
    const pictures = ICON_SIDES.map((side) => Data.RawIconItem.from(icon(side), side, side, 32));
    Resource.IconGroupEntry.replaceIconsForResource(resources.entries, 1, ENGLISH.lang, pictures);
  }

  const { name, version, author } = project;
  const [major = 0, minor = 0, patch = 0, build = 0] = (/\d+(\.\d+)*/.exec(version)?.[0].split('.') ?? []).map(Number);
  const info = Resource.VersionInfo.createEmpty();
  info.setFileVersion(major, minor, patch, build, ENGLISH.lang);
  info.setProductVersion(major, minor, patch, build, ENGLISH.lang);
  info.setStringValues(ENGLISH, {
    ...{ ProductName: name, FileDescription: name, OriginalFilename: file_name },
    ...{ FileVersion: version, ProductVersion: version, ...(author && { CompanyName: author }) },
  });
  info.outputToResourceEntries(resources.entries);

  resources.outputResource(executable);
  executable.newHeader.optionalHeader.subsystem = GUI_SUBSYSTEM;
  return Buffer.from(executable.generate());
}
