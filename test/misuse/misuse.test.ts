import * as pygame from 'tsgame';
import { expect, it } from 'vitest';
import { declared_calls } from './declarations.ts';
import { ENTRIES } from './entries.ts';
import { EXEMPT, run_session } from './run.ts';

const calls = declared_calls();

function functions_in(module: object): unknown[] {
  return Object.values(module).flatMap((value) => {
    if (typeof value === 'function') return value;
    return value?.[Symbol.toStringTag] === 'Module' && value !== module.default ? functions_in(value) : [];
  });
}

it('knows every exported function and class, and exempts only calls that exist', () => {
  const known = calls.map(({ owner, key }) =>
    typeof owner === 'string' ? owner : [...owner, key].reduce((module, name) => module[name], ENTRIES),
  );
  const exported = Object.values({ ...ENTRIES, pygame: pygame.default }).flatMap(functions_in);

  expect(exported.length).toBeGreaterThan(300);
  expect(exported.filter((each) => !known.includes(each) && !known.includes(each.name))).toEqual([]);
  expect(calls.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(EXEMPT)));
});

it('survives generated misuse, and throws only errors that it means to', { timeout: 600_000 }, async () => {
  const { unexpected_errors, accepted } = await run_session({ calls, seed: 1, count: 25 * calls.length });

  expect(unexpected_errors).toEqual({});
  expect(accepted['pygame.system.write_file']).toBeGreaterThan(0);
  // A test whose calls were all refused by the first check would prove little.
  expect(Object.values(accepted).filter(Boolean).length / calls.length).toBeGreaterThan(0.9);
});
