import { expect, test } from 'vitest';
import { startMatch } from '../virtual-match.test-fixture.ts';
import { swarm } from './rules.ts';

test('a thousand moving motes reach a client in under a twentieth of the bytes of JSON', async () => {
  const { clock, players } = await startMatch(swarm, 2, { topology: 'relay' });
  const client = players[1];
  const before = structuredClone(client.getState());
  const receivedBefore = client.getStats().bytesReceived;
  await clock.run(2000);

  const { motes, lanterns } = client.getState();
  expect(motes.filter(({ x, y }, index) => x !== before.motes[index].x || y !== before.motes[index].y)).toHaveLength(
    1000,
  );
  const jsonBytes = JSON.stringify(before).length * swarm.tickRate * 2;
  expect(client.getStats().bytesReceived - receivedBefore).toBeLessThan(jsonBytes / 20);

  for (const [id, { score }] of Object.entries(lanterns)) {
    expect(motes.filter((mote) => mote.owner === id)).toHaveLength(score);
  }
  expect(motes.some((mote) => mote.owner !== null)).toBe(true);
});
