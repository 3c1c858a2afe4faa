/** Except on Windows, a launched game leads a process group, which includes its child processes. */
export const HAS_GROUPS = process.platform !== 'win32';

/** Ends a launched game at once, with its children. */
export function kill_game(pid: number): void {
  try {
    process.kill(HAS_GROUPS ? -pid : pid, 'SIGKILL');
  } catch {
    // They have all ended already.
  }
}
