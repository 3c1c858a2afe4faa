// The program that run.ts starts: one seeded series of calls, most of them with one or two bad arguments.
// It goes in rounds, each with the devices reopened and a fresh pool of objects.
import { readFileSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import * as pygame from 'tsgame';
import { pull_mix, use_offline_mixer } from '../../dist/audio/offline.js';
import { headless } from '../../dist/system/window/headless.js';
import { set_timeline } from '../../dist/system/timeline.js';
import { dice } from '../support/surfaces.ts';
import { BadValues, Interruption } from './bad_values.ts';
import type { Call } from './declarations.ts';
import { ENTRIES } from './entries.ts';
import { GoodValues } from './good_values.ts';
import { summarize, open_call_log } from './call_log.ts';
import { Pool } from './pool.ts';
import type { Findings, Plan } from './run.ts';
import { setup_steps } from './setup.ts';

const CALLS_PER_ROUND = 600;
/** In this last part of a session, objects are damaged in ways that no check can see, so any error will do. */
const CORRUPTED_SHARE = 0.15;
const SLOW_MS = 1000;

process.chdir(process.argv[2]);
const { calls, seed, count }: Plan = JSON.parse(readFileSync('plan.json', 'utf8'));
const log_call = open_call_log('last_call.txt');
const random = dice(seed);
const { roll, pick } = random;
const pool = new Pool(random);
const [good, bad] = [new GoodValues(random, pool), new BadValues(random, pool)];
const findings: Findings = { unexpected_errors: {}, slow: {}, accepted: {}, made: 0 };
let [is_corrupted, depth, sleeps, clock_ms] = [false, 0, 0, 0];

/** A call that waits does so in virtual time, and one that would wait for ever is cut short. */
function sleep(ms: number): void {
  clock_ms += ms;
  if (++sleeps > 20) throw new Interruption();
}

/** tsgame's errors name the call, as in 'draw.line: width must be…'. V8's, such as 'Cannot read properties', do not. */
function is_deliberate(failure: unknown): boolean {
  const classes = [Interruption, pygame.error, pygame.ValueError, pygame.IndexError];
  if (classes.some((kind) => failure instanceof kind)) return true;
  if (failure instanceof TypeError) return /^[\w.]+: /.test(failure.message);
  return failure instanceof Error && 'syscall' in failure;
}

/** @returns Whether the work ended without an error. */
function attempt(name: string, entry: string, work: () => unknown): boolean {
  const judge = (failure: unknown): void => {
    if (is_corrupted || is_deliberate(failure)) return;
    findings.unexpected_errors[name] ??= `${entry}\n${(failure as Error)?.stack?.split('\n', 4).join('\n') ?? failure}`;
  };
  if (depth === 0) log_call(`call ${findings.made}: ${entry}`);
  const began_ms = performance.now();
  sleeps = 0;
  depth++;
  try {
    const result = work();
    if (result instanceof Promise) result.catch(judge);
    else pool.add(result);
    return true;
  } catch (failure) {
    judge(failure);
    return false;
  } finally {
    depth--;
    const ms = Math.round(performance.now() - began_ms);
    if (ms > SLOW_MS) findings.slow[name] = `${ms} ms: ${entry}`;
  }
}

function perform({ use, key }: Call, owner: object, receiver: unknown, args: unknown[]): unknown {
  const own_key = key[0] === '@' ? Reflect.get(Symbol, key.slice(1)) : key;
  const index = typeof args[0] === 'object' ? 'junk' : args[0];
  if (use === 'get') return Reflect.get(owner, key === '[]' ? index : own_key, receiver);
  if (use === 'set') return Reflect.set(owner, key === '[]' ? index : own_key, args[key === '[]' ? 1 : 0], receiver);
  const member = Reflect.get(owner, own_key);
  if (use === 'new') return Reflect.construct(member, args);
  const result = Reflect.apply(member, receiver, args);
  return own_key === Symbol.iterator ? (result as Iterator<unknown>).next().value : result;
}

function owner_of({ owner }: Call): object | undefined {
  if (typeof owner === 'string') return pool.pick(owner);
  return owner.reduce<object>((module, name) => Reflect.get(module, name), ENTRIES);
}

/** Whether the assignment runs none of our code, as `vector.x = 'a'` and an item of a typed array do not. */
function is_unguarded({ use, key }: Call, owner: object): boolean {
  if (use !== 'set') return false;
  if (key === '[]') return ArrayBuffer.isView(owner);
  for (let holder = owner; holder; holder = Object.getPrototypeOf(holder)) {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (property) return !property.set;
  }
  return true;
}

function make_call(call: Call, faults: number, owner = owner_of(call)): void {
  if (!owner) return;
  const is_field = is_unguarded(call, owner);
  const args = good.arguments_for(call, owner);
  if (is_field && !is_corrupted && (faults || args[0] === undefined)) return;
  for (let i = 0; i < faults; i++) bad.spoil(args, good.in_use);
  const receiver = is_corrupted && roll(0, 19) === 0 ? bad.junk() : owner;
  const entry = `${call.name}(${summarize(args).slice(1, -1)})${typeof call.owner === 'string' ? ` on ${summarize(receiver)}` : ''}`;
  findings.made++;
  findings.accepted[call.name] ??= 0;
  if (!attempt(call.name, entry, () => perform(call, owner, receiver, args))) return;
  findings.accepted[call.name]++;
  if (faults === 0) good.remember();
}

/** The more a call can be given, the more often it is made. */
const weighted = calls.flatMap((call) => {
  const variety = JSON.stringify(call.overloads).length;
  return Array<Call>(call.use === 'get' || call.use === 'set' ? 1 : Math.ceil(Math.log2(variety) ** 2 / 8)).fill(call);
});
const constructors = calls.filter(({ use }) => use === 'new');

bad.reenter = () => {
  if (depth > 1) return;
  const victim = pick(good.in_use);
  const methods = calls.filter(({ owner }) => owner === victim.constructor?.name);
  if (methods.length) make_call(pick(methods), 0, victim);
  else make_call(pick(weighted), 0);
};
good.on_callback = () => void (depth === 1 && roll(0, 5) === 0 && bad.sabotage(good.in_use));

set_timeline({ now_ms: () => clock_ms, sleep, sleep_async: async (ms) => sleep(ms) });
use_offline_mixer();
headless.emulates_desktop = true;

while (findings.made < count) {
  is_corrupted = findings.made > count * (1 - CORRUPTED_SHARE);
  pool.clear();
  setup_steps(random).forEach((step, i) => attempt('setup', `setup step ${i}`, step));
  for (const call of constructors) for (let i = 0; i < 2; i++) make_call(call, 0);
  for (let i = 0; i < CALLS_PER_ROUND; i++) {
    const call = pick(weighted);
    // First try to find arguments that the call accepts.
    for (let tries = 0; tries < 3 && !findings.accepted[call.name]; tries++) make_call(call, 0);
    make_call(call, pick([0, 1, 1, 1, 2]));
    if (i % 20 === 0) attempt('pull_mix', 'pull_mix(5)', () => void pull_mix(5));
    if (i % 100 === 50) attempt('take_memory', 'take_memory', () => bad.take_memory(pool.pick('ArrayBufferView')));
    if (is_corrupted && i % 10 === 0) bad.corrupt_field(pool.pick(pick(['Surface', 'Mask', undefined]))!);
  }
  await setImmediate();
}
attempt('pygame.quit', 'the last pygame.quit()', pygame.quit);
writeFileSync('findings.json', JSON.stringify(findings));
log_call('the end of the process');
