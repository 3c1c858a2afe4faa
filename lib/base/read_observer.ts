/** The addon reads most files without `node:fs`. `tsgame run --watch` learns of those through this. */
export const read_observer = { before_read: null as ((path: string) => void) | null };
