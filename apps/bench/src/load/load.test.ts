import { expect, it } from 'vitest';
import { withServer } from './measured-server.ts';
import { JOIN } from './players.ts';
import { formatReport, replaceReport } from './report.ts';
import { SERVERS } from './servers.ts';

it.concurrent.for(Object.keys(SERVERS))('a room plays on the %s, and its use is measured', (name, { expect }) =>
  withServer(name, ['--conditions=baton-source'], async (server) => {
    const players = await JOIN[name](server.url, 'room', 8);
    for (const [slot, player] of players.entries()) player.steer({ slot, heading: 1 });
    await expect
      .poll(() => Math.min(...players.map((player) => player.getTick())), { timeout: 20_000 })
      .toBeGreaterThan(3);
    expect((await server.read('usage')).bytesSent).toBeGreaterThan(10_000);
    await Promise.all(players.map((player) => player.leave()));
  }),
);

it('marks a missed target, works out the cores, and replaces only the figures of a page', () => {
  const load = (cpuMsPerRoom) => ({
    rooms: 1,
    cpuMsPerRoom,
    bytesPerRoom: 1e4,
    p99TickDelayMs: 1,
    ticksPerSecond: 30,
    memoryPerRoomBytes: 8e4,
  });
  const loads = new Map([
    ['ws dedicated', [load(9), load(4)]],
    ['native Colyseus room', [load(10), load(8)]],
  ]);
  const rivals = new Map([['ws dedicated', loads.get('native Colyseus room')]]);
  const report = formatReport({
    plan: { inputsPerSecond: 5, windowMs: 1000, warmUpMs: 0 },
    loads,
    rivals,
  });
  expect(report).toContain('| at most 0.8 | 0.90 (missed) | 0.50 |');
  expect(report).toContain('| ws dedicated | 100 | 1.0 | 1.0 |');
  const page = (figures) => `before\n<!-- bench:load -->\n${figures}\n<!-- /bench:load -->\nafter`;
  expect(replaceReport(page('old'), 'load', report)).toBe(page(report));
  expect(() => replaceReport(page('old'), 'churn', report)).toThrow(/needs/);
});
