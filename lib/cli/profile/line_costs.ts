// Attributes each sample of a profile to a line of the game: the line that was running, or that called a library.
import type { Profiler } from 'node:inspector';
import { is_game_url } from '../../runtime/loader/modules.js';
import { type Probe, find_caller } from './probe.js';

/** A start time and an end time. */
export type Span = [number, number];

/** Time spent in one function, to be divided among its lines by their weights. */
interface Share {
  node: Profiler.ProfileNode;
  ms: number;
  weights: Map<number, number>;
}

function add_to<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

/** The key of the Share that holds the time of a function's library calls. */
const calls_from = ({ callFrame }: Profiler.ProfileNode): string =>
  `${callFrame.url}:${callFrame.lineNumber}:${callFrame.columnNumber}`;

/** Maps each node to the innermost function of the game in its call path. */
function find_owners(nodes: Profiler.ProfileNode[]): Map<number, Profiler.ProfileNode | undefined> {
  const owners = new Map<number, Profiler.ProfileNode | undefined>();
  // Parents come before their children.
  for (const node of nodes) {
    if (is_game_url(node.callFrame.url)) owners.set(node.id, node);
    if (node.callFrame.functionName === find_caller.name) owners.delete(node.id);
    for (const child of node.children ?? []) owners.set(child, owners.get(node.id));
  }
  return owners;
}

/**
 * @param start_ms When the profile began, on the same clock as the probes and sleeps.
 * @param costs Each line's milliseconds are added to it, under the line's number and URL.
 * @returns The time spent collecting garbage.
 */
export function add_line_costs(
  { nodes, samples = [], timeDeltas = [] }: Profiler.Profile,
  start_ms: number,
  probes: readonly Probe[],
  sleeps: readonly Span[],
  costs: Map<string, number>,
): number {
  const owners = find_owners(nodes);
  const collector = nodes.find((node) => node.callFrame.functionName === '(garbage collector)');
  const shares = new Map<string, Share>();
  const share_of = (key: string, node: Profiler.ProfileNode): Share =>
    shares.get(key) ?? (shares.set(key, { node, ms: 0, weights: new Map() }).get(key) as Share);
  let [time_ms, next_probe, next_sleep, gc_ms] = [start_ms, 0, 0, 0];

  samples.forEach((id, index) => {
    const ms = timeDeltas[index] / 1000;
    time_ms += ms;
    while (sleeps[next_sleep]?.[1] < time_ms) next_sleep++;
    while (probes[next_probe]?.time_ms < time_ms) next_probe++;
    const sleep_start_ms = sleeps[next_sleep]?.[0] ?? Infinity;
    if (sleep_start_ms <= time_ms) return;
    // On a busy machine a sample can be late, so its interval may include part of a sleep.
    const awake_ms = Math.min(ms, time_ms - (sleeps[next_sleep - 1]?.[1] ?? -Infinity));
    if (id === collector?.id) gc_ms += awake_ms;
    const owner = owners.get(id);
    if (!owner) return;

    const { url, functionName } = owner.callFrame;
    const share = share_of(owner.id === id ? `in ${id}` : calls_from(owner), owner);
    share.ms += awake_ms;
    if (owner.id === id) {
      if (share.weights.size === 0)
        for (const { line, ticks } of owner.positionTicks ?? []) share.weights.set(line, ticks);
      return;
    }
    // The next probe ran as this call or a nearby one returned. Over many samples, the error averages out.
    const { caller, time_ms: probe_ms = Infinity } = probes[next_probe] ?? {};
    if (probe_ms < sleep_start_ms && caller?.url === url && functionName.endsWith(caller.name)) {
      add_to(share.weights, caller.line, awake_ms);
    }
  });

  for (const { node, ms, weights: own } of shares.values()) {
    // V8 has no lines for some of its samples.
    const known = [own, shares.get(calls_from(node))?.weights].find((weights) => weights?.size);
    const weights = known ?? new Map([[Math.max(node.callFrame.lineNumber + 1, 1), 1]]);
    const total = [...weights.values()].reduce((sum, weight) => sum + weight);
    for (const [line, weight] of weights) add_to(costs, `${line} ${node.callFrame.url}`, (ms * weight) / (total || 1));
  }
  return gc_ms;
}
