import { checkDeterminism } from '@batonkit/testing';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startMatch } from '../virtual-match.test-fixture.ts';
import { think } from './moves.ts';
import { loadEngine } from './physics.ts';
import { GOAL_DEPTH, HALF_LENGTH, HALF_WIDTH } from './pitch.ts';
import { football } from './rules.ts';

beforeAll(loadEngine);

/** Lets bots play, with repeatable wobbles. */
function play(clock, players, seconds, onStep = () => {}) {
  let draws = 0;
  const random = vi.spyOn(Math, 'random').mockImplementation(() => (++draws * 0.618_033_988_75) % 1);
  onTestFinished(() => random.mockRestore());
  for (let step = 0; step < seconds * 10; step++) {
    for (const player of players) think(player);
    clock.advance(100);
    onStep();
  }
}

test('the rules hold nothing outside the state', () => {
  checkDeterminism(football, {
    ticks: 90,
    rollbackTicks: 4,
    play({ id, state, random, setInput, submitAction }) {
      setInput({ x: Math.sign(state.ball.x - state.players[id].x), y: random.next() - 0.5 });
      if (random.next() < 0.1) submitAction('kick');
    },
  });
});

test('a kick scores, and the teams line up again', async () => {
  const { clock, players } = await startMatch(football, 1);
  const [striker] = players;
  const now = () => striker.getState();
  for (let step = 0; step < 100 && now().score[0] === 0; step++) play(clock, players, 0.1);
  expect([now().score, now().players[striker.getPlayerId()].goals]).toEqual([[1, 0], 1]);

  striker.setInput({ x: 0, y: 0 });
  await clock.runUntil(() => now().celebration === 0);
  expect([now().ball.x, now().players[striker.getPlayerId()].x]).toEqual([0, -5]);
});

test('a full match costs each guest under 10 kB a second, and the ball stays in', async () => {
  const { clock, players } = await startMatch(football, 8, { latencyMs: 50, jitterMs: 25, loss: 0.03 });
  const traffic = () => players.slice(1).map((guest) => guest.getStats().bytesReceived + guest.getStats().bytesSent);
  const before = traffic();
  let travelled = 0;
  play(clock, players, 6, () => {
    const { x, y, vx, vy } = players[0].getState().ball;
    expect(Math.max(Math.abs(x) - HALF_LENGTH - GOAL_DEPTH, Math.abs(y) - HALF_WIDTH)).toBeLessThan(0);
    travelled += Math.hypot(vx, vy) / 10;
  });

  expect(travelled).toBeGreaterThan(5);
  for (const [index, bytes] of traffic().entries()) expect((bytes - before[index]) / 6).toBeLessThan(10_000);
});

test('a shot that is on its way when the host crashes flies on, and scores once', async () => {
  const { clock, players, transports } = await startMatch(football, 3, { latencyMs: 50 });
  const [, keeper, striker] = players;
  keeper.setInput({ x: 0, y: 1 });
  const ball = () => striker.getRenderState().ball;
  for (let step = 0; step < 100 && striker.getState().ball.vx < 15; step++) {
    striker.setInput({ x: 0, y: 0 });
    play(clock, [players[0]], 0.1);
  }
  transports[0].crash();
  const xs = Array.from({ length: 40 }, () => {
    clock.advance(1000 / 60);
    return ball().x;
  });
  await clock.run(4000);

  expect(xs.slice(1).every((x, i) => x > xs[i])).toBe(true);
  expect([keeper, striker].filter((player) => player.isHost())).toHaveLength(1);
  expect([keeper, striker].map((player) => player.getState().score)).toEqual([
    [1, 0],
    [1, 0],
  ]);
});
