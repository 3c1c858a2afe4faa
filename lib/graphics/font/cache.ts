// What keeps the memory of font files and faces bounded.

const MAX_ENTRIES = 64;
const MAX_CACHED_BYTES = 2 ** 26;

/** Drops its stalest entries when they are too many or too heavy; never the newest. */
export class BoundedCache<Value extends { last_use: number }> {
  private readonly entries = new Map<string, [value: Value, weight: number]>();
  private weight = 0;

  constructor(private readonly drop?: (value: Value) => void) {}

  get(key: string, make: () => [value: Value, weight: number]): Value {
    let entry = this.entries.get(key);
    if (!entry) {
      entry = make();
      this.trim(MAX_ENTRIES - 1, MAX_CACHED_BYTES - entry[1]);
      this.entries.set(key, entry);
      this.weight += entry[1];
    }
    return touch(entry[0]);
  }

  trim(count: number, bytes: number): void {
    const is_over = (): boolean => this.entries.size > count || this.weight > bytes;
    if (!is_over()) return;
    for (const [key, [value, weight]] of [...this.entries].sort((a, b) => a[1][0].last_use - b[1][0].last_use)) {
      if (!is_over()) break;
      this.entries.delete(key);
      this.weight -= weight;
      this.drop?.(value);
    }
  }
}

let clock = 0;

export function touch<Value extends { last_use: number }>(value: Value): Value {
  value.last_use = ++clock;
  return value;
}
