// Ticks, prediction, smoothing, lag compensation and hidden information.
import assert from 'node:assert/strict';
import { cards, race } from './support/games.ts';
import { confirmed, virtualRoom } from './support/helpers.ts';

{
  const { clock, enter } = virtualRoom(race, { topology: 'mesh', unreliable: true, latencyMs: 50, seed: 1 });
  const host = await enter();
  await clock.run(500);
  assert.equal(host.getState().ticks, 0);
  const guest = await enter({ inputDelayTicks: 1, maxPredictionTicks: 60 });
  const id = guest.getPlayerId();
  await clock.run(1000);

  guest.setInput({ throttle: 1 });
  await clock.runUntil(() => guest.getState().cars[id].x > 0);
  assert.equal(host.getState().cars[id].x, 0);
  const drawn: number[] = [];
  for (let frame = 0; frame < 125; frame++) {
    await clock.run(8);
    drawn.push(guest.getRenderState().cars[id].x);
  }
  assert.ok(new Set(drawn).size > 100);
  assert.ok(Math.abs(confirmed(await clock.wait(guest.submitAction('photograph'))) - 10) < 1);

  guest.setInput({ throttle: 0 });
  assert.equal(confirmed(await clock.wait(guest.submitAction('bump'))), 1);
  await clock.run(2000);
  assert.ok(Math.abs(guest.getRenderState().cars[id].x - host.getState().cars[id].x) <= 0.01);
  assert.deepEqual(guest.getState().cones, [{ id: 1, hits: 1 }]);
  assert.deepEqual([host.errors, guest.errors], [[], []]);
  guest.setInput({ throttle: 2 });
  await clock.run(100);
  assert.deepEqual(guest.errors, ['invalid-input']);
}

{
  const { clock, enter } = virtualRoom(cards);
  const [host, ...guests] = [await enter(), await enter(), await enter()];
  const watcher = await enter({ spectator: true });
  assert.deepEqual(watcher.getState(), { cardsLeft: 2, hand: [] });
  const hand: number[] = [...guests[1].getState().hand];
  await clock.run(2000);
  host.transport.crash({ reported: true });
  assert.equal(confirmed(await clock.wait(guests[1].submitAction('draw'))), 3);
  assert.deepEqual(guests[1].getState().hand.slice(0, 2), hand);
}

console.log('finished');
