import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isMainThread, setEnvironmentData } from 'node:worker_threads';
import { add_device_listener } from '../../system/device_events.js';
import { set_query_handler } from '../../system/queries.js';
import { type SavesFolder, folder_listeners } from '../../system/saves.js';
import { without_journal } from '../loader/journal.js';
import { RECORDING_KEY } from '../loader/workers.js';
import type { VirtualTime } from '../virtual_time.js';
import { MAX_SAVES, type SavedEntry, read_saves } from './carried_saves.js';
import { start_frame, take_checkpoint } from './checkpoints.js';
import { MAGIC } from './detect.js';
import { type Header, QueryCounts, VERSION, checkpoint_line, query_id } from './format.js';
import { lines_starting_with } from './lines.js';

type Write = (line: string) => void;

/** Every thread appends, since a worker adds the saves that it is the first to ask for. */
function open_writer(path: string): Write {
  let file: number | null = without_journal(() => openSync(path, 'a'));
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
    if (isMainThread) write('end');
    // The game's own exit listeners run after this one, and a line after `end` would make the file invalid.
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

  const [query_counts, current] = [new QueryCounts(), new Map<string, string>()];
  set_query_handler((question, topic, read) => {
    if (time.is_paused) return read();
    const query = query_id(question, topic);
    const [index, value] = [query_counts.take(query), read()];
    const json = JSON.stringify([question, topic, value]);
    if (current.get(query) !== json) write(`answer ${index} ${json}`);
    current.set(query, json);
    return value;
  });
  return () => {
    batch = 0;
    query_counts.clear();
  };
}

function record_time(write: Write, time: VirtualTime, before_flip: () => void): void {
  let reads = 0;
  time.step_length = (cause, wanted_ms) => {
    const microseconds = Math.ceil(1000 * time.live_step_length(cause, wanted_ms));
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

/** Tells the player what the recording contains, since they may share it. */
function describe_saves(path: string, entries: SavedEntry[] | null): void {
  const count = entries?.filter(([, , content]) => content !== null).length;
  if (count) console.error(`tsgame: the recording carries ${count} saved file${count > 1 ? 's' : ''} from ${path}`);
  if (entries) return;
  const limit = `${MAX_SAVES.bytes / 2 ** 20} MiB in ${MAX_SAVES.entries} files`;
  console.error(`tsgame: the saves in ${path} are too large for the recording to carry (over ${limit}), or unreadable`);
}

function has_line(recording: string, start: string): boolean {
  try {
    const file = without_journal(() => openSync(recording, 'r'));
    const { done } = lines_starting_with(file, Buffer.from(start).toString('latin1')).next();
    closeSync(file);
    return !done;
  } catch {
    // The recording has been moved or deleted.
    return false;
  }
}

/** Adds each folder of saves to the recording, when a thread first asks for it. */
export function record_saves(recording: string, write = open_writer(recording), report = describe_saves): void {
  const seen = new Set<string>();
  folder_listeners.add(({ org, app, path }: SavesFolder) => {
    const start = `saves ${JSON.stringify({ org, app }).slice(0, -1)},`;
    const is_new = !seen.has(start) && !has_line(recording, start);
    seen.add(start);
    if (!is_new) return;
    let entries = null;
    try {
      entries = without_journal(() => read_saves(path));
    } catch {
      // An unreadable save should not stop the game, which may never need it.
    }
    write(`saves ${JSON.stringify({ org, app, entries })}`);
    report(path, entries);
  });
}

/** Starts a recording that has only its header. */
export function create_recording(path: string, { seed, date }: Header): void {
  const header = `${MAGIC} ${VERSION}\nseed ${seed}\ndate ${date ? `${date.ms} ${date.zone}` : 'real'}\n`;
  without_journal(() => {
    // A recording holds keystrokes, so only its owner may read it. An existing file would keep its permissions.
    rmSync(path, { force: true });
    writeFileSync(path, header, { mode: 0o600 });
  });
}

/** Writes each time step, input and query result before the game sees it, so that a crash cannot lose its own cause. */
export function record(path: string, header: Header, time: VirtualTime): void {
  create_recording(path, header);
  const write = open_writer(path);
  setEnvironmentData(RECORDING_KEY, resolve(path));
  record_saves(resolve(path), write);
  const end_frame = record_input(write, time);
  let last_line = '';
  start_frame();
  record_time(write, time, () => {
    const line = checkpoint_line(take_checkpoint());
    if (line !== last_line) write((last_line = line));
    end_frame();
  });
}

/** Appends to the private recording of `--resume`, which needs no checkpoints and no messages about its saves. */
export function record_to_resume(path: string, time: VirtualTime, on_saves_too_large: () => void): void {
  const write = open_writer(path);
  record_saves(path, write, (_, entries) => entries ?? on_saves_too_large());
  record_time(write, time, record_input(write, time));
}
