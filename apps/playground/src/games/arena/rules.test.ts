import { describe, expect, test } from 'vitest';
import { distance, HEIGHT, WIDTH } from '../plane.ts';
import { startMatch } from '../virtual-match.test-fixture.ts';
import { arena } from './rules.ts';

const shipOf = (runtime, owner = runtime) => runtime.getState().ships[owner.getPlayerId()];

/** Steers to a point, and waits until everyone has seen the ship stop. */
async function sailTo(clock, runtime, { x, y }) {
  const goal = { x, y };
  for (let step = 0; step < 400 && distance(shipOf(runtime), goal) > 3; step++) {
    const ship = shipOf(runtime);
    const reach = Math.max(30, distance(ship, goal));
    runtime.setInput({ x: (x - ship.x) / reach, y: (y - ship.y) / reach });
    await clock.run(33);
  }
  runtime.setInput({ x: 0, y: 0 });
  await clock.run(1000);
}

describe.each(['mesh', 'relay'])('on a %s, at 150 ms round trip and a loss of 0.05', (topology) => {
  test.each([1, 2, 3])('own position is never corrected by more than its precision (seed %i)', async (seed) => {
    const { clock, players } = await startMatch(arena, 3, { topology, latencyMs: 75, loss: 0.05, seed });
    const [host, me, rival] = players;
    // Slowly and away from the nearest walls, so that the ship is under way for the whole run.
    const input = { x: shipOf(me).x < WIDTH / 2 ? 0.1 : -0.1, y: shipOf(me).y < HEIGHT / 2 ? 0.06 : -0.06 };
    const step = { x: (input.x * 170) / 30, y: (input.y * 170) / 30 };
    host.setInput({ x: 1, y: 0.3 });
    rival.setInput({ x: -0.2, y: -1 });
    me.setInput(input);
    await clock.run(1000);

    // From one change to the next, the ship goes on by whole ticks. Anything else is a correction.
    let last = { ...shipOf(me) };
    let [worst, ticksSeen] = [0, 0];
    me.onChange(() => {
      const ship = shipOf(me);
      const ticks = Math.min(Math.max(Math.round((ship.x - last.x) / step.x), 0), 2);
      worst = Math.max(worst, ...['x', 'y'].map((axis) => Math.abs(ship[axis] - last[axis] - ticks * step[axis])));
      ticksSeen += ticks;
      last = { ...ship };
    });
    await clock.run(15_000);

    expect(worst).toBeLessThanOrEqual(arena.sync.precision.x + 1e-9);
    expect(Math.abs(ticksSeen - 15 * 30)).toBeLessThan(10);
    // It is a prediction: the ship is ahead of where the host has it.
    expect((shipOf(me).x - shipOf(host, me).x) / step.x).toBeGreaterThan(1);
  });
});

test('a gem scores, and a zap steals it once', async () => {
  const { clock, players } = await startMatch(arena, 2);
  const [host, thief] = players;
  await sailTo(clock, host, host.getState().gems[0]);
  await sailTo(clock, host, { x: 300, y: 200 });
  await sailTo(clock, thief, { x: 200, y: 200 });
  const [had, thiefHad] = [shipOf(host).score, shipOf(host, thief).score];
  expect(had).toBeGreaterThan(0);

  const zap = (angle) => clock.wait(thief.submitAction('zap', { angle }));
  expect(await zap(Math.PI)).toEqual({ ok: true, value: 'miss' });
  expect(await zap(0)).toMatchObject({ ok: false, reason: 'Still reloading.' });
  await clock.run(1500);
  expect(await zap(0)).toEqual({ ok: true, value: 'hit' });
  await clock.run(1500);
  expect(await zap(0)).toEqual({ ok: true, value: 'miss' });
  expect([shipOf(host).score, shipOf(host, thief).score]).toEqual([had - 1, thiefHad + 1]);
});

test.each([
  ['with', arena, 'hit'],
  ['without', { ...arena, lagCompensationMs: 0 }, 'miss'],
])('a zap at where a moving rival is drawn, %s lag compensation', async (_, game, outcome) => {
  const { clock, players } = await startMatch(game, 2, { latencyMs: 100 });
  const [target, shooter] = players;
  await sailTo(clock, target, { x: 400, y: 60 });
  await sailTo(clock, shooter, { x: 250, y: 220 });
  target.setInput({ x: 0, y: 1 });
  await clock.runUntil(() => shooter.getRenderState().ships[target.getPlayerId()].y > 215);

  const [me, seen] = [shipOf(shooter), shooter.getRenderState().ships[target.getPlayerId()]];
  const answer = shooter.submitAction('zap', { angle: Math.atan2(seen.y - me.y, seen.x - me.x) });
  // The target turns back before the shot reaches the host.
  target.setInput({ x: 0, y: -1 });
  expect(await clock.wait(answer)).toEqual({ ok: true, value: outcome });
});

test.each([0, 1])('a ship leaves the picture with its player (seat %i), and leaves no hole', async (seat) => {
  const { clock, players } = await startMatch(arena, 3, { latencyMs: 40 });
  const [leaver] = players.splice(seat, 1);
  for (let frame = 0; frame < 100; frame++) {
    if (frame === 20) void leaver.leave();
    await clock.run(16);
    for (const player of [leaver, ...players]) {
      expect(Object.values(player.getRenderState().ships)).not.toContain(undefined);
    }
  }
  expect(Object.keys(players[1].getRenderState().ships)).toEqual(players.map((player) => player.getPlayerId()));
});
