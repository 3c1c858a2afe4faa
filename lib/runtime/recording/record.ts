import { closeSync, openSync, writeFileSync } from 'node:fs';
import { rename_patiently } from '../../base/replace_file.js';
import { add_device_listener } from '../../system/device_events.js';
import { set_query_handler } from '../../system/queries.js';
import { type SavesFolder, folder_listeners } from '../../system/saves.js';
import { unnoted } from '../loader/journal.js';
import type { VirtualTime } from '../virtual_time.js';
import { MAX_SAVES, type SavedEntry, read_saves } from './carried_saves.js';
import { start_frame, take_checkpoint } from './checkpoints.js';
import { MAGIC } from './detect.js';
import { type Header, Turns, VERSION, checkpoint_line, subject_of } from './format.js';
import type { Recording } from './reader.js';

type Write = (line: string) => void;

/** A recording holds keystrokes, so only its owner may read it. */
const FILE_MODE = 0o600;

function open_writer(path: string, flags: 'w' | 'a'): Write {
  let file: number | null = unnoted(() => openSync(path, flags, FILE_MODE));
  const write = (line: string): void => {
    try {
      if (file !== null) writeFileSync(file, `${line}\n`);
    } catch (failure) {
      // A full disk should not end the game.
      console.error(`tsgame: the recording stops here: ${(failure as Error).message}`);
      file = null;
    }
  };
  process.on('exit', () => {
    write('end');
    // The game's own listeners come after this one, and a line after the end would be damage.
    file = null;
  });
  return write;
}

function record_input(write: Write, time: VirtualTime): () => void {
  let batch = 0;
  add_device_listener((events) => {
    for (const event of events) write(`input ${batch} ${JSON.stringify(event)}`);
    if (!time.is_paused) batch++;
  });

  const [turns, known] = [new Turns(), new Map<string, string>()];
  set_query_handler((question, topic, read) => {
    if (time.is_paused) return read();
    const subject = subject_of(question, topic);
    const [turn, value] = [turns.take(subject), read()];
    const json = JSON.stringify([question, topic, value]);
    if (known.get(subject) !== json) write(`answer ${turn} ${json}`);
    known.set(subject, json);
    return value;
  });
  return () => {
    batch = 0;
    turns.clear();
  };
}

function record_time(write: Write, time: VirtualTime, before_flip: () => void): void {
  let reads = 0;
  time.pace = (cause, wanted_ms) => {
    const microseconds = Math.ceil(1000 * time.live_pace(cause, wanted_ms));
    if (cause === 'clock') {
      if (microseconds > 0) write(`clock ${reads} ${microseconds}`);
      reads++;
    } else {
      if (cause === 'flip') before_flip();
      write(`${cause} ${microseconds}`);
      reads = 0;
    }
    return microseconds / 1000;
  };
}

/** Tells the player what they are about to share. */
function describe_saves(path: string, entries: SavedEntry[] | null): void {
  const count = entries?.filter(([, , content]) => content !== null).length;
  if (count) console.error(`tsgame: the recording carries ${count} saved file${count > 1 ? 's' : ''} from ${path}`);
  if (entries) return;
  const limit = `${MAX_SAVES.bytes / 2 ** 20} MiB in ${MAX_SAVES.entries} files`;
  console.error(`tsgame: the saves in ${path} are too large for the recording to carry (over ${limit}), or unreadable`);
}

/** @param carried The folders that the recording has already. */
function record_saves(write: Write, carried: { org: string; app: string }[], tell: typeof describe_saves): void {
  folder_listeners.add(({ org, app, path }: SavesFolder) => {
    if (carried.some((folder) => folder.org === org && folder.app === app)) return;
    carried.push({ org, app });
    let entries = null;
    try {
      entries = unnoted(() => read_saves(path));
    } catch {
      // The game may never need the file that cannot be read.
    }
    write(`saves ${JSON.stringify({ org, app, entries })}`);
    tell(path, entries);
  });
}

function header_text({ seed, date }: Header): string {
  return `${MAGIC} ${VERSION}\nseed ${seed}\ndate ${date ? `${date.ms} ${date.zone}` : 'real'}`;
}

/** Writes each step of time, input and answer before the game sees it, so that no crash can lose its own cause. */
export function record(path: string, header: Header, time: VirtualTime): void {
  const write = open_writer(path, 'w');
  write(header_text(header));
  record_saves(write, [], describe_saves);
  const end_frame = record_input(write, time);
  let last_line = '';
  start_frame();
  record_time(write, time, () => {
    const line = checkpoint_line(take_checkpoint());
    if (line !== last_line) write((last_line = line));
    end_frame();
  });
}

/**
 * Records for `--resume`, to a file that nobody else sees and that needs no checkpoints.
 *
 * @param start A header, or the recording that has been played so far and its number of frames.
 * @param on_uncarried Called if the game's saves are too large to carry.
 */
export function record_to_resume(
  path: string,
  start: Header | [Recording, number],
  time: VirtualTime,
  on_uncarried: () => void,
): void {
  const carried: { org: string; app: string }[] = [];
  unnoted(() => {
    const draft = openSync(`${path}.new`, 'w', FILE_MODE);
    let text = '';
    for (const line of Array.isArray(start) ? start[0].lines_through(start[1]) : [header_text(start)]) {
      if (line.startsWith('saves ')) carried.push(JSON.parse(line.slice('saves '.length)) as (typeof carried)[number]);
      text += `${line}\n`;
      if (text.length < 2 ** 16) continue;
      writeFileSync(draft, text);
      text = '';
    }
    writeFileSync(draft, text);
    closeSync(draft);
    if (Array.isArray(start)) start[0].close();
    rename_patiently(`${path}.new`, path);
  });
  const write = open_writer(path, 'a');
  record_saves(write, carried, (_, entries) => entries ?? on_uncarried());
  record_time(write, time, record_input(write, time));
}
