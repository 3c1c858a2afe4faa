// Joins the short profiles of a run into one, whose size does not grow with the run's length.
import type { Profiler } from 'node:inspector';

type Node = Profiler.ProfileNode;

/** About a minute of samples. At this limit, every second sample is dropped and the others count double. */
const MAX_SAMPLES = 2 ** 16;

/** Recursion can make endless new call paths. Past this limit, a new path is counted under its known prefix. */
const MAX_NODES = 2 ** 15;

export class MergedProfile {
  readonly #nodes = new Map<string, Node>();
  #samples: number[] = [];
  #deltas: number[] = [];
  /** One sample is kept out of this many. */
  #stride = 1;
  #skipped = 0;
  #pending_delta = 0;
  #start_time: number | undefined;

  #merge_node({ callFrame, hitCount = 0, positionTicks = [] }: Node, parent?: Node): Node {
    const { url, lineNumber, columnNumber, functionName } = callFrame;
    const key = [parent?.id, url, lineNumber, columnNumber, functionName].join();
    let node = this.#nodes.get(key);
    if (!node && parent && this.#nodes.size === MAX_NODES) {
      parent.hitCount = (parent.hitCount ?? 0) + hitCount;
      return parent;
    }
    if (!node) {
      this.#nodes.set(key, (node = { id: this.#nodes.size + 1, callFrame, hitCount: 0 }));
      if (parent) (parent.children ??= []).push(node.id);
    }
    node.hitCount = (node.hitCount ?? 0) + hitCount;
    for (const { line, ticks } of positionTicks) {
      const known = node.positionTicks?.find((position) => position.line === line);
      if (known) known.ticks += ticks;
      else (node.positionTicks ??= []).push({ line, ticks });
    }
    return node;
  }

  add({ nodes, samples = [], timeDeltas = [], startTime }: Profiler.Profile): void {
    this.#start_time ??= startTime;
    const [parents, ids] = [new Map<number, Node>(), new Map<number, number>()];
    // Parents come before their children.
    for (const given of nodes) {
      const node = this.#merge_node(given, parents.get(given.id));
      ids.set(given.id, node.id);
      for (const child of given.children ?? []) parents.set(child, node);
    }
    samples.forEach((id, index) => this.#add_sample(ids.get(id) as number, timeDeltas[index]));
  }

  #add_sample(id: number, delta: number): void {
    this.#pending_delta += delta;
    if (++this.#skipped < this.#stride) return;
    this.#samples.push(id);
    this.#deltas.push(this.#pending_delta);
    this.#skipped = this.#pending_delta = 0;
    if (this.#samples.length < MAX_SAMPLES) return;
    this.#samples = this.#samples.filter((_, index) => index % 2 === 1);
    this.#deltas = this.#samples.map((_, index) => this.#deltas[2 * index] + this.#deltas[2 * index + 1]);
    this.#stride *= 2;
  }

  toJSON(): Profiler.Profile {
    const startTime = this.#start_time ?? 0;
    const endTime = this.#deltas.reduce((sum, delta) => sum + delta, startTime);
    return { nodes: [...this.#nodes.values()], startTime, endTime, samples: this.#samples, timeDeltas: this.#deltas };
  }
}
