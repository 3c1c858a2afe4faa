// `tsgame run --inspect` and `--inspect-brk`.
import { once } from 'node:events';
import { require_module } from '../base/host.js';
import { UsageError } from './usage.js';

export const DEFAULT_PORT = '9229';

export interface Address {
  host: string;
  port: number;
}

const inspector = (): typeof import('node:inspector') =>
  require_module('node:inspector') as typeof import('node:inspector');

/** Reads `port` or `host:port`. */
export function read_address(text: string | undefined): Address | undefined {
  if (text === undefined) return undefined;
  const [, host = '127.0.0.1', port] = /^(?:\[?(.+?)\]?:)?(\d+)$/.exec(text) ?? [];
  if (Number(port) < 2 ** 16) return { host, port: Number(port) };
  throw new UsageError(`tsgame run: --inspect takes a port, or host:port, got '${text}'`);
}

/** If the port is in use, the inspector only prints a warning and lets the game run without it. */
export async function check_port({ host, port }: Address): Promise<void> {
  const server = (await import('node:net')).createServer().listen(port, host);
  await once(server, 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    const reason = code === 'EADDRINUSE' ? `port ${port} is in use` : message;
    throw new UsageError(`tsgame run: ${reason}; end what has it, or choose another with --inspect=PORT`);
  });
  await once(server.close(), 'close');
}

/** Whether something else has opened the inspector, as `node --inspect` and an editor's debugger do. */
export function is_inspected(): boolean {
  return process.features.inspector && !process.versions.bun && inspector().url() !== undefined;
}

export function open_inspector({ host, port }: Address, waits_for_debugger: boolean): void {
  if (is_inspected()) return;
  inspector().open(port, host, waits_for_debugger);
  // Node would wait for the debugger to detach, which would delay a restart.
  process.on('exit', () => inspector().close());
}
