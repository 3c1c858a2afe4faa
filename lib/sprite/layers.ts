/** Items in numbered layers, each in the order of arrival. Moving an item costs the same however many there are. */
export class Layers<Item> {
  /** The layers in use, lowest first. */
  readonly numbers: number[] = [];
  private readonly members = new Map<number, Set<Item>>();

  /** Puts an item last in a layer. */
  add(item: Item, layer: number): void {
    const members = this.members.get(layer);
    if (members) return void members.add(item);
    this.members.set(layer, new Set<Item>().add(item));
    this.numbers.splice(this.index_of(layer), 0, layer);
  }

  delete(item: Item, layer: number): void {
    const members = this.members.get(layer);
    if (!members?.delete(item) || members.size > 0) return;
    this.members.delete(layer);
    this.numbers.splice(this.index_of(layer), 1);
  }

  /** The items of some layers, in a new array. */
  items_of(layers: readonly number[]): Item[] {
    const items: Item[] = [];
    for (const layer of layers) for (const item of this.members.get(layer) ?? []) items.push(item);
    return items;
  }

  /** How many of the layers in use are lower than this one. */
  private index_of(layer: number): number {
    let low = 0;
    for (let high = this.numbers.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.numbers[middle] < layer) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
