// Writes down each call before it is made, so that the last one is known whatever becomes of the process.
import { openSync, writeSync } from 'node:fs';
import { types } from 'node:util';
import { Worker } from 'node:worker_threads';

/** Unlike `inspect`, it is quick and runs no getter. */
export function summarize(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 20));
  if (typeof value === 'function') return '() => …';
  if (typeof value !== 'object' || value === null) return String(value);
  if (types.isProxy(value)) return 'Proxy';
  if (depth > 3) return '…';
  if (Array.isArray(value)) {
    return value.length > 12
      ? `Array(${value.length})`
      : `[${value.map((item) => summarize(item, depth + 1)).join(', ')}]`;
  }
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  if (ArrayBuffer.isView(value)) return name;
  const fields = Object.keys(value)
    .slice(0, 6)
    .map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value])
    .filter(([, field]) => name === 'Object' || typeof field === 'number')
    .map(([key, field]) => `${key}: ${summarize(field, depth + 1)}`);
  return `${name === 'Object' ? '' : name}{${fields.join(', ')}}`;
}

/** Starts the watchdog. Each entry resets its timer. */
export function open_call_log(path: string): (entry: string) => void {
  const file = openSync(path, 'w');
  const entries = new Int32Array(new SharedArrayBuffer(4));
  new Worker(new URL('watchdog.mjs', import.meta.url), { workerData: entries, execArgv: [] }).unref();
  return (entry) => {
    Atomics.add(entries, 0, 1);
    writeSync(file, `${entry}\n`, 0);
  };
}
