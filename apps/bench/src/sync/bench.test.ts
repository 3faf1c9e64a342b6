import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { baton } from './contenders/baton.ts';
import { colyseus } from './contenders/colyseus.ts';
import { assertSame } from './contenders/contender.ts';
import { against, fillSections } from './report/markdown.ts';
import { TARGETS } from './report/targets.ts';
import { idle } from './scenarios/netcode.ts';
import { lateJoin } from './scenarios/scaling.ts';
import { WORKLOADS, workloadNamed } from './workloads/index.ts';

// Bytes are the same on every machine, so their targets can be tests. CPU is left to the benchmark.

async function bytesOf(contender, workload, exact) {
  const session = await contender(workload, { scale: 1, exact });
  let bytes = 0;
  for (let tick = 0; tick < 90; tick++) {
    bytes += session.host();
    session.client();
  }
  session.verify();
  const snapshotBytes = await session.snapshotBytes();
  session.close?.();
  return { bytes, snapshotBytes };
}

test.each(Object.keys(TARGETS).filter((name) => TARGETS[name].bytes))(
  '%s meets its targets for bytes, and the client ends equal to the host',
  async (name) => {
    const ours = await bytesOf(baton, workloadNamed(name), false);
    const theirs = await bytesOf(colyseus, workloadNamed(name), false);
    expect(ours.bytes / theirs.bytes).toBeLessThanOrEqual(TARGETS[name].bytes);
    expect(ours.snapshotBytes / theirs.snapshotBytes).toBeLessThanOrEqual(TARGETS[name].snapshotBytes);
  },
);

test.each(['arena', 'churn', 'orbits', 'rebuilt', 'leaderboard'])(
  'with no precision, %s takes fewer bytes than with float64 fields',
  async (name) => {
    const ours = await bytesOf(baton, workloadNamed(name), true);
    expect(ours.bytes).toBeLessThan((await bytesOf(colyseus, workloadNamed(name), true)).bytes);
  },
);

test('an idle client costs under 100 bytes a second each way', async () => {
  const { down, up } = await idle();
  expect(Math.max(down, up)).toBeLessThan(100);
  expect(Math.min(down, up)).toBeGreaterThan(0);
});

test('a late joiner costs the others no snapshot', async () => {
  const bytes = await lateJoin();
  expect(bytes.with - bytes.without).toBeLessThan(600);
});

test('the check of a client notices a wrong number, key or order', () => {
  assertSame({ a: [1.004] }, { a: [1] }, 0.005);
  for (const client of [{ a: 1.006, b: 2 }, { a: Number.NaN, b: 2 }, { a: 1 }, { b: 2, a: 1 }]) {
    expect(() => assertSame(client, { a: 1, b: 2 }, 0.005)).toThrow('The client has');
  }
});

test('the report marks a miss, and replaces only the marked parts of the page', () => {
  expect([against(0.5, 0.5), against(0.51, 0.5)]).toEqual(['0.50 (target 0.5)', '**0.51 (target 0.5: missed)**']);
  expect(fillSections('a <!-- x -->old<!-- /x --> b', { x: '$&' })).toBe('a <!-- x -->\n$&\n<!-- /x --> b');
  expect(() => fillSections('', { x: '' })).toThrow('no section');
});

test('the page of figures covers every workload', () => {
  const page = readFileSync(new URL('../../../../docs/benchmarks.md', import.meta.url), 'utf8').replace(/ +/g, ' ');
  for (const { name, about } of WORKLOADS) expect(page).toContain(`| ${name} | ${about} |`);
});
